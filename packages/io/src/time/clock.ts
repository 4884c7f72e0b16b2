// A column of stamps as a clock: dates and times of day, or plain numbers.
import { parseQuantity, quote } from '@coopmac/model';
import { timeUnitOf } from '../columns/header-units.js';
import { readNumbers } from '../columns/numbers.js';
import type { Cells, Job } from '../job.js';
import { columnLabel } from '../messages.js';
import {
  DAY,
  HOUR,
  midnight,
  respell,
  spelledOrders,
  splitStamp,
  splitZoneName,
  type DateOrder,
} from '../rows/stamps.js';

const ORDER_NAMES = { dmy: 'day first', mdy: 'month first', ymd: 'year first' };
const SUMMER_TIME = /[Ss][ou]mmer|Daylight|^(?:[A-Z]+DT|[CEMW]EST|MESZ|BST)$/;

/** A column of stamps in milliseconds since 1970, in the file's order and before any time zone. */
export interface Clock {
  readonly times: Float64Array;
  /** Milliseconds that each row lasts, where the stamps are intervals. */
  readonly lengths?: Float64Array | undefined;
  /** `local` is a date without an offset. `daily` is a time of day, or an elapsed time written like one. */
  readonly form: 'absolute' | 'local' | 'daily';
  /** Midnight of the earliest row's date. */
  readonly firstDay: number;
  /** Milliseconds by which the first stamp is ahead of UTC, if it says. */
  readonly offset?: number | undefined;
  /** Converts a number in the column's own unit, where the stamps are numbers. */
  readonly convert?: (value: number) => number;
}

/** The complaint about a cell that is no stamp. */
export function notAStamp({ column, cells, lines }: Cells, row: number, job: Job, order = ''): Error {
  const remedy = `Write it as in 2024-01-31 13:00, or give its pattern, as with ${job.option('timeFormat', 'dd.MM.yy HH.mm')}.`;
  const cause = `${quote(cells[row])} in ${columnLabel(column)} is not a date or time${order}`;
  return job.error(`${cause}. ${remedy}`, lines[row]);
}

/** The one order in which all the dates exist. `dates` maps each to the first row that has it. */
function dateOrder(dates: Map<string, number>, source: Cells, job: Job): DateOrder {
  const [[first, firstRow]] = dates;
  // A header such as "Date (MM/DD/YYYY)" says the order.
  const pattern = /([dmy])\1+\W([dmy])\2+\W([dmy])\3+/i.exec(`${source.column.name} ${source.column.unit}`);
  const stated = job.options.dateOrder ?? pattern?.slice(1).join('').toLowerCase();
  let orders = spelledOrders(first);
  if (orders.length > 1 && orders.includes(stated as DateOrder)) orders = [stated as DateOrder];
  // Nobody writes the month first with points.
  else if (orders.length > 1 && /^\d+\.\d+\.\d{4}$/.test(first)) orders = ['dmy'];
  for (const [date, row] of dates) {
    const possible = orders.filter((order) => !Number.isNaN(midnight(date, order)));
    if (possible.length === 0)
      throw notAStamp(source, row, job, orders.length === 1 ? ` with the ${ORDER_NAMES[orders[0]]}` : '');
    orders = possible;
  }
  // Within one day the order changes nothing, unless a date to start at is given.
  if (orders.length === 1 || (dates.size === 1 && job.options.start === undefined)) return orders[0];
  const cause = `${quote(first)} in ${columnLabel(source.column)} is ambiguous`;
  const ways = `it may have the ${orders.map((order) => ORDER_NAMES[order]).join(' or the ')}`;
  throw job.error(`${cause}: ${ways}. Set ${job.option('dateOrder', ...orders)}.`, source.lines[firstRow]);
}

/** Also what only a column of stamps can mean: a month as its first day, and whole days as elapsed time. */
const plainStamp = (cell: string): string =>
  respell(cell.replace(/^\d+ days?$/, '$& 00:00'))
    .replace(/^\d{4}-\d\d$/, '$&-01')
    .replace(/^[a-z]{3,9}[ -]\d{4}$/i, '1 $&');

function readPlainClock(source: Cells, cells: readonly string[], job: Job): Clock {
  const times = new Float64Array(cells.length);
  // Each date is worked out once, for the run of rows that starts with it.
  const runs: { date: string; row: number }[] = [];
  const dates = new Map<string, number>();
  const first = splitStamp(cells[0]);
  for (let row = 0; row < cells.length; row++) {
    const stamp = splitStamp(cells[row]);
    if (!stamp || cells[row] === '' || (stamp.date === '') !== (first?.date === '')) throw notAStamp(source, row, job);
    if ((stamp.offset === undefined) !== (first?.offset === undefined))
      throw job.error('some stamps give their zone and others do not. Give it in all or in none.', source.lines[row]);
    times[row] = stamp.clock;
    if (stamp.date === runs.at(-1)?.date) continue;
    runs.push({ date: stamp.date, row });
    if (!dates.has(stamp.date)) dates.set(stamp.date, row);
  }
  if (first?.date === '') return { times, form: 'daily', firstDay: 0 };
  const order = dateOrder(dates, source, job);
  let firstDay = Infinity;
  runs.forEach(({ date, row }, i) => {
    const [day, end] = [midnight(date, order), runs.at(i + 1)?.row ?? cells.length];
    for (let at = row; at < end; at++) times[at] += day;
    firstDay = Math.min(firstDay, day);
  });
  return { times, form: first?.offset === undefined ? 'local' : 'absolute', firstDay, offset: first?.offset };
}

/** Reads moments in any spelling. Where a zone's name changes to or from summer time, the first row's clock runs on. */
export function readWrittenClock(source: Cells, job: Job): Clock {
  const isRare = (cell = ''): boolean => plainStamp(cell) !== cell;
  const cells = isRare(source.cells[0]) || isRare(source.cells.at(-1)) ? source.cells.map(plainStamp) : source.cells;
  if (splitZoneName(cells[0])[1] === '') return readPlainClock(source, cells, job);
  const named = cells.map(splitZoneName);
  const bare = named.map(([stamp]) => stamp);
  const clock = readPlainClock(source, bare, job);
  if (job.options.timeZone !== undefined || clock.form === 'absolute') return clock;
  const shift = (row: number): number => (SUMMER_TIME.test(named[row][1]) ? HOUR : 0);
  return { ...clock, times: clock.times.map((time, row) => time - shift(row) + shift(0)) };
}

/** Milliseconds in one unit of time stamps that are plain numbers. */
function numericUnit(source: Cells, values: Float64Array, written: string, job: Job): number {
  const { column, cells, lines } = source;
  const unit = job.options.timeUnit ?? timeUnitOf(column.name, written || column.unit);
  if (unit) return 1000 * parseQuantity(`1 ${unit}`, 'time', job.option('timeUnit'));
  // Unix time since 2001 has 10 digits in seconds, and 3 more for each finer unit.
  const finer = [0, 1, 2, 3].find((k) => values[0] >= 1e9 * 1000 ** k && values[0] < 5e9 * 1000 ** k);
  if (finer !== undefined) return 1000 / 1000 ** finer;
  if (values.every((value) => value > 25_000 && value < 60_000)) {
    const cause = `${quote(cells[0])} in ${columnLabel(column)} may be seconds or a spreadsheet's count of days`;
    throw job.error(`${cause}. Set ${job.option('timeUnit', 's', 'd')}.`, lines[0]);
  }
  const remedy = `Set ${job.option('timeUnit', 's', 'ms')}, or ${job.option('timeFormat', 'HHmm', 'HHmmss')} for a time of day`;
  job.warn(`${columnLabel(column)} is read as seconds. ${remedy}.`);
  return 1000;
}

/** Reads Unix time, elapsed time, or a spreadsheet's count of days. */
export function readNumericClock(source: Cells, job: Job): Clock {
  const { values, unit: written } = readNumbers(source, { ...job, options: { decimal: job.options.decimal } });
  const missing = values.findIndex(Number.isNaN);
  if (missing >= 0) throw notAStamp(source, missing, job);
  const unit = numericUnit(source, values, written, job);
  // A spreadsheet counts days from 1899-12-30, with too few digits to hit whole seconds.
  const isSerial = unit === DAY && values[0] > 25_000;
  const convert = (value: number): number => (isSerial ? Math.round((value - 25_569) * 864_000) * 100 : value * unit);
  return { times: values.map(convert), form: isSerial ? 'local' : 'absolute', firstDay: 0, convert };
}
