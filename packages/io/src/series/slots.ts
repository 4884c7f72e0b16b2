// The slots that a series is read for, and where a moment lies among them.
import { LIMITS } from '@coopmac/model';
import type { Job } from '../job.js';
import { counted, duration } from '../messages.js';

/** The slots that a series is read for. */
export interface Slots {
  /** Seconds. */
  readonly slotDuration: number;
  /** Seconds of each slot, where they differ. They then count in place of `slotDuration`. */
  readonly durations?: ArrayLike<number> | undefined;
  /** Read no more than this many. */
  readonly slots?: number | undefined;
}

/** Seconds of one slot. */
export const secondsOf = ({ durations, slotDuration }: Slots, slot: number): number =>
  durations?.[slot] ?? slotDuration;

/** Returns a function that gives a time's position, in slots from `origin`. Both are milliseconds. */
export function positioner({ durations, slotDuration }: Slots, origin: number): (time: number) => number {
  // Rounding must not leak a sliver across an edge, or add a slot at the end.
  const snap = (exact: number, time: number, seconds: number): number => {
    const edge = Math.round(exact);
    return Math.abs(exact - edge) <= 1e-12 * Math.abs(exact) + Math.abs(time) / (1e18 * seconds) ? edge : exact;
  };
  if (!durations) return (time) => snap((time - origin) / (1000 * slotDuration), time, slotDuration);
  const edges = new Float64Array(durations.length);
  for (let slot = 1; slot < edges.length; slot++) edges[slot] = edges[slot - 1] + 1000 * durations[slot - 1];
  // Times come nearly in order, so the search goes on from the last slot.
  let slot = 0;
  return (time) => {
    while (slot + 1 < edges.length && edges[slot + 1] <= time - origin) slot++;
    while (slot > 0 && edges[slot] > time - origin) slot--;
    return snap(slot + (time - origin - edges[slot]) / (1000 * durations[slot]), time, durations[slot]);
  };
}

/** How many slots are filled from a trace that reaches into `reached` of them, and spans so many milliseconds. */
export function slotCount(target: Slots, reached: number, span: number, job: Job): number {
  const count = Math.min(Math.max(1, reached), target.slots ?? Infinity, target.durations?.length ?? Infinity);
  if (count <= LIMITS.slots) return count;
  throw job.error(
    `it spans ${duration(span / 1000)}, which in slots of ${duration(target.slotDuration)} is past the limit of ` +
      `${counted(LIMITS.slots, 'slot')}. Lengthen slotDuration, or use only the first slots.`,
  );
}
