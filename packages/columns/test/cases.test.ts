import {
  awkwardAliveScenario,
  awkwardNetwork,
  awkwardRadioScenario,
  awkwardScenario,
  hasTraces,
  inlineCases,
  inlineNetworkCases,
  inlineRadioCases,
  traceCases,
  traceNetworkCases,
} from '@coopmac/fixtures';
import { interiorPoint } from '@coopmac/interior';
import { loadNetwork } from '@coopmac/io/node';
import { parseNetwork, verify } from '@coopmac/model';
import { describe, expect, test } from 'vitest';
import { columnGeneration, defaultSolver } from '../src/index.js';

const load = async (path) => (await loadNetwork(path)).scenario;
const range = (count) => Array.from({ length: count }, (_, at) => at + 1);

/** Solves, and lets `verify` judge the result as it would be saved. */
function proven(solver, network, options) {
  const result = solver.solve(network, options);
  expect(result.status).toBe('optimal');
  const checked = verify(network, JSON.parse(JSON.stringify(result)), { energyCost: options.energyCost });
  expect(checked.violations).toEqual([]);
  expect(checked.relativeGap).toBeLessThanOrEqual(options.gap);
  return result;
}

describe.each([columnGeneration(), defaultSolver()])('$name', (solver) => {
  async function agreesWithBracket({ name, path, lower, upper }) {
    const gap = /^(paper-(?!duty)|alive-|lora-)/.test(name) ? 1e-8 : 1e-6;
    const { objective, upperBound } = proven(solver, await load(path), { gap });
    expect(objective).toBeLessThanOrEqual(upper * (1 + 1e-9));
    expect(upperBound).toBeGreaterThanOrEqual(lower * (1 - 1e-9));
  }
  test.each(inlineNetworkCases)('$name is proven, within its bracket', agreesWithBracket);
  test.skipIf(!hasTraces).each(traceNetworkCases)('$name is proven, within its bracket', agreesWithBracket);
});

test.each([...inlineCases, ...inlineRadioCases, ...(hasTraces ? traceCases : [])].filter(({ slots }) => slots <= 100))(
  '$name agrees with interior',
  async ({ path }) => {
    const network = await load(path);
    const { objective } = proven(columnGeneration(), network, { gap: 1e-6 });
    const other = interiorPoint().solve(network);
    expect(Math.abs(objective - other.objective)).toBeLessThanOrEqual(1e-6 * other.upperBound);
  },
);

test.each(range(60))('awkward network %i is proven', (seed) => {
  const network = parseNetwork(awkwardNetwork(seed, 12));
  proven(columnGeneration(), network, { gap: network.users[0].packets ? 1e-8 : 1e-6 });
});

describe.each([
  ['ideal', awkwardScenario],
  ['real', awkwardRadioScenario],
  ['barely alive', awkwardAliveScenario],
])('awkward pairs of %s radios', (_, draw) => {
  test.each(range(12))('%i is proven if interior proves it, and each keeps to the bound of the other', (seed) => {
    const network = parseNetwork(draw(seed, 12));
    const [result, other] = [columnGeneration(), interiorPoint()].map((solver) => solver.solve(network));
    expect([other.status, result.status]).not.toEqual(['optimal', 'approximate']);
    expect(result.objective).toBeLessThanOrEqual(other.upperBound * (1 + 1e-8));
    expect(other.objective).toBeLessThanOrEqual(result.upperBound * (1 + 1e-8));
  });
});

test.each(range(10))('awkward network %i is proven under a charge for energy', (seed) => {
  const network = parseNetwork(awkwardNetwork(seed, 8));
  const joules = network.users.flatMap(({ energy }) => energy).reduce((sum, each) => sum + each);
  const energyCost = columnGeneration().solve(network).objective / (joules || 1) / 2;
  proven(columnGeneration(), network, { gap: 1e-6, energyCost });
});

test.each([
  ['a node that spends an unlimited battery on sleep alone', awkwardAliveScenario(19, 40)],
  ['two nodes with nothing to spare', awkwardAliveScenario(76, 40)],
  ['a partner that has nothing to pass', awkwardAliveScenario(263, 40)],
  ['a small node that borrows from a large one', awkwardAliveScenario(1205, 40)],
  ['a network whose first bound is vast', awkwardNetwork(2937)],
  ['a long chain that delivers nothing', awkwardNetwork(1173)],
  ['packets so cheap that rounding would pay for them', awkwardNetwork(625)],
  ['a path that comes too near the boundary too soon', awkwardNetwork(5998)],
  ['transfer between batteries that leak away', awkwardNetwork(1964)],
])('%s is proven', (_, json) => {
  proven(columnGeneration(), parseNetwork(json), { gap: 1e-6 });
});
