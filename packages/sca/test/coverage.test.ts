import { ellipsoid, minimumOfTwo, oneLevel, primalDecomposition } from '@coopmac/decomp';
import { awkwardScenario, dice } from '@coopmac/fixtures';
import { interiorPoint } from '@coopmac/interior';
import { InputError, mapSeries, paperExample, parseNetwork, parseScenario } from '@coopmac/model';
import { describe, expect, test } from 'vitest';
import condensation from '../../../docs/examples/condensation.js';
import risingLevel from '../../../docs/examples/rising-level.js';
import { innerTangent, MAX_SLOTS, publishedMethod, scaCovers, successiveApproximation } from '../src/index.js';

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

const lora = { name: 'SF7', payload: 160, airtime: 0.07, energy: 0.01 };
test.each([
  ['sleepPower', 'interior', changed({}, { sleepPower: 1e-6 })],
  ['reserve', 'interior', changed({}, { battery: 0.01, reserve: 0.1 })],
  ['finalCharge', 'interior', changed({}, { battery: 0.01, finalCharge: 0.1 })],
  ['bypass', 'interior', changed({}, { storageEfficiency: 0.5, bypass: true })],
  ['dutyCycle', 'columns', changed({}, { dutyCycle: 0.5 })],
  ['channel', 'columns', changed({ channel: 'broadcast' })],
  ['users', 'columns', { ...paperExample, weights: [1, 1, 1], users: [...paperExample.users, paperExample.users[0]] }],
  ['packets', 'columns', parseNetwork({ slotDuration: 1, users: [{ energy: [1], packets: [lora] }] })],
])('%s is refused by name, with a pointer to %s', (feature, method, network) => {
  expect(scaCovers(network)).toBe(false);
  expect(successiveApproximation().obstacles(network)).toMatchObject([{ feature }]);
  expect(() => successiveApproximation().solve(network)).toThrow(
    new RegExp(`not cover .*${feature}.*--method ${method}`),
  );
});

test('an amplifier, initial energy and storage loss are solved as the interior method solves them', () => {
  for (let seed = 0; seed < 25; seed++) {
    const [ideal, roll] = [parseScenario(awkwardScenario(seed, 30)), dice(seed)];
    const users = ideal.users.map((user) => ({
      ...user,
      amplifierEfficiency: roll.pick(1, roll.spread(0.1, 1)),
      storageEfficiency: roll.pick(1, roll.spread(0.3, 1)),
      ...(user.battery ? { initialCharge: roll.pick(0, 0.4, 1) } : { initialEnergy: Math.max(...user.energy) }),
    }));
    const scenario = { ...ideal, users };
    const inJoules = users.map(({ initialCharge, ...user }) => ({
      initialEnergy: initialCharge * user.battery,
      ...user,
    }));
    const reference = interiorPoint().solve({ ...ideal, users: inJoules });
    expect(scaCovers(scenario)).toBe(true);
    const result = successiveApproximation().solve(scenario, { gap: 1e-5 });
    expect(result.status, `seed ${seed}`).toBe('optimal');
    expect(result.objective).toBeGreaterThanOrEqual((1 - 1.01e-5) * reference.objective);
  }
});

test('a network of one user gets a result of one, and partnerGains stand for partnerGain', () => {
  const link = parseNetwork({ bandwidth: 1, receiverNoise: 1, users: [{ energy: [6], amplifierEfficiency: 0.5 }] });
  const { status, objective, users } = successiveApproximation().solve(link);
  expect([status, objective, users.length]).toEqual(['optimal', expect.closeTo(2, 7), 1]);
  const [listed, plain] = [{ partnerGains: [0.2, 9] }, { partnerGain: 0.2 }].map(
    (user) => successiveApproximation().solve(changed({}, user), { gap: 1e-4 }).objective,
  );
  expect(listed).toBe(plain);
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
