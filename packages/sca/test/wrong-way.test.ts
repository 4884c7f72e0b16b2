import { checkOuterOptimizer, minimisingFault, outerOptimizers, primalDecomposition } from '@coopmac/decomp';
import { paperExample } from '@coopmac/model';
import { expect, test } from 'vitest';
import { successiveApproximation } from '../src/index.js';

const TOLD = /"mine" minimises, and it must maximise\. Negate/;
const mine = (maximize) => ({ name: 'mine', maximize });

/** A good optimizer, turned into a good minimiser. */
const turned = (outer) =>
  mine((problem, limits) => {
    const evaluate = (point) => {
      const { value, supergradient } = problem.evaluate(point);
      return { value: -value, supergradient: supergradient.map((each) => -each) };
    };
    return { point: outer.maximize({ ...problem, evaluate }, limits).point };
  });

const descent = mine(({ start, scale, evaluate }) => {
  let point = start;
  for (let step = 0; step < 30; step++) {
    const { supergradient } = evaluate(point);
    point = point.map((each, i) => each - 0.01 * scale[i] * supergradient[i]);
  }
  return { point };
});

const minimisers = [
  ['gradient descent', descent],
  ...Object.values(outerOptimizers).map((outer) => [`${outer.name}, negated,`, turned(outer)]),
];

test.each(minimisers)('%s is told that it minimises, by its check and by a solve', (_, outer) => {
  expect(checkOuterOptimizer(outer)).toEqual([expect.stringMatching(TOLD)]);
  let said;
  try {
    const subproblem = primalDecomposition({ outer, maxEvaluations: 15 });
    said = successiveApproximation({ subproblem }).solve(paperExample).warnings.join();
  } catch (error) {
    said = error.message;
  }
  expect(said).toMatch(TOLD);
});

test.each([
  ...Object.entries(outerOptimizers),
  ['one that stays', mine(({ start }) => ({ point: start }))],
  ['one that always goes up', mine(({ start }) => ({ point: start.map((each) => each + 0.1) }))],
  ['one that always goes down', mine(({ start }) => ({ point: start.map((each) => each - 0.1) }))],
  ['one that returns NaN', mine(({ start }) => ({ point: start.map(() => NaN) }))],
  ['one that returns nothing', mine(() => undefined)],
  ['one that is async', mine(() => Promise.reject(new Error('late')))],
])('%s is not told so', (_, outer) => expect(minimisingFault(outer)).toBeUndefined());
