import { leftOver } from './stock.js';

/** Slots that share a rate, with all that is theirs to use. */
interface Run {
  readonly start: number;
  readonly energy: number;
  readonly data: number;
  readonly rate: number;
  readonly energyLeft: number;
  readonly dataLeft: number;
}

/** The two directions of a cost that is the same in every slot. */
export interface EqualCost {
  energy(rate: number): number;
  rate(energy: number): number;
}

/**
 * The best rates where all slots cost the same, in O(N). One level then means one rate, so each slot starts a run of
 * its own and joins the run before it while that one is faster. A slot is pushed once and popped at most once.
 */
export function ratesForEqualSlots(
  energyArrivals: ArrayLike<number>,
  dataArrivals: ArrayLike<number> | undefined,
  cost: EqualCost,
): Float64Array {
  const slots = energyArrivals.length;
  const runs: Run[] = [];
  for (let slot = 0; slot < slots; slot++) {
    let start = slot;
    let energy = energyArrivals[slot];
    let data = dataArrivals ? dataArrivals[slot] : Infinity;
    for (;;) {
      const before = runs.at(-1);
      const length = slot + 1 - start;
      const energySupply = energy + (before?.energyLeft ?? 0);
      const dataSupply = data + (before?.dataLeft ?? 0);
      if (before && (before.rate * length > dataSupply || cost.energy(before.rate) * length > energySupply)) {
        runs.pop();
        start = before.start;
        energy += before.energy;
        data += before.data;
        continue;
      }
      const rate = Math.min(dataSupply / length, cost.rate(energySupply / length));
      const energyLeft = leftOver(energySupply, cost.energy(rate) * length);
      runs.push({ start, energy, data, rate, energyLeft, dataLeft: leftOver(dataSupply, rate * length) });
      break;
    }
  }
  const rates = new Float64Array(slots);
  runs.forEach((run, index) => rates.fill(run.rate, run.start, runs.at(index + 1)?.start));
  return rates;
}
