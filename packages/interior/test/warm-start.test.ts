import { awkwardRadioScenario, caseJson, solarNodesScenario } from '@coopmac/fixtures';
import { paperExample, parseScenario } from '@coopmac/model';
import { expect, test } from 'vitest';
import { interiorPoint } from '../src/index.js';

const { solve } = interiorPoint();

function expectSameOptimum(scenario, start) {
  const [cold, warm] = [solve(scenario), solve(scenario, { start })];
  expect(warm.status).toBe(cold.status);
  expect(Math.abs(warm.objective - cold.objective)).toBeLessThanOrEqual(1e-8 * cold.upperBound);
  return [cold, warm];
}

test.each(['paper', 'fading-100', 'bursty-1000', 'battery-bursty-100'])(
  '%s takes fewer steps from a neighbour',
  (name) => {
    const scenario = parseScenario(caseJson(name));
    const start = JSON.parse(JSON.stringify(solve({ ...scenario, weights: [1, 0.5] })));
    const [cold, warm] = expectSameOptimum({ ...scenario, weights: [1, 0.52] }, start);
    expect(warm.iterations).toBeLessThan(0.75 * cold.iterations);
  },
);

test.each([2, 3, 5, 6])('solar nodes take one iteration from their own optimum (%d)', (seed) => {
  const scenario = parseScenario(solarNodesScenario(seed, 'hour'));
  const [, warm] = expectSameOptimum(scenario, JSON.parse(JSON.stringify(solve(scenario))));
  expect(warm.iterations).toBe(1);
});

test('the result of an unrelated scenario never costs the answer', () => {
  let start;
  for (let seed = 0; seed < 200; seed++)
    [start] = expectSameOptimum(parseScenario(awkwardRadioScenario(seed, 40)), start);
});

const good = solve(paperExample);
const filled = (value) => ({
  users: good.users.map((user) =>
    Object.fromEntries(Object.keys(user).map((key) => [key, user[key].map(() => value)])),
  ),
});

test.each([
  ...[0, -1, NaN, Infinity, 1e-300, 1e300, 'text', null].map((value) => [`full of ${value}`, filled(value)]),
  ['null', null],
  ['without users', {}],
  ['with one user', { users: [good.users[0]] }],
  ['with prices alone', { users: good.users.map(({ energyPrice }) => ({ energyPrice })) }],
  ['with broken phases', { ...good, phases: [null] }],
  ['with an unknown mode', { ...good, phases: [{ mode: 'third', share: [1], users: good.users }] }],
])('nor does a start %s', (_, start) => {
  expectSameOptimum(paperExample, start);
});
