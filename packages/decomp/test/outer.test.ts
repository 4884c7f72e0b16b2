import { dice } from '@coopmac/fixtures';
import { describe, expect, test } from 'vitest';
import {
  bfgs,
  checkOuterOptimizer,
  coordinateSearch,
  ellipsoid,
  limitedMemoryBfgs,
  outerOptimizers,
  proximalBundle,
  supergradientAscent,
} from '../src/index.js';
import { TEST_FUNCTIONS } from '../src/outer/test-functions.js';

test.each(TEST_FUNCTIONS)('$name is concave, and nowhere above 0', ({ start, scale, evaluate }) => {
  const roll = dice(1);
  const draw = () => start.map((origin, i) => origin + 20 * scale[i] * (roll.uniform() - 0.5));
  for (let trial = 0; trial < 200; trial++) {
    const [from, to] = [draw(), draw()];
    const { value, supergradient } = evaluate(from);
    const plane = supergradient.reduce((sum, slope, i) => sum + slope * (to[i] - from[i]), value);
    expect(evaluate(to).value).toBeLessThanOrEqual(Math.min(0, plane + 1e-9 * Math.abs(plane)));
  }
});

describe('the check', () => {
  test.each([bfgs, limitedMemoryBfgs, proximalBundle, ellipsoid, supergradientAscent])('passes $name', (outer) => {
    expect(checkOuterOptimizer(outer)).toEqual([]);
  });

  test("fails the paper's coordinate search at kinks, and only there", () => {
    const faults = checkOuterOptimizer(coordinateSearch);
    expect(faults[0]).toMatch(/ridge with a kink along the diagonal, it stops 1.0 of the way short/);
    for (const fault of faults) expect(fault).toMatch(/kink/);
  });

  test.each([
    [/it stops 1.0 of the way short/, ({ start }) => ({ point: start })],
    [
      /passes the top, but returns a point/,
      (problem, limits) => (bfgs.maximize(problem, limits), { point: problem.start }),
    ],
    [/claims the bound -1,/, (problem, limits) => ({ ...bfgs.maximize(problem, limits), upperBound: -1 })],
    [/"mine" returned a point of length 0/, () => ({ point: [] })],
    [/"mine" is not a part/, undefined],
    [
      /after 20000 evaluations/,
      ({ start, evaluate }) => {
        for (;;) evaluate(start);
      },
    ],
  ])('says %s', (message, maximize) => {
    expect(checkOuterOptimizer({ name: 'mine', maximize })[0]).toMatch(message);
  });
});

test.each(TEST_FUNCTIONS)('the ellipsoid method proves its gap on $name', (problem) => {
  const { point, upperBound } = ellipsoid.maximize(problem, { tolerance: 1e-7, maxEvaluations: 1e5 });
  expect(upperBound).toBeGreaterThanOrEqual(-1e-14);
  expect(upperBound - problem.evaluate(point).value).toBeLessThanOrEqual(1e-7);
});

test.each(Object.values(outerOptimizers))('$name keeps to its evaluations by itself', (outer) => {
  const problem = TEST_FUNCTIONS.at(-1);
  let evaluations = 0;
  const evaluate = (point) => (evaluations++, problem.evaluate(point));
  const found = outer.maximize({ ...problem, evaluate }, { tolerance: 0, maxEvaluations: 15 });
  expect(evaluations).toBe(15);
  expect(found.upperBound).toBeUndefined();
});
