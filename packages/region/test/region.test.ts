import { awkwardRadioScenario, awkwardScenario, caseJson, caseNamed } from '@coopmac/fixtures';
import { InputError, paperExample, parseScenario, total } from '@coopmac/model';
import { describe, expect, test } from 'vitest';
import { departureRegion } from '../src/index.js';
import { support } from '../src/polygon.js';
import { boastful, exact, hasty, priceless } from './solvers.js';

const load = (name) => parseScenario(caseJson(name));
const regionOf = (json) => departureRegion(parseScenario(json), exact);
const halfLog = (snr) => Math.log2(1 + snr) / 2;
const near = (pair) => pair.map((value) => expect.closeTo(value, 6));

/** Evenly spread for a region of this shape, and then ever closer to each axis. */
function weightsFor({ best }) {
  const even = Array.from({ length: 24 }, (_, i) => [(i + 0.5) / (best[0] || 1), (23.5 - i) / (best[1] || 1)]);
  const extreme = [0, 1e-12, 1e-9, 1e-7, 1e-5, 1e-4, 1e-3, 1e-2].flatMap((small) => [
    [1, small],
    [small, 1],
  ]);
  return [...even, ...extreme];
}

/** Direct solves lie between the two polygons, and within the stated gap of the inner one. */
function expectHonest(scenario, region) {
  for (const weights of weightsFor(region)) {
    const { objective, upperBound } = exact.solve({ ...scenario, weights }, { gap: 1e-10 });
    const best = support(region.points, weights);
    expect(objective - best).toBeLessThanOrEqual((region.relativeGap + 1e-9) * objective);
    expect(best).toBeLessThanOrEqual(upperBound * (1 + 1e-8));
    expect(objective).toBeLessThanOrEqual(support(region.outer, weights) * (1 + 1e-9));
  }
}

/** No direct solve beats a corner for its user, or gives that user as much and the other more. */
function expectTrueCorners(scenario, { points, best }) {
  [points.at(-1), points[0]].forEach((corner, user) => {
    for (const small of [0, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4, 3e-4, 1e-3, 3e-3, 1e-2, 0.1]) {
      const weights = best.map((most, k) => (k === user ? 1 : small) / (most || 1));
      const bits = exact.solve({ ...scenario, weights }, { gap: 1e-11 }).users.map((part) => total(part.bits));
      expect(corner[user]).toBeGreaterThanOrEqual((1 - 1e-6) * bits[user]);
      if (bits[user] >= corner[user])
        expect(bits[1 - user] - corner[1 - user]).toBeLessThanOrEqual(3e-5 * best[1 - user]);
    }
  });
}

describe("the paper's example", () => {
  const expected = [
    ['paper-independent', 4_649_787, [2_531_419, 2_580_076]],
    ['paper', 6_022_715, [3_920_000, 2_800_000]],
    ['paper-backlogged', 6_207_059, [4_724_812, 4_702_326]],
  ];

  test.each(expected)('%s has its known best sum and bests', (name, sum, best) => {
    const region = departureRegion(load(name), exact);
    expect(region).toMatchObject({ status: 'optimal', stop: 'converged', warnings: [] });
    expect(region.relativeGap).toBeLessThanOrEqual(1e-4);
    expect(Math.round(support(region.points, [1, 1]))).toBe(sum);
    expect(region.best.map(Math.round)).toEqual(best);
    expect(region.points.at(-1)[0]).toBeGreaterThan((1 - 1e-6) * best[0]);
    expect(region.points[0][1]).toBeGreaterThan((1 - 1e-6) * best[1]);
    expectHonest(load(name), region);
    expectTrueCorners(load(name), region);
  });

  test('each region lies inside the next', () => {
    const regions = expected.map(([name]) => departureRegion(load(name), exact));
    for (const weights of weightsFor(regions[1])) {
      expect(support(regions[0].outer, weights)).toBeLessThan(support(regions[1].points, weights));
      expect(support(regions[1].outer, weights)).toBeLessThan(support(regions[2].points, weights));
    }
  });

  test.each([0.1, 1e-2, 1e-6, 1e-8])('a gap of %d is proven', (gap) => {
    const region = departureRegion(paperExample, exact, { gap });
    expect(region.status).toBe('optimal');
    expect(region.relativeGap).toBeLessThanOrEqual(gap);
    expectHonest(paperExample, region);
  });

  test("the scenario's own weights play no part", () => {
    expect(departureRegion(load('paper-weights-1-0'), exact).points).toEqual(
      departureRegion(paperExample, exact).points,
    );
  });
});

describe('corners', () => {
  const independent = (...energies) => ({
    scheme: 'independent',
    receiverNoise: 1,
    users: energies.map((energy) => ({ energy })),
  });

  test.each([3, 1e-3, 1e3])('one independent slot is the pentagon, with user 2 at an SNR of %d', (snr) => {
    const { points, best } = regionOf(independent([1], [snr]));
    expect(best).toEqual(near([halfLog(1), halfLog(snr)]));
    expect(points[0][1] / halfLog(snr)).toBeGreaterThan(1 - 1e-6);
    expect(points.at(-1)[0] / halfLog(1)).toBeGreaterThan(1 - 1e-6);
    for (const [first, second] of points) expect((first + second) / halfLog(1 + snr)).toBeCloseTo(1, 7);
  });

  test.each([1, 1e-3])('a curved corner gives user 2 more than treating user 1 as noise does, at scale %d', (scale) => {
    // Alone, user 1 must spend 1 and then 5. User 2 then does best to spend all it has in the first slot.
    const scenario = parseScenario(independent([1, 5], [2 * scale, 0]));
    const region = departureRegion(scenario, exact);
    expect(region.status).toBe('optimal');
    expect(region.points.at(-1)[1]).toBeGreaterThan(halfLog(scale) * (1 - 1e-5));
    expectTrueCorners(scenario, region);
  });

  test('on a smooth boundary a corner is where the bits of its user have just begun to fall', () => {
    const scenario = parseScenario(independent([4, 0], [0, 4]));
    const { points, best } = departureRegion(scenario, exact);
    // User 1 moves the energy e from the second slot to the first, which clears the way for user 2.
    const moved = 2 + Math.sqrt(9 - 4 ** points.at(-1)[0]);
    expect(points.at(-1)[0] / best[0]).toBeCloseTo(1 - 0.8e-6, 9);
    expect(points.at(-1)[1]).toBeCloseTo(halfLog(4 / (1 + 4 - moved)), 4);
  });

  test('a user whose queue is its limit keeps all of it', () => {
    expect(departureRegion(paperExample, exact).points.at(-1)[0]).toBeCloseTo(3_920_000, 0);
  });
});

describe('degenerate regions', () => {
  const withUsers = (...users) => regionOf({ receiverNoise: 2, users });

  test('without energy it is the origin', () => {
    const region = withUsers({ energy: [0, 0] }, { energy: [0, 0] });
    expect(region).toMatchObject({ points: [[0, 0]], relativeGap: 0, status: 'optimal' });
  });

  test('where all data can be delivered it has one vertex', () => {
    const region = withUsers({ energy: [9, 9], data: [0.1, 0.2] }, { energy: [9, 9], data: [0.4, 0] });
    expect(region).toMatchObject({ points: [near([0.3, 0.4])], status: 'optimal' });
  });

  test.each(['edge-partner-has-no-energy', 'edge-partner-has-no-data'])('%s is a segment of an axis', (name) => {
    const scenario = load(name);
    const end = expect.closeTo(caseNamed(name).lower, 1);
    expect(departureRegion(scenario, exact)).toMatchObject({ points: [[end, 0]], status: 'optimal' });
    const mirrored = { ...scenario, users: scenario.users.toReversed() };
    expect(departureRegion(mirrored, exact)).toMatchObject({ points: [[0, end]], status: 'optimal' });
  });
});

test('awkward scenarios get an honest gap and true corners', () => {
  for (let seed = 0; seed < 60; seed++) {
    const scenario = parseScenario(awkwardScenario(seed, 12));
    const region = departureRegion(scenario, exact);
    expect(region.warnings, `seed ${seed}`).toEqual([]);
    expect(region.points.every(([x, y], i, all) => i === 0 || (x > all[i - 1][0] && y < all[i - 1][1]))).toBe(true);
    expectHonest(scenario, region);
    expectTrueCorners(scenario, region);
  }
});

describe('with less than an exact solver', () => {
  test('loose solves give a wider gap that still holds', () => {
    const region = departureRegion(paperExample, hasty(3));
    expect(region).toMatchObject({ status: 'approximate', stop: 'stalled' });
    expect(region.relativeGap).toBeGreaterThan(1e-4);
    expect(region.warnings[0]).toMatch(/proven to a gap of/);
    expectHonest(paperExample, region);
  });

  test('solves without prices find the region, and claim no gap', () => {
    const region = departureRegion(paperExample, priceless);
    expect(region).toMatchObject({ status: 'approximate', relativeGap: null, outer: null });
    expectHonest(paperExample, { ...departureRegion(paperExample, exact), points: region.points, relativeGap: 1e-4 });
  });

  test('an infeasible schedule is refused by the name of its solver', () => {
    expect(() => departureRegion(paperExample, boastful)).toThrow(/"boastful" returned a schedule that cannot be run/);
  });
});

describe('limits', () => {
  test('the observer sees the gap fall, and can stop the search', () => {
    const seen = [];
    const onProgress = ({ relativeGap }) => (seen.push(relativeGap) === 6 ? 'stop' : undefined);
    const region = departureRegion(load('paper-backlogged'), exact, { onProgress });
    expect(region).toMatchObject({ solves: 6, status: 'approximate', stop: 'cancelled' });
    expect(seen[0]).toBeNull();
    expect(seen[5]).toBeLessThan(seen[1]);
    expectHonest(load('paper-backlogged'), region);
  });

  test('no time gives the origin, and no claim', () => {
    const region = departureRegion(paperExample, exact, { timeLimit: 0 });
    expect(region).toMatchObject({ points: [[0, 0]], relativeGap: null, stop: 'time-limit' });
  });

  test.each([{ gap: 0 }, { gap: 1 }, { gap: NaN }, { timeLimit: -1 }])('%o is refused', (options) => {
    expect(() => departureRegion(paperExample, exact, options)).toThrow(InputError);
  });
});

describe('real radios', () => {
  test.each(['paper-circuit-adaptive', 'paper-transfer', 'paper-deadline'])('%s has an honest region', (name) => {
    const region = departureRegion(load(name), exact, { gap: 1e-3 });
    expect(region.warnings).toEqual([]);
    expect(support(region.points, [1, 1]) / caseNamed(name).lower).toBeCloseTo(1, 7);
    expectHonest(load(name), region);
  });

  test("a single link's region is a piece of user 1's axis", () => {
    const { points, status } = departureRegion(load('link-uneven'), exact);
    expect(status).toBe('optimal');
    expect(points.map(([first, second]) => [first / caseNamed('link-uneven').lower, second])).toEqual([near([1, 0])]);
  });

  test('awkward ones are proven', () => {
    for (let seed = 0; seed < 40; seed++) {
      const region = departureRegion(parseScenario(awkwardRadioScenario(seed, 6)), exact, { gap: 1e-3 });
      expect(region.warnings, `seed ${seed}`).toEqual([]);
    }
  });
});

test('each solve starts from the one at the nearest weights', () => {
  const solved = new Map();
  const angle = ([first, second]) => Math.atan2(second, first);
  const watching = {
    name: 'watching',
    solve(scenario, options) {
      const distance = (other) => Math.abs(other - angle(scenario.weights));
      if (solved.size > 0)
        expect(distance(solved.get(options.start))).toBe(Math.min(...[...solved.values()].map(distance)));
      const result = exact.solve(scenario, options);
      solved.set(result, angle(scenario.weights));
      return result;
    },
  };
  expect(departureRegion(paperExample, watching).solves).toBeGreaterThan(10);
});
