import { parseScenario } from '@coopmac/model';
import { expect, test } from 'vitest';
import { interiorPoint } from '../src/index.js';

/** One hertz and unit noise, so that a slot carries log2(1 + SNR) bits. */
function solve(users, rest = {}) {
  const result = interiorPoint().solve(parseScenario({ bandwidth: 1, receiverNoise: 1, users, ...rest }), {
    gap: 1e-10,
  });
  expect(result.status).toBe('optimal');
  return result;
}

const expectSeries = (actual, expected) => expect(actual).toEqual(expected.map((value) => expect.closeTo(value, 10)));

test.each([1e-6, 0.3, 40, 1e6])('one slot, two equal cooperating users with %d J', (p) => {
  // Both limits are tight: (1 + g·own)² = 1 + 2·p + 2·(p − own), a quadratic in own.
  const g = 5;
  const own = (4 * p) / (g + 1 + Math.sqrt((g + 1) ** 2 + 4 * g * g * p));
  const user = { energy: [p], partnerGain: g };
  const result = solve([user, user]);
  expect(result.objective / ((2 * Math.log1p(g * own)) / Math.LN2)).toBeCloseTo(1, 9);
});

test('one slot, independent users: the heavier is decoded last', () => {
  const result = solve([{ energy: [3] }, { energy: [4] }], { scheme: 'independent', weights: [0.4, 1] });
  expect(result.objective).toBeCloseTo(Math.log2(5) + 0.4 * Math.log2(8 / 5), 9);
  expect(result.users.map((user) => user.commonPower)).toEqual([[0], [0]]);
  expectSeries(result.users[0].ownPower, [3]);
});

test('one slot, a partner without data relays', () => {
  // g·own = 1·own + (√(5 − own) + √4)² holds at own = 1 for g = 17.
  const result = solve([
    { energy: [5], partnerGain: 17 },
    { energy: [4], data: [0] },
  ]);
  expect(result.objective).toBeCloseTo(Math.log2(18), 9);
  expectSeries(
    result.users.flatMap((user) => user.commonPower),
    [4, 4],
  );
});

const alone = (user) => solve([user, { energy: user.energy.map(() => 0) }], { scheme: 'independent' }).users[0];

test('one user spends a rising staircase, at the price of its water level', () => {
  const { ownPower, energyPrice } = alone({ energy: [2, 0, 9, 0, 0, 7] });
  expectSeries(ownPower, [1, 1, 3, 3, 3, 7]);
  expectSeries(
    energyPrice,
    [2, 2, 4, 4, 4, 8].map((level) => 1 / (level * Math.LN2)),
  );
});

test('one user fills water over fading', () => {
  expectSeries(alone({ energy: [4.5, 0, 0, 0], receiverGain: [1, 0.1, 2, 0] }).ownPower, [2, 0, 2.5, 0]);
});

test('one user empties a battery before it would spill', () => {
  expectSeries(alone({ energy: [9, 3, 0, 0, 0], battery: 4 }).ownPower, [3, 1, 1, 1, 1]);
});

test('one user waits for data, and saves the energy', () => {
  const { bits, dataPrice } = alone({ energy: [15, 0, 0], data: [1, 9, 0] });
  expectSeries(bits, [1, 3, 3]);
  expectSeries(dataPrice, [0.75, 0, 0]);
});

test('energy that the data does not need is left over', () => {
  const { bits, ownPower } = alone({ energy: [100], data: [2] });
  expectSeries([...bits, ...ownPower], [2, 3]);
});

test.each([
  ['no energy', [{ energy: [0, 0] }, { energy: [0, 0] }]],
  [
    'no data',
    [
      { energy: [1, 1], data: [0, 0] },
      { energy: [1, 0], data: [0, 0] },
    ],
  ],
  ['no battery', [{ energy: [1, 1], battery: 0 }, { energy: [0, 0] }]],
  ['no channel', [{ energy: [1, 1], receiverGain: 0 }, { energy: [0, 0] }]],
  ['data only where there is no channel', [{ energy: [1, 1], data: [0, 1], partnerGain: [1, 0] }, { energy: [0, 0] }]],
])('with %s the optimum is exactly zero, and proven', (_, users) => {
  expect(solve(users)).toMatchObject({ objective: 0, upperBound: 0, relativeGap: 0 });
});
