// Where the rows lie in time, and how their values come into slots.
import { parseQuantity } from '@coopmac/model';
import type { Job } from '../job.js';
import { duration } from '../messages.js';
import { evenIntervals, stampedIntervals, type Intervals } from '../time/intervals.js';
import type { Times } from '../time/times.js';
import { gatherEvents, repeated, resample, secondsOf, type Measure } from './slots.js';

/** The rows of a table in time. */
export interface Timing {
  /** Milliseconds at which the first slot begins, where the rows have stamps. */
  readonly origin?: number | undefined;
  /** Seconds that the rows cover. */
  readonly seconds: number;
  /** One value for each slot, from one for each row. */
  readonly fill: (values: Float64Array, measure: Measure) => Float64Array;
}

/** The slots that the option `after` fills. */
const lengthAfter = ({ options, target }: Job): number =>
  (options.after && (target.slots ?? target.durations?.length)) ?? 0;

/** The values, and after them zeros or the same again. */
function extended(values: Float64Array, job: Job): Float64Array {
  const period = job.options.after === 'repeat' ? values.length : Infinity;
  const length = lengthAfter(job);
  return length > values.length ? new Float64Array(length).map((_, slot) => values.at(slot % period) ?? 0) : values;
}

function rowForSlot(rows: number, job: Job): Timing {
  const { target } = job;
  const count = Math.min(rows, target.slots ?? rows);
  let seconds = target.durations ? 0 : count * target.slotDuration;
  for (let slot = 0; target.durations && slot < count; slot++) seconds += secondsOf(target, slot);
  const fill: Timing['fill'] = (values, measure) => {
    const needed = extended(values.subarray(0, count), job);
    return measure === 'rate' ? needed.map((rate, slot) => rate * secondsOf(target, slot)) : needed;
  };
  return { seconds, fill };
}

function intervalsOf(clock: Times, job: Job): Intervals {
  const { times } = clock;
  if (job.options.events) return { from: times, to: times };
  // A total loses nothing in a gap: what it gained there is spread over all of it.
  return job.options.cumulative ? { from: times.subarray(0, -1), to: times.subarray(1) } : stampedIntervals(clock, job);
}

/** The timing of so many values. A running total has one stamp more than it has values. */
export function timingOf(rows: number, clock: Times | undefined, job: Job): Timing {
  const { step, start, events, after } = job.options;
  if (!clock && start !== undefined)
    throw job.error(`${job.option('start')} needs ${job.option('time')}. To skip rows, set ${job.option('skip')}.`);
  const intervals = clock ? intervalsOf(clock, job) : step && evenIntervals(rows, parseQuantity(step, 'time', ''));
  if (!intervals) return rowForSlot(rows, job);
  const first = intervals.from.reduce((a, b) => Math.min(a, b));
  const last = intervals.to.reduce((a, b) => Math.max(a, b));
  const origin = clock?.start ?? first;
  if (origin < first && !events)
    job.warn(`it begins ${duration((first - origin) / 1000)} after ${job.option('start')}, with nothing before.`);
  const [grid, slots] = [{ ...job.target, origin }, lengthAfter(job)];
  const fill: Timing['fill'] = (values, measure) => {
    const trace = { ...intervals, values, measure };
    if (after === 'repeat' && slots > 0 && !events) return repeated(trace, grid, slots, job);
    return extended(events ? gatherEvents(values, intervals.from, grid, job) : resample(trace, grid, job), job);
  };
  return { origin: clock && origin, seconds: (last - first) / 1000, fill };
}
