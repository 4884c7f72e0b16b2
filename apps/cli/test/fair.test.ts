import { caseNamed } from '@coopmac/fixtures';
import { expect, test } from 'vitest';
import { coopmac, coopmacJson, expectRefusal, folderWith } from './run-cli.js';

test('fair gives the value, its bound and a schedule that verify accepts', async () => {
  const found = await coopmacJson(['fair', '--rule', 'proportional']);
  expect(found).toMatchObject({
    rule: 'proportional',
    value: expect.closeTo(3_003_931, -1),
    atMost: expect.closeTo(3_003_931, -1),
  });
  const cwd = folderWith({ 'result.json': found.result });
  expect((await coopmac(['verify', caseNamed('paper').path, 'result.json'], { cwd })).status).toBe(0);
});

test('fair refuses a user that can deliver nothing under proportional', () =>
  expectRefusal(['fair', caseNamed('mac-3-one-without-energy').path, '--rule', 'proportional'], /can deliver nothing/));

test('solve --earliest delivers in the first slot what can leave there', async () => {
  const cwd = folderWith({
    'late.json': { bandwidth: 1, receiverNoise: 1, users: [{ energy: [9, 9, 9], data: [2, 0, 0] }] },
  });
  const { status, users } = await coopmacJson(['solve', 'late.json', '--earliest'], { cwd });
  expect([status, ...users[0].bits]).toEqual(['optimal', expect.closeTo(2, 6), 0, 0]);
});
