// The rows that a table's series share: their cells, and their times.
import { readBody, type Body } from '../columns/body.js';
import { servingColumns } from '../columns/find-column.js';
import type { TableColumn } from '../columns/layout.js';
import type { Sheet } from '../columns/sheet.js';
import { findStack, labelColumns, stampColumns } from '../columns/stacks.js';
import { electricUnit, knownUnit } from '../columns/written-units.js';
import type { Cells, Job, Request } from '../job.js';
import { columnLabel, counted } from '../messages.js';
import { UNCALCULATED } from '../rows/cells.js';
import { readTimes, type Times } from '../time/times.js';
import { warnOfUnusedTime } from '../time/unused.js';
import { stampOf, weatherRows } from '../time/weather-time.js';
import { isScaledAway } from './assumed.js';

/** Data rows, oldest first. */
export interface Rows {
  /** The cells of each series, and those of the time columns. */
  readonly series: readonly Cells[];
  readonly stamps: readonly Cells[];
  readonly clock?: Times;
  /** Without `time`: the seconds between a weather file's rows, and the milliseconds at which its first begins. */
  readonly weather?: { step: number; first: number };
  /** Which end of its row's interval a stamp marks. */
  readonly stamp: 'start' | 'end';
  /** Whether more rows follow than were needed. */
  readonly isCut: boolean;
}

/** A column that is shorter than its neighbours ends where its cells do. */
function trimEmptyEnd({ lines, cells }: Body, count: number, job: Job): void {
  const values = cells.slice(0, count);
  const length = lines.findLastIndex((_, row) => values.some((column) => column[row] !== '')) + 1;
  if (length === 0 || length === lines.length) return;
  const lost = lines.length - length;
  job.pass('rows after the last value', lines[length], lost);
  job.warn(`the values end here, and the last ${counted(lost, 'row')} gave none.`, lines[length - 1]);
  for (const list of [lines, ...cells]) list.length = length;
}

const UNIT_NAME = /^_?units?(?:.of.measure(?:ment)?)?$/i;

/** A long table gives the unit of each row in a column of its own, beside the values. */
function unitColumn({ columns }: Sheet, [column, ...others]: readonly TableColumn[]): TableColumn[] {
  const isValues = (at: number): boolean => at === column.position + 1 || /^_?(?:value|state)$/i.test(column.name);
  const unit = columns.find(({ name, position }) => UNIT_NAME.test(name) && isValues(position));
  return unit && others.length === 0 && column.unit === '' ? [unit] : [];
}

function withUnits(source: Cells, units: Cells | undefined): Cells {
  if (!units) return source;
  const symbols = new Map([...new Set(units.cells)].map((unit) => [unit, knownUnit(unit) ?? electricUnit(unit)]));
  if (symbols.size === 1) return { ...source, column: { ...source.column, unit: units.cells[0] } };
  const cells = source.cells.map((cell, row) => {
    const known = symbols.get(units.cells[row]);
    return known && known.perArea === undefined && /\d$/.test(cell) ? `${cell} ${known.symbol}` : cell;
  });
  return { ...source, cells };
}

/** A program that writes a workbook may leave its formulas for the spreadsheet to work out. */
function refuseUncalculated({ column, cells, lines }: Cells, job: Job): void {
  const row = cells.indexOf(UNCALCULATED);
  const remedy = 'Open the workbook in a spreadsheet program, recalculate it and save it.';
  if (row >= 0)
    throw job.error(`${columnLabel(column)} has a formula that was never calculated. ${remedy}`, lines[row]);
}

/** Reads the columns of these requests, and the stamps. */
export function readRows(requests: readonly Request[], job: Job): Rows {
  const { sheet, options, target } = job;
  const { missing, step, time, where, cumulative } = options;
  const columns = requests.map(({ column }) => column);
  const isWhole = missing === 'drop' || (sheet.weather && options.area !== undefined);
  const needed = isWhole ? undefined : target.slots && target.slots + (cumulative ? 1 : 0);
  if (step !== undefined && time !== undefined)
    job.warn(`${job.option('step')} takes the place of ${job.option('time')}.`);
  const timed = servingColumns(job).time;
  const units = (options.unit ?? options.scale) === undefined ? unitColumn(sheet, columns) : [];
  const stamped = timed.length > 0 ? timed : stampColumns(sheet, columns);
  const labels = where === undefined && !options.events ? labelColumns(sheet, [...columns, ...stamped]) : [];
  const groups = [columns, stamped, labels, units];
  const body = readBody(groups.flat(), needed, job);
  if (missing === undefined && body.lines.length !== needed) trimEmptyEnd(body, columns.length, job);
  const { lines, isCut } = body;
  let next = 0;
  const [values, stamps, labelled, unitCells] = groups.map((group) =>
    group.map((column): Cells => ({ column, cells: body.cells[next++], lines })),
  );
  const parsed = [...values, ...(timed.length > 0 ? stamps : [])];
  if (sheet.grid.sheet !== undefined) for (const cells of parsed) refuseUncalculated(cells, job);
  const stack = (): string | undefined => findStack(labelled, stamps, job);
  const stamp = options.stamp ?? stampOf(sheet, stamps, columns[0].name);
  const clock = timed.length > 0 && readTimes(stamps, { ...job, options: { ...options, stamp } }, stack);
  const stacked = stack();
  if (stacked) job.warn(stacked);
  const rows = { series: values.map((cells) => withUnits(cells, unitCells.at(0))), stamps: [], stamp, isCut };
  if (clock) {
    const turned = (each: Cells): Cells =>
      clock.isReversed ? { ...each, cells: each.cells.toReversed(), lines: clock.lines } : each;
    return { ...rows, series: rows.series.map(turned), stamps: stamps.map(turned), clock };
  }
  if (sheet.weather) return { ...rows, weather: weatherRows(sheet.weather, stamps, job) };
  const isSpaced = step ?? stacked ?? requests.some((request) => request.kind === 'time' || isScaledAway(request));
  if (!isSpaced) warnOfUnusedTime(stamps, job);
  return rows;
}
