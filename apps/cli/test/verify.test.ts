import { interiorPoint } from '@coopmac/interior';
import { paperExample } from '@coopmac/model';
import { expect, test } from 'vitest';
import { coopmac, coopmacJson, expectRefusal, folderWith } from './run-cli.js';

const optimum = interiorPoint().solve(paperExample);
const bare = () => ({
  users: optimum.users.map(({ bits, ownPower, commonPower }) => structuredClone({ bits, ownPower, commonPower })),
});
const check = (schedule, ...flags) => {
  const cwd = folderWith({ 'scenario.json': paperExample, 'result.json': schedule });
  return coopmac(['verify', 'scenario.json', 'result.json', ...flags], { cwd });
};

test("proves what solve printed, on the paper's example where no scenario is named", async () => {
  const { stdout: input } = await coopmac(['solve', '--json', '--weights', '1,0.3']);
  const found = await coopmacJson(['verify', '-', '--weights', '1,0.3'], { input });
  expect(found).toMatchObject({ feasible: true, objective: JSON.parse(input).objective, violations: [] });
  expect(found.relativeGap).toBeLessThanOrEqual(1e-8);
});

test('accepts a schedule without prices, and claims no gap for it', async () => {
  const { status, stdout } = await check(bare());
  expect(status).toBe(0);
  expect(stdout).toContain('Feasible: 6,022,715 bits\nNo prices prove');
});

test('believes none of the claims in a result', async () => {
  const { stdout } = await check({ ...optimum, objective: 7e6, upperBound: 7e6 });
  expect(stdout).toContain('Feasible: 6,022,715 bits');
});

test.each([
  ['commonPower', 1, /slot 3: user 2 .* energy .*\[energy\]/],
  ['bits', 1e7, /slot 3: user 2 .* data .*\[data\]/],
  ['ownPower', 0, /slot 3: user 2 .*\[own-rate\]/],
  ['commonPower', 0, /slot 3: the users .*\[sum-rate\]/],
  ['bits', -1, /slot 3: user 2 .*\[value\]/],
])('names the slot and the constraint where %s is %s', async (series, value, message) => {
  const schedule = bare();
  schedule.users[1][series][2] = value;
  const { status, stdout } = await check(schedule);
  expect(stdout).toMatch(message);
  expect(status).toBe(1);
});

test('--json has the same exit status', async () => {
  const { status, stdout } = await check(optimum, '--json', '--scheme', 'independent');
  expect({ status, feasible: JSON.parse(stdout).feasible }).toEqual({ status: 1, feasible: false });
});

test('refuses a schedule of another scenario, a scenario as the result, and two standard inputs', async () => {
  const cwd = folderWith({ 'short.json': { ...paperExample, slots: 5 }, 'result.json': optimum });
  await expectRefusal(['verify', 'short.json', 'result.json'], /has 10 slots, the scenario has 5/, { cwd });
  await expectRefusal(['verify', 'short.json'], /bits/, { cwd });
  await expectRefusal(['verify', '-', '-'], /cannot both/);
});

test('proves a result of real radios from its file, and names the phase that a stricter radio breaks', async () => {
  const radios = ['--set', 'circuitPower=2mW', '--set', 'scheme=time-division', '--set', 'transferEfficiency=90%'];
  const { stdout: input } = await coopmac(['solve', '--json', ...radios]);
  expect((await coopmacJson(['verify', '-', ...radios], { input })).relativeGap).toBeLessThanOrEqual(1e-8);
  const { status, stdout } = await coopmac(['verify', '-', ...radios, '--set', 'peakPower=1mW'], { input });
  expect(stdout).toMatch(/slot \d+, phase "first": user 1 sends .* W above its peak power \[peak-power\]/);
  expect(status).toBe(1);
});
