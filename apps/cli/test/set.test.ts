import { expect, test } from 'vitest';
import { coopmac, coopmacJson, expectRefusal, folderWith, jsonLines } from './run-cli.js';

const sets = (...settings) => settings.flatMap((setting) => ['--set', setting]);

/** A link without data that spends its joules evenly, at the default bandwidth of ½ Hz. */
const bitsOf = (joules, seconds, noise) => expect.closeTo((seconds / 2) * Math.log2(1 + joules / seconds / noise), 6);

test('replaces and multiplies from left to right, after the other flags, and checks only the outcome', async () => {
  const input = JSON.stringify({ receiverNoise: 100, users: [{ energy: [1, 0], battery: 2 }] });
  const flags = sets('receiverNoise=0.5x', 'initialEnergy=5J', 'battery=4 J', 'users[0].battery=2x', 'energy=10x');
  const { objective } = await coopmacJson(['solve', '-', ...flags, '--receiver-noise', '2'], { input });
  expect(objective).toEqual(bitsOf(8, 2, 1));
});

test('gives a table what it has no place for', async () => {
  const cwd = folderWith({ 'a.csv': 'energy1,energy2\n9,0\n0,0\n7,7\n' });
  const flags = sets('receiverNoise=30dBm', 'receiverNoise=2x', 'scheme=independent', 'battery=6J', 'slots=2');
  expect((await coopmacJson(['solve', 'a.csv', ...flags], { cwd })).objective).toEqual(bitsOf(6, 2, 2));
});

test.each([['slotDuration=4s'], ['slotDuration=2x'], ['slotDuration=8s', 'slotDuration=0.5x'], ['durations=[4,4]']])(
  'a series of powers keeps its watts under %j',
  async (...settings) => {
    const energy = { unit: 'W', values: [6, 0] };
    const input = JSON.stringify({ receiverNoise: 1, slotDuration: 2, users: [{ energy }] });
    const result = await coopmacJson(['solve', '-', ...sets(...settings)], { input });
    expect(result).toMatchObject({ objective: bitsOf(24, 8, 1), warnings: [] });
  },
);

test('applies to each line of a batch, and fails only the lines that it does not fit', async () => {
  const links = [{ energy: [9], battery: 2 }, { energy: [9] }, { energy: [9], battery: 3 }];
  const input = links.map((user) => JSON.stringify({ receiverNoise: 1, users: [user] })).join('\n');
  const { status, stdout } = await coopmac(['batch', '-', ...sets('battery=2x')], { input });
  expect(jsonLines(stdout)).toMatchObject([
    { objective: bitsOf(4, 1, 1) },
    { line: 2, error: expect.stringMatching(/^--set: battery .*nothing to multiply/) },
    { objective: bitsOf(6, 1, 1) },
  ]);
  expect(status).toBe(1);
});

test.each([
  ['solve', 'batery=1', /--set: .*Did you mean "battery"/],
  ['solve', 'battery', /not FIELD=VALUE/],
  ['solve', 'energy=2', /energy=2x/],
  ['solve', 'amplifierEfficiency=35', /35%/],
  ['batch', 'battery=6 s', /--set: battery .*energy/],
])('%s --set %s is refused', (command, setting, message) => expectRefusal([command, ...sets(setting)], message));

test("a voltage reaches the file's own currents, and farads take the voltages of its capacitor", async () => {
  const user = { energy: '1 A', battery: { capacitance: 1, from: 3, to: 1 }, voltage: 2 };
  const input = JSON.stringify({ receiverNoise: 1, slots: 1, users: [user] });
  const bits = async (...settings) => (await coopmacJson(['solve', '-', ...sets(...settings)], { input })).objective;
  expect(await bits('voltage=3V')).toEqual(bitsOf(3, 1, 1));
  expect(await bits('voltage=5x', 'battery=2F')).toEqual(bitsOf(8, 1, 1));
});
