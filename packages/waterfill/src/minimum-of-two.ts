import { createFiller } from './block.js';
import { oneLevel } from './one-level.js';
import { leftOver } from './stock.js';
import type { InnerSolver } from './types.js';

/** The first rate of directional water-filling on data alone: the lowest mean supply over the next slots. */
function rateByData(data: ArrayLike<number>, slot: number, queue: number): number {
  let rate = Infinity;
  for (let last = slot; last < data.length; last++) {
    queue += data[last];
    rate = Math.min(rate, queue / (last - slot + 1));
  }
  return rate;
}

/**
 * The paper's method, after (31): water-fill the data and the energy apart, send the lower rate, and carry over what
 * is not used. It is optimal for a constant cost. Where slots differ it is not, since it spreads data over dear slots.
 */
export const minimumOfTwo: InnerSolver = {
  name: 'minimum-of-two',
  solve({ energy, data, cost }, previous) {
    if (!data) return oneLevel.solve({ energy, cost }, previous);

    const slots = energy.length;
    const filler = createFiller({ energy, cost });
    const rate = new Float64Array(slots);
    let battery = 0;
    let queue = 0;
    let level = previous?.level[0] ?? 0;
    let validUntil = 0;
    for (let slot = 0; slot < slots; slot++) {
      const byData = rateByData(data, slot, queue);
      if (slot >= validUntil && byData > 0) {
        // The first block of the water-filling on energy from here on. It ends where a level runs shortest.
        for (let end: number | undefined = slots; end !== undefined;) {
          validUntil = end;
          ({ level, split: end } = filler.fill(slot, end, { energy: battery, data: 0 }, level));
        }
      }
      rate[slot] = Math.min(filler.rate[slot], byData);
      if (rate[slot] < filler.rate[slot]) validUntil = 0;
      battery = leftOver(battery + energy[slot], cost.energy(rate[slot], slot));
      queue = leftOver(queue + data[slot], rate[slot]);
    }
    return { rate };
  },
};
