import type { Trait } from '@coopmac/decomp';
import { mapPair, type Pair } from '@coopmac/model';
import { receivedSnr, type UserPoint } from './approximation.js';

/**
 * A point on the edge of the true constraint: the common powers, in this mix, are just what the rates need. `ratios` has
 * each user's ρ, where 0 stands for h = 0 and infinity for g = 0.
 */
function onEdge(rates: Pair<number>, ratios: Pair<number>, mix: Pair<number>, independent = false): Pair<UserPoint> {
  const scaled = (factor: number): Pair<UserPoint> =>
    mapPair(rates, (rate, k) => ({
      rate,
      commonPower: factor * mix[k],
      receiverGain: ratios[k] > 0 ? 3 - k : 0,
      partnerGain: (3 - k) / (ratios[k] || 1),
      independent,
    }));
  const own = receivedSnr(scaled(0));
  return scaled((Math.expm1(rates[0] + rates[1]) - own) / (receivedSnr(scaled(1)) - own));
}

const PAPER = [
  onEdge([0.5, 0.3], [0.5, 0.5], [1, 1]),
  onEdge([2, 0], [0.5, 0.2], [1, 3]),
  onEdge([0.1, 1], [0.95, 0.8], [100, 1]),
  onEdge([0.001, 0.002], [0.3, 0.6], [1, 1]),
  onEdge([6, 5], [0.05, 0.7], [1, 5]),
  onEdge([1, 0], [0.5, 0.5], [1, 0]),
  onEdge([0, 0.2], [0.1, 0.9], [0, 1]),
];

const BEYOND: Partial<Record<Trait, Pair<UserPoint>[]>> = {
  'weak-partner': [
    onEdge([1, 2], [2, 1.5], [1, 1]),
    onEdge([0.1, 1], [4, 0.2], [1, 9]),
    onEdge([1, 1], [1, 1], [5, 1]),
  ],
  'zero-gain': [onEdge([0.5, 0.3], [0, 0.5], [0, 1]), onEdge([1, 0], [0.5, Infinity], [1, 2])],
  independent: [onEdge([1, 2], [1, 1], [1, 3], true), onEdge([0.05, 0.02], [1, 1], [50, 1], true)],
};

/** The points at which to test an approximation that covers these traits. */
export const pointsFor = (covers: readonly Trait[] = []): Pair<UserPoint>[] => [
  ...PAPER,
  ...covers.flatMap((trait) => BEYOND[trait] ?? []),
];
