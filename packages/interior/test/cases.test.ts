import { readdirSync, readFileSync } from 'node:fs';
import { caseNamed, hasTraces, inlineCases, inlineRadioCases, traceCases, traceRadioCases } from '@coopmac/fixtures';
import { loadScenario } from '@coopmac/io/node';
import { paperExample, parseScenario, verify } from '@coopmac/model';
import { expect, test } from 'vitest';
import { interiorPoint } from '../src/index.js';

function solveAndReplay(scenario) {
  const result = interiorPoint().solve(scenario);
  expect(result).toMatchObject({ status: 'optimal', stop: 'converged', method: 'interior' });
  const replayed = verify(scenario, JSON.parse(JSON.stringify(result)));
  expect(replayed).toMatchObject({ feasible: true, objective: result.objective });
  expect(replayed.relativeGap).toBeLessThanOrEqual(1e-8);
  return result;
}

// The brackets are written with 13 digits, and an exact answer can lie on their very edge.
const BRACKET_ROUNDING = 1e-12;

async function expectInBracket({ path, lower, upper }) {
  const { objective, upperBound } = solveAndReplay((await loadScenario(path)).scenario);
  expect(objective).toBeGreaterThanOrEqual(lower * (1 - 1e-8));
  expect(objective).toBeLessThanOrEqual(upper * (1 + BRACKET_ROUNDING));
  expect(upperBound).toBeGreaterThanOrEqual(lower * (1 - BRACKET_ROUNDING));
}

const aliveCases = ['paper-sleep', 'paper-final-charge', 'paper-reserve', 'paper-sleep-transfer', 'alive-100'].map(
  caseNamed,
);

test.each([...inlineCases, ...inlineRadioCases, ...aliveCases])(
  '$name ends optimal, inside its proven bracket',
  expectInBracket,
);
test.skipIf(!hasTraces).each([...traceCases, ...traceRadioCases])(
  '$name ends optimal, inside its proven bracket',
  expectInBracket,
);

test("the paper's example gives 6,022,715 bits", () => {
  expect(Math.round(interiorPoint().solve(paperExample).objective)).toBe(6_022_715);
});

// Shrunk scenarios that a simpler method fails on. Each file's description says why.
const hard = new URL('hard/', import.meta.url);
test.each(readdirSync(hard))('%s ends optimal', (file) => {
  solveAndReplay(parseScenario(JSON.parse(readFileSync(new URL(file, hard), 'utf8'))));
});
