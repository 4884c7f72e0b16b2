// The prices λ of energy and γ of data satisfy level = (1 − γ)/λ. They are found backwards from λ = γ = 0. A run of
// slots that ends on an empty queue keeps λ and sets γ. One that ends on an empty or a full battery keeps γ and sets λ.

import type { Allocation, InnerLink } from './types.js';

/** Flags for the end of a slot. The battery is empty… */
export const NO_ENERGY = 1;
/** …the queue is empty… */
export const NO_DATA = 2;
/** …the next arrival fills the battery… */
export const FULL = 4;
/** …or more than fills it. */
export const SPILLS = 8;

/** Slots between two limits, with the range of levels that their rates and the runs before them allow. */
interface Run {
  readonly start: number;
  readonly end: number;
  readonly lowest: number;
  readonly highest: number;
}

/** A slope is read from the left at this share of the rate. */
const JUST_BELOW = 1 - 1e-12;

function findRuns(rate: Float64Array, link: InnerLink, limits: Float64Array, given?: ArrayLike<number>): Run[] {
  const { cost, battery } = link;
  const runs: Run[] = [];
  let start = 0;
  let lowest = 0;
  let highest = Infinity;
  for (let slot = 0; slot < rate.length; slot++) {
    // A dry slot allows any level up to its slope.
    const wet = rate[slot] > 0;
    highest = Math.min(highest, given && wet ? given[slot] : cost.slope(rate[slot], slot));
    if (battery && wet) lowest = Math.max(lowest, given ? given[slot] : cost.slope(JUST_BELOW * rate[slot], slot));
    const limit = limits[slot];
    if (limit === 0 && slot + 1 < rate.length) continue;
    runs.push({ start, end: slot + 1, lowest, highest });
    start = slot + 1;
    if (limit & FULL) lowest = 0;
    if (limit !== FULL) highest = Infinity;
  }
  return runs;
}

/** Fills in the levels and the prices of an allocation, from its rates and the flags of each slot. */
export function setPrices(
  { rate, level, energyPrice, dataPrice }: Allocation,
  link: InnerLink,
  limits: Float64Array,
  given: ArrayLike<number> | undefined,
): void {
  const runs = findRuns(rate, link, limits, given);
  let water = Infinity;
  let lambda = 0;
  let gamma = 0;
  for (let index = runs.length - 1; index >= 0; index--) {
    const { start, end, lowest, highest } = runs[index];
    const limit = limits[end - 1];
    const later = water;
    water = Math.min(highest, limit & SPILLS ? Infinity : limit & FULL ? Math.max(later, lowest) : later);
    if (limit & SPILLS && limit & NO_DATA) {
      // Energy is left over and no data is, so nothing but more data would help.
      lambda = 0;
      if (water < Infinity) gamma = 1;
    } else if (water > later || limit & SPILLS) lambda = gamma < 1 ? Math.min(lambda, (1 - gamma) / water) : 0;
    else if (water < later && limit & NO_DATA) gamma = Math.max(gamma, water > 0 ? 1 - lambda * water : 1);
    else if (water < later && limit & NO_ENERGY && gamma < 1) lambda = Math.max(lambda, (1 - gamma) / water);
    for (let slot = start; slot < end; slot++) {
      level[slot] = water;
      energyPrice[slot] = lambda;
      dataPrice[slot] = gamma;
    }
  }
}
