// Gives each row an interval of time.
import type { Job } from '../job.js';
import { counted, duration } from '../messages.js';
import { HOUR } from '../rows/stamps.js';
import type { Times } from './times.js';
import { clockChangeAdvice } from './zones.js';

/** Row i stands for the milliseconds from `from[i]` to `to[i]`. Rows with one time stamp have one interval. */
export interface Intervals {
  readonly from: Float64Array;
  readonly to: Float64Array;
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

/** The steps between stamps, those of them that are not 0 in ascending order, and their median. */
type Steps = Record<'all' | 'sorted', Float64Array> & { usual: number };

function stepsOf(times: Float64Array): Steps {
  const all = times.slice(1);
  for (let i = 0; i < all.length; i++) all[i] -= times[i];
  const ascending = all.every((step) => step === all[0]) ? all : all.toSorted();
  const sorted = ascending.subarray(ascending.lastIndexOf(0) + 1);
  return { all, sorted, usual: sorted[(sorted.length - 1) >> 1] };
}

/** Whether many steps are far from the usual one, as between packets and unlike a logger's. */
export function isIrregular({ times, lengths }: Times): boolean {
  const { sorted, usual } = stepsOf(times);
  const odd = sorted.filter((step) => Math.abs(step - usual) > 0.25 * usual).length;
  return !lengths && odd > 1 && odd >= 0.4 * sorted.length;
}

function warnOfSteps(clock: Times, { all, sorted, usual }: Steps, longestHeld: number, job: Job): void {
  const { lines, times, mayChange } = clock;
  const advice = (isChange: (step: number) => boolean): string =>
    all.some((step, i) => isChange(step) && mayChange(times[i])) ? ` ${clockChangeAdvice(job)}` : '';
  const repeats = all.length - sorted.length;
  if (repeats > 0) {
    const rule = `Amounts with one stamp are added, and rates and gains are averaged.${advice((step) => step === 0)}`;
    job.warn(`a time stamp is repeated, in ${counted(repeats, 'row')} in all. ${rule}`, lines[all.indexOf(0) + 1]);
  }
  const long = sorted.subarray(sorted.findLastIndex((step) => step <= GAP * usual) + 1);
  if (long.length === 0) return;
  const longest = long[long.length - 1];
  const empty = long.filter((step) => step > longestHeld).length;
  const fate = empty === 0 ? 'Rows are held across gaps' : `Nothing arrives during ${counted(empty, 'gap')}`;
  const change = advice((step) => step === usual + HOUR);
  const cause = `the time stamps have ${counted(long.length, 'gap')}, the longest of ${duration(longest / 1000)} before this line`;
  const rule = `where the usual step is ${duration(usual / 1000)}. ${fate}; see ${job.option('gaps', 'zero', 'hold')}`;
  job.warn(`${cause}, ${rule}.${change}`, lines[all.indexOf(longest) + 1]);
}

/** The stamps are intervals themselves. */
function statedIntervals({ times, lines }: Times, lengths: Float64Array, job: Job): Intervals {
  const { gaps } = job.options;
  const to = times.map((time, row) => time + lengths[row]);
  const open = lines.filter((_, row) => times[row] > to[row - 1]);
  const shared = lines.filter((_, row) => times[row] < to[row - 1]);
  if (shared.length > 0) job.warn(`the intervals overlap, in ${counted(shared.length, 'row')} in all.`, shared[0]);
  if (open.length > 0 && gaps === undefined) {
    const remedy = `Nothing arrives in one; see ${job.option('gaps', 'zero', 'hold')}.`;
    job.warn(`the intervals leave ${counted(open.length, 'gap')}, the first before this line. ${remedy}`, open[0]);
  }
  return { from: times, to: gaps === 'hold' ? to.map((end, row) => Math.max(end, times.at(row + 1) ?? end)) : to };
}

/** Each row lasts to the next stamp, or since the one before. The row at the open end lasts the median step. */
export function stampedIntervals(clock: Times, job: Job): Intervals {
  const { times, lengths } = clock;
  if (lengths) return statedIntervals(clock, lengths, job);
  const { stamp, gaps } = job.options;
  const steps = stepsOf(times);
  const { usual } = steps;
  if (steps.sorted.length === 0)
    throw job.error(`one time stamp cannot show how long a row lasts. Set ${job.option('step')} instead.`);
  const longestHeld = usual * (gaps === 'hold' ? Infinity : gaps === 'zero' ? GAP : SHORT_GAP);
  const [from, to] = [times.slice(), times.slice()];
  for (let first = 0, next = 0; first < times.length; first = next) {
    while (times[next] === times[first]) next++;
    const neighbour = stamp === 'end' ? first - 1 : next;
    const isHeld = Math.abs(times[neighbour] - times[first]) <= longestHeld;
    const otherEnd = isHeld ? times[neighbour] : times[first] + (stamp === 'end' ? -usual : usual);
    for (let row = first; row < next; row++) (stamp === 'end' ? from : to)[row] = otherEnd;
  }
  warnOfSteps(clock, steps, longestHeld, job);
  return { from, to };
}
