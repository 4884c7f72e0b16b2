import { appendFileSync, existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { run, scratchFolder } from '../test/run.js';
import { bareMachine, snapshot } from './checkout.js';

const scratch = scratchFolder();
const clone = join(scratch, 'a clone');
const env = bareMachine(join(scratch, 'bin'));
const npmStart = (args, cwd = clone, input = '') =>
  run('npm', ['start', '--silent', '--', ...args], { cwd, env, input });
let first;

beforeAll(async () => {
  await snapshot(clone);
  first = await npmStart([]);
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

test("npm start builds only the command, and prints only the solution of the paper's example", () => {
  expect(first.stdout).toMatch(/^The paper's example.*\n\nOptimal: 6,022,715 bits/);
  expect(existsSync(join(clone, 'apps/bench/dist'))).toBe(false);
});

test('a second run does nothing but solve, with paths from where it was typed', async () => {
  const { stdout, stderr } = await npmStart(
    ['solve', '../packages/fixtures/cases/paper-independent.json', '--json'],
    join(clone, 'docs'),
  );
  expect(Math.round(JSON.parse(stdout).objective)).toBe(4_649_787);
  expect(stderr).toBe('');
});

test('an edit is built, and standard input still reaches the command', async () => {
  const { stdout: scenario } = await npmStart(['generate']);
  appendFileSync(join(clone, 'apps/cli/src/main.ts'), "console.log('edited');\n");
  const { stdout, stderr } = await npmStart(['solve', '-'], clone, scenario);
  expect(stdout).toMatch(/Optimal[^]*edited\n$/);
  expect(stderr).not.toContain('Installing');
});

test('deleted output is built again', async () => {
  rmSync(join(clone, 'apps/cli/dist'), { recursive: true });
  expect((await npmStart([])).stdout).toContain('Optimal');
});
