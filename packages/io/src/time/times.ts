// Reads the time stamps of a table, in milliseconds since 1970.
import { quote, type TableOptions } from '@coopmac/model';
import type { Calendar } from './calendar.js';
import type { Clock } from './clock.js';
import type { Cells } from '../columns/numbers.js';
import type { Sheet } from '../columns/sheet.js';
import { joinColumns } from './join.js';
import type { Reporter } from '../messages.js';
import { readNumericClock } from './numeric.js';
import { backwardsAdvice, isChangeOfClocks, isNewestFirst, leaveZone, runPastMidnight } from './order.js';
import { byHeader, byPattern } from './patterns.js';
import { readRanges } from './ranges.js';
import { isNumber, PLAIN_NUMBER } from '../rows/cells.js';
import { HOUR, isCompact, midnight, spelledOrders, splitStamp } from '../rows/stamps.js';
import { readWrittenClock } from './written.js';

/** The time of each row, oldest first. */
export interface Times {
  readonly times: Float64Array;
  /** Milliseconds that each row lasts, where the stamps are intervals. */
  readonly lengths: Float64Array | undefined;
  readonly lines: readonly number[];
  /** When the first slot begins, if the options say. */
  readonly start: number | undefined;
  /** Whether the file has the newest row first. */
  readonly isReversed: boolean;
  /** Whether the clocks may change at this time without our knowing. */
  readonly mayChange: (time: number) => boolean;
}

/** What reading stamps needs beside the options. */
export interface TimeContext {
  readonly sheet: Sheet;
  /** Present where the options name a pattern or a zone. */
  readonly calendar: Calendar | undefined;
  /** What to say of stacked series, if the table has any. */
  readonly stack: () => string | undefined;
}

/** Loads what the options `timeFormat` and `timeZone` need. */
export const loadCalendar = async (): Promise<Calendar> => (await import('./calendar.js')).calendar;

/** {@link loadCalendar}, if these options need it. */
export const calendarFor = async ({ timeFormat, timeZone }: TableOptions): Promise<Calendar | undefined> =>
  (timeFormat ?? timeZone) === undefined ? undefined : loadCalendar();

/** `start` is written year first or with the month's name. A time of day alone falls on the first row's day. */
function readStart(start: string | number, clock: Clock, report: Reporter): { time: number; isLocal: boolean } {
  if (clock.convert && PLAIN_NUMBER.test(String(start)))
    return { time: clock.convert(Number(start)), isLocal: clock.form === 'local' };
  const stamp = splitStamp(String(start));
  const orders = spelledOrders(stamp?.date ?? '');
  const day = stamp?.date === '' ? clock.firstDay : orders.length === 1 ? midnight(stamp?.date ?? '', orders[0]) : NaN;
  if (stamp && !Number.isNaN(day))
    return { time: day + stamp.clock, isLocal: !stamp.hasZone && clock.form !== 'daily' };
  throw report.error(
    `${quote(start)} is not a time to start at. Write it as in ${report.option('start', '2024-01-31 13:00')}.`,
  );
}

function readClock(sheet: Sheet, source: Cells, options: TableOptions, report: Reporter): Clock {
  const { cells } = source;
  const isNumeric =
    isNumber(cells[0]) && !cells[1]?.includes(':') && (options.timeUnit !== undefined || !cells.every(isCompact));
  if (isNumeric) return readNumericClock(sheet, source, options, report);
  return readRanges(source, options, report) ?? readWrittenClock(source, options, report);
}

function zoneOf(
  { timeZone }: TableOptions,
  calendar: Calendar | undefined,
  report: Reporter,
): ((local: number) => number[]) | undefined {
  if (timeZone === undefined) return undefined;
  const zone = calendar?.zoneReader(timeZone);
  if (zone) return zone;
  const remedy = `Name it as in ${report.option('timeZone', 'Europe/Vienna', 'UTC+1')}.`;
  throw report.error(`${quote(timeZone)} is not a time zone. ${remedy}`);
}

/** Reads one column of stamps, or the columns of their parts. Only events may come in any order. */
export function readTimes(
  sources: readonly Cells[],
  options: TableOptions,
  context: TimeContext,
  report: Reporter,
): Times {
  const { sheet, calendar } = context;
  const { timeFormat } = options;
  const zone = zoneOf(options, calendar, report);
  let source =
    calendar && timeFormat !== undefined
      ? byPattern(sources, timeFormat, calendar, report)
      : joinColumns(sources.map(byHeader));
  const clock = readClock(sheet, source, options, report);
  const { times, lengths, form } = clock;
  if (form === 'daily') runPastMidnight(times);
  const isReversed = isNewestFirst(times);
  if (isReversed) {
    for (const list of [times, lengths]) list?.reverse();
    source = { ...source, cells: source.cells.toReversed(), lines: source.lines.toReversed() };
  }
  if (zone && form === 'local') {
    // 02:45-02:00 is no day long where the clocks go back.
    const isFolded = (length: number, row: number): boolean => length > 23 * HOUR && zone(times[row]).length === 2;
    const ends = lengths?.map((length, row) => times[row] + length - (isFolded(length, row) ? 23 * HOUR : 0));
    leaveZone(times, zone, source, report);
    // An interval that spans a change of the clocks ends at the first moment that fits.
    ends?.forEach((end, row) => {
      const moment = (zone(end - 1).find((each) => each >= times[row]) ?? zone(end)[0] - 1) + 1;
      if (lengths && moment > times[row]) lengths[row] = moment - times[row];
    });
  }
  const mayChange = (time: number): boolean => form === 'local' && !zone && isChangeOfClocks(time);
  const row = options.events ? -1 : times.findIndex((time, i) => i > 0 && time < times[i - 1]);
  if (row >= 0) {
    const advice = context.stack()?.replace(/^c/, 'C') ?? backwardsAdvice(times, row, mayChange(times[row]), report);
    const [from, to] = [row - 1, row].map((at) => quote(source.cells[at]));
    throw report.error(`time runs backwards, from ${from} to ${to}. ${advice}`, source.lines[row]);
  }
  const first = options.start === undefined ? undefined : readStart(options.start, clock, report);
  const start = first?.isLocal && zone ? zone(first.time).at(0) : first?.time;
  if (first && start === undefined)
    throw report.error(`${report.option('start')} falls in the hour that the clocks skip. Start later.`);
  return { times, lengths, lines: source.lines, start, isReversed, mayChange };
}

/** The times of the rows that pass a test. */
export function keepTimes(clock: Times, keep: (value: number, row: number) => boolean): Times {
  return {
    ...clock,
    times: clock.times.filter(keep),
    lengths: clock.lengths?.filter(keep),
    lines: clock.lines.filter(keep),
  };
}
