// Where the rows lie in time, and how their values come into slots.
import { parseQuantity } from '@coopmac/model';
import type { SeriesOptions } from '../columns/sheet.js';
import { duration, type Reporter } from '../messages.js';
import { gatherEvents, repeated, resample, type Measure, type SlotGrid } from './resample.js';
import { secondsOf, type Slots } from './slots.js';
import { evenIntervals, stampedIntervals, type Intervals } from '../time/intervals.js';
import type { Times } from '../time/times.js';

/** The rows of a table in time. */
export interface Timing {
  /** Milliseconds at which the first slot begins, where the rows have stamps. */
  readonly origin: number | undefined;
  /** Seconds that the rows cover. */
  readonly seconds: number;
  /** One value for each slot, from one for each row. */
  readonly fill: (values: Float64Array, measure: Measure) => Float64Array;
}

/** The values over and over, up to a length. */
const cycled = (values: Float64Array, length = 0): Float64Array =>
  length > values.length ? new Float64Array(length).map((_, slot) => values[slot % values.length]) : values;

function rowForSlot(rows: number, target: Slots, length: number | undefined): Timing {
  const count = Math.min(rows, target.slots ?? rows);
  let seconds = target.durations ? 0 : count * target.slotDuration;
  for (let slot = 0; target.durations && slot < count; slot++) seconds += secondsOf(target, slot);
  const fill: Timing['fill'] = (values, measure) => {
    const needed = cycled(values.subarray(0, count), length);
    return measure === 'rate' ? needed.map((rate, slot) => rate * secondsOf(target, slot)) : needed;
  };
  return { origin: undefined, seconds, fill };
}

function intervalsOf(clock: Times, options: SeriesOptions, report: Reporter): Intervals {
  const { times } = clock;
  if (options.events) return { from: times, to: times };
  // A total loses nothing in a gap: what it gained there is spread over all of it.
  if (options.cumulative) return { from: times.subarray(0, -1), to: times.subarray(1) };
  return stampedIntervals(clock, options, report);
}

/** The timing of so many values. A running total has one stamp more than it has values. */
export function timingOf(
  rows: number,
  clock: Times | undefined,
  options: SeriesOptions,
  target: Slots,
  report: Reporter,
): Timing {
  const { step, start, events, after } = options;
  const length = after === 'repeat' ? (target.slots ?? target.durations?.length) : undefined;
  if (!clock && start !== undefined) {
    throw report.error(
      `${report.option('start')} needs ${report.option('time')}. To pass over rows, set ${report.option('skip')}.`,
    );
  }
  const seconds = step === undefined ? undefined : parseQuantity(step, 'time', report.option('step'));
  const intervals = clock ? intervalsOf(clock, options, report) : seconds && evenIntervals(rows, seconds);
  if (!intervals) return rowForSlot(rows, target, length);
  const [first, last] = [
    intervals.from.reduce((a, b) => Math.min(a, b)),
    intervals.to.reduce((a, b) => Math.max(a, b)),
  ];
  const origin = clock?.start ?? first;
  if (origin < first && !events) {
    report.warn(
      `it begins ${duration((first - origin) / 1000)} after ${report.option('start')}, and nothing arrives until then.`,
    );
  }
  const grid = { ...target, origin };
  const fill: Timing['fill'] = (values, measure) => {
    if (events) return cycled(gatherEvents(values, intervals.from, grid, after, report), length);
    const onto = (slots: SlotGrid): Float64Array => resample(values, intervals, measure, slots, report);
    return length ? repeated(onto, measure, [first, last], { ...grid, slots: length }) : onto(grid);
  };
  return { origin: clock && origin, seconds: (last - first) / 1000, fill };
}
