// Where the rows lie in time, and how their values come into slots.
import { parseQuantity } from '@coopmac/model';
import type { SeriesOptions } from '../columns/sheet.js';
import { duration, type Reporter } from '../messages.js';
import { gatherEvents, resample, type Measure } from './resample.js';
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

function rowForSlot(rows: number, target: Slots): Timing {
  const count = Math.min(rows, target.slots ?? rows);
  let seconds = target.durations ? 0 : count * target.slotDuration;
  for (let slot = 0; target.durations && slot < count; slot++) seconds += secondsOf(target, slot);
  const fill: Timing['fill'] = (values, measure) => {
    const needed = values.subarray(0, count);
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
  const { step, start, events } = options;
  if (!clock && start !== undefined) {
    throw report.error(
      `${report.option('start')} needs ${report.option('time')}. To pass over rows, set ${report.option('skip')}.`,
    );
  }
  const seconds = step === undefined ? undefined : parseQuantity(step, 'time', report.option('step'));
  const intervals = clock ? intervalsOf(clock, options, report) : seconds && evenIntervals(rows, seconds);
  if (!intervals) return rowForSlot(rows, target);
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
  return {
    origin: clock && origin,
    seconds: (last - first) / 1000,
    fill: (values, measure) =>
      events ? gatherEvents(values, intervals.from, grid, report) : resample(values, intervals, measure, grid, report),
  };
}
