import { InputError, parseNetwork, verify } from '@coopmac/model';
import { expect, test } from 'vitest';
import { columnGeneration } from '../src/index.js';

const link = parseNetwork({ bandwidth: 1, receiverNoise: 1, users: [{ energy: [6, 0, 0, 7] }] });
/** Water-filling gives the first three slots 2 W each. */
const OPTIMUM = 3 * Math.log2(3) + Math.log2(8);

const shannon = {
  name: 'send',
  senders: [0],
  streams: [{ from: 0 }],
  at: (slot, [watts]) => ({ rates: [Math.log2(1 + watts)], powers: [watts] }),
};
const best = (slot, [worth], [price]) => [Math.max(worth / price / Math.LN2 - 1, 0)];
const own = (network, ...modes) => ({ ...network, channel: { name: 'own', modes: () => modes } });

test.each([
  ['with best', { best }],
  ['that is searched and concave', { range: [[0, 100]], concave: true }],
])('a mode %s is proven, and has one phase', (_, members) => {
  const network = own(link, { ...shannon, ...members });
  const result = columnGeneration().solve(network);
  expect(result.status).toBe('optimal');
  expect(result.objective / OPTIMUM).toBeCloseTo(1, 5);
  expect(result.upperBound).toBeGreaterThanOrEqual(OPTIMUM);
  expect(verify(network, result).relativeGap).toBeLessThanOrEqual(1e-6);
  expect(result.phases.map(({ setting }) => setting.flat())).toEqual([[2, 2, 2, 7].map((w) => expect.closeTo(w, 1))]);
});

test('a searched mode that is not concave is never optimal, and shares time between its bursts and sleep', () => {
  // The rate p²/(1 + p²) gives the most for a joule at 1 W, where it is 1/2.
  const at = (slot, [watts]) => ({ rates: [watts ** 2 / (1 + watts ** 2)], powers: [watts] });
  const weak = parseNetwork({ bandwidth: 1, receiverNoise: 1, users: [{ energy: [0.6, 0, 0] }] });
  const network = own(weak, { ...shannon, at, range: [[0, 10]] });
  const result = columnGeneration().solve(network);
  expect(result).toMatchObject({ status: 'approximate', stop: 'converged', upperBound: null });
  expect(result.objective).toBeCloseTo(0.3, 5);
  expect(verify(network, result).feasible).toBe(true);
});

test('a best that is not the best ends the solve, with the mode and both settings', () => {
  const network = own(link, { ...shannon, best: (...asked) => [best(...asked)[0] / 2] });
  expect(() => columnGeneration().solve(network)).toThrow(InputError);
  expect(() => columnGeneration().solve(network)).toThrow(/"send".*misses its best.*earns .* more/);
});

test('a user without a harvest sends on what a beacon gives it', () => {
  // A share t of sending has 2·(1 − t) J, and the best of t·log2(1 + 2·(1 − t)/t) is found by brute force.
  const shares = Array.from({ length: 9999 }, (_, step) => (step + 1) / 1e4);
  const optimum = Math.max(...shares.map((t) => t * Math.log2(1 + (2 * (1 - t)) / t)));
  const charge = { name: 'charge', senders: [], streams: [], at: () => ({ rates: [], powers: [0], draws: [-2] }) };
  const dark = parseNetwork({ bandwidth: 1, receiverNoise: 1, users: [{ energy: [0, 0, 0] }] });
  const result = columnGeneration().solve(own(dark, charge, { ...shannon, best }));
  expect(result.status).toBe('optimal');
  expect(result.objective / (3 * optimum)).toBeCloseTo(1, 5);
});
