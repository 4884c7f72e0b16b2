import type { InvertibleCost } from '@coopmac/waterfill';
import type { SlotCost } from './slot-cost.js';
import { rateAtLevel } from './slot-rate.js';

/** A level this low only asks for the rate that is free. */
const NO_LEVEL = 1e-200;

/** m(x) − m(0) as water-filling needs it: its rates and energies are the totals over each slot's duration. */
export function shareCost(slots: readonly SlotCost[], durations: Float64Array): InvertibleCost {
  const last = new Float64Array([NaN, NaN]);
  /** Division must not round a rate at the end of the flat piece, or at the ceiling, to one beyond it. */
  function perSlot(total: number, slot: number): number {
    const { flat, ceiling } = slots[slot];
    const duration = durations[slot];
    return total === flat * duration ? flat : total === ceiling * duration ? ceiling : total / duration;
  }
  return {
    energy: (total, slot) => durations[slot] * slots[slot].energy(perSlot(total, slot)),
    slope: (total, slot) => (total === 0 ? slots[slot].ground : slots[slot].slope(perSlot(total, slot))),
    rateAt(level, slot) {
      const cost = slots[slot];
      if (!(level > cost.ground)) return 0;
      if (level < NO_LEVEL) return durations[slot] * cost.flat;
      if (level !== last[0]) last[1] = Math.log((last[0] = level));
      return durations[slot] * Math.max(cost.flat, rateAtLevel(cost, level, last[1]));
    },
  };
}
