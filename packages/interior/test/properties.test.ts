import { awkwardScenario, dice } from '@coopmac/fixtures';
import { paperExample, total, verify } from '@coopmac/model';
import { describe, expect, test } from 'vitest';
import { interiorPoint } from '../src/index.js';

function solve(scenario, gap = 1e-8) {
  const result = interiorPoint().solve(scenario, { gap });
  expect(result.status).toBe('optimal');
  return result;
}

function forSeeds(first, check) {
  for (let seed = first; seed < first + 120; seed++) check(awkwardScenario(seed, 40), dice(seed));
}

function withMore(scenario, user, kind, slot, amount) {
  const series = scenario.users[user][kind];
  return {
    ...scenario,
    users: scenario.users.with(user, { ...scenario.users[user], [kind]: series.with(slot, series[slot] + amount) }),
  };
}

const expectSame = (actual, expected) => expect(Math.abs(actual - expected)).toBeLessThanOrEqual(1.001e-8 * expected);

test('more energy or data never lowers the optimum', () => {
  forSeeds(1000, (scenario, roll) => {
    const user = roll.pick(0, 1);
    const kind = scenario.users[user].data ? roll.pick('energy', 'data') : 'energy';
    const amount =
      (total(scenario.users[user][kind]) || total(scenario.users[1 - user][kind] ?? [1])) * roll.spread(1e-6, 1);
    const richer = withMore(scenario, user, kind, Math.floor(roll.uniform() * scenario.slots), amount);
    expect(solve(richer).objective).toBeGreaterThanOrEqual(solve(scenario).objective * (1 - 1e-8));
  });
});

test('swapping the users mirrors the answer', () => {
  forSeeds(2000, (scenario) => {
    const swapped = solve({ ...scenario, users: scenario.users.toReversed(), weights: scenario.weights.toReversed() });
    const mirrored = verify(scenario, { users: swapped.users.toReversed() });
    expect(mirrored.relativeGap).toBeLessThanOrEqual(1.001e-8);
    expectSame(mirrored.objective, solve(scenario).objective);
  });
});

test('a change of units changes nothing', () => {
  forSeeds(3000, (scenario, roll) => {
    const [joule, second, bit, worth] = [0, 1, 2, 3].map(() => roll.spread(1e-9, 1e9));
    const converted = {
      ...scenario,
      weights: scenario.weights.map((weight) => weight * worth),
      slotDuration: scenario.slotDuration * second,
      bandwidth: (scenario.bandwidth * bit) / second,
      receiverNoise: (scenario.receiverNoise * joule) / second,
      partnerNoise: (scenario.partnerNoise * joule) / second,
      users: scenario.users.map((user) => ({
        ...user,
        energy: user.energy.map((amount) => amount * joule),
        data: user.data?.map((amount) => amount * bit),
        battery: user.battery && user.battery * joule,
      })),
    };
    expectSame(solve(converted).objective / (bit * worth), solve(scenario).objective);
  });
});

test('a scenario with just the data that its optimum sends has the same optimum', () => {
  // Energy and data then run out together, so the prices are not unique.
  for (let seed = 0; seed < 400; seed++) {
    const scenario = awkwardScenario(seed, 40);
    const result = solve(scenario);
    const users = scenario.users.map((user, k) => ({ ...user, data: result.users[k].bits }));
    expectSame(solve({ ...scenario, users }).objective, result.objective);
  }
});

describe('the energy price', () => {
  test('is never exceeded by the gain from a little more energy', () => {
    forSeeds(4000, (scenario, roll) => {
      const [user, slot] = [roll.pick(0, 1), Math.floor(roll.uniform() * scenario.slots)];
      const { energy, battery = Infinity } = scenario.users[user];
      const amount = 1e-3 * (Math.max(...energy) || Math.max(...scenario.users[1 - user].energy));
      const before = solve(scenario);
      const prices = before.users[user].energyPrice;
      const withBattery = energy[slot] >= battery ? 0 : Math.min(prices[slot], prices[slot - 1] ?? Infinity);
      const price = battery < Infinity ? withBattery : prices[slot];
      const after = solve(withMore(scenario, user, 'energy', slot, amount));
      expect(after.objective).toBeLessThanOrEqual((before.upperBound + price * amount) * (1 + 1e-12));
    });
  });

  test.each([
    [0, 0],
    [0, 7],
    [1, 5],
    [1, 8],
  ])('matches that gain in a smooth case: user index %d, slot index %d', (user, slot) => {
    const amount = 1e-6;
    const [more, less] = [amount, -amount].map((change) =>
      solve(withMore(paperExample, user, 'energy', slot, change), 1e-11),
    );
    const slope = (more.objective - less.objective) / (2 * amount);
    expect(solve(paperExample, 1e-11).users[user].energyPrice[slot] / slope).toBeCloseTo(1, 5);
  });
});
