import { awkwardRadioScenario, awkwardScenario, caseJson, caseNamed } from '@coopmac/fixtures';
import { parseScenario, verify } from '@coopmac/model';
import { describe, expect, test } from 'vitest';
import { interiorPoint } from '../src/index.js';

const solver = interiorPoint();

describe.each(['paper', 'bursty-1000', 'battery-bursty-100', 'fading-100', 'fading-everything-100'])('%s', (name) => {
  const scenario = parseScenario(caseJson(name));

  test.each([
    [{ maxIterations: 1 }, 'iteration-limit'],
    [{ maxIterations: 4 }, 'iteration-limit'],
    [{ timeLimit: 0 }, 'time-limit'],
    [{ onIteration: ({ iteration }) => (iteration === 3 ? 'stop' : undefined) }, 'cancelled'],
  ])('stopped by %o, it returns a feasible schedule and its true gap', (options, stop) => {
    const result = solver.solve(scenario, options);
    expect(result).toMatchObject({ status: 'approximate', stop });
    expect(result.objective).toBeGreaterThan(0);
    expect(result.upperBound).toBeGreaterThan(caseNamed(name).lower);
    const { objective, upperBound, relativeGap } = result;
    expect(verify(scenario, result)).toMatchObject({ feasible: true, objective, upperBound, relativeGap });
  });

  test('the observer sees every iteration, and a bracket that only narrows', () => {
    const seen = [];
    const result = solver.solve(scenario, { onIteration: (progress) => seen.push(progress) });
    expect(seen.map(({ iteration }) => iteration)).toEqual(
      Array.from({ length: result.iterations }, (_, at) => at + 1),
    );
    const gaps = seen.map(({ relativeGap }) => relativeGap ?? 1);
    expect(gaps).toEqual(gaps.toSorted((a, b) => b - a));
    expect(new Set(gaps).size).toBeGreaterThan(2);
    expect(gaps.at(-1)).toBe(result.relativeGap);
  });

  test('a wider gap takes fewer iterations, and a gap of zero ends at the limit of rounding', () => {
    const [rough, fine, exact] = [0.1, 1e-10, 0].map((gap) => solver.solve(scenario, { gap }));
    expect([rough.status, fine.status]).toEqual(['optimal', 'optimal']);
    expect(rough.iterations).toBeLessThan(fine.iterations);
    expect(exact.relativeGap).toBeLessThan(1e-11);
    expect(exact.stop).toBe(exact.relativeGap === 0 ? 'converged' : 'stalled');
  });
});

test.each([awkwardScenario, awkwardRadioScenario])(
  'any iterate of an awkward scenario becomes a feasible schedule (%#)',
  (draw) => {
    for (let seed = 0; seed < 300; seed++) {
      const scenario = parseScenario(draw(seed));
      const result = solver.solve(scenario, { maxIterations: 1 + (seed % 6) });
      expect(verify(scenario, result).feasible).toBe(true);
      // Silence is what is left where the replayed iterate is refused.
      expect(result.objective > 0).toBe(result.upperBound !== 0);
    }
  },
);
