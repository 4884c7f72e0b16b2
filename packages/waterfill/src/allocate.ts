import { affordableRate } from './cost.js';
import { FULL, NO_DATA, NO_ENERGY, setPrices, SPILLS } from './prices.js';
import type { Allocation, InnerLink, InnerSolution } from './types.js';

/** A battery or queue is empty, or full, if it is within this share of what has arrived. */
const NEAR = 1e-9;

/** Use may exceed what has arrived by this share. */
const EXCESS = 1e-12;

/**
 * Turns any rates into a feasible schedule with prices. Rates are cut where the energy or the data is not there.
 *
 * @param idle - Energy that was taken out of the cost, which leaves rounding of that size in what remains.
 */
export function allocate(link: InnerLink, solution: InnerSolution, idle?: ArrayLike<number>): Allocation {
  const { energy, data, battery, cost } = link;
  const slots = energy.length;
  const memory = new Float64Array(6 * slots);
  const part = (index: number): Float64Array => memory.subarray(index * slots, (index + 1) * slots);
  const rate = part(0);
  const spent = part(1);
  const limits = part(2);

  let total = 0;
  let stored = 0;
  let queue = 0;
  let allEnergy = 0;
  let allIdle = 0;
  let allData = 0;
  for (let slot = 0; slot < slots; slot++) {
    stored = battery ? Math.min(stored + energy[slot], battery[slot]) : stored + energy[slot];
    allEnergy += energy[slot];
    allIdle += idle ? idle[slot] : 0;
    queue += data ? data[slot] : Infinity;
    allData += data ? data[slot] : 0;
    rate[slot] = Math.max(0, Math.min(solution.rate[slot], queue + EXCESS * allData));
    spent[slot] = rate[slot] > 0 ? cost.energy(rate[slot], slot) : 0;
    if (spent[slot] > Math.max(0, stored + EXCESS * allEnergy)) {
      rate[slot] = affordableRate(cost, stored, slot, rate[slot]);
      spent[slot] = cost.energy(rate[slot], slot);
    }
    stored -= spent[slot];
    queue -= rate[slot];
    total += rate[slot];

    const energyLeft = stored > 0 ? stored / (allEnergy + allIdle) : 0;
    const dataLeft = queue > EXCESS * allData ? queue / allData : 0;
    let limit = Math.min(energyLeft, dataLeft) > NEAR ? 0 : dataLeft <= energyLeft ? NO_DATA : NO_ENERGY;
    if (battery && slot + 1 < slots) {
      const overflow = stored + energy[slot + 1] - battery[slot + 1];
      if (overflow >= -NEAR * allEnergy) limit |= overflow > NEAR * allEnergy ? FULL | SPILLS : FULL;
    }
    limits[slot] = limit;
  }

  const allocation = { total, rate, spent, level: part(3), energyPrice: part(4), dataPrice: part(5) };
  setPrices(allocation, link, limits, solution.level);
  return allocation;
}
