// Reads the time stamps of a table, in milliseconds since 1970.
import { findUnit, parseQuantity, quote, type TableOptions } from '@coopmac/model';
import { isNumber, PLAIN_NUMBER } from '../rows/cells.js';
import { knownUnit } from './headers.js';
import type { Reporter } from '../messages.js';
import { readNumbers, type Cells } from './numbers.js';
import { columnLabel, type Sheet } from './sheet.js';
import { isCompact, midnight, spelledOrders, splitStamp, type DateOrder } from '../rows/stamps.js';

/** The time of each row, and of the first slot if the options give it. */
export interface Times {
  readonly times: Float64Array;
  readonly start: number | undefined;
}

const ORDER_NAMES = { dmy: 'day first', mdy: 'month first', ymd: 'year first' };

const notAStamp = ({ column, cells, lines }: Cells, row: number, report: Reporter, order = ''): Error =>
  report.error(
    `${quote(cells[row])} in ${columnLabel(column)} is not a date or time${order}. ` +
      `Write it as in 2024-01-31 13:00, or set ${report.option('step')} in place of ${report.option('time')}.`,
    lines[row],
  );

/** Milliseconds in one unit of time stamps that are plain numbers. */
function numericUnit(
  source: Cells,
  values: Float64Array,
  written: string,
  options: TableOptions,
  report: Reporter,
): number {
  if (options.timeUnit !== undefined)
    return 1000 * parseQuantity(`1 ${options.timeUnit}`, 'time', report.option('timeUnit'));
  const { column, cells, lines } = source;
  const named = [written, column.unit, column.name.split(/[\s_/]/).at(-1) ?? ''].map(knownUnit);
  const unit = named.find((candidate) => candidate?.kind === 'time');
  if (unit) return 1000 * unit.convert(1);
  // Unix time since 2001 has 10 digits in seconds, and 3 more for each finer unit.
  const finer = [0, 1, 2, 3].find((k) => values[0] >= 1e9 * 1000 ** k && values[0] < 5e9 * 1000 ** k);
  if (finer !== undefined) return 1000 / 1000 ** finer;
  if (values.every((value) => value > 25_000 && value < 60_000)) {
    throw report.error(
      `${quote(cells[0])} in ${columnLabel(column)} may be seconds or a spreadsheet's count of days. ` +
        `Set ${report.option('timeUnit', 's', 'd')}.`,
      lines[0],
    );
  }
  report.warn(`${columnLabel(column)} is read as seconds. Set ${report.option('timeUnit')} if it is in another unit.`);
  return 1000;
}

function readNumericTimes(sheet: Sheet, source: Cells, options: TableOptions, report: Reporter): Times {
  const { values, unit: written } = readNumbers(sheet, source, options, report);
  const missing = values.findIndex(Number.isNaN);
  if (missing >= 0) throw notAStamp(source, missing, report);
  const unit = numericUnit(source, values, written, options, report);
  // A spreadsheet counts days from 1899-12-30, with too few digits to hit whole seconds.
  const isSerial = unit === findUnit('d')?.convert(1000) && values[0] > 25_000;
  const convert = (value: number): number => (isSerial ? Math.round((value - 25_569) * 864_000) * 100 : value * unit);
  const { start } = options;
  const isNumeric = start !== undefined && PLAIN_NUMBER.test(String(start));
  return { times: values.map(convert), start: isNumeric ? convert(Number(start)) : readStart(start, 0, report) };
}

/** `start` is written year first or with the month's name. A time of day alone falls on the first row's day. */
function readStart(start: TableOptions['start'], firstDay: number, report: Reporter): number | undefined {
  if (start === undefined) return undefined;
  const stamp = splitStamp(String(start));
  const orders = spelledOrders(stamp?.date ?? '');
  const day = stamp?.date === '' ? firstDay : orders.length === 1 ? midnight(stamp?.date ?? '', orders[0]) : NaN;
  if (stamp && !Number.isNaN(day)) return day + stamp.clock;
  throw report.error(
    `${quote(start)} is not a time to start at. Write it as in ${report.option('start', '2024-01-31 13:00')}.`,
  );
}

/** The one order in which all the dates exist. `dates` maps each to the first row that has it. */
function dateOrder(dates: Map<string, number>, source: Cells, options: TableOptions, report: Reporter): DateOrder {
  const [[first, firstRow]] = dates;
  // A header such as "Date (MM/DD/YYYY)" says the order.
  const pattern = /([dmy])\1+\W([dmy])\2+\W([dmy])\3+/i.exec(`${source.column.name} ${source.column.unit}`);
  const stated = options.dateOrder ?? pattern?.slice(1).join('').toLowerCase();
  let orders = spelledOrders(first);
  if (orders.length > 1 && orders.includes(stated as DateOrder)) orders = [stated as DateOrder];
  // Nobody writes the month first with points.
  else if (orders.length > 1 && /^\d+\.\d+\.\d{4}$/.test(first)) orders = ['dmy'];
  for (const [date, row] of dates) {
    const possible = orders.filter((order) => !Number.isNaN(midnight(date, order)));
    if (possible.length === 0)
      throw notAStamp(source, row, report, orders.length === 1 ? ` with the ${ORDER_NAMES[orders[0]]}` : '');
    orders = possible;
  }
  // Within one day the order changes nothing, unless a date to start at is given.
  if (orders.length === 1 || (dates.size === 1 && options.start === undefined)) return orders[0];
  throw report.error(
    `${quote(first)} in ${columnLabel(source.column)} is ambiguous: it may have the ` +
      `${orders.map((order) => ORDER_NAMES[order]).join(' or the ')}. Set ${report.option('dateOrder', ...orders)}.`,
    source.lines[firstRow],
  );
}

function readWrittenTimes(source: Cells, options: TableOptions, report: Reporter): Times {
  const { cells, lines } = source;
  const times = new Float64Array(cells.length);
  // Each date is worked out once, for the run of rows that starts with it.
  const runs: { date: string; row: number }[] = [];
  const dates = new Map<string, number>();
  const first = splitStamp(cells[0]);
  for (let row = 0; row < cells.length; row++) {
    const stamp = splitStamp(cells[row]);
    if (!stamp || cells[row] === '' || (stamp.date === '') !== (first?.date === ''))
      throw notAStamp(source, row, report);
    if (stamp.hasZone !== first?.hasZone) {
      throw report.error('some time stamps give their zone and others do not. Give it in all or in none.', lines[row]);
    }
    times[row] = stamp.clock;
    if (stamp.date === runs.at(-1)?.date) continue;
    runs.push({ date: stamp.date, row });
    if (!dates.has(stamp.date)) dates.set(stamp.date, row);
  }
  if (first?.date === '') return { times, start: readStart(options.start, 0, report) };
  const order = dateOrder(dates, source, options, report);
  runs.forEach(({ date, row }, i) => {
    const [day, end] = [midnight(date, order), runs.at(i + 1)?.row ?? cells.length];
    for (let at = row; at < end; at++) times[at] += day;
  });
  return { times, start: readStart(options.start, midnight(runs[0].date, order), report) };
}

/** A date and a time column as one, in whichever order they were named. */
function joinColumns(sources: readonly Cells[]): Cells {
  if (sources.length === 1) return sources[0];
  const [date, time] = splitStamp(sources[0].cells[0])?.date === '' ? sources.toReversed() : sources;
  // A bare number is an hour, or hours and minutes (930) where any has more than two digits.
  const hasMinutes = time.cells.some((cell) => /^\d{3,4}$/.test(cell));
  const clock = (cell: string): string =>
    /^\d{1,4}$/.test(cell) ? (hasMinutes ? cell.padStart(4, '0') : `${cell}00`).replace(/\d\d$/, ':$&') : cell;
  const cells = date.cells.map((cell, row) => {
    const day = cell.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3').replace(/[ T]00:00(?::00)?$/, '');
    // An empty cell must not pass for midnight.
    return `${day || '?'} ${clock(time.cells[row]) || '?'}`;
  });
  return { ...date, cells };
}

/** Reads one column of stamps, or a date and a time column. They must not run backwards. */
export function readTimes(sheet: Sheet, sources: readonly Cells[], options: TableOptions, report: Reporter): Times {
  const source = joinColumns(sources);
  const { cells, lines } = source;
  const isNumeric = isNumber(cells[0]) && (options.timeUnit !== undefined || !cells.every(isCompact));
  const result = isNumeric
    ? readNumericTimes(sheet, source, options, report)
    : readWrittenTimes(source, options, report);
  const { times } = result;
  const row = times.findIndex((time, i) => i > 0 && time < times[i - 1]);
  if (row < 0) return result;
  throw report.error(
    `time runs backwards, from ${quote(cells[row - 1])} to ${quote(cells[row])}. If the rows are in order and evenly ` +
      `spaced, as in a typical year, set ${report.option('step', '1 h')} (or their spacing) in place of ` +
      `${report.option('time')}. Otherwise sort them, oldest first.`,
    lines[row],
  );
}
