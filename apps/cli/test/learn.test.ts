import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { coopmac, coopmacJson, expectRefusal, folderWith, jsonLines } from './run-cli.js';

const link = (energy) => ({ bandwidth: 1, receiverNoise: 1, users: [{ energy, battery: 9 }] });
const draw = link([9, 0, 0, 9, 0, 0, 9, 0, 0]);
const lines = (...all) => all.map((each) => `${JSON.stringify(each)}\n`).join('');

test('a learned policy runs in compare, and in the workers and shards of a sweep', async () => {
  const cwd = folderWith({ 'one.json': draw, 'draws.jsonl': lines(draw, draw, draw, draw) });
  const { stdout } = await coopmac(['learn', 'draws.jsonl', '--out', 'mine.json', '--out', 'mine.h'], { cwd });
  expect(stdout).toMatch(/36 slots in 4 draws[^]*period of 3 slots[^]*learned +17\.9/);
  expect(readFileSync(join(cwd, 'mine.h'), 'utf8')).toContain('coopmac_policy(');

  // 3 J in each slot carry 2 bits.
  const row = (await coopmacJson(['compare', 'one.json', '--policy', 'mine.json'], { cwd })).rows.at(-1);
  expect(row).toMatchObject({ name: 'mine', objective: expect.closeTo(18, 1) });
  await expectRefusal(['compare', 'one.json', '--policy', 'mine.json', '--set', 'battery=5'], /9 J.*5 J. Learn it/, {
    cwd,
  });

  const sweep = ['sweep', 'draws.jsonl', '--vary', 'receiverNoise=1', '--compare', 'mine.json'];
  expect((await coopmacJson([...sweep, '--jobs', '2'], { cwd })).rows[0].mean).toBeCloseTo(row.objective, 9);
  const digest = async () => (await coopmacJson([...sweep, '--shard', '1/2', '--jobs', '1'], { cwd })).shard.study;
  const before = await digest();
  const table = JSON.parse(readFileSync(join(cwd, 'mine.json'), 'utf8'));
  writeFileSync(join(cwd, 'mine.json'), JSON.stringify({ ...table, ending: [] }));
  expect(await digest()).not.toBe(before);
});

test('learn refuses what it cannot do, and spares its input', async () => {
  const cwd = folderWith({ 'one.json': draw });
  await expectRefusal(['learn', 'one.json'], /--out policy.json/, { cwd });
  await expectRefusal(['learn', 'one.json', '--out', 'one.json'], /taken by the input/, { cwd });
  await expectRefusal(['learn', '--json'], /one link, and there are 2 users/);
  await expectRefusal(['compare', '--policy', 'one.json'], /"one.json": This is not a learned policy/, { cwd });
});

test('serve answers each line, and goes on after a faulty one', async () => {
  const requests = [{ step: [[1]] }, { reset: [0] }, { step: [[null]] }, { step: [[1]] }, { optimum: [0] }, 7];
  const { status, stdout } = await coopmac(['serve', '-'], { input: `${lines(link([3]))}\n${lines(...requests)}{\n` });
  const error = (text) => ({ error: expect.stringContaining(text) });
  expect(jsonLines(stdout)).toMatchObject([
    { version: 1, draws: 1, users: 1 },
    error('Call reset()'),
    { observations: [[3, -1, 3, 1, 1]] },
    error('1 × 1 numbers'),
    { rows: [[0, 0, 0, 0, 0, expect.closeTo(2, 12), 1, 0]] },
    { optimum: [expect.closeTo(2, 7)] },
    error('unknown'),
    error('not JSON'),
  ]);
  expect(status).toBe(0);
});
