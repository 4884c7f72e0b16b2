// Time stamps that are dates and times of day.
import { quote } from '@coopmac/model';
import type { Cells, Job } from '../job.js';
import { columnLabel } from '../messages.js';
import { respell, splitZoneName } from '../rows/spellings.js';
import { HOUR, midnight, spelledOrders, splitStamp, type DateOrder } from '../rows/stamps.js';
import { notAStamp, type Clock } from './clock.js';

const ORDER_NAMES = { dmy: 'day first', mdy: 'month first', ymd: 'year first' };
const SUMMER_TIME = /[Ss][ou]mmer|Daylight|^(?:[A-Z]+DT|[CEMW]EST|MESZ|BST)$/;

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
  throw job.error(
    `${quote(first)} in ${columnLabel(source.column)} is ambiguous: it may have the ` +
      `${orders.map((order) => ORDER_NAMES[order]).join(' or the ')}. Set ${job.option('dateOrder', ...orders)}.`,
    source.lines[firstRow],
  );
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
    if ((stamp.offset === undefined) !== (first?.offset === undefined)) {
      const complaint = 'some time stamps give their zone and others do not. Give it in all or in none.';
      throw job.error(complaint, source.lines[row]);
    }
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
