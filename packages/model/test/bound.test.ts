import { caseJson, inlineCases, inlineRadioCases } from '@coopmac/fixtures';
import { expect, test } from 'vitest';
import { paperExample, parseScenario, total, upperBound, verify } from '../src/index.js';
import { huntLowest, randomSchedule } from './support.js';

/** The lowest bound that a hunt finds, from the prices at which each user's harvest is worth `bits`. */
function lowestBound(scenario, bits, trials, options) {
  const start = scenario.users.map((user) => bits / (total(user.energy) || 1));
  return huntLowest((prices) => upperBound(scenario, prices, options), scenario.slots, start, trials);
}

test.each([...inlineCases, ...inlineRadioCases].filter(({ slots }) => slots <= 30))(
  'no prices put the bound of $name below its optimum',
  ({ name, lower }) => {
    const lowest = lowestBound(parseScenario(caseJson(name)), lower, 2500);
    expect(lowest).toBeGreaterThanOrEqual(lower);
    expect(lowest).toBeLessThanOrEqual(1.5 * lower);
  },
);

test('no prices put the bound below a random feasible schedule, with or without a charge for energy', () => {
  let close = 0;
  for (let seed = 1; seed <= 400; seed++) {
    const { scenario, schedule } = randomSchedule(seed, 3);
    const bits = verify(scenario, schedule).objective;
    const options = { energyCost: seed % 3 === 0 ? bits / (3 * total(scenario.users[0].energy) || 1) : 0 };
    const { objective } = verify(scenario, schedule, options);
    const lowest = lowestBound(scenario, bits || 1, 300, options);
    expect(lowest, `seed ${seed}`).toBeGreaterThanOrEqual(objective - 1e-12 * bits);
    if (objective > 0 && lowest < 2 * objective) close++;
  }
  // Random schedules are far from optimal, but the hunt must come near enough for a lost term to show.
  expect(close).toBeGreaterThan(40);
});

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
