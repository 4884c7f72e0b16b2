import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { coopmac, coopmacJson, expectRefusal, folderWith } from './run-cli.js';

const docs = (path) => fileURLToPath(new URL(`../../../docs/${path}`, import.meta.url));
const byName = ({ rows }) => Object.fromEntries(rows.map((row) => [row.name, row]));
const policy = (name, actions) => `export default { name: ${JSON.stringify(name)}, decide: () => ${actions} };`;

test("the manual's policy beats spending at once, falls short of the optimum, and is shown as it is", async () => {
  const rows = byName(await coopmacJson(['compare', '--policy', docs('examples/my-policy.js')]));
  expect(Math.round(rows.optimum.objective)).toBe(6_022_715);
  expect(rows.pace.objective).toBeGreaterThan(rows['spend-at-once'].objective);
  expect(rows.pace.share).toBeLessThan(1);
  expect(rows.pace.cuts).toEqual({ battery: 0, queue: 0, channel: 0 });
  expect(readFileSync(docs('policies.md'), 'utf8')).toContain(readFileSync(docs('examples/my-policy.js'), 'utf8'));
});

test('the backlogged row names the scheme that it runs in, in the report and in the chart', async () => {
  const cwd = folderWith();
  const { stdout } = await coopmac(['compare', '--scheme', 'independent', '--plot', 'c.svg'], { cwd });
  expect(stdout).toMatch(/^cooperative, backlogged +6,207,059/m);
  expect(readFileSync(join(cwd, 'c.svg'), 'utf8')).toContain('cooperative, backlogged');
});

test('the flags reach the built-in policies', async () => {
  const rows = byName(await coopmacJson(['compare', '--fraction', '1', '--forecast', 'perfect', '--weights', '1,0.3']));
  expect(Math.round(rows.optimum.objective)).toBe(4_459_985);
  expect(rows['fixed-fraction'].objective).toBe(rows['spend-at-once'].objective);
  expect(rows['receding-horizon'].share).toBeCloseTo(1, 6);
});

test("cuts are shown, and a policy's name stays text", async () => {
  const greedy = '[0, 1].map(() => ({ bits: Infinity, ownPower: 1 }))';
  const cwd = folderWith({ 'a.mjs': policy('=1+1<b>\x1b[31m', greedy), 'b.mjs': policy('second', greedy) });
  const args = ['compare', '--policy', 'a.mjs', '--policy', 'b.mjs', '--csv', 'c.csv', '--plot', 'c.svg'];
  const { stdout } = await coopmac(args, { cwd });
  expect(stdout).toMatch(/second .* 10 battery, 10 queue, \d+ channel/);
  expect(stdout).not.toContain('\x1b');
  expect(readFileSync(join(cwd, 'c.csv'), 'utf8')).toMatch(/^"?'=1\+1/m);
  expect(readFileSync(join(cwd, 'c.svg'), 'utf8')).toMatch(/=1\+1&(lt|#60);b/);
});

test.each([
  [policy('mine', '[0, 1].map(() => ({ bits: NaN, ownPower: 0 }))'), /slot 1, the policy "mine" returned NaN/],
  [policy('mine', 'missing()'), /the policy "mine" failed: missing is not defined/],
  ['export default () => [];', /--policy: "mine.mjs" does not export a policy/],
])('refuses %s, and writes nothing', async (source, message) => {
  const cwd = folderWith({ 'mine.mjs': source });
  await expectRefusal(['compare', '--policy', 'mine.mjs', '--csv', 'c.csv'], message, { cwd });
  expect(readdirSync(cwd)).toEqual(['mine.mjs']);
});

test('real radios get every scheme and policy, and a pointer to the best scheme', async () => {
  const { stdout } = await coopmac(['compare', '--set', 'circuitPower=2mW', '--set', 'listenPower=5mW']);
  expect(stdout).toMatch(/^adaptive .*^drift-plus-penalty .* none$/ms);
  expect(stdout).toContain('--scheme adaptive');
});

test('the method and the time limit reach the rows', async () => {
  await expectRefusal(['compare', '--method', 'sca', '--set', 'circuitPower=2mW'], /circuitPower/);
  const { stdout, stderr } = await coopmac(['compare', '--method', 'sca', '--time-limit', '1e-9']);
  expect(stdout).toMatch(/^optimum \(unproven\).*^receding-horizon \(unfinished\)/ms);
  expect(stderr).toMatch(/ran out of time/);
});

test('a policy of your own replaces the built-in one of its name', async () => {
  const cwd = folderWith({ 'mine.mjs': policy('drift-plus-penalty', '[0, 1].map(() => ({ bits: 0, ownPower: 0 }))') });
  const { rows } = await coopmacJson(['compare', '--policy', 'mine.mjs'], { cwd });
  expect(rows.filter(({ name }) => name === 'drift-plus-penalty')).toMatchObject([{ objective: 0 }]);
});
