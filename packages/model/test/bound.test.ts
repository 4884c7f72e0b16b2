import { caseJson, dice, inlineCases } from '@coopmac/fixtures';
import { expect, test } from 'vitest';
import { paperExample, parseScenario, total, upperBound } from '../src/index.js';

test.each(inlineCases.filter(({ slots }) => slots <= 30))(
  'no prices put the bound of $name below its optimum',
  ({ name, lower }) => {
    const scenario = parseScenario(caseJson(name));
    const roll = dice(scenario.slots);
    const series = (draw) => Array.from({ length: scenario.slots }, draw);
    let prices = scenario.users.map((user) => ({
      energyPrice: series(() => lower / (total(user.energy) || 1)),
      dataPrice: series(() => 0),
    }));
    let lowest = upperBound(scenario, prices);

    // Random changes that are kept when they help, so that the search hunts for any hole in the bound.
    for (let trial = 0; trial < 4000; trial++) {
      const [from, to] = [roll.uniform(), roll.uniform()]
        .map((share) => share * (scenario.slots + 2) - 1)
        .sort((a, b) => a - b);
      const factor = roll.pick(0, -1, roll.spread(0.01, 100), roll.spread(0.5, 2), roll.spread(0.95, 1.05), 1, 1);
      const fresh = roll.uniform() * 1.1;
      const [user, kind] = [roll.pick(0, 1), roll.pick('energyPrice', 'dataPrice')];
      const change = (price) => (factor === 1 && kind === 'dataPrice' ? fresh : price * factor);
      const changed = prices[user][kind].map((price, slot) => (slot >= from && slot <= to ? change(price) : price));
      const tried = prices.with(user, { ...prices[user], [kind]: changed });
      const bound = upperBound(scenario, tried) ?? Infinity;
      if (bound < lowest) [prices, lowest] = [tried, bound];
    }
    expect(lowest).toBeGreaterThanOrEqual(lower);
    expect(lowest).toBeLessThan(1.5 * lower);
  },
);

const flat = (value) => new Array(10).fill(value);
const paperBound = (first) =>
  upperBound(paperExample, [{ energyPrice: flat(8e7), ...first }, { energyPrice: flat(8e7) }]);

test('one user at its exact price gives the Shannon rate', () => {
  const scenario = parseScenario({
    bandwidth: 1,
    receiverNoise: 1,
    scheme: 'independent',
    users: [{ energy: [6, 0] }, { energy: [0, 0] }],
  });
  const price = 1 / (4 * Math.LN2);
  expect(upperBound(scenario, [{ energyPrice: [price, price] }, { energyPrice: [9, 9] }])).toBeCloseTo(4, 14);
});

test('with a battery a price may rise, and pays for the room', () => {
  // Slot 1 must spend 3 of its 4 J for the next 3 to fit; a far better slot 2 spends 4.
  const user = { energy: [5, 3], battery: 4, receiverGain: [0.5, 100] };
  const scenario = parseScenario({
    bandwidth: 1,
    receiverNoise: 1,
    scheme: 'independent',
    users: [user, { energy: [0, 0] }],
  });
  const prices = [{ energyPrice: [0.5 / 2.5 / Math.LN2, 100 / 401 / Math.LN2] }, { energyPrice: [999, 999] }];
  expect(upperBound(scenario, prices)).toBeCloseTo(Math.log2(2.5) + Math.log2(401), 13);
});

test('prices that are not allowed are raised to the nearest that are', () => {
  expect(paperBound({ energyPrice: flat(1).with(9, 8e7) })).toBe(paperBound({}));
  expect(paperBound({ dataPrice: flat(-3).with(4, 0.2) })).toBe(paperBound({ dataPrice: flat(0).fill(0.2, 0, 5) }));
});

test('prices that prove nothing give no bound', () => {
  expect(paperBound({})).toBeGreaterThan(6_022_715);
  for (const energyPrice of [flat(0), flat(8e7).with(3, NaN), flat(Infinity), [8e7], undefined]) {
    expect(paperBound({ energyPrice })).toBeNull();
  }
  expect(paperBound({ dataPrice: flat(0).with(9, NaN) })).toBeNull();
  expect(upperBound(paperExample, [{}, {}])).toBeNull();
});
