import { findCrossing } from './crossing.js';
import type { Cost, InvertibleCost } from './types.js';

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
