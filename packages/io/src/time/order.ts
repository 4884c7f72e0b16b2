// Why time may seem to run backwards: midnight, the newest row first, the change of the clocks.
import { quote } from '@coopmac/model';
import type { Cells } from '../columns/numbers.js';
import { duration, type Reporter } from '../messages.js';
import { commonest } from '../rows/cells.js';
import { DAY, HOUR } from '../rows/stamps.js';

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

/** Whether a local time lies in the small hours of a Sunday in spring or autumn, when most zones change their clocks. */
export function isChangeOfClocks(time: number): boolean {
  // From eleven on Saturday, for the zones that go back at midnight.
  const date = new Date(time + HOUR);
  return date.getUTCDay() === 0 && date.getUTCHours() < 5 && [3, 4, 9, 10, 11].includes(date.getUTCMonth() + 1);
}

/** The remedy where the clocks seem to change. */
export const clockChangeAdvice = (report: Reporter): string =>
  `If the clocks changed there, name their zone, as with ${report.option('timeZone', 'Europe/Vienna')}.`;

/** Turns local times into moments. In the hour that comes twice, the second pass begins where the stamps fall back. */
export function leaveZone(
  times: Float64Array,
  momentsOf: (local: number) => number[],
  source: Cells,
  report: Reporter,
): void {
  for (let row = 0; row < times.length;) {
    const moments = momentsOf(times[row]);
    // The last stamp before the clocks go forward may be the very time at which they do.
    const edge = moments.length === 0 && times[row + 1] !== times[row] + HOUR ? momentsOf(times[row] - 1) : [];
    if (moments.length + edge.length === 0) {
      throw report.error(
        `${quote(source.cells[row])} does not exist in that zone, whose clocks go forward then. ` +
          `If the logger keeps one time all year, give its offset, as with ${report.option('timeZone', 'UTC+1')}.`,
        source.lines[row],
      );
    }
    if (moments.length < 2) {
      times[row++] = moments.at(0) ?? edge[0] + 1;
      continue;
    }
    let end = row + 1;
    while (end < times.length && times[end] - times[row] < DAY && momentsOf(times[end]).length === 2) end++;
    const twice = times.slice(row, end);
    const fall = twice.findIndex((time, i) => time < twice[i - 1]);
    const second = fall >= 0 ? fall : twice[0] === twice.at(-1) ? Math.ceil(twice.length / 2) : Infinity;
    times.set(
      twice.map((local, i) => momentsOf(local)[i < second ? 0 : 1]),
      row,
    );
    row = end;
  }
}

/** Whether a clock falls back to its beginning here, as that of a logger does which counts from its start. */
export const isRestart = (times: Float64Array, row: number): boolean =>
  times[row] < YEARS_APART && times[row] - Math.min(0, times[0]) < times[row - 1] / 2;

/** The remedy for a stamp that lies before the one above it. Each kind has its own, and another's would misread it. */
export function backwardsAdvice(times: Float64Array, row: number, isChange: boolean, report: Reporter): string {
  const fall = times[row - 1] - times[row];
  const isAgain = times.subarray(0, row).includes(times[row]);
  if (isChange && fall <= HOUR) return clockChangeAdvice(report);
  const stacked = `If the rows belong to several series, choose one with ${report.option('where')}.`;
  if (isAgain && times[0] > YEARS_APART)
    return `The stamps begin again. ${stacked} Otherwise remove the rows that are there twice.`;
  if (!isAgain && fall <= YEARS_APART && times[row] > times[0] && !isRestart(times, row))
    return `Sort the rows by time. ${stacked}`;
  const usual = commonest(Array.from(times.subarray(1, row), (time, i) => time - times[i])) || HOUR;
  const step = `${report.option('step', duration(usual / 1000, 4))} (or their spacing) in place of ${report.option('time')}`;
  const cause =
    fall > YEARS_APART ? 'this is a typical year, or the clock was reset' : 'the logger restarted its clock';
  return `If ${cause}, set ${step}, which keeps the rows in their order. ${stacked} Otherwise sort them.`;
}
