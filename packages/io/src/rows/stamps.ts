// The spellings of dates and times of day. Times are milliseconds since 1970, and a stamp without a zone is in UTC.

/** The order of day, month and year. */
export type DateOrder = 'dmy' | 'mdy' | 'ymd';

/** A time stamp, with its date still as text: the order of its parts is known only from the whole column. */
export interface Stamp {
  /** Empty for a time of day alone. */
  readonly date: string;
  /** Milliseconds from that date's midnight in UTC. */
  readonly clock: number;
  /** Milliseconds by which it is ahead of UTC, if it says. */
  readonly offset?: number | undefined;
}

/** Milliseconds. */
export const HOUR = 3_600_000;

/** Milliseconds. */
export const DAY = 24 * HOUR;

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const CLOCK =
  /(?:^|[T_:,\s]\s*)(\d{1,6}):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*(?:([ap])\.?m\.?)?\s*(Z|UTC|GMT)?\s*(?:([-+])(\d\d?):?(\d\d)?)?$/i;
const DATE =
  /^(?:[a-z]{3,9},? )??(\d{1,4}|[a-z]{3,9})(?:[-/.年 ]|\. )(\d\d?|[a-z]{3,9})(?:[-/.月 ]|[.,] )(\d{1,4})日?$/i;
const COMPACT =
  /^((?:19|20)\d\d)(0[1-9]|1[0-2])([0-3]\d)(?:[-T:_ ]?([0-2]\d)(?::?([0-5]\d)(?::?([0-5]\d(?:[.,]\d+)?))?)?(Z|[-+]\d\d(?::?\d\d)?)?)?$/;

/** Some programs pad the day with a blank. */
const dateParts = (date: string): string[] => DATE.exec(date.replace(/\s+/g, ' '))?.slice(1) ?? [];

/** Whether digits such as 20240131 or 202401311200 spell a date. */
export const isCompact = (cell: string): boolean => COMPACT.test(cell);

const ISO_SECONDS = /^\d{4}-\d\d-\d\d[T ](?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d)?Z?$/;
const twoDigits = (cell: string, at: number): number => 10 * cell.charCodeAt(at) + cell.charCodeAt(at + 1) - 11 * 48;

/** Splits a stamp into its date and its time, or returns `undefined` where the time cannot be one. */
export function splitStamp(cell: string): Stamp | undefined {
  if (cell.length > 60) return undefined;
  // The commonest spelling has its digits in fixed places.
  if (ISO_SECONDS.test(cell)) {
    const seconds =
      3600 * twoDigits(cell, 11) + 60 * twoDigits(cell, 14) + (cell.length > 17 ? twoDigits(cell, 17) : 0);
    return { date: cell.slice(0, 10), clock: 1000 * seconds, offset: cell.endsWith('Z') ? 0 : undefined };
  }
  const compact = COMPACT.exec(cell) as (string | undefined)[] | null;
  if (compact) {
    const [, year = '', month = '', day = '', hour = '00', minute = '00', second = '00', zone = ''] = compact;
    return splitStamp(`${year}-${month}-${day} ${hour}:${minute}:${second}${zone}`);
  }
  const match = CLOCK.exec(cell) as ((string | undefined)[] & { index: number }) | null;
  if (!match) return { date: cell, clock: 0 };
  const [, hours, minutes, seconds = '0', half, utc, sign, zoneHours = 0, zoneMinutes = 0] = match;
  const date = cell.slice(0, match.index);
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  const second = Number(seconds.replace(',', '.'));
  const clock = (hour * 60 + Number(minutes)) * 60_000 + second * 1000;
  // Hour 24:00 ends a day. Without a date the hours may run on, as elapsed time does.
  if (Number(minutes) > 59 || second >= 61 || (half && Number(hours) > 12) || (date && clock > 86_401_000))
    return undefined;
  const offset = (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes)) * 60_000;
  return { date, clock: clock - offset, offset: (utc ?? sign) === undefined ? undefined : offset };
}

/** The orders that a date's spelling allows, whatever its numbers are. */
export function spelledOrders(date: string): DateOrder[] {
  const [first, second] = dateParts(date);
  if (!first) return [];
  if (/^\d{4}$/.test(first)) return ['ymd'];
  if (/^\D/.test(first)) return ['mdy'];
  return /^\D/.test(second) ? ['dmy'] : ['dmy', 'mdy', 'ymd'];
}

/** Midnight of a date read in this order, or NaN where there is no such day. */
export function midnight(date: string, order: DateOrder): number {
  const parts = dateParts(date);
  const [y, m = '', d = ''] = ['y', 'm', 'd'].map((part) => parts.at(order.indexOf(part)));
  if (y === undefined || !/^(?:\d\d){1,2}$/.test(y) || d.length > 2) return NaN;
  const year = y.length === 4 ? Number(y) : Number(y) + (Number(y) < 70 ? 2000 : 1900);
  const month = /^\d/.test(m) ? Number(m) - 1 : MONTHS.indexOf(m.slice(0, 3).toLowerCase());
  const time = Date.UTC(year, month, Number(d));
  return new Date(time).getUTCMonth() === month ? time : NaN;
}

/** Whether a cell reads as a date or a time in some order. */
export function looksLikeStamp(cell: string): boolean {
  const date = splitStamp(cell)?.date;
  return date === '' || spelledOrders(date ?? '').some((order) => !Number.isNaN(midnight(date ?? '', order)));
}

const DAYS_AND_CLOCK = /^(\d+)(?: ?d(?:ays?)?,? |[.-](?=\d\d:\d\d:\d\d))(\d\d?)(:\d\d(?::[\d.,]+)?)$/;
const ISO_DURATION = /^P(?=T?\d)(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d+)?)S)?)?$/;
const YEAR_LAST = /^(?:[a-z]{3} )?([a-z]{3} +\d\d?) (\d\d:\d\d:[\d.]+(?: [a-z]{3,5}| [-+]\d{4})?) (\d{4})$/i;
const ZONE_NAME = /(?<=\d|[AP]M) (?!(?:AM|PM|UTC|GMT)$)([A-Z]{3,5}|\p{Lu}[\p{L}. ]+(?: Time|zeit))$/u;
const BETWEEN = / ?[–—~] ?| --? |--| to |\//g;

/** Seconds as hours that run on, minutes and seconds. */
export function elapsedText(seconds: number): string {
  const minutes = Math.floor(seconds / 60);
  const rest = (seconds - 60 * minutes).toFixed(6).padStart(9, '0');
  return `${Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}:${rest}`;
}

/** Seconds in an ISO 8601 duration such as `PT15M`, or `undefined`. */
export function isoSeconds(cell: string): number | undefined {
  const parts = ISO_DURATION.exec(cell)?.slice(1) as (string | undefined)[] | undefined;
  return parts && [86_400, 3600, 60, 1].reduce((sum, seconds, i) => sum + seconds * Number(parts[i] ?? 0), 0);
}

/** Rewrites `1 days 02:00:00`, `PT26H`, a year after the time, a zone's name after its offset, and an hour alone. */
export function respell(cell: string): string {
  if (cell.length > 100) return cell;
  const seconds = isoSeconds(cell);
  if (seconds !== undefined) return elapsedText(seconds);
  return cell
    .replace(DAYS_AND_CLOCK, (_, days: string, hours: string, rest: string) => `${24 * +days + +hours}${rest}`)
    .replace(YEAR_LAST, '$1 $3 $2')
    .replace(/(?<=:\d\d.*(?:Z|[-+]\d\d:?\d\d))(?: \(.*\)|\[.*\])$/, '')
    .replace(/^\d{4}-\d\d-\d\dT\d\d$/, '$&:00');
}

/** Splits off the name of a zone, such as CEST, which gives no offset: many zones share one. */
export function splitZoneName(cell: string): [stamp: string, name: string] {
  const match = cell.includes(':') ? ZONE_NAME.exec(cell) : null;
  return match ? [cell.slice(0, match.index), match[1]] : [cell, ''];
}

const isMoment = (cell: string): boolean => looksLikeStamp(splitZoneName(respell(cell))[0]);

/** If the cell is an interval such as `2025-05-01/2025-06-01`, a function that splits all cells of its shape. */
export function intervalSplitter(cell: string): ((cell: string) => string[]) | undefined {
  const splitAt = (text: string, nth: number): string[] => {
    const found = [...text.matchAll(BETWEEN)].at(nth);
    return found ? [text.slice(0, found.index), text.slice(found.index + found[0].length)] : [text, ''];
  };
  const nth = [...cell.matchAll(BETWEEN)].findIndex((_, i) => splitAt(cell, i).every(isMoment));
  return nth < 0 ? undefined : (text) => splitAt(text, nth);
}

/** Whether a cell is a moment, an elapsed time or an interval, in any spelling. */
export const looksLikeTime = (cell: string): boolean =>
  looksLikeStamp(cell) || (cell.length <= 100 && (isMoment(cell) || intervalSplitter(cell) !== undefined));
