import { awkwardRadioScenario } from '@coopmac/fixtures';
import { paperExample, parseNetwork, verify } from '@coopmac/model';
import { expect, test } from 'vitest';
import { defaultSolver } from '../src/index.js';

test('the paper’s example stays with interior, even at a gap that cannot be proven', () => {
  expect(defaultSolver().solve(paperExample, { gap: 0 }).method).toBe('interior');
});

test.each([50_500, 50_728])('awkward radios %i, on which interior stalls, are proven all the same', (seed) => {
  const network = parseNetwork(awkwardRadioScenario(seed, 100));
  const result = defaultSolver().solve(network);
  expect(result.status).toBe('optimal');
  expect(verify(network, result).relativeGap).toBeLessThanOrEqual(1e-8);
});
