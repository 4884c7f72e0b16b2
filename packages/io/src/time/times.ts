// Reads the time stamps of a table, in milliseconds since 1970.
import { quote } from '@coopmac/model';
import type { Cells, Job } from '../job.js';
import { isNumber, PLAIN_NUMBER } from '../rows/cells.js';
import { HOUR, isCompact, midnight, spelledOrders, splitStamp } from '../rows/stamps.js';
import { readNumericClock, readWrittenClock, type Clock } from './clock.js';
import { joinColumns } from './join.js';
import { backwardsAdvice, isNewestFirst, isRestart, runPastMidnight } from './order.js';
import { byHeader, byPattern, checkParts } from './patterns.js';
import { monthLengths, readRanges } from './ranges.js';
import { epwEnds } from './weather-time.js';
import { isChangeOfClocks, leaveZone, zoneOf } from './zones.js';

/** The time of each row, oldest first. */
export interface Times {
  readonly times: Float64Array;
  /** Milliseconds that each row lasts, where the stamps are intervals. */
  readonly lengths: Float64Array | undefined;
  readonly lines: readonly number[];
  /** When the first slot begins, if the options say. */
  readonly start: number | undefined;
  /** Hours by which these times are ahead of UTC, or NaN where nothing says. */
  readonly zone: number;
  /** Milliseconds from these times to the file's own clock, or NaN where they have no date. */
  readonly toWall: number;
  /** Whether the file has the newest row first. */
  readonly isReversed: boolean;
  /** Whether the clocks may change at this time without our knowing. */
  readonly mayChange: (time: number) => boolean;
}

/** `start` is written year first or with the month's name. A time of day alone falls on the first row's day. */
function readStart(start: string | number, clock: Clock, job: Job): { time: number; isLocal: boolean } {
  if (clock.convert && PLAIN_NUMBER.test(String(start)))
    return { time: clock.convert(Number(start)), isLocal: clock.form === 'local' };
  const stamp = splitStamp(String(start));
  const orders = spelledOrders(stamp?.date ?? '');
  const day = stamp?.date === '' ? clock.firstDay : orders.length === 1 ? midnight(stamp?.date ?? '', orders[0]) : NaN;
  if (stamp && !Number.isNaN(day))
    return { time: day + stamp.clock, isLocal: stamp.offset === undefined && clock.form !== 'daily' };
  throw job.error(`${quote(start)} is not a time. Write it as in ${job.option('start', '2024-01-31 13:00')}.`);
}

function readClock(source: Cells, job: Job): Clock {
  const { cells } = source;
  const isNumeric =
    isNumber(cells[0]) && !cells[1]?.includes(':') && (job.options.timeUnit !== undefined || !cells.every(isCompact));
  if (isNumeric) return readNumericClock(source, job);
  return readRanges(source, job) ?? readWrittenClock(source, job);
}

/** One stamp for each row, from one column or from the columns of its parts. */
function stampsIn(sources: readonly Cells[], job: Job): Cells {
  const { sheet, options, calendar } = job;
  const positions = sources.map(({ column }) => column.position).join();
  const isEpw = sheet.weather?.format === 'EPW' && /^1,2,3,4(?:,5)?$/.test(positions);
  if (isEpw) return joinColumns(epwEnds(sheet.weather, sources).ends);
  if (calendar && options.timeFormat !== undefined) return byPattern(sources, options.timeFormat, calendar, job);
  checkParts(sources, job);
  return joinColumns(sources.map(byHeader));
}

/** Reads the stamps. Only events may come in any order. `stack` says what series are stacked, if any are. */
export function readTimes(sources: readonly Cells[], job: Job, stack?: () => string | undefined): Times {
  const { timeZone, events, stamp } = job.options;
  const zone = timeZone === undefined ? undefined : zoneOf(timeZone, job);
  let source = stampsIn(sources, job);
  const clock = readClock(source, job);
  const first = job.options.start === undefined ? undefined : readStart(job.options.start, clock, job);
  // A weather file states its offset, which counts once the options speak of another zone.
  const stated = clock.form === 'absolute' ? 0 : (job.sheet.weather?.zone ?? NaN);
  const isMoved = clock.form === 'local' && !Number.isNaN(stated) && (zone !== undefined || first?.isLocal === false);
  const isLocal = clock.form === 'local' && !isMoved;
  const times = isMoved ? clock.times.map((time) => time - stated * HOUR) : clock.times;
  const lengths = clock.lengths ?? (isLocal ? monthLengths(times, source, stamp) : undefined);
  if (clock.form === 'daily') runPastMidnight(times);
  const isReversed = isNewestFirst(times);
  if (isReversed) {
    for (const list of [times, lengths]) list?.reverse();
    source = { ...source, cells: source.cells.toReversed(), lines: source.lines.toReversed() };
  }
  const wall = times[0] + (isMoved ? stated * HOUR : (clock.offset ?? 0));
  if (zone && isLocal) leaveZone({ ...clock, lengths }, zone, source, job);
  const mayChange = (time: number): boolean => isLocal && !zone && isChangeOfClocks(time);
  const row = times.findIndex((time, i) => time < times[i - 1]);
  const cause = `time runs backwards, from ${quote(source.cells[row - 1])} to ${quote(source.cells[row])}.`;
  if (row >= 0 && !events) {
    const advice = stack?.()?.replace(/^c/, 'C') ?? backwardsAdvice(times, row, mayChange(times[row]), job);
    throw job.error(`${cause} ${advice}`, source.lines[row]);
  }
  if (row > 2 && isRestart(times, row))
    job.warn(`${cause} If the logger restarted, its runs are mixed: give each its own file.`, source.lines[row]);
  const start = first?.isLocal && zone ? zone(first.time).at(0) : first?.time;
  if (first && start === undefined)
    throw job.error(`${job.option('start')} falls in the hour that the clocks skip. Start later.`);
  const isDated = clock.form === 'local' || (clock.form === 'absolute' && wall > 1e11);
  const toWall = !isDated ? NaN : first?.isLocal && start ? first.time - start : wall - times[0];
  const ahead = isMoved || zone ? 0 : stated;
  return { times, lengths, lines: source.lines, start, zone: ahead, toWall, isReversed, mayChange };
}
