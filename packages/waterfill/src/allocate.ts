import { affordableRate } from './cost.js';
import type { Allocation, InnerLink, InnerSolution } from './types.js';

/** A battery or queue that holds less than this share of what has arrived is empty. */
const EMPTY = 1e-9;

/** Use may exceed what has arrived by this share. */
const ROUNDING = 1e-12;

/** What is empty after a slot. */
type Limit = 'none' | 'energy' | 'data';

/**
 * Turns any rates into a feasible schedule with prices. Rates are cut where the energy or the data has not arrived.
 * The prices λ and γ satisfy `level = (1 − γ)/λ`, and are found backwards from λ = γ = 0: slots that end with an
 * empty battery keep γ and raise λ, and slots that end with an empty queue keep λ and raise γ.
 */
export function allocate({ energy, data, cost }: InnerLink, solution: InnerSolution): Allocation {
  const slots = energy.length;
  const memory = new Float64Array(5 * slots);
  const [rate, spent, level, energyPrice, dataPrice] = [0, 1, 2, 3, 4].map((index) =>
    memory.subarray(index * slots, (index + 1) * slots),
  );
  const limit = new Array<Limit>(slots);

  let [total, battery, queue, allEnergy, allData] = [0, 0, 0, 0, 0];
  for (let slot = 0; slot < slots; slot++) {
    battery += energy[slot];
    allEnergy += energy[slot];
    queue += data ? data[slot] : Infinity;
    allData += data ? data[slot] : 0;
    rate[slot] = Math.max(0, Math.min(solution.rate[slot], queue + ROUNDING * allData));
    spent[slot] = rate[slot] > 0 ? cost.energy(rate[slot], slot) : 0;
    if (spent[slot] > Math.max(0, battery + ROUNDING * allEnergy)) {
      rate[slot] = affordableRate(cost, battery, slot, rate[slot]);
      spent[slot] = cost.energy(rate[slot], slot);
    }
    battery -= spent[slot];
    queue -= rate[slot];
    total += rate[slot];
    const energyLeft = battery > 0 ? battery / allEnergy : 0;
    const dataLeft = queue > 0 ? queue / allData : 0;
    if (Math.min(energyLeft, dataLeft) > EMPTY) limit[slot] = 'none';
    else limit[slot] = dataLeft <= energyLeft ? 'data' : 'energy';
  }

  let [water, lambda, gamma] = [Infinity, 0, 0];
  for (let end = slots, start = slots - 1; end > 0; end = start--) {
    while (start > 0 && limit[start - 1] === 'none') start--;
    const later = water;
    for (let slot = start; slot < end; slot++) {
      // A dry slot allows any level up to its slope, and the highest gives the lowest prices.
      water = Math.min(water, solution.level && rate[slot] > 0 ? solution.level[slot] : cost.slope(rate[slot], slot));
    }
    if (water < later && limit[end - 1] === 'data') gamma = Math.max(gamma, water > 0 ? 1 - lambda * water : 1);
    if (water < later && limit[end - 1] === 'energy' && gamma < 1) lambda = Math.max(lambda, (1 - gamma) / water);
    level.fill(water, start, end);
    energyPrice.fill(lambda, start, end);
    dataPrice.fill(gamma, start, end);
  }
  return { total, rate, spent, level, energyPrice, dataPrice };
}
