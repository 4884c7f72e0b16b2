// Rarer spellings of time, and how each is brought to one that `splitStamp` reads.
import { looksLikeStamp } from './stamps.js';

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
