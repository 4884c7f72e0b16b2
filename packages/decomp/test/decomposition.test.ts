import { dice } from '@coopmac/fixtures';
import { describe, expect, test } from 'vitest';
import { bfgs, ellipsoid, PluginError, primalDecomposition } from '../src/index.js';

const limits = { tolerance: 1e-10, outOfTime: () => false };
const seeds = (count) => [...Array(count).keys()];
const outerOf = (maximize) => ({ name: 'mine', maximize });
const sum = (series) => Array.from(series).reduce((a, b) => a + b, 0);
const valueOf = (problem, { users }) => sum(users.map(({ rate }, k) => problem.users[k].weight * sum(rate)));

/** A seeded subproblem whose point of expansion is feasible. */
function randomSubproblem(seed, slots = 5) {
  const roll = dice(seed);
  const series = (draw) => Array.from({ length: slots }, (_, slot) => draw(slot));
  const user = (weight, from) => ({
    weight,
    from,
    energy: series((slot) => (slot === from ? 1 : 0) + (roll.chance(0.4) ? 2 * roll.exponential() : 0)),
    data: roll.chance(0.6) ? series(() => (roll.chance(0.6) ? roll.exponential() : 0)) : undefined,
    ownGain: series(() => roll.spread(0.5, 500)),
    rate: series(() => 0),
    commonPower: series(() => roll.uniform() / slots),
    rateSlope: series(() => roll.spread(1, 3)),
    powerSlope: series(() => roll.spread(0.01, 1)),
    powerOffset: series(() => roll.pick(0, 0, 0.3)),
  });
  return { users: [user(1, 0), user(roll.pick(0, 0.5, 1), roll.pick(0, 0, 1))], slack: series(() => roll.uniform()) };
}

/** The same with all that goes beyond the paper: batteries, epochs, curved terms and gains of zero. */
function wideSubproblem(seed) {
  const { users, slack } = randomSubproblem(seed);
  const roll = dice(seed + 1000);
  const widened = users.map((user) => {
    const deaf = slack.map(() => roll.chance(0.15));
    const ownGain = user.ownGain.map((gain) => (roll.chance(0.1) ? 0 : gain));
    const capacity = roll.spread(0.5, 3);
    return {
      ...user,
      ownGain,
      battery: roll.chance(0.6) ? slack.map(() => capacity) : undefined,
      powerSlope: user.powerSlope.map((slope, slot) => (deaf[slot] ? 0 : slope)),
      ownSlope: deaf.map((isDeaf) => (isDeaf ? 0 : roll.uniform())),
      ownOffset: ownGain.map((gain) => roll.spread(0.05, 1) / (gain || 1)),
    };
  });
  return { users: widened, slack, durations: slack.map(() => roll.pick(1, 2, 3)) };
}

/** Replays an answer against problem (18). */
function expectFeasible(problem, { users }) {
  const left = [...problem.slack];
  problem.users.forEach((user, k) => {
    let [battery, queue] = [0, 0];
    Array.from(users[k].rate).forEach((rate, slot) => {
      const [power, offset] = [users[k].commonPower[slot], user.powerOffset[slot]];
      battery += user.energy[slot] - Math.expm1(rate) / user.ownGain[slot] - power;
      queue += (user.data?.[slot] ?? Infinity) - rate;
      expect(Math.min(battery, queue, rate, power)).toBeGreaterThan(-1e-10);
      if (slot < user.from) return expect(rate + power).toBe(0);
      const growth = Math.log((power + offset) / (user.commonPower[slot] + offset));
      left[slot] -= user.rateSlope[slot] * (rate - user.rate[slot]) - user.powerSlope[slot] * growth;
    });
  });
  expect(Math.min(...left)).toBeGreaterThan(-1e-10);
}

test.each([randomSubproblem, wideSubproblem])(
  'z is finite and concave for every t, with true supergradients: %o',
  (draw) => {
    for (const seed of seeds(60)) {
      const roll = dice(seed);
      const samples = [];
      const probe = outerOf(({ start, evaluate }) => {
        if (samples.length > 0) return { point: start };
        for (const reach of [0, 0.01, 0.01, 0.1, 0.1, 0.3, 0.3, 1, 1, 3, 3, 100, 1e6]) {
          const point = start.map(() => reach * (2 * roll.uniform() - 1));
          samples.push({ point, ...evaluate(point) });
        }
        expect(evaluate(start.map(() => 1e300)).value).toBeGreaterThan(-Infinity);
        return { point: start };
      });
      primalDecomposition({ outer: probe }).solve(draw(seed), limits);
      for (const { point, value, supergradient } of samples) {
        for (const other of samples) {
          const plane = supergradient.reduce((total, slope, i) => total + slope * (other.point[i] - point[i]), value);
          // A loan is found to 1e-13 of its value, and so the slope to about the root of that.
          const rounding = 1e-12 + 1e-6 * Math.hypot(...point.map((from, i) => other.point[i] - from));
          expect(other.value, `seed ${seed}`).toBeLessThanOrEqual(plane + rounding);
        }
      }
    }
  },
);

test('one slot has a closed form', () => {
  // x1 + x2 ≤ ln q1 + ln q2, with e^x − 1 + q = 5 for each user. So each takes the x at which e^x = q = 3.
  const user = {
    weight: 1,
    from: 0,
    energy: [5],
    ownGain: [1],
    rate: [0],
    rateSlope: [1],
    powerSlope: [1],
    powerOffset: [0],
  };
  const users = [
    { ...user, commonPower: [4] },
    { ...user, commonPower: [0.25] },
  ];
  for (const { rate, commonPower } of primalDecomposition().solve({ users, slack: [0] }, limits).users) {
    expect([rate[0], commonPower[0]]).toEqual([expect.closeTo(Math.log(3), 4), expect.closeTo(3, 4)]);
  }
});

test('BFGS and the ellipsoid method agree, and are feasible', () => {
  for (const seed of seeds(25)) {
    const problem = randomSubproblem(seed);
    const [first, second] = [bfgs, ellipsoid].map((outer) => {
      const found = primalDecomposition({ outer, maxEvaluations: 1e4 }).solve(problem, limits);
      expectFeasible(problem, found);
      return valueOf(problem, found);
    });
    expect(first, `seed ${seed}`).toBeCloseTo(second, 6);
  }
});

describe('a careless part', () => {
  const problem = randomSubproblem(3);
  const best = valueOf(problem, primalDecomposition().solve(problem, limits));

  test('loses nothing by returning a wild point after a good search', () => {
    const wild = outerOf((z, bounds) => (bfgs.maximize(z, bounds), { point: z.start.fill(1e4) }));
    const found = primalDecomposition({ outer: wild }).solve(problem, limits);
    expectFeasible(problem, found);
    expect(valueOf(problem, found)).toBeCloseTo(best, 8);
  });

  test('cannot overspend', () => {
    const inner = { name: 'greedy', solve: ({ energy }) => ({ rate: Array.from(energy, () => 50) }) };
    const found = primalDecomposition({ inner, maxEvaluations: 20 }).solve(problem, limits);
    expectFeasible(problem, found);
    expect(valueOf(problem, found)).toBeLessThan(best);
  });

  test('is stopped by the limit on evaluations, even if it wraps the error', () => {
    let evaluations = 0;
    const endless = outerOf(({ start, evaluate }) => {
      try {
        for (;;) evaluations += Number(Number.isFinite(evaluate(start).value));
      } catch {
        throw new Error('The objective failed.');
      }
    });
    expectFeasible(problem, primalDecomposition({ outer: endless, maxEvaluations: 7 }).solve(problem, limits));
    expect(evaluations).toBe(7);
  });

  const fail = () => {
    throw new Error('no');
  };
  test.each([
    ['outer optimizer "mine" threw: no', { outer: outerOf(fail) }],
    ['outer optimizer "mine" returned a point that is missing', { outer: outerOf(() => undefined) }],
    ['outer optimizer "mine" returned a point of length 1', { outer: outerOf(() => ({ point: [0] })) }],
    ['outer optimizer "mine" returned a point with NaN', { outer: outerOf((z) => ({ point: z.start.fill(NaN) })) }],
    ['outer optimizer "mine" evaluated a point with NaN', { outer: outerOf((z) => z.evaluate(z.start.fill(NaN))) }],
    ['outer optimizer "mine" returned a promise', { outer: outerOf(async () => fail()) }],
    ['outer optimizer "bfgs" is not a part', { outer: 'bfgs' }],
    ['inner solver "mine" threw: no', { inner: { name: 'mine', solve: fail } }],
    ['inner solver "mine" returned a rate of length 1', { inner: { name: 'mine', solve: () => ({ rate: [0] }) } }],
    ['inner solver "mine" is not a part', { inner: outerOf(fail) }],
  ])('is named: %s', (message, parts) => {
    const solve = () => primalDecomposition(parts).solve(problem, limits);
    expect(solve).toThrow(PluginError);
    expect(solve).toThrow(message);
  });

  test('is not blamed for the fault of another', () => {
    let calls = 0;
    const inner = { name: 'flaky', solve: ({ energy }) => ({ rate: energy.map(() => (++calls > 30 ? NaN : 0)) }) };
    const outer = outerOf(({ start, evaluate }) => {
      for (;;) evaluate(start);
    });
    expect(() => primalDecomposition({ inner, outer }).solve(problem, limits)).toThrow(/^The inner solver "flaky"/);
  });
});
