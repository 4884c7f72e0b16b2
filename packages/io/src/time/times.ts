// Reads the time stamps of a table, in milliseconds since 1970.
import { quote, type TableOptions } from '@coopmac/model';
import type { Calendar } from './calendar.js';
import type { Clock } from './clock.js';
import type { Cells } from '../columns/numbers.js';
import type { Sheet } from '../columns/sheet.js';
import { joinColumns } from './join.js';
import type { Reporter } from '../messages.js';
import { readNumericClock } from './numeric.js';
import { backwardsAdvice, isChangeOfClocks, isNewestFirst, isRestart, leaveZone, runPastMidnight } from './order.js';
import { byHeader, byPattern, checkParts } from './patterns.js';
import { monthLengths, readRanges } from './ranges.js';
import { isNumber, PLAIN_NUMBER } from '../rows/cells.js';
import { HOUR, isCompact, midnight, spelledOrders, splitStamp } from '../rows/stamps.js';
import { epwEnds } from './weather-time.js';
import { readWrittenClock } from './written.js';

/** The time of each row, oldest first. */
export interface Times {
  readonly times: Float64Array;
  /** Milliseconds that each row lasts, where the stamps are intervals. */
  readonly lengths: Float64Array | undefined;
  readonly lines: readonly number[];
  /** When the first slot begins, if the options say. */
  readonly start: number | undefined;
  /** Which end of its row's interval each marks. */
  readonly stamp: TableOptions['stamp'];
  /** Hours by which these times are ahead of UTC, or NaN where nothing says. */
  readonly zone: number;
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

/** The zones that most people mean by an abbreviation. The system takes BST for Bangladesh, and others have summer time or not. */
const ABBREVIATED: readonly [RegExp, ...string[]][] = [
  [/^BST$/i, 'Europe/London'],
  [/^IST$/i, 'Asia/Kolkata', 'Europe/Dublin', 'Asia/Jerusalem'],
  [/^P[SD]?T$/i, 'America/Los_Angeles', 'UTC-8'],
  [/^M[SD]?T$/i, 'America/Denver', 'UTC-7'],
  [/^C[SD]?T$/i, 'America/Chicago', 'UTC-6', 'Asia/Shanghai'],
  [/^E[SD]?T$/i, 'America/New_York', 'UTC-5'],
  [/^(?:JST|KST)$/i, 'Asia/Tokyo', 'Asia/Seoul'],
  [/^AE[SD]?T$/i, 'Australia/Sydney', 'UTC+10'],
];

function zoneOf(name: string, calendar: Calendar | undefined, report: Reporter): (local: number) => number[] {
  const [, ...meant] = ABBREVIATED.find(([short]) => short.test(name)) ?? ['', 'Europe/Vienna', 'UTC+1'];
  const remedy = `Name its place or its offset, as in ${report.option('timeZone', ...meant)}.`;
  // These few are also the names of zones in the IANA database.
  const isShort = /^[a-z]{1,3}T$/i.test(name) && !/^(?:GMT|UCT|[CEMW]ET|[EMH]ST)$/i.test(name);
  const zone = isShort ? undefined : calendar?.zoneReader(name);
  if (!zone)
    throw report.error(
      `${quote(name)} is ${isShort ? 'an abbreviation, which may mean several zones' : 'not a time zone'}. ${remedy}`,
    );
  if (/^[EM]ST$/i.test(name))
    report.warn(`${quote(name)} is read as one offset all year, without summer time. ${remedy}`);
  return zone;
}

/** Reads one column of stamps, or the columns of their parts. Only events may come in any order. */
export function readTimes(
  sources: readonly Cells[],
  options: TableOptions,
  context: TimeContext,
  report: Reporter,
): Times {
  const { sheet, calendar } = context;
  const { timeFormat, timeZone } = options;
  const { weather } = sheet;
  const zone = timeZone === undefined ? undefined : zoneOf(timeZone, calendar, report);
  const isEpw =
    weather?.format === 'EPW' && /^1,2,3,4(?:,5)?$/.test(sources.map(({ column }) => column.position).join());
  const parts = isEpw ? epwEnds(weather, sources).ends : sources;
  if (timeFormat === undefined && !isEpw) checkParts(parts, report);
  let source =
    calendar && timeFormat !== undefined && !isEpw
      ? byPattern(parts, timeFormat, calendar, report)
      : joinColumns(parts.map(byHeader));
  const clock = readClock(sheet, source, options, report);
  const first = options.start === undefined ? undefined : readStart(options.start, clock, report);
  // A weather file states its offset, which counts once the options speak of another zone.
  const stated = clock.form === 'absolute' ? 0 : (weather?.zone ?? NaN);
  const isMoved = clock.form === 'local' && !Number.isNaN(stated) && (zone !== undefined || first?.isLocal === false);
  const form = isMoved ? 'absolute' : clock.form;
  const times = isMoved ? clock.times.map((time) => time - stated * HOUR) : clock.times;
  const lengths = clock.lengths ?? (form === 'local' ? monthLengths(times, source, options) : undefined);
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
  const row = times.findIndex((time, i) => time < times[i - 1]);
  if (row >= 0) {
    const [from, to] = [row - 1, row].map((at) => quote(source.cells[at]));
    const cause = `time runs backwards, from ${from} to ${to}.`;
    if (!options.events) {
      const advice = context.stack()?.replace(/^c/, 'C') ?? backwardsAdvice(times, row, mayChange(times[row]), report);
      throw report.error(`${cause} ${advice}`, source.lines[row]);
    }
    if (row > 2 && isRestart(times, row))
      report.warn(
        `${cause} If the logger restarted there, its runs are mixed: give each a file of its own.`,
        source.lines[row],
      );
  }
  const start = first?.isLocal && zone ? zone(first.time).at(0) : first?.time;
  if (first && start === undefined)
    throw report.error(`${report.option('start')} falls in the hour that the clocks skip. Start later.`);
  return {
    times,
    lengths,
    lines: source.lines,
    start,
    stamp: options.stamp,
    zone: isMoved || zone ? 0 : stated,
    isReversed,
    mayChange,
  };
}
