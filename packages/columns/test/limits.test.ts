import { caseJson, caseNamed } from '@coopmac/fixtures';
import { InfeasibleError, parseNetwork, verify } from '@coopmac/model';
import { expect, test } from 'vitest';
import { columnGeneration, defaultSolver } from '../src/index.js';

const network = parseNetwork(caseJson('mac-4-circuit'));
const { lower, upper } = caseNamed('mac-4-circuit');

test.each([
  ['time-limit', { timeLimit: 0 }],
  ['iteration-limit', { maxIterations: 3 }],
  ['cancelled', { onIteration: ({ iteration }) => (iteration === 3 ? 'stop' : undefined) }],
])('stopped by %s, it returns a feasible schedule and its true gap', (stop, options) => {
  const result = columnGeneration().solve(network, options);
  expect(result).toMatchObject({ status: 'approximate', stop });
  expect(result.objective).toBeGreaterThan(0);
  expect(result.upperBound).toBeGreaterThanOrEqual(lower);
  expect(verify(network, result)).toMatchObject({ feasible: true, relativeGap: expect.closeTo(result.relativeGap, 9) });
});

test('the observer sees every round, with a gap that closes', () => {
  const seen = [];
  const result = columnGeneration().solve(network, { onIteration: (progress) => void seen.push(progress) });
  expect(seen.map(({ iteration }) => iteration)).toEqual(Array.from({ length: result.iterations }, (_, at) => at + 1));
  for (const { objective, upperBound } of seen) {
    expect(objective).toBeLessThanOrEqual(upper);
    expect(upperBound).toBeGreaterThanOrEqual(lower);
  }
  expect(new Set(seen.map(({ relativeGap }) => relativeGap)).size).toBeGreaterThan(3);
  expect(seen.at(-1).relativeGap).toBe(result.relativeGap);
});

test('a looser gap takes fewer rounds', () => {
  const [loose, tight] = [1e-2, 1e-7].map((gap) => columnGeneration().solve(network, { gap }));
  expect([loose.status, tight.status]).toEqual(['optimal', 'optimal']);
  expect(loose.iterations).toBeLessThan(tight.iterations);
});

test('a gap that rounding forbids ends as stalled, and close', () => {
  const result = columnGeneration().solve(parseNetwork(caseJson('mac-3')), { gap: 0 });
  expect(result.relativeGap).toBeLessThan(1e-9);
  expect(result.stop).toMatch(/stalled|converged/);
});

test('a start, even of another network, changes nothing that is proven', () => {
  for (const name of ['mac-4-circuit', 'mac-3']) {
    const start = columnGeneration().solve(parseNetwork(caseJson(name)));
    const result = columnGeneration().solve(network, { start });
    expect(result.status).toBe('optimal');
    expect(result.objective / lower).toBeCloseTo(1, 5);
  }
});

test('a node that cannot stay alive is refused', () => {
  const dying = parseNetwork({ receiverNoise: 1, users: [{ energy: [1, 0, 0], sleepPower: 0.4 }] });
  expect(() => columnGeneration().solve(dying)).toThrow(InfeasibleError);
});

test.each([
  ['paper', 'interior'],
  ['mac-3', 'columns'],
  ['two-hop', 'columns'],
])('the default method for %s is %s', (name, method) => {
  expect(defaultSolver().solve(parseNetwork(caseJson(name))).method).toBe(method);
});
