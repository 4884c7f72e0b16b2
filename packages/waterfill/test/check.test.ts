import { expect, test } from 'vitest';
import { checkInnerSolver, minimumOfTwo, oneLevel, waterfill } from '../src/index.js';

const altered = (change) => ({ name: 'mine', solve: (link, previous) => change(waterfill(link), previous) });

test('the exact method passes', () => {
  expect(checkInnerSolver(oneLevel)).toEqual([]);
});

test("the paper's method fails where slots differ, and only there", () => {
  const report = checkInnerSolver(minimumOfTwo).join('\n');
  expect(report).toMatch(/cheap slot before a dear one, its level rises .* sends 1.792, and the optimum is 2\./);
  expect(report).not.toMatch(/equal slots/);
});

test.each([
  [
    /it throws: no/,
    () => {
      throw new Error('no');
    },
  ],
  [/returns 0 rates for 8 slots/, () => undefined],
  [/not a finite number/, ({ rate }) => ({ rate: rate.map(() => NaN) })],
  [/is negative/, ({ rate }) => ({ rate: rate.map(() => -1) })],
  [/more energy than has arrived/, ({ rate }) => ({ rate: rate.map((each) => 1.001 * each) })],
  [/more data than has arrived/, ({ rate }) => ({ rate: rate.map((each) => 1.001 * each) })],
  [/ends with both energy and data left/, ({ rate }) => ({ rate: rate.map((each) => 0.999 * each) })],
  [/level falls/, ({ rate }) => ({ rate: rate.with(-1, 0) })],
  [/not the cost's slope/, ({ rate, level }) => ({ rate, level: level.map((each) => 2 * each) })],
  [/With one slot/, (found, previous) => previous ?? found],
])('the report says %s', (message, change) => {
  expect(checkInnerSolver(altered(change)).join('\n')).toMatch(message);
});
