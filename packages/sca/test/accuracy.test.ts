import { innerSolvers, outerOptimizers, primalDecomposition } from '@coopmac/decomp';
import { awkwardScenario, caseNamed, inlineCases } from '@coopmac/fixtures';
import { interiorPoint } from '@coopmac/interior';
import { paperExample, parseScenario, verify } from '@coopmac/model';
import { describe, expect, test } from 'vitest';
import { approximations, successiveApproximation } from '../src/index.js';
import { coveredScenario, observe, scenarioNamed } from './scenarios.js';

const SLOW = /^fading-(100|1000|battery-independent-100)$/;

function expectSound(scenario, result) {
  const checked = verify(scenario, result);
  expect(checked.violations).toEqual([]);
  expect(checked.objective).toBe(result.objective);
  expect(Math.max(checked.upperBound, checked.objective)).toBe(result.upperBound);
  const numbers = result.users.flatMap((user) => Object.values(user).flat());
  expect(numbers.filter((number) => !(number >= 0 && number < Infinity))).toEqual([]);
}

describe('the default parts', () => {
  test.each(inlineCases.filter(({ name }) => !SLOW.test(name)))('prove 1e-8 on $name', ({ name, lower, upper }) => {
    const scenario = scenarioNamed(name);
    const { result, seen } = observe(successiveApproximation(), scenario);
    expectSound(scenario, result);
    expect(result).toMatchObject({ method: 'sca', status: 'optimal', warnings: [] });
    expect(result.objective).toBeGreaterThanOrEqual(lower * (1 - 1e-8));
    for (const { claimedObjective, violation } of seen) {
      expect(claimedObjective).toBeLessThanOrEqual(upper);
      expect(violation).toBeLessThanOrEqual(1e-10 * upper);
    }
  });

  // In 265 momentum can circle for ever. The last three stall if a loan of energy is priced far above its worth.
  const small = [...Array(80).keys(), 265, 153, 391, 476].map((seed) => [seed, 20]);
  test.each([...small, [3002, 100], [3004, 100]])('prove 1e-6 on awkward scenario %i', (seed, maxSlots) => {
    const scenario = coveredScenario(seed, maxSlots);
    const result = successiveApproximation().solve(scenario, { gap: 1e-6 });
    const reference = interiorPoint().solve(scenario);
    expectSound(scenario, result);
    expect(result.status).toBe('optimal');
    expect(result.objective).toBeGreaterThanOrEqual(reference.upperBound * (1 - 1.01e-6));
    expect(result.upperBound).toBeGreaterThanOrEqual(reference.objective * (1 - 1e-9));
  });

  // Any partner link, outages, batteries and both schemes. 76 stalls unless a rate is revived, 84 if a
  // point is cut back into its beam, and 537 if the search for prices starts with long steps.
  // The last two once claimed energy that they had borrowed.
  const anyKind = [...Array(60).keys(), 76, 84, 537, 82, 132, 241, 297].map((seed) => [seed, 20]);
  test.each([...anyKind, [1001, 80], [1002, 80]])(
    'prove 1e-6 by feasible iterates on any scenario %i',
    (seed, maxSlots) => {
      const scenario = parseScenario(awkwardScenario(seed, maxSlots));
      const { result, seen } = observe(successiveApproximation(), scenario, { gap: 1e-6 });
      const reference = interiorPoint().solve(scenario);
      expectSound(scenario, result);
      expect(result.status).toBe('optimal');
      expect(result.objective).toBeGreaterThanOrEqual(reference.upperBound * (1 - 1.01e-6));
      for (const { claimedObjective } of seen)
        expect(claimedObjective).toBeLessThanOrEqual(reference.upperBound * (1 + 1e-9));
      expect(seen.at(-1).evaluations).toBe(result.evaluations);
    },
  );

  test.each(['fading-100', 'fading-battery-independent-100'])('prove 1e-4 on %s', (name) => {
    const result = successiveApproximation().solve(scenarioNamed(name), { gap: 1e-4 });
    expect(result).toMatchObject({ status: 'optimal', warnings: [] });
    expect(result.upperBound).toBeGreaterThanOrEqual(caseNamed(name).lower);
  });

  test('merge a thousand slots into few epochs, and count each evaluation', () => {
    const seen = { dimension: 0, evaluations: 0 };
    const maximize = (problem, limits) => {
      seen.dimension = Math.max(seen.dimension, problem.start.length);
      const evaluate = (point) => (seen.evaluations++, problem.evaluate(point));
      return outerOptimizers.bfgs.maximize({ ...problem, evaluate }, limits);
    };
    const solver = successiveApproximation({ subproblem: primalDecomposition({ outer: { name: 'mine', maximize } }) });
    const result = solver.solve(scenarioNamed('bursty-1000'), { gap: 1e-6 });
    expect(result).toMatchObject({ status: 'optimal', evaluations: seen.evaluations });
    expect(seen.dimension).toBeLessThan(100);
  });

  test('stop on a long fading scenario with a feasible schedule and its true gap', () => {
    const scenario = scenarioNamed('fading-1000');
    const result = successiveApproximation().solve(scenario, { timeLimit: 0.1 });
    expectSound(scenario, result);
    expect(result).toMatchObject({ status: 'approximate', stop: 'time-limit' });
    expect(result.objective).toBeGreaterThan(0);
    expect(result.upperBound).toBeGreaterThanOrEqual(caseNamed('fading-1000').lower);
  });

  test('prove that nothing can be sent where energy and data never meet', () => {
    const [first, second] = paperExample.users;
    const zeros = first.energy.map(() => 0);
    const scenario = {
      ...paperExample,
      users: [
        { ...first, energy: zeros },
        { ...second, data: zeros },
      ],
    };
    const result = successiveApproximation().solve(scenario);
    expectSound(scenario, result);
    expect(result).toMatchObject({ status: 'optimal', objective: 0, upperBound: 0 });
  });

  test.each([0.11491781915538013, 0.11, 0.23, 0.47])(
    'prove a bound where energy spills before any data, at the weight %d',
    (weight) => {
      const users = [
        { energy: [0, 0, 3.6], data: [0, 0.9, 0], battery: 0.5 },
        { energy: [12.5, 4.2, 0], data: [0, 0.36, 0], battery: 0.5 },
      ];
      const scenario = parseScenario({ receiverNoise: 8, weights: [0.8922211097087711, weight], users });
      expect(successiveApproximation().solve(scenario).status).toBe('optimal');
    },
  );

  test.each([1e-12, 1e-30])('prove 1e-8 where the first arrival is a crumb of %d J', (crumb) => {
    const [first, second] = paperExample.users;
    const users = [{ ...first, energy: first.energy.with(0, crumb) }, second];
    expect(successiveApproximation().solve({ ...paperExample, users }).status).toBe('optimal');
  });

  test('never lose from round to round without acceleration', () => {
    const { seen, result } = observe(successiveApproximation({ accelerate: false }), paperExample);
    expect(result.status).toBe('optimal');
    const claims = seen.map(({ claimedObjective }) => claimedObjective);
    expect(claims).toEqual(claims.toSorted((a, b) => a - b));
  });
});

const grid = Object.keys(approximations).flatMap((approximation) =>
  Object.keys(innerSolvers).flatMap((inner) =>
    Object.keys(outerOptimizers).map((outer) => ({ approximation, inner, outer })),
  ),
);

describe.each(grid)('$approximation, $inner and $outer', ({ approximation, inner, outer }) => {
  const sound = approximation === 'inner-tangent' && inner === 'one-level' && outer !== 'coordinate-search';
  const parts = { inner: innerSolvers[inner], outer: outerOptimizers[outer], maxEvaluations: sound ? undefined : 150 };
  const solver = successiveApproximation({
    approximation: approximations[approximation],
    subproblem: primalDecomposition(parts),
  });
  const cases = [
    'paper',
    'paper-weights-1-0',
    'edge-one-slot',
    'edge-late-start',
    'edge-partner-has-no-energy',
    'edge-high-snr',
  ];

  test.each(cases)(sound ? 'solve %s' : 'are feasible on %s, and report their true gap', (name) => {
    const scenario = scenarioNamed(name);
    const result = solver.solve(scenario, { gap: 1e-5, maxIterations: sound ? undefined : 4 });
    const { lower, upper } = caseNamed(name);
    expectSound(scenario, result);
    expect(result.objective).toBeGreaterThan((sound ? 1 - 1e-5 : 0.5) * lower);
    expect(result.upperBound).toBeLessThan(upper * (1 + 1e-3));
    expect(result.status).toBe(result.relativeGap <= 1e-5 ? 'optimal' : 'approximate');
  });
});
