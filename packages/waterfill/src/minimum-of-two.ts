import { createFiller } from './block.js';
import { fillUnequalSlots, oneLevel } from './one-level.js';
import { endsOfRuns, leftOver } from './stock.js';
import type { InnerSolver } from './types.js';

/** The first rate of directional water-filling on data alone: the lowest mean supply over the next slots. */
function rateByData(data: ArrayLike<number>, slot: number, queue: number, durations?: ArrayLike<number>): number {
  let rate = Infinity;
  for (let last = slot, time = 0; last < data.length; last++) {
    queue += data[last];
    time += durations ? durations[last] : 1;
    rate = Math.min(rate, queue / time);
  }
  return durations ? rate * durations[slot] : rate;
}

/**
 * The paper's method, after (31): water-fill the data and the energy apart, send the lower rate, and carry over what
 * is not used. It is optimal for a constant cost. Where slots differ it is not, since it spreads data over dear slots.
 * It knows no battery limit.
 */
export const minimumOfTwo: InnerSolver = {
  name: 'minimum-of-two',
  covers: ['zero-gain'],
  solve({ energy, data, durations, cost }, previous) {
    if (!data) return oneLevel.solve({ energy, cost }, previous);

    const slots = energy.length;
    const byEnergy = fillUnequalSlots({ energy, cost });
    const ends = endsOfRuns(slots, byEnergy.level);
    const filler = createFiller({ energy, cost });
    const rate = new Float64Array(slots);
    let [battery, queue, level] = [0, 0, 0];
    let carried = false;
    for (let slot = 0; slot < slots; slot++) {
      if (ends.at(-1) === slot) ends.pop();
      const byData = rateByData(data, slot, queue, durations);
      // Energy that was carried over raises the first run of one level, which takes in the later runs that it passes.
      while (carried && byData > byEnergy.rate[slot]) {
        const end = ends[ends.length - 1];
        level = filler.fill(slot, end, { energy: battery, data: 0 }, Math.max(level, byEnergy.level[slot])).level;
        if (end < slots && level > byEnergy.level[end]) ends.pop();
        else {
          byEnergy.rate.set(filler.rate.subarray(slot, end), slot);
          carried = false;
        }
      }
      rate[slot] = Math.min(byEnergy.rate[slot], byData);
      carried ||= byData < byEnergy.rate[slot];
      battery = leftOver(battery + energy[slot], cost.energy(rate[slot], slot));
      queue = leftOver(queue + data[slot], rate[slot]);
    }
    return { rate };
  },
};
