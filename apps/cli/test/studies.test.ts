import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { caseNamed } from '@coopmac/fixtures';
import { generateScenarios } from '@coopmac/generate';
import { interiorPoint } from '@coopmac/interior';
import { sweep } from '@coopmac/study';
import { describe, expect, test } from 'vitest';
import { coopmac, coopmacJson, expectRefusal, folderWith } from './run-cli.js';

const read = (folder, name) => readFileSync(join(folder, name), 'utf8');
const draws = [...generateScenarios(7, { slots: 6 })];
const lines = draws.map((draw) => JSON.stringify(draw));
const files = {
  'draws.jsonl': lines.join('\n'),
  'half.mjs': "export default { name: 'half', decide: (now) => now.spend(now.battery.map((joules) => joules / 2)) };",
};
const half = { name: 'half', decide: (now) => now.spend(now.battery.map((joules) => joules / 2)) };

describe('sweep', () => {
  const args = [
    'sweep',
    'draws.jsonl',
    '--vary',
    'energy=1x:8x:1x',
    '--compare',
    'independent,spend-at-once,./half.mjs',
  ];
  const { rows } = sweep(draws, interiorPoint(), {
    field: 'energy',
    values: '1x:8x:1x',
    compare: ['independent', 'spend-at-once', half],
  });

  test("gives the library's figures on any number of workers, as JSON, CSV and a chart", async () => {
    const cwd = folderWith(files);
    expect((await coopmacJson([...args, '--jobs', '1'], { cwd })).rows).toEqual(rows);
    const found = await coopmacJson([...args, '--jobs', '3', '--csv', 's.csv', '--plot', 's.svg'], { cwd });
    expect(found).toMatchObject({ field: 'energy', rows });
    const [header, first, ...others] = read(cwd, 's.csv').trim().split('\n');
    expect(header).toBe('value,name,count,mean,low,high,approximate,failed,field,unit');
    expect([first, others.length]).toEqual([
      `1,independent,7,${rows[0].mean},${rows[0].low},${rows[0].high},0,0,energy,factor`,
      23,
    ]);
    expect(read(cwd, 's.svg')).toMatch(/^(?=[^]*95% confidence)(?=[^]*>half<)/);
  });

  test('merges its shards into the same figures, and only all shards of one study', async () => {
    const cwd = folderWith(files);
    const shards = {
      'a.json': ['2/2'],
      'b.json': ['1/2', '--jobs', '1'],
      'other.json': ['1/2', '--set', 'battery=1mJ'],
    };
    for (const [name, more] of Object.entries(shards)) {
      writeFileSync(join(cwd, name), JSON.stringify(await coopmacJson([...args, '--shard', ...more], { cwd })));
    }
    expect((await coopmacJson(['sweep', '--merge', 'a.json', 'b.json'], { cwd })).rows).toEqual(rows);
    await expectRefusal(['sweep', '--merge', 'a.json'], /1 of 2 shards.*--shard 1\/2/, { cwd });
    await expectRefusal(['sweep', '--merge', 'a.json', 'other.json'], /other draws, flags/, { cwd });
    await expectRefusal(
      ['sweep', '--merge', 'a.json', 'b.json', '--scheme', 'adaptive'],
      /--scheme would change nothing/,
      { cwd },
    );
  });

  const spend = (share) =>
    `export default { name: 'mine', decide: (now) => now.spend(now.battery.map((j) => j * ${share})) };`;
  const onTrace = (file) => JSON.stringify({ receiverNoise: 1, users: [{ energy: { file, column: 1, unit: 'J' } }] });
  const study = {
    'draws.jsonl': [onTrace('a.csv'), onTrace('b.csv')].join('\n'),
    'a.csv': '1\n2\n',
    'b.csv': '3\n4\n',
    'share.mjs': 'export const share = 0.5;',
    'late.txt': '1',
    'mine.mjs': `import { readFileSync } from 'node:fs'; import { share } from './share.mjs'; ${spend("share * readFileSync('late.txt', 'utf8')")}`,
  };

  test('refuses shards whose policies, imports, traces or other files differ behind the same names', async () => {
    const out = folderWith();
    async function shard(index, changes, policy = './mine.mjs') {
      const flags = ['--vary', 'battery=5J', '--policy', policy, '--shard', `${index}/2`, '--jobs', '1'];
      const json = await coopmacJson(['sweep', 'draws.jsonl', ...flags], { cwd: folderWith({ ...study, ...changes }) });
      writeFileSync(join(out, `${index}.json`), JSON.stringify(json));
    }
    const merge = ['sweep', '--merge', join(out, '1.json'), join(out, '2.json')];
    await shard(1, {});
    await shard(2, { 'renamed.mjs': study['mine.mjs'] }, './renamed.mjs');
    expect((await coopmacJson(merge)).rows.map(({ count }) => count)).toEqual([2, 2]);
    for (const changes of [
      { 'mine.mjs': spend(0.9) },
      { 'share.mjs': 'export const share = 0.9;' },
      { 'a.csv': study['b.csv'], 'b.csv': study['a.csv'] },
      { 'late.txt': '0.1' },
    ]) {
      await shard(2, changes);
      await expectRefusal(merge, 'late.txt' in changes ? /other contents in "late.txt"/ : /traces, plug-ins/);
    }
  });

  test('counts a faulty line and an approximate solve, and says so', async () => {
    const input = lines.toSpliced(1, 1, '{"users": 3}').join('\n');
    const { status, stdout, stderr } = await coopmac(['sweep', '-', '--vary', 'battery=2mJ', '--max-iterations', '2'], {
      input,
    });
    expect(status).toBe(1);
    expect(stderr).toMatch(/1 of 7 draws failed[^]*Draw 2 failed: [^]*ended approximate/);
    expect(stdout).toMatch(/2 mJ +[\d,.]+ ± [\d,]+\*\n[^]*same 6 draws[^]*1 draw failed/);
  });

  test('reads a power anew for each length of slot, as --set does', async () => {
    const input = JSON.stringify({ bandwidth: 1, receiverNoise: 1, users: [{ energy: { values: [3], unit: 'W' } }] });
    const found = await coopmacJson(['sweep', '-', '--vary', 'slotDuration=1,5'], { input });
    expect(found.rows.map(({ mean }) => mean)).toEqual([expect.closeTo(2, 6), expect.closeTo(10, 6)]);
  });

  test('takes the noise of a table from its values', async () => {
    const cwd = folderWith({ 't.csv': 'energy1,energy2\n3,0\n' });
    const found = await coopmacJson(['sweep', 't.csv', '--vary', 'receiverNoise=1,3', '--compare', 'independent'], {
      cwd,
    });
    expect(found.rows.map(({ mean }) => mean)).toEqual([expect.closeTo(1, 6), expect.closeTo(0.5, 6)]);
  });

  test('gives each draw its own perfect forecast', async () => {
    const flags = ['--vary', 'battery=5mJ', '--compare', 'optimum,receding-horizon', '--forecast', 'perfect'];
    const [optimum, receding] = (await coopmacJson(['sweep', 'draws.jsonl', ...flags], { cwd: folderWith(files) }))
      .rows;
    expect(receding.mean / optimum.mean).toBeCloseTo(1, 4);
  });

  test.each([
    [[], /Say what to vary/],
    [['--vary', 'battery'], /FIELD=V1,V2/],
    [['--vary', 'battery=5mJ:1mJ:1mJ'], /is empty.*Swap/],
    [['--vary', 'battery=1', '--compare', './none.js'], /--compare.*not a file/],
  ])('refuses %j', (more, message) => expectRefusal(['sweep', ...more], message));
});

describe('size', () => {
  test('gives a value that the command solve confirms', async () => {
    const { stdout } = await coopmac(['size', '--vary', 'battery', '--deliver', '5.5 Mbit']);
    const [, value] = /Least battery for 5,500,000 bits: (7\.669\d* mJ)\nProven: less than 7\.669/.exec(stdout);
    expect((await coopmacJson(['solve', '--set', `battery=${value}`])).objective).toBeGreaterThan(5.5e6 * (1 - 1e-7));
  });

  test('gives a factor for the harvest, and null where no battery is enough', async () => {
    const harvest = await coopmacJson(['size', '--vary', 'energy', '--deliver', '99%']);
    expect(harvest).toMatchObject({
      field: 'energy',
      value: expect.closeTo(1.15182, 5),
      atLeast: expect.closeTo(1.15182, 5),
      result: { version: 1 },
    });
    expect(await coopmacJson(['size', '--vary', 'battery', '--deliver', '99%'])).toMatchObject({ value: null });
  });

  test.each([
    [['--vary', 'battery=5mJ'], /Give the field alone/],
    [['--vary', 'circuitPower'], /does not rise/],
    [[caseNamed('paper-backlogged').path, '--vary', 'battery', '--deliver', '99%'], /backlogged.*Give an amount/],
  ])('refuses %j', (more, message) => expectRefusal(['size', ...more], message));
});

describe('least-energy', () => {
  test('gives a schedule that the command verify accepts', async () => {
    const { path } = caseNamed('paper-circuit-adaptive');
    const found = await coopmacJson(['least-energy', path, '--deliver', '3 Mbit']);
    expect(found).toMatchObject({ joules: expect.closeTo(34.95204e-3, 8), atLeast: expect.closeTo(34.95204e-3, 8) });
    const cwd = folderWith({ 'result.json': found.result });
    expect(await coopmacJson(['verify', path, 'result.json'], { cwd })).toMatchObject({
      feasible: true,
      objective: expect.closeTo(3e6, 3),
    });
  });

  test("tells the shortfall and each user's part", async () => {
    const { status, stdout } = await coopmac(['least-energy']);
    expect([status, stdout]).toEqual([
      0,
      expect.stringMatching(/shortfall: 697,28[^]*user 1 lacks 697,28.*user 2 lacks 0\./),
    ]);
  });
});

test("finish gives the moment also by the paper's method, and --exact writes its schedule", async () => {
  const cwd = folderWith({
    'link.json': { bandwidth: 1, receiverNoise: 1, users: [{ energy: [15, 0, 0], data: [2.5 * Math.log2(7), 0, 0] }] },
  });
  const { time, exact } = await coopmacJson(['finish', 'link.json', '--exact', '--csv', 'f.csv'], { cwd });
  expect([time, ...exact.scenario.durations]).toEqual([2.5, 1, 1, 0.5].map((seconds) => expect.closeTo(seconds, 5)));
  expect(read(cwd, 'f.csv')).toContain(String(exact.result.users[0].ownPower[2]));
  const bySca = await coopmacJson(['finish', caseNamed('paper-all-data-delivered').path, '--method', 'sca']);
  expect(bySca).toMatchObject({ slots: 9, status: 'optimal', exact: { status: 'optimal' } });
});
