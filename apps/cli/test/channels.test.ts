import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { coopmac, coopmacJson, expectRefusal, folderWith, jsonLines } from './run-cli.js';

afterEach(() => vi.unstubAllEnvs());

const example = (name) => fileURLToPath(new URL(`../../../docs/examples/${name}`, import.meta.url));
const solved = (channel, scenario) =>
  coopmacJson(['solve', '-', '--channel', example(channel)], {
    input: JSON.stringify({ bandwidth: 1, receiverNoise: 1, ...scenario }),
  });
const grid = (count, top) => Array.from({ length: count + 1 }, (_, i) => (top * i) / count);
const largest = (values) => values.reduce((a, b) => Math.max(a, b));

describe("the manual's channels", () => {
  test('a beacon gives the closed form of harvesting and then sending, and the saved result proves itself', async () => {
    const gains = [0.5, 0.2, 0.1];
    const scenario = {
      slots: 1,
      bandwidth: 1,
      receiverNoise: 1,
      parameters: { beaconPower: 40 },
      users: gains.map((receiverGain) => ({ receiverGain })),
    };
    // All users reach one SNR, z − 1, where z·ln z − z + 1 is the sum of power · gain² over them.
    const sum = gains.reduce((all, gain) => all + 40 * gain * gain, 0);
    let z = 10;
    for (let step = 0; step < 50; step++) z -= (z * Math.log(z) - z + 1 - sum) / Math.log(z);
    const optimum = (sum / (sum + z - 1)) * Math.log2(z);
    const result = await solved('beacon.ts', scenario);
    expect(result.status).toBe('optimal');
    expect(result.objective / optimum).toBeCloseTo(1, 5);
    expect(result.upperBound).toBeGreaterThanOrEqual(optimum * (1 - 1e-12));

    const cwd = folderWith({ 's.json': scenario, 'r.json': result });
    const { stdout } = await coopmac(['verify', 's.json', 'r.json', '--channel', example('beacon.ts')], { cwd });
    expect(stdout).toMatch(
      /Feasible.*\nProven gap \d\.\de-([7-9]|1\d).*\nThe proof rests on your channel "beacon": that best/,
    );
  });

  test('short packets go in the best burst that brute force finds, and nothing is proven', async () => {
    const result = await solved('short-packets.ts', { users: [{ energy: [0.2, 0], peakPower: 10 }] });
    const rate = (snr) => Math.log2(1 + snr) - (3.0902 * Math.sqrt((snr * (2 + snr)) / 100)) / (1 + snr) / Math.LN2;
    const best = largest(
      grid(1e5, 10)
        .slice(1)
        .map((power) => Math.min(2, 0.2 / power) * rate(power)),
    );
    expect(result.objective / best).toBeCloseTo(1, 5);
    expect(result).toMatchObject({ status: 'approximate', upperBound: null });
    expect(result.users.map(({ bits }) => bits.some(Boolean))).toEqual([true, false]);
  });

  test.each([
    ['apart', 0, 2 * Math.log2(4)],
    ['in turns', 50, Math.log2(7)],
  ])('two links send %s at a cross gain of %d', async (_, crossGain, optimum) => {
    const user = { energy: [3], peakPower: 20 };
    const result = await solved('interference.ts', { parameters: { crossGain }, users: [user, user] });
    expect(result.objective / optimum).toBeCloseTo(1, 4);
    expect(result.warnings.join()).toMatch(/nothing is proven/);
  });
});

const channel = ({ senders = 0, at = '', floor = 1 }) => `const unused: number = 1;
export default {
  name: 'mine',
  modes: ({ users }) => [
    {
      name: 'send',
      senders: [${senders}],
      streams: [{ from: 0 }],
      at(slot: number, [power]: number[]) {
        ${at}
        return { rates: [Math.log2(1 + power)], powers: users.map((_, k) => (k ? 0 : power)) };
      },
      best: (slot, [worth], [price]) => [Math.max(0, worth / price / Math.LN2 - ${floor})],
    },
  ],
};`;
const link = (joules, ...others) =>
  JSON.stringify({ bandwidth: 1, receiverNoise: 1, users: [{ energy: [joules, 0] }, ...others] });
const loop = 'while (users[0].energy[0] === 4);';

describe('a faulty channel gets its cause, file and line, and replaces no file', () => {
  test.each([
    [{ at: 'if (slot === 1) throw new Error("no fade");' }, /threw in at\(1, .*no fade \(at mine.ts:10\)\n$/],
    [{ senders: 5 }, /names the user 5, but there is only user 0.*\(at mine.ts:7\)\n$/],
    [{ at: 'power = NaN;' }, /rates with NaN.*\(at mine.ts:9\)\n$/],
    [{ floor: 2 }, /misses its best.*\(at mine.ts:13\)\n$/],
    [{ at: loop }, /^error: .*has not returned from at\(0, …\).*\(at mine.ts:10\)\n$/],
  ])('with %j', async (fault, message) => {
    vi.stubEnv('COOPMAC_PATIENCE', fault.at === loop ? '0.5' : '');
    const cwd = folderWith({ 'mine.ts': channel(fault), 'link.json': link(4), 'old.csv': 'kept' });
    await expectRefusal(['solve', 'link.json', '--channel', './mine.ts', '--csv', 'old.csv'], message, { cwd });
    expect(readFileSync(join(cwd, 'old.csv'), 'utf8')).toBe('kept');
  });

  test('in a worker, a loop costs only its own line or draw', async () => {
    vi.stubEnv('COOPMAC_PATIENCE', '1');
    const lines = [2, 4, 6].map((joules) => link(joules, {}));
    const cwd = folderWith({ 'mine.ts': channel({ at: loop }), 'links.jsonl': lines.join('\n') });
    const flags = ['links.jsonl', '--channel', './mine.ts', '--jobs', '1'];
    const batch = await coopmac(['batch', ...flags], { cwd });
    expect(batch.status).toBe(1);
    expect(jsonLines(batch.stdout).map(({ objective, error }) => error ?? objective)).toEqual([
      expect.closeTo(2, 5),
      expect.stringMatching(/loop for ever.*\(at mine.ts:10\)$/),
      expect.closeTo(4, 5),
    ]);
    const sweep = await coopmac(['sweep', ...flags, '--vary', 'bandwidth=1', '--json'], { cwd });
    expect(sweep.status).toBe(1);
    expect(JSON.parse(sweep.stdout).rows[0].mean).toBeCloseTo(3, 5);
    expect(sweep.stdout + sweep.stderr).toMatch(/loop for ever.*\(at mine.ts:10\)/);
  });
});

test('a built-in channel gives users without energy, and a scheme sets it aside', async () => {
  const scenario = { bandwidth: 1, receiverNoise: 1, users: [{ energy: [3] }, { receiverGain: 5 }] };
  const broadcast = await coopmacJson(['solve', '-', '--channel', 'broadcast'], { input: JSON.stringify(scenario) });
  expect(broadcast.objective).toBeCloseTo(Math.log2(1 + 3 * 5), 5);
  const input = JSON.stringify({ ...scenario, channel: 'broadcast' });
  expect((await coopmacJson(['solve', '-', '--scheme', 'independent'], { input })).objective).toBeCloseTo(2, 5);
});

test.each([
  [['--channel', 'multihop'], {}, /Did you mean multi-hop\?/],
  [['--method', 'colums'], {}, /Did you mean columns\?/],
  [['--method', 'dual', '--inner', 'one-level'], {}, /the dual method has no such part/],
  [[], { users: Array(33).fill({ energy: [1] }) }, /1 to 32 users/],
  [
    ['--scheme', 'cooperative'],
    { slots: 50_000, users: Array(32).fill({ energy: '1 W' }) },
    /496 modes.*over the limit/,
  ],
])('%j is refused', (flags, scenario, message) => {
  const input = JSON.stringify({ bandwidth: 1, receiverNoise: 1, users: [{ energy: [1] }], ...scenario });
  return expectRefusal(['solve', '-', ...flags], message, { input });
});

describe("a module's own solver", () => {
  const claiming = (bits) => `export default {
    solve: () => ({ status: 'optimal', objective: 99, upperBound: 99, users: [${bits}, 0].map((each) =>
      ({ bits: [each, 0], ownPower: [each && 4, 0], commonPower: [0, 0] })) }),
  };`;
  const run = (bits) => [
    ['solve', '-', '--method', './bold.mjs'],
    { cwd: folderWith({ 'bold.mjs': claiming(bits) }), input: link(4) },
  ];

  test('is judged by its schedule, and not by its claims', async () => {
    const result = await coopmacJson(...run(2));
    expect(result).toMatchObject({ method: 'bold', status: 'approximate', objective: 2, upperBound: null });
    expect(result.warnings.join()).toMatch(/calls its result optimal/);
  });

  test('is refused where that is infeasible', async () => {
    const [args, options] = run(3);
    await expectRefusal(args, /"bold" returned an infeasible schedule/, options);
  });
});

test('an outer optimizer runs in sca where that covers the scenario, and else on the prices', async () => {
  const methodWith = async (...flags) =>
    (await coopmacJson(['solve', '--outer', 'bfgs', '--slots', '2', '--gap', '1e-2', ...flags])).method;
  expect([await methodWith(), await methodWith('--set', 'circuitPower=1mW')]).toEqual([
    expect.stringMatching(/^sca/),
    expect.stringMatching(/^dual/),
  ]);
});

test('a node that cannot stay alive ends with status 1 and the date', async () => {
  const energy = { file: 'sun.csv', column: 'E (J)', time: 'time' };
  const cwd = folderWith({
    'sun.csv': 'time,E (J)\n2024-02-28 12:00,50\n2024-02-29 00:00,50\n2024-02-29 12:00,0\n2024-03-01 00:00,0\n',
    'node.json': { bandwidth: 1, receiverNoise: 1, slotDuration: '12 h', users: [{ energy, sleepPower: '1 mW' }] },
  });
  const { status, stdout, stderr } = await coopmac(['solve', 'node.json'], { cwd });
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toMatch(/User 1 cannot stay alive.*slot 3, on 1 Mar 2024 at 00:00, it is 29.6 J short/);
});

test.each([
  ['--method', 'async solve() { throw new Error("late"); }', /must not be async/],
  ['--channel', 'async modes() { throw new Error("late"); }', /Give a list of modes/],
  [
    '--channel',
    'modes: () => [{ name: "send", senders: [0], streams: [{ from: 0 }], async at() { throw new Error("late"); } }]',
    /must not be async/,
  ],
])('%s with %s is refused, and its rejection is no crash', (flag, member, message) => {
  const cwd = folderWith({ 'late.mjs': `export default { name: 'late', ${member} };` });
  return expectRefusal(['solve', flag, './late.mjs'], message, { cwd });
});
