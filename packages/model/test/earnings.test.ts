import { dice } from '@coopmac/fixtures';
import { expect, test } from 'vitest';
import { batteryRules, parseScenario, queueRules, upperBound } from '../src/index.js';
import { storeEarnings } from '../src/proof/earnings.js';

/** The maximum of gains·x over x ≥ 0 with rows·x ≤ limits, where no limit is negative: the simplex with Bland's rule. */
function simplex(gains, rows, limits) {
  const table = rows.map((row, i) => [...row, ...rows.map((_, j) => Number(i === j)), limits[i]]);
  const costs = [...gains.map((gain) => -gain), ...rows.map(() => 0), 0];
  const basis = rows.map((_, i) => gains.length + i);
  for (;;) {
    const column = costs.slice(0, -1).findIndex((cost) => cost < -1e-11);
    if (column < 0) return costs.at(-1);
    const ratio = (i) => table[i].at(-1) / table[i][column];
    const [row] = [...table.keys()]
      .filter((i) => table[i][column] > 1e-11)
      .sort((i, j) => ratio(i) - ratio(j) || basis[i] - basis[j]);
    if (row === undefined) return Infinity;
    const pivot = table[row].map((entry) => entry / table[row][column]);
    for (const line of [...table, costs]) {
      const factor = line[column];
      pivot.forEach((entry, j) => (line[j] -= factor * entry));
    }
    [table[row], basis[row]] = [pivot, column];
  }
}

/** A joule of a floor earns this, which is more than any costs. The simplex so needs no feasible start. */
const REWARD = 1000;

/**
 * Each slot has five variables: the level after the arrival, what is sold, what is bought, the level after that, and how
 * much of the floor that fills.
 */
function programmed(rules, prices) {
  const { arrivals, initial, capacity, capacities, efficiency, bypass, retention, retentions } = rules;
  const floors = prices.map((_, slot) => (slot === prices.length - 1 ? rules.finalFloor : rules.floor));
  const [rows, limits] = [[], []];
  const atMost = (terms, limit) => {
    if (limit === Infinity) return;
    rows.push(Array.from({ length: 5 * prices.length }, (_, j) => terms[j] ?? 0));
    limits.push(limit);
  };
  prices.forEach((_, slot) => {
    const [held, sold, bought, left, filled] = [0, 1, 2, 3, 4].map((offset) => 5 * slot + offset);
    const arrival = (bypass ? 0 : efficiency * arrivals[slot]) + (slot === 0 ? initial : 0);
    atMost({ [held]: 1, [held - 2]: -(retentions?.[slot - 1] ?? retention) }, arrival);
    atMost({ [left]: 1, [sold]: 1, [bought]: -efficiency, [held]: -1 }, 0);
    for (const level of [held, left]) atMost({ [level]: 1 }, capacities?.[slot] ?? capacity);
    atMost({ [filled]: 1, [left]: -1 }, 0);
    atMost({ [filled]: 1 }, floors[slot]);
  });
  const direct = bypass ? prices.reduce((sum, price, slot) => sum + price * arrivals[slot], 0) : 0;
  return (
    direct -
    REWARD * floors.reduce((sum, floor) => sum + floor) +
    simplex(
      prices.flatMap((price) => [0, price, -price, 0, REWARD]),
      rows,
      limits,
    )
  );
}

test("a store's earnings, with floors or without, equal those of a linear program", () => {
  const roll = dice(1);
  let unlimited = 0;
  for (let trial = 0; trial < 500; trial++) {
    const slots = roll.pick(1, 3, 6, 9);
    const series = (draw) => Array.from({ length: slots }, draw);
    const arrivals = series(() => roll.pick(0, 1, roll.spread(0.03, 5)));
    const battery = roll.pick(undefined, 0, 1, roll.spread(0.3, 10), roll.spread(0.3, 10), roll.spread(0.3, 10));
    const user = {
      energy: arrivals,
      data: arrivals,
      battery,
      initialEnergy: roll.pick(0, 1, roll.uniform()) * (battery ?? 3),
      ...(battery > 0 && { reserve: roll.pick(0, 0, roll.uniform(), 1), finalCharge: roll.pick(0, roll.uniform(), 1) }),
      storageEfficiency: roll.pick(1, 0.2, 0.05 + 0.9 * roll.uniform(), 0.9),
      bypass: roll.chance(0.5),
      leakage: roll.pick(0, roll.spread(0.01, 2)),
      deadline: roll.pick(undefined, 0.5, 2, 3.5),
      buffer: roll.pick(1, 4),
    };
    const durations = roll.pick(
      undefined,
      series(() => roll.spread(0.5, 2)),
    );
    const scenario = parseScenario({ receiverNoise: 1, durations, users: [user] });
    for (const rules of [batteryRules(scenario, 0), queueRules(scenario, 0)]) {
      const prices = series(() => roll.pick(0, 1, roll.spread(0.1, 10), roll.spread(0.7, 1.5), roll.spread(0.7, 1.5)));
      const expected = programmed(rules, prices);
      if (expected === Infinity) continue;
      if (rules.capacity === Infinity && !rules.capacities) unlimited++;
      expect(storeEarnings(slots, rules, Float64Array.from(prices))).toBeCloseTo(expected, 9);
    }
  }
  expect(unlimited).toBeGreaterThan(20);
});

const earnings = (user, prices) =>
  storeEarnings(
    prices.length,
    batteryRules(parseScenario({ receiverNoise: 1, users: [user] }), 0),
    Float64Array.from(prices),
  );

test.each([0.01, 1, 80, 800])('a leak of %s for each slot never underflows, over 100,000 slots', (leakage) => {
  // Prices are 0 and 1 by turns, so the battery fills for free and sells what one slot's leak leaves.
  const prices = Array.from({ length: 100_000 }, (_, slot) => slot % 2);
  const user = { energy: prices, battery: 3, storageEfficiency: 0.5, bypass: true, leakage };
  expect(earnings(user, prices) / (50_000 * (1 + 3 * Math.exp(-leakage)))).toBeCloseTo(1, 10);
});

test('a battery far larger than its harvest does not drown it in rounding', () => {
  const prices = Array.from({ length: 1000 }, (_, slot) => 1 + slot / 1e4);
  const user = { energy: prices.map(() => 1e-9), battery: 1e9, storageEfficiency: 0.5 };
  expect(earnings(user, prices) / (1000 * 0.5e-9 * prices.at(-1))).toBeCloseTo(1, 12);
});

test('a reserve under a harvest that fills the battery in every slot leaves the rest to sell', () => {
  const prices = [3, 1, 4, 1, 5, 9];
  expect(earnings({ energy: prices.map(() => 7), battery: 2, reserve: 0.25 }, prices)).toBeCloseTo(1.5 * 23, 10);
});

test('prices are raised for storage and transfer together', () => {
  // User 2 keeps nothing, so its late price reaches its own early slot only through the battery of user 1.
  const users = [
    { energy: [0, 0], transferEfficiency: 0.5, receiverGain: 0 },
    { energy: [8, 0], transferEfficiency: 0.5, battery: 0, bypass: true, receiverGain: [0, 1] },
  ];
  const scenario = parseScenario({ bandwidth: 1, receiverNoise: 1, scheme: 'independent', users });
  const price = 1 / (3 * Math.LN2);
  expect(upperBound(scenario, [{}, { energyPrice: [0, price] }])).toBeCloseTo(Math.log2(1 + 8 / 4), 13);
});
