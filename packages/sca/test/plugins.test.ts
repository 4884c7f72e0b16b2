import { checkInnerSolver, oneLevel, primalDecomposition } from '@coopmac/decomp';
import { InputError, paperExample, verify } from '@coopmac/model';
import { describe, expect, test } from 'vitest';
import condensation from '../../../docs/examples/condensation.js';
import risingLevel from '../../../docs/examples/rising-level.js';
import shor from '../../../docs/examples/shor.js';
import { checkApproximation, innerTangent, paperTangent, successiveApproximation } from '../src/index.js';

const withOuter = (maximize, options = {}) =>
  successiveApproximation({ subproblem: primalDecomposition({ outer: { name: 'mine', maximize }, ...options }) });
const altered = (change) => ({ name: 'mine', around: (point) => change(innerTangent.around(point)) });
const withTerms = (change) =>
  altered(({ slack, terms }) => ({ slack, terms: terms.map((term) => ({ ...term, ...change(term) })) }));

test.each([
  ['outer optimizer', { subproblem: primalDecomposition({ outer: shor }) }],
  ['inner solver', { subproblem: primalDecomposition({ inner: risingLevel }) }],
  ['approximation', { approximation: condensation }],
])("the manual's %s solves the paper's example", (_, parts) => {
  expect(successiveApproximation(parts).solve(paperExample, { gap: 1e-4 }).status).toBe('optimal');
});

test("the manual's inner solver passes its check", () => {
  expect(checkInnerSolver(risingLevel)).toEqual([]);
});

test("a cost's rate depends on the level alone, whatever was asked before", () => {
  let [asked, changed] = [0, 0];
  function solve(link, previous) {
    const solution = oneLevel.solve(link, previous);
    solution.level.forEach((level, slot) => {
      const [first, , , again] = [1, 50, 0.3, 1].map((factor) => link.cost.rateAt(factor * level, slot));
      [asked, changed] = [asked + 1, changed + Number(first !== again)];
    });
    return solution;
  }
  const solver = successiveApproximation({ subproblem: primalDecomposition({ inner: { ...oneLevel, solve } }) });
  for (const more of [{}, { scheme: 'independent' }, { partnerNoise: 0.03 }])
    solver.solve({ ...paperExample, ...more }, { maxIterations: 4 });
  expect(asked).toBeGreaterThan(1000);
  expect(changed).toBe(0);
});

test.each([0, 30])('the time limit ends an inner solver that asks its cost for ever, after %i answers', (answers) => {
  let left = answers;
  function solve(link) {
    while (left <= 0) link.cost.rateAt(1, 0);
    left--;
    return oneLevel.solve(link);
  }
  const solver = successiveApproximation({ subproblem: primalDecomposition({ inner: { name: 'endless', solve } }) });
  const result = solver.solve(paperExample, { timeLimit: 0.2 });
  expect(result).toMatchObject({ status: 'approximate', stop: 'time-limit' });
  expect(verify(paperExample, result).feasible).toBe(true);
});

test('an optimizer that does nothing costs quality, and the result says how much', () => {
  const result = withOuter(({ start }) => ({ point: start })).solve(paperExample);
  expect(verify(paperExample, result).feasible).toBe(true);
  expect(result).toMatchObject({
    method: 'sca (inner-tangent, one-level, mine)',
    status: 'approximate',
    stop: 'stalled',
  });
  expect(result.relativeGap).toBeGreaterThan(0.01);
  expect(result.upperBound).toBeCloseTo(6_022_715, 0);
});

test('the time limit stops an optimizer that never would', () => {
  const endless = ({ start, evaluate }) => {
    for (;;) evaluate(start);
  };
  const result = withOuter(endless, { maxEvaluations: Infinity }).solve(paperExample, { timeLimit: 0.05 });
  expect(result).toMatchObject({ stop: 'time-limit', iterations: 1 });
  expect(verify(paperExample, result).feasible).toBe(true);
});

test('the error of a part that throws keeps its own, with the stack', () => {
  const own = new TypeError('no');
  const solve = () =>
    withOuter(() => {
      throw own;
    }).solve(paperExample);
  expect(solve).toThrow(expect.objectContaining({ cause: expect.objectContaining({ cause: own }) }));
});

test('the observer and the limit on rounds end a solve', () => {
  const solver = successiveApproximation();
  expect(solver.solve(paperExample, { onIteration: () => 'stop' })).toMatchObject({ stop: 'cancelled', iterations: 1 });
  expect(solver.solve(paperExample, { maxIterations: 2 })).toMatchObject({ stop: 'iteration-limit', iterations: 2 });
});

const fail = () => {
  throw new Error('no');
};
test.each([
  [
    'outer optimizer "mine" threw: no',
    { subproblem: primalDecomposition({ outer: { name: 'mine', maximize: fail } }) },
  ],
  ['approximation "mine" threw: no', { approximation: altered(fail) }],
  ['approximation "mine" returned the slack undefined', { approximation: altered(() => undefined) }],
  ['approximation "mine" returned no pair of terms', { approximation: altered(() => ({ slack: 0, terms: [] })) }],
  [
    'approximation "mine" returned NaN for terms[0].rateSlope',
    { approximation: withTerms(() => ({ rateSlope: NaN })) },
  ],
  ['approximation "mine" returned 0 for terms[0].powerSlope', { approximation: withTerms(() => ({ powerSlope: 0 })) }],
  ['approximation "mine" is not a part', { approximation: { name: 'mine' } }],
  ['subproblem solver "mine" threw: no', { subproblem: { name: 'mine', solve: fail } }],
  [
    'subproblem solver "mine" returned a users[0].rate that is missing',
    { subproblem: { name: 'mine', solve: () => ({}) } },
  ],
])('a faulty part is bad input: %s', (message, parts) => {
  const solve = () => successiveApproximation(parts).solve(paperExample);
  expect(solve).toThrow(InputError);
  expect(solve).toThrow(message);
});

describe('the check of an approximation', () => {
  test('passes the inner tangent', () => {
    expect(checkApproximation(innerTangent)).toEqual([]);
  });

  test.each([
    ["the paper's tangent", paperTangent, [/no inner approximation/]],
    ['condensation, where ρ1 + ρ2 > 1', condensation, [/no inner approximation/]],
    [
      'a safety margin',
      altered((made) => ({ ...made, slack: made.slack - 0.01 })),
      [/does not touch.* slack is -0.01/],
    ],
    ['no slack', altered((made) => ({ ...made, slack: 0 })), [/does not touch.* has room/]],
    [
      'a wrong slope',
      withTerms((term) => ({ powerSlope: 2 * term.powerSlope })),
      [/commonPower is 2 times/, /no inner/],
    ],
    [
      'a claim to cover weak links with terms that are straight',
      { ...innerTangent, around: (point) => withTerms(() => ({ ownSlope: 0 })).around(point) },
      [/slope is wrong/, /no inner/],
    ],
    ['a throw', altered(fail), [/"mine" threw: no/]],
  ])('fails %s', (_, approximation, faults) => {
    expect(checkApproximation(approximation)).toEqual(faults.map((fault) => expect.stringMatching(fault)));
  });
});
