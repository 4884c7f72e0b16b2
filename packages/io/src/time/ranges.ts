// Time stamps that are intervals, such as 2025-05-01/2025-06-01 and 06:00-07:00.
import type { Cells, Job } from '../job.js';
import { DAY, intervalSplitter, isoSeconds, splitStamp } from '../rows/stamps.js';
import { notAStamp, readWrittenClock, type Clock } from './clock.js';

const CLOCK_RANGE = /^((?:.*[T ])?(\d\d?:\d\d(?::\d\d)?)) ?- ?(\d\d?:\d\d(?::\d\d)?)$/;

const clockOf = (cell: string): number => splitStamp(cell)?.clock ?? NaN;
const withinDay = (time: number): number => ((time % DAY) + DAY) % DAY;

/** 06:00-07:00 may also be six o'clock in Denver. An end moves with its start, and an offset takes two values at most. */
function isClockRange(cells: readonly string[]): boolean {
  const matches = cells.slice(0, 50).map((cell) => CLOCK_RANGE.exec(cell));
  if (!matches.every((match) => match !== null)) return false;
  const [starts, ends] = [2, 3].map((group) => matches.map((match) => clockOf(match[group])));
  const distinct = new Set(ends).size;
  // No offset has seconds, and none lies more than 12 hours behind.
  if (distinct > 2 || matches[0][3].length > 5 || ends.some((end) => end > DAY / 2)) return true;
  const lengths = new Set(ends.map((end, row) => withinDay(end - starts[row])));
  return distinct === 2 && (lengths.size === 1 || (matches.length === 2 && ends[0] === starts[1]));
}

/** 06:00-06:59 and 1 May to 31 May name their last minute or day, which belongs to them. */
function closeUp(times: Float64Array, lengths: Float64Array): Float64Array {
  const slack = Math.abs(times[1] - times[0]) - lengths[times[1] > times[0] ? 0 : 1];
  const isInclusive = [1, 1000, 60_000, DAY].includes(slack) && lengths.every((length) => length > 3 * slack);
  return isInclusive ? lengths.map((length) => length + slack) : lengths;
}

/** A stamp that is a month lasts that month. So do first days that are evenly so many months apart. */
export function monthLengths(times: Float64Array, { cells }: Cells, stamp?: string): Float64Array | undefined {
  const later = (time: number, months: number): number =>
    new Date(time).setUTCMonth(new Date(time).getUTCMonth() + months);
  if (!times.every((time) => time % DAY === 0 && new Date(time).getUTCDate() === 1)) return undefined;
  const isSpelt = /^(?:\d{4}-\d\d|[a-z]{3,9}[ -]\d{4})$/i.test(cells[0]);
  const stride = isSpelt ? 1 : Math.round((times[1] - times[0]) / (30.44 * DAY));
  const isEven =
    Math.abs(stride) > 0 && stamp !== 'end' && times.every((time, row) => time === later(times[0], row * stride));
  return isSpelt || isEven ? times.map((time) => later(time, Math.abs(stride)) - time) : undefined;
}

/** Reads a column of intervals, or returns `undefined` where its cells are none. */
export function readRanges(source: Cells, job: Job): Clock | undefined {
  const { cells, lines } = source;
  const splitClocks = (cell: string): string[] => [1, 3].map((group) => CLOCK_RANGE.exec(cell)?.[group] ?? '');
  const split = intervalSplitter(cells[0]) ?? (isClockRange(cells) ? splitClocks : undefined);
  if (!split) return undefined;
  const pairs = cells.map(split);
  const [starts, ends] = [0, 1].map((side) => pairs.map((pair) => pair[side]));
  const isDated = isoSeconds(ends[0]) === undefined && splitStamp(ends[0])?.date !== '';
  // Both ends at once, so that either can show the order of day and month.
  const both = isDated ? { cells: starts.concat(ends), lines: lines.concat(lines) } : { cells: starts };
  const clock = readWrittenClock({ ...source, ...both }, job);
  const times = clock.times.slice(0, cells.length);
  const lengths = times.map((time, row) => {
    if (isDated) return clock.times[cells.length + row] - time;
    const seconds = isoSeconds(ends[row]);
    if (seconds !== undefined) return 1000 * seconds;
    return splitStamp(ends[row])?.date === '' ? withinDay(clockOf(ends[row]) - clockOf(starts[row])) || DAY : NaN;
  });
  const bad = lengths.findIndex((length) => !(length > 0));
  if (bad >= 0) throw notAStamp(source, bad, job);
  return { ...clock, times, lengths: closeUp(times, lengths) };
}
