// Why time may seem to run backwards: midnight, the newest row first, the change of the clocks.
import type { Job } from '../job.js';
import { duration } from '../messages.js';
import { commonest } from '../rows/cells.js';
import { DAY, HOUR } from '../rows/stamps.js';
import { clockChangeAdvice } from './zones.js';

/** The months of a typical year come from different years, so time jumps by nearly a year or more. */
const YEARS_APART = 300 * DAY;

/** Carries a time of day into the next day, where it falls from the evening to the morning. */
export function runPastMidnight(times: Float64Array): void {
  for (let row = 1, days = 0, previous = times[0]; row < times.length; row++) {
    if (previous <= DAY && previous - times[row] > DAY / 2) days++;
    previous = times[row];
    times[row] += days * DAY;
  }
}

/** Whether the rows run from the newest to the oldest. Local time may then rise by an hour, once in each year. */
export function isNewestFirst(times: Float64Array): boolean {
  const span = times[0] - times[times.length - 1];
  if (!(span > 0) || (times.length === 2 && span > YEARS_APART)) return false;
  let rises = 0;
  for (let row = 1; row < times.length; row++) {
    if (times[row] > times[row - 1] && (times[row] - times[row - 1] > HOUR || ++rises > 1 + span / YEARS_APART))
      return false;
  }
  return 2 * rises < times.length - 2 || rises === 0;
}

/** Whether a clock falls back to its beginning here, as that of a logger does which counts from its start. */
export const isRestart = (times: Float64Array, row: number): boolean =>
  times[row] < YEARS_APART && times[row] - Math.min(0, times[0]) < times[row - 1] / 2;

/** The remedy for a stamp that lies before the one above it. Each kind has its own, and another's would misread it. */
export function backwardsAdvice(times: Float64Array, row: number, isChange: boolean, job: Job): string {
  const fall = times[row - 1] - times[row];
  const isAgain = times.subarray(0, row).includes(times[row]);
  if (isChange && fall <= HOUR) return clockChangeAdvice(job);
  const stacked = `If the rows belong to several series, choose one with ${job.option('where')}.`;
  if (isAgain && times[0] > YEARS_APART)
    return `The stamps begin again. ${stacked} Otherwise remove the rows that are there twice.`;
  if (!isAgain && fall <= YEARS_APART && times[row] > times[0] && !isRestart(times, row))
    return `Sort the rows by time. ${stacked}`;
  const usual = commonest(Array.from(times.subarray(1, row), (time, i) => time - times[i])) || HOUR;
  const step = `${job.option('step', duration(usual / 1000, 4))} (or their spacing) in place of ${job.option('time')}`;
  const cause =
    fall > YEARS_APART ? 'this is a typical year, or the clock was reset' : 'the logger restarted its clock';
  return `If ${cause}, set ${step}, which keeps the rows in their order. ${stacked} Otherwise sort them.`;
}
