import { caseJson, inlineCases } from '@coopmac/fixtures';
import { paperExample, parseScenario, verify } from '@coopmac/model';
import { expect, test } from 'vitest';
import { interiorPoint } from '../src/index.js';

test.each(inlineCases)('$name ends optimal, inside its proven bracket', ({ name, lower, upper }) => {
  const scenario = parseScenario(caseJson(name));
  const result = interiorPoint().solve(scenario);
  expect(result).toMatchObject({ status: 'optimal', stop: 'converged', method: 'interior' });
  expect(result.objective).toBeGreaterThanOrEqual(lower * (1 - 1e-8));
  expect(result.objective).toBeLessThanOrEqual(upper);
  expect(result.upperBound).toBeGreaterThanOrEqual(lower);

  const replayed = verify(scenario, JSON.parse(JSON.stringify(result)));
  expect(replayed).toMatchObject({ feasible: true, objective: result.objective });
  expect(replayed.relativeGap).toBeLessThanOrEqual(1e-8);
});

test("the paper's example gives 6,022,715 bits", () => {
  expect(Math.round(interiorPoint().solve(paperExample).objective)).toBe(6_022_715);
});
