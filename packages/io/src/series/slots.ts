// The slots that a series is read for, and each row's value shared out among those that its interval overlaps.
import { LIMITS } from '@coopmac/model';
import type { Job } from '../job.js';
import { counted, duration } from '../messages.js';
import type { Intervals } from '../time/intervals.js';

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
function positioner({ durations, slotDuration }: Slots, origin: number): (time: number) => number {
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
function slotCount(target: Slots, reached: number, span: number, job: Job): number {
  const count = Math.min(Math.max(1, reached), target.slots ?? Infinity, target.durations?.length ?? Infinity);
  if (count <= LIMITS.slots) return count;
  const cause = `it spans ${duration(span / 1000)}, which in slots of ${duration(target.slotDuration)} is past the limit`;
  throw job.error(`${cause} of ${counted(LIMITS.slots, 'slot')}. Lengthen slotDuration, or use only the first slots.`);
}

/** An amount is summed, a rate is integrated, and a level (a gain) is averaged. */
export type Measure = 'amount' | 'rate' | 'level';

/** The value of each row over its interval. */
export type Trace = Intervals & { readonly values: Float64Array; readonly measure: Measure };

/** The slots to fill, and the milliseconds at which the first begins. */
export interface SlotGrid extends Slots {
  readonly origin: number;
}

const endsTooSoon = (job: Job): Error => job.error(`it ends before ${job.option('start')}. Start earlier.`);

/** One value for each slot. Whatever lies within the slots is conserved, up to rounding. */
export function resample(trace: Trace, grid: SlotGrid, job: Job): Float64Array {
  const { values, from, to, measure } = trace;
  const { origin, slots = Infinity } = grid;
  const position = positioner(grid, origin);
  const end = to.reduce((a, b) => Math.max(a, b));
  if (!(end > origin)) throw endsTooSoon(job);
  const count = slotCount(grid, Math.ceil(position(end)), end - origin, job);
  const lastEdge = Math.min(slots, grid.durations?.length ?? Infinity);
  const sums = new Float64Array(count);
  const covered = new Float64Array(measure === 'level' ? count : 0);
  for (let first = 0, next = 0; first < values.length; first = next) {
    let value = 0;
    do value += values[next++];
    while (from[next] === from[first] && to[next] === to[first]);
    if (measure !== 'amount') value /= next - first;
    const [a, b] = [position(from[first]), position(to[first])];
    if (a === b && a >= 0 && measure === 'amount' && a < lastEdge) sums[Math.min(Math.floor(a), count - 1)] += value;
    // Even slots are their own measure of time, which is free of the rounding in a difference of two large stamps.
    const whole = grid.durations ? (to[first] - from[first]) / 1000 : b - a;
    for (let slot = Math.max(0, Math.floor(a)); slot < b && slot < count && a < b; slot++) {
      const overlap = Math.min(b, slot + 1) - Math.max(a, slot);
      sums[slot] += value * (measure === 'amount' ? (overlap * (grid.durations?.[slot] ?? 1)) / whole : overlap);
      if (measure === 'level') covered[slot] += overlap;
    }
  }
  if (measure !== 'level') return measure === 'rate' ? sums.map((sum, slot) => sum * secondsOf(grid, slot)) : sums;
  // A gain does not stop during a gap: it keeps its last value.
  const before = from.findLastIndex((time) => time <= origin);
  let level = values[Math.max(0, before)];
  return sums.map((sum, slot) => (level = covered[slot] > 0 ? sum / covered[slot] : level));
}

/** A trace that begins again where it ends. It is resampled once, cut wherever a slot's edge falls in any round. */
export function repeated(trace: Trace, grid: SlotGrid, slots: number, job: Job): Float64Array {
  const [measure, first, last] = [trace.measure, trace.from[0], trace.to.reduce((a, b) => Math.max(a, b))];
  // In whole microseconds, edges that fall together are equal.
  const period = Math.max(1, Math.round(1000 * (last - first)));
  let elapsed = 0;
  const endOf = (slot: number): number =>
    grid.durations ? (elapsed += secondsOf(grid, slot)) : (slot + 1) * grid.slotDuration;
  const offset = 1000 * (grid.origin - first);
  const edges = new Float64Array(slots + 1).map((_, at) => Math.round(offset + 1e6 * (at && endOf(at - 1))));
  const phase = (edge: number): number => Math.max(0, edge) % period;
  const cuts = Float64Array.from(new Set([0, ...edges.map(phase), period])).sort();
  const durations = cuts.subarray(1).map((cut, i) => (cut - cuts[i]) / 1e6);
  const pieces = resample(trace, { origin: first, slotDuration: grid.slotDuration, durations }, job);
  const upTo = new Map([[0, 0]]);
  let sum = 0;
  pieces.forEach((piece, i) => upTo.set(cuts[i + 1], (sum += piece * (measure === 'level' ? durations[i] : 1))));
  return edges.subarray(1).map((edge, slot) => {
    const [from, to] = [Math.max(0, edges[slot]), Math.max(0, edge)];
    const rounds = Math.floor(to / period) - Math.floor(from / period);
    const amount = rounds * sum + ((upTo.get(phase(to)) ?? sum) - (upTo.get(phase(from)) ?? sum));
    return measure !== 'level' ? amount : to > from ? (1e6 * amount) / (to - from) : pieces[0];
  });
}

/** Each amount arrives whole in the slot of its time. Without a rule for `after`, slots after the last have none. */
export function gatherEvents(values: Float64Array, times: Float64Array, grid: SlotGrid, job: Job): Float64Array {
  const { origin } = grid;
  const position = positioner(grid, origin);
  const end = times.reduce((a, b) => Math.max(a, b));
  if (position(end) < 0) throw endsTooSoon(job);
  const reached = Math.floor(position(end)) + 1;
  const wanted = job.options.after ? reached : (grid.slots ?? grid.durations?.length ?? reached);
  const sums = new Float64Array(slotCount(grid, wanted, end - origin, job));
  const remedy = `Say what follows with ${job.option('after', 'zero', 'repeat')}.`;
  if (sums.length > 2 * reached) job.warn(`its events fill only the first ${counted(reached, 'slot')}. ${remedy}`);
  values.forEach((value, row) => {
    const slot = Math.floor(position(times[row]));
    if (slot >= 0 && slot < sums.length) sums[slot] += value;
  });
  return sums;
}
