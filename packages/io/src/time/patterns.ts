// Stamps whose pattern is given, by the option `timeFormat` or in their header.
import { quote } from '@coopmac/model';
import type { Calendar } from './calendar.js';
import { columnLabel } from '../columns/find-column.js';
import type { Cells } from '../columns/numbers.js';
import { clockTexts, joinColumns } from './join.js';
import type { Reporter } from '../messages.js';
import { elapsedText } from '../rows/spellings.js';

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

/** A number has lost its leading zeros, as 0930 has in 930. */
const padded = (cell: string, pattern = ''): string =>
  /^\d+$/.test(cell) && /^[a-z]+$/i.test(pattern) ? cell.padStart(pattern.length, '0') : cell;

/** The stamps in ISO 8601. The pattern covers all columns, with a blank between them, or else the time of day alone. */
export function byPattern(sources: readonly Cells[], pattern: string, calendar: Calendar, report: Reporter): Cells {
  if (sources.length > 1 && !/[yuYMdD]/.test(pattern.replace(/'[^']*'/g, '')) && !pattern.includes(' '))
    return joinColumns([...sources.slice(0, -1), byPattern(sources.slice(-1), pattern, calendar, report)]);
  const [source] = sources;
  const pieces = sources.length > 1 ? pattern.split(' ') : [pattern];
  const fail = (text: string, row: number): Error =>
    report.error(
      `${quote(text)} in ${columnLabel(source.column)} does not fit ${report.option('timeFormat')}, which is ${quote(pattern)}. ` +
        "Its letters are yyyy, MM, MMM, dd, DDD, HH, hh, a, mm, ss, SSS and XXX. Put other letters in 'quotes'.",
      source.lines[row],
    );
  let read: (cell: string) => string | undefined;
  try {
    const isMinutes = /^mm?:ss(?:[.,]S+)?$/.test(pattern);
    read = isMinutes
      ? (cell) => (/^\d+:\d\d/.test(cell) ? fromMinutes(cell) : undefined)
      : calendar.patternReader(pattern);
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
