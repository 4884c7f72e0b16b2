import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { innerSolvers, outerOptimizers } from '@coopmac/decomp';
import { caseNamed } from '@coopmac/fixtures';
import { approximations } from '@coopmac/sca';
import { describe, expect, test } from 'vitest';
import { coopmac, coopmacJson, expectRefusal, folderWith } from './run-cli.js';

const oneSlot = caseNamed('edge-one-slot').path;
const modules = {
  'lazy.mjs': "export default { name: 'lazy', maximize: ({ start }) => ({ point: start }) };",
  'nan.mjs': "export default { name: 'broken', solve: ({ energy }) => ({ rate: energy.map(() => NaN) }) };",
  'throws.mjs': "export default { name: 'angry', around() { throw new TypeError('no'); } };",
};

test.each([
  [['--method', 'sca'], 'sca', 'optimal'],
  [['--outer', 'ellipsoid'], 'sca (inner-tangent, one-level, ellipsoid)', 'optimal'],
  [['--outer', 'lazy.mjs'], 'sca (inner-tangent, one-level, lazy)', 'approximate'],
  [['--method', 'published', '--max-iterations', '1'], 'published', 'approximate'],
  [
    ['--method', 'published', '--outer', 'bfgs', '--approximation', 'inner-tangent', '--gap', '1e-4'],
    'published (inner-tangent, minimum-of-two, bfgs)',
    'optimal',
  ],
])('solve %j runs %s', async (flags, method, status) => {
  expect(await coopmacJson(['solve', ...flags], { cwd: folderWith(modules) })).toMatchObject({ method, status });
});

test.each([
  [['--outer', 'bfg'], /Did you mean bfgs\?/],
  [['--inner', 'constructor'], /no built-in part/],
  [['--method', 'interior', '--inner', 'one-level'], /the interior method has none/],
  [['--outer', 'nan.mjs'], /export default \{ name, maximize\(problem, limits\)/],
  [['--inner', 'nan.mjs'], /inner solver "broken" returned a rate with NaN/],
  [['--approximation', 'throws.mjs'], /approximation "angry" threw: no/],
  [['--method', 'published', '--scheme', 'independent'], /interior method/],
  [['--outer', 'all'], /run: coopmac parts --outer all/],
])('solve %j is refused', (flags, message) =>
  expectRefusal(['solve', ...flags], message, { cwd: folderWith(modules) }),
);

test('the help lists every built-in part', async () => {
  const help = (await coopmac(['solve', '--help'])).stdout.replace(/\s+/g, ' ');
  for (const parts of [approximations, innerSolvers, outerOptimizers]) {
    expect(help).toContain(`<part> ${Object.keys(parts).join(', ')}, or`);
  }
});

test('parts runs every combination and the published method', async () => {
  const combinations = [approximations, innerSolvers, outerOptimizers].reduce(
    (n, parts) => n * Object.keys(parts).length,
    1,
  );
  const { rows, checks } = await coopmacJson(['parts', oneSlot]);
  expect(new Set(rows.map((row) => [row.method, row.approximation, row.inner, row.outer].join())).size).toBe(
    combinations + 1,
  );
  expect(rows[0]).toMatchObject({ line: 1, outer: 'bfgs', status: 'optimal' });
  expect(rows[0].evaluations).toBeGreaterThan(rows[0].iterations);
  for (const { objective } of rows) expect(objective).toBeLessThanOrEqual(caseNamed('edge-one-slot').upper);
  expect(checks).toEqual([]);
});

test('parts sets a part beside the default, and checks it', async () => {
  const { status, stdout } = await coopmac(['parts', '--outer', 'lazy.mjs'], { cwd: folderWith(modules) });
  expect(status).toBe(0);
  expect(stdout).toMatch(/one-level, bfgs +6,022,715 .*\n.*one-level, lazy +5,/);
  expect(stdout).toMatch(/lazy fails its checks:\n- On a parabola, it stops/);
});

test('parts refuses a scenario that no entrant covers', () =>
  expectRefusal(
    ['parts', '--method', 'sca', '--set', 'circuitPower=1mW'],
    /The sca method does not cover circuitPower[^]*coopmac solve/,
  ));

test('solve says so where a repeated flag drops a part', async () => {
  const { stdout, stderr } = await coopmac(['solve', oneSlot, '--outer', 'bundle', '--outer', 'ellipsoid', '--json']);
  expect(JSON.parse(stdout).method).toContain('ellipsoid');
  expect(stderr).toMatch(/"bundle" is dropped/);
});

test.each([
  ['lazy.mjs', 1],
  ['ellipsoid', 0],
])('parts --strict --outer %s exits with %i', async (part, status) => {
  const ended = await coopmac(['parts', oneSlot, '--strict', '--outer', part], { cwd: folderWith(modules) });
  expect(ended).toMatchObject({ status, stdout: expect.stringContaining('its checks') });
});

test('for one scenario, parts writes each round and draws the convergence', async () => {
  const cwd = folderWith();
  const flags = ['--outer', 'bundle', '--gap', '1e-4', '--csv', 'a.csv', '--plot', 'a.svg'];
  const { rows } = await coopmacJson(['parts', ...flags], { cwd });
  const [header, ...lines] = readFileSync(join(cwd, 'a.csv'), 'utf8').trim().split(/\r?\n/);
  expect(header).toMatch(/outer,round,evaluations,time \(s\),objective \(bit\)/);
  for (const { outer, iterations, evaluations } of rows) {
    expect(lines.findLast((line) => line.includes(`,${outer},`))).toContain(`,${outer},${iterations},${evaluations},`);
  }
  expect(readFileSync(join(cwd, 'a.svg'), 'utf8')).toMatch(/Evaluations/);
});

describe('parts on JSON Lines', () => {
  const draw = (energy, more = {}) =>
    JSON.stringify({
      bandwidth: 1,
      receiverNoise: 2,
      partnerNoise: 1,
      users: [{ energy }, { energy: [1, 3, 1] }],
      ...more,
    });
  const files = {
    ...modules,
    'draws.jsonl': `${draw([1, 0, 4])}\n\n${draw([3, 1, 0])}\n`,
    'mixed.jsonl': `${draw([1, 0, 4], { scheme: 'time-division' })}\n${draw([3, 1, 0])}\n`,
    'bad.jsonl': `${draw([1, 0, 4])}\n${draw([3, -1, 0])}\n`,
  };

  test('races each repeated part on each line, and draws their profile', async () => {
    const cwd = folderWith(files);
    const flags = ['--outer', 'ellipsoid', '--outer', 'lazy.mjs', '--gap', '1e-6', '--csv', 'a.csv', '--plot', 'a.svg'];
    const { rows, checks, profile } = await coopmacJson(['parts', 'draws.jsonl', ...flags], { cwd });
    expect(rows.map(({ line, outer }) => `${line} ${outer}`).join()).toBe(
      '1 bfgs,1 ellipsoid,1 lazy,3 bfgs,3 ellipsoid,3 lazy',
    );
    expect(checks.map(({ name }) => name)).toEqual(['ellipsoid', 'lazy']);
    expect(profile[1].ratios[1]).toBe(rows[4].evaluations / Math.min(rows[3].evaluations, rows[4].evaluations));
    expect(profile[2].ratios).toEqual([null, null]);
    expect(readFileSync(join(cwd, 'a.csv'), 'utf8').trim().split('\n')).toHaveLength(7);
    expect(readFileSync(join(cwd, 'a.svg'), 'utf8')).toContain('Scenarios solved');
  });

  test('reports a refused line, and goes on', async () => {
    const { status, stdout } = await coopmac(['parts', 'mixed.jsonl', '--outer', 'bundle', '--gap', '1e-6'], {
      cwd: folderWith(files),
    });
    expect(status).toBe(0);
    expect(stdout).toMatch(/bundle +1 [^]*bundle is refused on 1 line, first on line 1:\n.*time-division/);
  });

  test('reports a faulty part, and exits with 1', async () => {
    const { status, stdout } = await coopmac(['parts', 'draws.jsonl', '--inner', 'nan.mjs', '--json'], {
      cwd: folderWith(files),
    });
    expect(status).toBe(1);
    expect(JSON.parse(stdout).failures).toMatchObject(
      [1, 3].map((line) => ({ line, inner: 'broken', status: 'faulty' })),
    );
  });

  test('refuses a bad line by its number', () =>
    expectRefusal(['parts', 'bad.jsonl'], /Line 2: /, { cwd: folderWith(files) }));
});

test('parts races an outer optimizer on a real radio, beside whole solvers', async () => {
  const own =
    "export default { name: 'silence', solve: ({ slots }) => ({ users: [0, 1].map(() => ({ bits: Array(slots).fill(0), ownPower: Array(slots).fill(0), commonPower: Array(slots).fill(0) })) }) };";
  const cwd = folderWith({ ...modules, 'own.mjs': own });
  const flags = ['--outer', 'lazy.mjs', '--method', 'columns', '--method', 'interior', '--method', './own.mjs'];
  const { rows } = await coopmacJson(['parts', '--set', 'circuitPower=2mW', '--gap', '1e-3', ...flags], { cwd });
  expect(rows.map(({ name, status }) => [name, status])).toEqual([
    ['dual, bfgs', 'optimal'],
    ['dual, lazy', 'approximate'],
    ['columns', 'optimal'],
    ['interior', 'optimal'],
    ['silence', 'approximate'],
  ]);
});
