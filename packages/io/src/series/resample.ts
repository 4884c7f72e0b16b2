// Shares each row's value out among the slots that its interval overlaps.
import type { Job } from '../job.js';
import { counted } from '../messages.js';
import type { Intervals } from '../time/intervals.js';
import { positioner, secondsOf, slotCount, type Slots } from './slots.js';

/** An amount is summed, a rate is integrated, and a level (a gain) is averaged. */
export type Measure = 'amount' | 'rate' | 'level';

/** The slots to fill, and the milliseconds at which the first begins. */
export interface SlotGrid extends Slots {
  readonly origin: number;
}

const endsTooSoon = (job: Job): Error => job.error(`it ends before ${job.option('start')}. Start earlier.`);

/** One value for each slot. Whatever lies within the slots is conserved, up to rounding. */
export function resample(
  values: Float64Array,
  { from, to }: Intervals,
  measure: Measure,
  grid: SlotGrid,
  job: Job,
): Float64Array {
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
export function repeated(
  onto: (grid: SlotGrid) => Float64Array,
  measure: Measure,
  [first, last]: number[],
  grid: SlotGrid & { slots: number },
): Float64Array {
  // In whole microseconds, edges that fall together are equal.
  const period = Math.max(1, Math.round(1000 * (last - first)));
  const edges = new Float64Array(grid.slots + 1);
  for (let slot = 0, elapsed = 0; slot <= grid.slots; elapsed += secondsOf(grid, slot++))
    edges[slot] = Math.round(
      1000 * (grid.origin - first) + 1e6 * (grid.durations ? elapsed : slot * grid.slotDuration),
    );
  const phase = (edge: number): number => Math.max(0, edge) % period;
  const cuts = Float64Array.from(new Set([0, ...edges.map(phase), period])).sort();
  const durations = cuts.subarray(1).map((cut, i) => (cut - cuts[i]) / 1e6);
  const pieces = onto({ origin: first, slotDuration: grid.slotDuration, durations });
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
