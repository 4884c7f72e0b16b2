// Sweeps and sizes of nodes from a data sheet, and on a channel of the user's own.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { coopmac, coopmacJson, expectRefusal, folderWith } from './run-cli.js';

// Each of two hours takes 1 J for its packet and 0.36 J asleep. The first brings 3.6 J on each cm², and a farad holds 4 J.
const user = {
  energy: { file: 'sun.csv', unit: 'W/m2', area: '2 cm2', efficiency: '10%' },
  data: '20 B every 1 h',
  deadline: '1 h',
  voltage: '2 V',
  sleepPower: '50 uA',
  packets: [{ name: 'a', payload: '20 B', airtime: '1 s', energy: '1 J' }],
  battery: { capacitance: '1 F', from: '3 V', to: '1 V' },
};
const nodeWith = (changes = {}) => ({ slotDuration: '1 h', users: [{ ...user, ...changes }] });
const inFolder = (changes = {}) => ({
  cwd: folderWith({ 'node.json': nodeWith(changes), 'sun.csv': 'sun\n100\n0\n' }),
});

afterEach(() => vi.unstubAllEnvs());

test.each([
  [
    ['--vary', 'energy', '--set', 'energy=0.01cm2', '--set', 'energy=3x'],
    {},
    /Least panel for 320 bits: 0\.7555\d* cm²/,
  ],
  [['--vary', 'battery', '--policy', 'spend-at-once'], {}, /by spend-at-once: 0\.6[78]\d* F\nProven for any policy/],
  [['--vary', 'battery'], { battery: '1 mAh', finalCharge: 0.5 }, /: 0\.7555\d* mAh\n[^]*more than 1\.24\d* mAh fails/],
  [['--vary', 'battery', '--set', 'energy=0.01x'], {}, /whatever it is, a node dies.\nUser 1 cannot stay alive/],
])('size %j answers in the unit that was asked in', async (flags, changes, answer) => {
  const { status, stdout } = await coopmac(['size', 'node.json', ...flags], inFolder(changes));
  expect([status, stdout]).toEqual([0, expect.stringMatching(answer)]);
});

test.each([
  [{ battery: undefined, reserve: '10%' }, /reserve is a share of the battery.*Give it a "battery"/],
  [{ voltage: undefined }, /sleepPower.*voltage/],
])('size refuses %j with the remedy', (changes, message) =>
  expectRefusal(['size', 'node.json', '--vary', 'energy'], message, inFolder(changes)),
);

test('a sweep takes areas and farads, draws a family of curves, and shows who dies', async () => {
  const options = inFolder();
  const flags = [
    '--vary',
    'battery=0.1F,0.5:1:0.5F',
    '--vary',
    'energy=0.5cm2,2cm2',
    '--plot',
    'f.svg',
    '--csv',
    'f.csv',
  ];
  const { status, stdout } = await coopmac(['sweep', 'node.json', ...flags, '--jobs', '1'], options);
  expect([status, stdout]).toEqual([
    0,
    expect.stringMatching(/0.1 F +2 cm² +dies\n0.5 F +0.5 cm² +172.8\n[^]*1 F +2 cm² +320\n/),
  ]);
  expect(readFileSync(join(options.cwd, 'f.svg'), 'utf8')).toMatch(
    /^(?=[^]*>panel 0.5 cm²<)(?=[^]*Battery \(F\))(?=[^]*a node dies)/,
  );
  expect(readFileSync(join(options.cwd, 'f.csv'), 'utf8')).toMatch(
    /,unit,second,secondField,secondUnit,dead,.*\n0.4,optimum,0,.*,J,0.25,energy,factor,1,/,
  );
});

test('a voltage that is varied changes the currents, and one that is impossible fails nothing else', async () => {
  const flags = ['--vary', 'voltage=1V,none,3V', '--vary', 'sleepPower=100uA', '--metric', 'joules', '--jobs', '1'];
  const { rows } = await coopmacJson(['sweep', 'node.json', ...flags], inFolder({ battery: 10 }));
  expect(rows.map(({ mean }) => mean)).toEqual([expect.closeTo(2.72, 6), null, expect.closeTo(4.16, 6)]);
});

const channel = (
  scale,
) => `export default { name: 'mine', modes: ({ parameters }) => [{ name: 'm', senders: [0], streams: [{ from: 0 }],
  at() {
    if (parameters.a === 1) throw new Error('boom');
    while (parameters.a === 3);
    return { rates: [${scale} * parameters.a], powers: [1] };
  } }] };`;
const link = { receiverNoise: 1, users: [{ energy: [1] }] };

test('a channel that throws or loops at one value gets its line, and costs no other', async () => {
  vi.stubEnv('COOPMAC_PATIENCE', '1');
  const cwd = folderWith({ 'link.json': link, 'mine.mjs': channel(1) });
  const flags = ['--channel', './mine.mjs', '--vary', 'parameters.a=1:4:1', '--jobs', '1', '--json'];
  const { status, stdout, stderr } = await coopmac(['sweep', 'link.json', ...flags], { cwd });
  expect(JSON.parse(stdout).rows.map(({ mean }) => mean)).toEqual([
    null,
    expect.closeTo(2, 5),
    null,
    expect.closeTo(4, 5),
  ]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/boom \(at mine.mjs:3\)[^]*loop for ever.*mine.mjs:4/)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('shards of different channels are not merged', async () => {
  const out = folderWith();
  for (const k of [1, 2]) {
    const cwd = folderWith({ 'link.json': link, 'mine.mjs': channel(k) });
    const flags = ['--channel', './mine.mjs', '--vary', 'parameters.a=2', '--shard', `${k}/2`, '--jobs', '1'];
    writeFileSync(join(out, `${k}.json`), JSON.stringify(await coopmacJson(['sweep', 'link.json', ...flags], { cwd })));
  }
  await expectRefusal(['sweep', '--merge', '1.json', '2.json'], /plug-ins/, { cwd: out });
});
