// Stamps whose pattern is given, by the option `timeFormat` or in their header.
import { quote } from '@coopmac/model';
import { partOf, PARTS } from '../columns/header-units.js';
import type { Cells, Job } from '../job.js';
import { columnLabel } from '../messages.js';
import { elapsedText, looksLikeStamp } from '../rows/stamps.js';
import type { Calendar } from './calendar.js';
import { clockTexts, DAY_OF_YEAR, joinColumns } from './join.js';

/** Minutes may run on past the hour. */
const fromMinutes = (cell: string): string =>
  cell.replace(/^(\d+):([0-5]\d(?:[.,]\d+)?)$/, (_, minutes: string, seconds: string) =>
    elapsedText(60 * Number(minutes) + Number(seconds.replace(',', '.'))),
  );

/** Follows a header such as "Elapsed (mm:ss)" or "Time (HHMM)". Only seconds have a fraction, as in 01:30.5. */
export function byHeader(source: Cells): Cells {
  const { column, cells } = source;
  const header = `${column.name} ${column.unit}`;
  const isMinutes = /(?<![:a-z])(?:mm?|min):(?:ss?|sec)(?![a-z])/i.test(header) || /^\d+:\d\d\.\d+$/.test(cells[0]);
  if (isMinutes) return { ...source, cells: cells.map(fromMinutes) };
  const digits = /(?<![a-z])hhmm(?:ss)?(?![a-z])/i.exec(header)?.[0].length;
  return digits ? { ...source, cells: clockTexts(cells, digits) } : source;
}

/** Columns of numbers are read as a year, a month and so on. Their names may say otherwise, or leave it open. */
export function checkParts(sources: readonly Cells[], job: Job): void {
  const parts = sources.map(({ column }) => partOf(column));
  const [{ column, cells }] = sources;
  if (sources.length < 2 || !/^\d{1,4}(?:\.0*)?$/.test(cells[0]) || DAY_OF_YEAR.test(sources[1].column.name)) return;
  const letters = parts.map((part, i) => PARTS[part < 0 ? i : part][1]).join(' ');
  const pattern = letters.includes('MM') ? letters : letters.replace('dd', 'DDD');
  const remedy = (own: string): string => `Say what each column is, as with ${job.option('timeFormat', own)}.`;
  if (sources.length > 2 && parts.every((part, i) => part < 0 || part === i)) {
    if (parts[0] < 0 && Number(cells[0]) < 1000 && !/^y/i.test(column.name))
      job.warn(`${columnLabel(column)} is read as the year. ${remedy(pattern.slice(2))}`);
  } else if (parts.some((part) => part >= 0) && !sources.some((source) => looksLikeStamp(source.cells[0])))
    throw job.error(`the columns of its stamps are not a year, a month and a day. ${remedy(pattern)}`);
}

/** A number has lost its leading zeros, as 0930 has in 930. */
const padded = (cell: string, pattern = ''): string =>
  /^\d+$/.test(cell) && /^[a-z]+$/i.test(pattern) ? cell.padStart(pattern.length, '0') : cell;

/** What is wrong with a pattern that would fit the stamps, and misread them. */
function patternFault(pattern: string): string | undefined {
  const fields = pattern.replace(/'[^']*'/g, ' ').match(/[yuY]+|[ML]+|[dD]+|[Hh]+|m+|s+|S+/g) ?? [];
  const letters = fields.map((field) => field[0].replace(/[uY]/, 'y').replace('L', 'M').replace('h', 'H')).join('');
  const [months, minutes] = ['The month is MM, and mm is the minute.', 'The minute is mm, and MM is the month.'];
  if (/m.*m/.test(letters) || (/^[^HM]*$/.test(letters) && /[ydD].*m|m.*[ydD]/.test(letters)))
    return `has mm for a month. ${months}`;
  if (/M.*M/.test(letters) || /^[^dD]*HM[^dD]*$/.test(letters)) return `has MM for a minute. ${minutes}`;
  if (/(.).*\1/.test(letters.replace('D', 'd'))) return 'gives a field twice. Each may stand once.';
  if (/^[^M]*d[^M]*$/.test(letters)) return 'has a day without a month. Add MM, or write DDD for the day of the year.';
  return /^[^s]*S[^s]*$/.test(letters) ? 'has S, a fraction, without seconds. The second is ss.' : undefined;
}

/** The stamps in ISO 8601. The pattern covers all columns, with a blank between them, or else the time of day alone. */
export function byPattern(sources: readonly Cells[], pattern: string, calendar: Calendar, job: Job): Cells {
  const fault = patternFault(pattern);
  if (fault) throw job.error(`${job.option('timeFormat')} is ${quote(pattern)}, which ${fault}`);
  if (sources.length > 1 && !/[yuYMdD]/.test(pattern.replace(/'[^']*'/g, '')) && !pattern.includes(' '))
    return joinColumns([...sources.slice(0, -1), byPattern(sources.slice(-1), pattern, calendar, job)]);
  const [source] = sources;
  const pieces = sources.length > 1 ? pattern.split(' ') : [pattern];
  const letters = "Its letters are yyyy, MM, MMM, dd, DDD, HH, hh, a, mm, ss, SSS and XXX. Put others in 'quotes'.";
  const unfit = `in ${columnLabel(source.column)} does not fit ${job.option('timeFormat')}, which is ${quote(pattern)}`;
  const fail = (text: string, row: number): Error =>
    job.error(`${quote(text)} ${unfit}. ${letters}`, source.lines[row]);
  const readMinutes = (cell: string): string | undefined => (/^\d+:\d\d/.test(cell) ? fromMinutes(cell) : undefined);
  let read: (cell: string) => string | undefined;
  try {
    read = /^mm?:ss(?:[.,]S+)?$/.test(pattern) ? readMinutes : calendar.patternReader(pattern);
  } catch {
    throw fail(source.cells[0], 0);
  }
  const cells = source.cells.map((_, row) => {
    const parts = sources.map((each, k) => padded(each.cells[row], pieces.length === sources.length ? pieces[k] : ''));
    const text = parts.join(' ').replace(/\s+/g, ' ');
    // A workbook's dates are ISO 8601 here, however the sheet shows them.
    const stamp = read(text) ?? (/^\d{4}-\d\d-\d\d(?: [\d:.]+)?$|^\d+:\d\d:\d\d\.\d{3}$/.test(text) ? text : undefined);
    if (stamp === undefined) throw fail(text, row);
    return stamp;
  });
  return { ...source, cells };
}
