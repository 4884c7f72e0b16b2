import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { paperExample, parseScenario, scenarioJsonSchema } from '@coopmac/model';
import { expect, test } from 'vitest';
import { coopmac, coopmacJson, expectRefusal, folderWith } from './run-cli.js';

test("writes the paper's example, with the schema that it names", async () => {
  const cwd = folderWith();
  const read = (name) => JSON.parse(readFileSync(join(cwd, name), 'utf8'));
  await coopmac(['init'], { cwd });
  expect(parseScenario(read('scenario.json'))).toEqual(paperExample);
  expect(read(read('scenario.json').$schema)).toEqual(scenarioJsonSchema());
  expect(parseScenario(JSON.parse((await coopmac(['init', '-'])).stdout))).toEqual(paperExample);
});

test('writes a table, and the command that solves it', async () => {
  const cwd = folderWith();
  const { stderr } = await coopmac(['init', 'my arrivals.csv'], { cwd });
  const words = stderr.split('run: coopmac ')[1].match(/"[^"]*"|\S+/g);
  const { objective } = await coopmacJson(
    words.map((word) => word.replaceAll('"', '')),
    { cwd },
  );
  expect(Math.round(objective)).toBe(6_022_715);
});

test('replaces a file only when forced, and writes no other format', async () => {
  const cwd = folderWith({ 'scenario.json': 'mine' });
  await expectRefusal(['init'], /exists already.*--force/, { cwd });
  await expectRefusal(['init', 'a.xlsx'], /mine.json or mine.csv/, { cwd });
  expect(readFileSync(join(cwd, 'scenario.json'), 'utf8')).toBe('mine');
  await coopmac(['init', '--force'], { cwd });
  expect(readFileSync(join(cwd, 'scenario.json'), 'utf8')).toContain('"users"');
});

test('writes sensor nodes that solve without a trace or a warning, also with one of them deleted', async () => {
  const cwd = folderWith();
  await coopmac(['init', '--example', 'node'], { cwd });
  const { stdout, stderr } = await coopmac(['solve', 'scenario.json'], { cwd });
  expect(stderr).toBe('');
  expect(stdout).toMatch(/Optimal: [^]* expired [^]* circuits [^]*\nTime: .*% cooperative, .*% asleep/);
  const node = JSON.parse(readFileSync(join(cwd, 'scenario.json'), 'utf8'));
  const input = JSON.stringify({ ...node, users: node.users.slice(0, 1) });
  expect(await coopmacJson(['solve', '-'], { input })).toMatchObject({ status: 'optimal', warnings: [] });
  await expectRefusal(['init', 'a.csv', '--example', 'node'], /table has no place/, { cwd });
});

test.each([
  ['lora', 1008],
  ['ble', 10_080],
  ['relay', 2016],
])('writes %s nodes, which deliver all their %i packets without a trace or a warning', async (example, packets) => {
  const { stdout: input } = await coopmac(['init', '-', '--example', example]);
  const objective = expect.closeTo(160 * packets, 1);
  expect(await coopmacJson(['solve', '-'], { input })).toMatchObject({ status: 'optimal', warnings: [], objective });
});
