import { dice } from '@coopmac/fixtures';
import { parseNetwork } from '@coopmac/model';
import { expect, test } from 'vitest';
import { columnGeneration } from '../src/index.js';

const SEEDS = [1, 2, 3, 4, 5, 6];
const SCHEMES = ['time-division', 'independent', 'cooperative', 'adaptive'];

/** Three or four users over six slots, each with its own gains. Real ones have a queue, a battery and circuits. */
function drawUsers(seed, isReal) {
  const roll = dice(seed);
  const series = (draw) => Array.from({ length: 6 }, draw);
  return Array.from({ length: roll.pick(3, 4) }, () => ({
    energy: series(() => roll.pick(0, roll.spread(0.1, 10), roll.spread(0.1, 10))),
    receiverGain: series(() => roll.spread(0.1, 3)),
    partnerGain: roll.spread(1, 20),
    ...(isReal && {
      data: series(() => roll.spread(0.05, 2)),
      battery: roll.spread(2, 20),
      circuitPower: roll.pick(0, roll.spread(0.05, 1)),
    }),
  }));
}

function bracket(scheme, users, weights) {
  const json = { scheme, bandwidth: 1, receiverNoise: 1, partnerNoise: 1, users, ...(weights && { weights }) };
  const { status, objective, upperBound } = columnGeneration().solve(parseNetwork(json));
  expect(status).toBe('optimal');
  return { lower: objective, upper: upperBound };
}

const expectAtMost = (less, more) => expect(less.lower).toBeLessThanOrEqual(more.upper * (1 + 1e-9));

test.each(SEEDS)('another mode never lowers the optimum: %i', (seed) => {
  const [turns, together, pairs, all] = SCHEMES.map((scheme) => bracket(scheme, drawUsers(seed, true)));
  expectAtMost(turns, together);
  expectAtMost(together, all);
  expectAtMost(pairs, all);
});

test.each(SCHEMES.flatMap((scheme) => SEEDS.slice(0, 3).map((seed) => [scheme, seed])))(
  'under %s, another user never lowers the optimum, and their order does not matter: %i',
  (scheme, seed) => {
    const users = drawUsers(seed, true);
    const weights = users.map((_, user) => 1 / (1 + user));
    const all = bracket(scheme, users, weights);
    expectAtMost(bracket(scheme, users.slice(0, -1), weights.slice(0, -1)), all);
    const reversed = bracket(scheme, users.toReversed(), weights.toReversed());
    expectAtMost(all, reversed);
    expectAtMost(reversed, all);
  },
);

test.each(SEEDS)('backlogged ideal users of equal weight lose nothing by taking turns: %i', (seed) => {
  const users = drawUsers(seed, false);
  expectAtMost(bracket('independent', users), bracket('time-division', users));
});

test.each([1, 2, 3, 8, 32])('%i equal users with one harvest reach the sum capacity', (count) => {
  const { lower, upper } = bracket('independent', new Array(count).fill({ energy: [6, 0, 0] }));
  const capacity = 3 * Math.log2(1 + 2 * count);
  expect(lower).toBeLessThanOrEqual(capacity * (1 + 1e-9));
  expect(upper).toBeGreaterThanOrEqual(capacity * (1 - 1e-9));
});
