import { parseScenario } from '@coopmac/model';
import { expect, test } from 'vitest';
import { findThreshold, startSeries } from '../src/index.js';
import { exact, priceless } from './solvers.js';

/** One slot that sends log2(1 + v³) bits: convex in v at first, and then concave. */
const at = (value) => parseScenario({ bandwidth: 1, receiverNoise: 1, users: [{ energy: [value ** 3] }] });
const family = { at, least: 0, includesLeast: true, most: 100, first: 1 };

test.each([0, 1e-4, 1, 100])('from a first value of %d it brackets the closed form', (first) => {
  for (const needed of [1e-3, 1, 15]) {
    const truth = Math.cbrt(2 ** needed - 1);
    const { value, atLeast } = findThreshold({ ...family, first }, needed, 1e-6, startSeries(exact));
    expect([atLeast <= truth, truth <= value * (1 + 1e-9), value - atLeast <= 1e-6 * value]).toEqual([
      true,
      true,
      true,
    ]);
    const unproven = findThreshold({ ...family, first }, needed, 1e-6, startSeries(priceless));
    expect([unproven.value / truth, unproven.atLeast]).toEqual([expect.closeTo(1, 5), 0]);
  }
});

test('where no value is enough, it finds the best and its bound', () => {
  const { value, ceiling, best } = findThreshold(family, 30, 1e-6, startSeries(exact));
  const most = expect.closeTo(Math.log2(1 + 1e6), 5);
  expect([value, ceiling, best.objective]).toEqual([null, most, most]);
});

test('a range or a tolerance with which it could not end is refused', () => {
  expect(() => findThreshold({ ...family, most: Infinity }, 1, 1e-6, startSeries(exact))).toThrow(/finite numbers/);
  expect(() => findThreshold(family, 1, 0, startSeries(exact))).toThrow(/tolerance is 0/);
});
