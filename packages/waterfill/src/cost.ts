import { findCrossing } from './crossing.js';
import type { Cost, InvertibleCost } from './types.js';

/** A Gaussian link, for {@link shannonCost}. */
export interface ShannonOptions {
  /** The SNR that one unit of energy gives in a slot: one number, or one for each slot. Default 1. */
  readonly gain?: number | ArrayLike<number>;
  /** Hertz times the seconds in a slot. The default, 0.5, gives ½·log2(1 + SNR) bits. */
  readonly bandwidth?: number;
}

/**
 * The cost of a link that carries `bandwidth · log2(1 + gain · energy)` bits in a slot.
 *
 * @example
 * ```ts
 * import { shannonCost } from '@coopmac/waterfill';
 *
 * shannonCost({ gain: [1, 0.25] }).energy(1, 1); // 12: one bit in the second slot
 * ```
 */
export function shannonCost({ gain = 1, bandwidth = 0.5 }: ShannonOptions = {}): InvertibleCost {
  if (!(bandwidth > 0 && bandwidth < Infinity)) {
    throw new RangeError(`bandwidth is ${bandwidth}. Give a number above 0.`);
  }
  const natsPerBit = Math.LN2 / bandwidth;
  const gainIn = (slot: number): number => (typeof gain === 'number' ? gain : gain[slot]);
  return {
    energy: (rate, slot) => (rate === 0 ? 0 : Math.expm1(natsPerBit * rate) / gainIn(slot)),
    slope: (rate, slot) => (natsPerBit * Math.exp(natsPerBit * rate)) / gainIn(slot),
    rateAt: (level, slot) => Math.max(0, Math.log((level * gainIn(slot)) / natsPerBit)) / natsPerBit,
    constant: typeof gain === 'number' && gain > 0,
  };
}

/** The highest rate that this much energy pays for in a slot, for a cost that is 0 at rate 0. */
export function affordableRate(cost: Cost, energy: number, slot: number, guess = 1): number {
  if (energy <= 0 || cost.slope(0, slot) === Infinity) return 0;
  return findCrossing((rate) => cost.energy(rate, slot) / energy - 1, guess)[0];
}

/** A `rateAt` by search. On a straight cost it ends at a rate that costs more than all the energy there is. */
export function rateFinder(cost: Cost, allEnergy: number): InvertibleCost['rateAt'] {
  let guess = 1;
  return (level, slot) => {
    if (cost.slope(0, slot) >= level) return 0;
    const excess = (rate: number): number =>
      Math.max(cost.slope(rate, slot) / level, cost.energy(rate, slot) / (2 * allEnergy)) - 1;
    const [rate, above] = findCrossing(excess, guess, { tolerance: 0 });
    guess = above;
    return rate;
  };
}
