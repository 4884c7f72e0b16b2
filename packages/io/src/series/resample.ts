// Gives each row an interval of time, and shares its value out among the slots that the interval overlaps.
import { LIMITS, type TableOptions } from '@coopmac/model';
import { counted, duration, type Reporter } from '../messages.js';

/** Row i stands for the milliseconds from `from[i]` to `to[i]`. Rows with one time stamp have one interval. */
export interface Intervals {
  readonly from: Float64Array;
  readonly to: Float64Array;
}

/** An amount is summed, a rate is integrated, and a level (a gain) is averaged. */
export type Measure = 'amount' | 'rate' | 'level';

/** The slots to fill. */
export interface SlotGrid {
  /** Milliseconds at which the first begins. */
  readonly origin: number;
  /** Seconds. */
  readonly slotDuration: number;
  /** No more than this many are needed. */
  readonly slots?: number | undefined;
}

/** A step of more than this many usual steps is reported as a gap. */
const GAP = 1.5;
/** By default a row is held across a step of up to this many usual steps: a lost sample or two is not an outage. */
const SHORT_GAP = 3;

/** Rows that are `step` seconds apart. */
export function evenIntervals(rows: number, step: number): Intervals {
  const edges = new Float64Array(rows + 1).map((_, i) => i * step * 1000);
  return { from: edges.subarray(0, rows), to: edges.subarray(1) };
}

/** Each row lasts to the next stamp, or since the one before. The row at the open end lasts the median step. */
export function stampedIntervals(
  times: Float64Array,
  lines: readonly number[],
  { stamp, gaps }: TableOptions,
  report: Reporter,
): Intervals {
  const steps = times.slice(1);
  for (let i = 0; i < steps.length; i++) steps[i] -= times[i];
  const ascending = steps.toSorted();
  const sorted = ascending.subarray(ascending.lastIndexOf(0) + 1);
  if (sorted.length === 0) {
    throw report.error(`one time stamp cannot show how long a row lasts. Set ${report.option('step')} instead.`);
  }
  const usual = sorted[(sorted.length - 1) >> 1];
  const longestHeld = usual * (gaps === 'hold' ? Infinity : gaps === 'zero' ? GAP : SHORT_GAP);
  const [from, to] = [times.slice(), times.slice()];
  for (let first = 0, next = 0; first < times.length; first = next) {
    while (times[next] === times[first]) next++;
    const neighbour = stamp === 'end' ? first - 1 : next;
    const isHeld = Math.abs(times[neighbour] - times[first]) <= longestHeld;
    const otherEnd = isHeld ? times[neighbour] : times[first] + (stamp === 'end' ? -usual : usual);
    for (let row = first; row < next; row++) (stamp === 'end' ? from : to)[row] = otherEnd;
  }

  const repeats = steps.length - sorted.length;
  if (repeats > 0) {
    const rule = 'Amounts with one stamp are added, and rates and gains are averaged.';
    report.warn(`a time stamp is repeated, in ${counted(repeats, 'row')} in all. ${rule}`, lines[steps.indexOf(0) + 1]);
  }
  const long = sorted.subarray(sorted.findLastIndex((step) => step <= GAP * usual) + 1);
  if (long.length > 0) {
    const longest = long[long.length - 1];
    const empty = long.filter((step) => step > longestHeld).length;
    const fate = empty === 0 ? 'Rows are held across gaps' : `Nothing arrives during ${counted(empty, 'gap')}`;
    report.warn(
      `the time stamps have ${counted(long.length, 'gap')}, the longest of ${duration(longest / 1000)} before this ` +
        `line, where the usual step is ${duration(usual / 1000)}. ${fate}; see ${report.option('gaps', 'zero', 'hold')}.`,
      lines[steps.indexOf(longest) + 1],
    );
  }
  return { from, to };
}

/** One value for each slot. Whatever lies within the slots is conserved, up to rounding. */
export function resample(
  values: Float64Array,
  { from, to }: Intervals,
  measure: Measure,
  { origin, slotDuration, slots = Infinity }: SlotGrid,
  report: Reporter,
): Float64Array {
  // In slots from the origin. Rounding must not leak a sliver across an edge, or add a slot at the end.
  const position = (time: number): number => {
    const exact = (time - origin) / (1000 * slotDuration);
    const edge = Math.round(exact);
    return Math.abs(exact - edge) <= 1e-12 * Math.abs(exact) + Math.abs(time) / (1e18 * slotDuration) ? edge : exact;
  };
  const end = to[to.length - 1];
  if (!(end > origin)) throw report.error(`it ends before ${report.option('start')}. Start earlier.`);
  const count = Math.min(Math.max(1, Math.ceil(position(end))), slots);
  if (!(count <= LIMITS.slots)) {
    throw report.error(
      `it spans ${duration((end - origin) / 1000)}, which in slots of ${duration(slotDuration)} is past the limit of ` +
        `${counted(LIMITS.slots, 'slot')}. Lengthen slotDuration, or use only the first slots.`,
    );
  }
  const sums = new Float64Array(count);
  const covered = new Float64Array(measure === 'level' ? count : 0);
  for (let first = 0, next = 0; first < values.length; first = next) {
    let value = 0;
    do value += values[next++];
    while (from[next] === from[first]);
    if (measure !== 'amount') value /= next - first;
    const [a, b] = [position(from[first]), position(to[first])];
    if (a === b && a >= 0 && measure === 'amount' && a < slots) sums[Math.min(Math.floor(a), count - 1)] += value;
    for (let slot = Math.max(0, Math.floor(a)); slot < b && slot < count && a < b; slot++) {
      const overlap = Math.min(b, slot + 1) - Math.max(a, slot);
      sums[slot] += value * (measure === 'amount' ? overlap / (b - a) : overlap);
      if (measure === 'level') covered[slot] += overlap;
    }
  }
  if (measure !== 'level') return measure === 'rate' ? sums.map((sum) => sum * slotDuration) : sums;
  // A gain does not stop during a gap: it keeps its last value.
  let level =
    values[
      Math.max(
        0,
        from.findLastIndex((time) => time <= origin),
      )
    ];
  return sums.map((sum, slot) => (level = covered[slot] > 0 ? sum / covered[slot] : level));
}
