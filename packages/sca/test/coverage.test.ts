import { ellipsoid, minimumOfTwo, oneLevel, primalDecomposition } from '@coopmac/decomp';
import { InputError, mapSeries, paperExample } from '@coopmac/model';
import { describe, expect, test } from 'vitest';
import condensation from '../../../docs/examples/condensation.js';
import risingLevel from '../../../docs/examples/rising-level.js';
import { innerTangent, MAX_SLOTS, publishedMethod, successiveApproximation } from '../src/index.js';

const changed = (fields, user = {}) => ({
  ...paperExample,
  ...fields,
  users: [paperExample.users[0], { ...paperExample.users[1], ...user }],
});
const repeated = (scenario, times) => mapSeries(scenario, (series) => Array(times).fill(series).flat());
const withParts = (parts) => successiveApproximation({ subproblem: primalDecomposition(parts) });
const plainSolver = { name: 'plain', solve: (problem, limits) => primalDecomposition().solve(problem, limits) };

const SCENARIOS = {
  battery: changed({}, { battery: 0.006 }),
  'zero-gain': changed({}, { receiverGain: [1, 1, 0, 1, 1, 1, 1, 1, 1, 1] }),
  'weak-partner': changed({}, { partnerGain: 0.2 }),
  independent: changed({ scheme: 'independent' }),
  length: repeated(paperExample, MAX_SLOTS / 10 + 1),
};

test.each([
  ['battery', 'inner solver "rising-level"', withParts({ inner: risingLevel })],
  ['battery', 'inner solver "minimum-of-two"', publishedMethod()],
  ['zero-gain', 'inner solver "rising-level"', withParts({ inner: risingLevel })],
  ['zero-gain', 'approximation "condensation"', successiveApproximation({ approximation: condensation })],
  ['weak-partner', 'approximation "paper-tangent"', publishedMethod()],
  ['independent', 'approximation "condensation"', successiveApproximation({ approximation: condensation })],
  ...Object.keys(SCENARIOS).map((feature) => [
    feature,
    'subproblem solver "plain"',
    successiveApproximation({ subproblem: plainSolver }),
  ]),
])('%s is refused in the name of the %s, and that can be asked beforehand', (feature, part, solver) => {
  const [obstacle, ...others] = solver.obstacles(SCENARIOS[feature]);
  expect([obstacle.feature, `${obstacle.part.role} "${obstacle.part.name}"`, others]).toEqual([feature, part, []]);
  expect(() => solver.solve(SCENARIOS[feature])).toThrow(InputError);
  expect(() => solver.solve(SCENARIOS[feature])).toThrow(`The ${part} does not cover`);
  expect(solver.obstacles(paperExample)).toEqual([]);
});

test('an optimizer with a limit on its coordinates is named for long fading, and takes long constant gains', () => {
  const solver = withParts({ outer: { ...ellipsoid, maxDimension: 50 } });
  const fading = repeated(changed({}, { receiverGain: [1, 0.5, 1, 0.5, 1, 0.5, 1, 0.5, 1, 0.5] }), 6);
  expect(solver.obstacles(fading)).toMatchObject([{ feature: 'length', part: { name: 'ellipsoid' } }]);
  expect(solver.obstacles(SCENARIOS.length)).toEqual([]);
});

test.each([
  ['peakPower', changed({}, { peakPower: 1 }), {}],
  ['deadline', changed({}, { deadline: 3 }), {}],
  ['adaptive', changed({ scheme: 'adaptive' }), {}],
  ['durations', changed({ durations: [0.5, 1.5, 1, 1, 1, 1, 1, 1, 1, 1] }), {}],
  ['energyCost', paperExample, { energyCost: 1 }],
])('%s is beyond the method, and refused by name', (feature, scenario, options) => {
  const solver = successiveApproximation();
  expect(solver.obstacles(scenario, options)).toMatchObject([{ feature }]);
  expect(() => solver.solve(scenario, options)).toThrow(new RegExp(`sca method does not cover .*${feature}.*interior`));
});

test.each([
  ['weak-partner', { subproblem: primalDecomposition({ inner: risingLevel }) }],
  ['independent', { subproblem: primalDecomposition({ inner: risingLevel }) }],
  ['battery', { approximation: condensation }],
  ['length', { approximation: condensation }],
])('a part that says nothing of what it covers solves %s, which does not concern it', (feature, parts) => {
  expect(successiveApproximation(parts).solve(SCENARIOS[feature], { gap: 1e-3 }).status).toBe('optimal');
});

describe.each(Object.keys(SCENARIOS))('on %s, nothing makes up for', (feature) => {
  const gapWith = (solver) => solver.solve(SCENARIOS[feature], { maxIterations: 8 }).relativeGap;
  test('an optimizer that does not search', () => {
    const outer = { name: 'idle', maximize: ({ start }) => ({ point: start }) };
    expect(gapWith(withParts({ outer }))).toBeGreaterThan(1e-4);
  });

  test('an inner solver that sends half', () => {
    const solve = (link) => ({ rate: oneLevel.solve(link).rate.map((rate) => rate / 2) });
    expect(gapWith(withParts({ inner: { ...oneLevel, solve }, maxEvaluations: 5 }))).toBeGreaterThan(0.01);
  });
});

test.each([
  [/It goes in .*primalDecomposition\({ outer }\)/, () => successiveApproximation({ outer: ellipsoid })],
  [/was given one part.*primalDecomposition\({ outer }\)/, () => successiveApproximation(ellipsoid)],
  [/was given one part.*{ subproblem }/, () => successiveApproximation(primalDecomposition())],
  [/was given one part.*{ approximation }/, () => publishedMethod(innerTangent)],
  [/Did you mean "approximation"/, () => successiveApproximation({ aproximation: innerTangent })],
  [/It goes in solve\(scenario, { gap }\)/, () => successiveApproximation({ gap: 1e-3 })],
  [/accelerate is "no"/, () => successiveApproximation({ accelerate: 'no' })],
  [/It goes in successiveApproximation/, () => publishedMethod({ subproblem: primalDecomposition() })],
  [/was given an outer optimizer/, () => primalDecomposition(ellipsoid)],
  [/was given an inner solver/, () => primalDecomposition(minimumOfTwo)],
  [/Did you mean "outer"/, () => primalDecomposition({ Outer: ellipsoid })],
  [/It goes in successiveApproximation/, () => primalDecomposition({ approximation: innerTangent })],
  [/takes an object of parts/, () => primalDecomposition('ellipsoid')],
])('options that would be passed over are refused: %s', (message, make) => {
  expect(make).toThrow(message);
});

test('other extra keys are harmless', () => {
  const subproblem = primalDecomposition({ label: 'mine', name: 'mine' });
  expect(successiveApproximation({ subproblem, note: 1 }).name).toBe('sca (inner-tangent, one-level, bfgs)');
});
