// The rows that a table's series share: their cells, and their times.
import { readBody, refuseUncalculated, type Body } from '../columns/body.js';
import { columnKey, findColumn } from '../columns/find-column.js';
import type { TableColumn } from '../columns/layout.js';
import type { Cells } from '../columns/numbers.js';
import type { SeriesOptions, Sheet } from '../columns/sheet.js';
import { findStack, labelColumns, stampColumns } from '../columns/stacks.js';
import { knownUnit } from '../columns/written-units.js';
import { counted, reporter, type Reporter } from '../messages.js';
import { isNumber } from '../rows/cells.js';
import type { Calendar } from '../time/calendar.js';
import { readTimes, type Times } from '../time/times.js';

/** A table with what is needed to read it. */
export interface Source {
  /** The file's name. */
  readonly file: string;
  readonly sheet: Sheet;
  readonly calendar: Calendar | undefined;
}

/** Data rows, oldest first. */
export interface Rows {
  /** The cells of each series. */
  readonly series: readonly Cells[];
  /** The cells of the time columns. */
  readonly stamps: readonly Cells[];
  readonly clock: Times | undefined;
  /** Whether more rows follow than were needed. */
  readonly isCut: boolean;
}

/** The columns that the `time` option names. */
export const timeColumns = (sheet: Sheet, { time = [] }: SeriesOptions, report: Reporter): TableColumn[] =>
  [time].flat().map((column) => findColumn(sheet, column, report));

/** A column that is shorter than its neighbours ends where its cells do. */
function trimEmptyEnd({ lines, cells }: Body, count: number, report: Reporter): void {
  const values = cells.slice(0, count);
  const length = lines.findLastIndex((_, row) => values.some((column) => column[row] !== '')) + 1;
  if (length === 0 || length === lines.length) return;
  report.pass('rows after the last value', lines[length], lines.length - length);
  report.warn(
    `the values end here, and the last ${counted(lines.length - length, 'row')} gave none.`,
    lines[length - 1],
  );
  for (const list of [lines, ...cells]) list.length = length;
}

/** A long table gives the unit of each row in a column of its own, beside the values. */
function unitColumn({ columns }: Sheet, [column, ...others]: readonly TableColumn[]): TableColumn[] {
  const isValues = (position: number): boolean =>
    position === column.position + 1 || /^_?(?:value|state)$/i.test(column.name);
  if (others.length > 0 || column.unit !== '') return [];
  return columns
    .filter(({ name, position }) => /^_?units?(?:.of.measure(?:ment)?)?$/i.test(name) && isValues(position))
    .slice(0, 1);
}

function withUnits(source: Cells, units: Cells | undefined): Cells {
  if (!units) return source;
  const symbols = new Map([...new Set(units.cells)].map((written) => [written, knownUnit(written)]));
  const cells = source.cells.map((cell, row) => {
    const known = symbols.get(units.cells[row]);
    return known && known.perArea === undefined && /\d$/.test(cell) ? `${cell} ${known.symbol}` : cell;
  });
  const unit = symbols.size === 1 ? units.cells[0] : '';
  return symbols.size === 1 ? { ...source, column: { ...source.column, unit } } : { ...source, cells };
}

/** Without `time` the rows are read from the top, which is worth a word where their stamps run the other way. */
function warnOfOrder(source: Source, stamps: readonly TableColumn[], report: Reporter): void {
  const { sample } = source.sheet;
  const [rows, lines] = [sample.slice(0, 50), sample.slice(0, 50).map(({ line }) => line)];
  const cells = stamps
    .slice(0, 2)
    .map((column) => ({ column, lines, cells: rows.map((row) => row.cells.at(column.position - 1) ?? '') }));
  if (cells.length === 0 || rows.length < 3 || (isNumber(cells[0].cells[0]) && cells.length > 1)) return;
  try {
    if (!readTimes(cells, {}, { ...source, stack: () => undefined }, reporter('')).isReversed) return;
  } catch {
    // Stamps that nobody asked for need not be readable.
    return;
  }
  const keys = cells.map(({ column }) => columnKey(column));
  const option = report.option('time', keys.length === 1 ? keys[0] : keys);
  report.warn(`its newest row is first, but is read into slot 1. Set ${option} to read the rows in the order of time.`);
}

/** Reads these columns, and the stamps that the options name. Where each row is a slot, `needed` says how many. */
export function readRows(
  source: Source,
  columns: readonly TableColumn[],
  options: SeriesOptions,
  needed: number | undefined,
  report: Reporter,
): Rows {
  const { sheet } = source;
  const { missing, step, time, where } = options;
  if (step !== undefined && time !== undefined)
    report.warn(`${report.option('step')} takes the place of ${report.option('time')}.`);
  const timed = step === undefined ? timeColumns(sheet, options, report) : [];
  const units = (options.unit ?? options.scale) === undefined ? unitColumn(sheet, columns) : [];
  const stamped = timed.length > 0 ? timed : stampColumns(sheet).filter((column) => !columns.includes(column));
  const labels = where === undefined && !options.events ? labelColumns(sheet, [...columns, ...stamped]) : [];
  const groups = [columns, timed.length + labels.length > 0 ? stamped : [], labels, units];
  const body = readBody(sheet, groups.flat(), options, missing === 'drop' ? undefined : needed, report);
  if (missing === undefined && body.lines.length !== needed) trimEmptyEnd(body, columns.length, report);
  const { lines, isCut } = body;
  let next = 0;
  const [values, stamps, labelled, unitCells] = groups.map((group) =>
    group.map((column): Cells => ({ column, cells: body.cells[next++], lines })),
  );
  if (sheet.grid.sheet !== undefined) {
    for (const { column, cells } of [...values, ...(timed.length > 0 ? stamps : [])])
      refuseUncalculated(column, cells, lines, report);
  }
  const stack = (): string | undefined => findStack(labelled, stamps, report);
  const clock = timed.length > 0 ? readTimes(stamps, options, { ...source, stack }, report) : undefined;
  const stacked = stack();
  if (stacked) report.warn(stacked);
  if (!clock && !sheet.weather) warnOfOrder(source, stamped, report);
  const series = values.map((cells) => withUnits(cells, unitCells.at(0)));
  if (!clock?.isReversed) return { series, stamps: clock ? stamps : [], clock, isCut };
  const turned = (each: Cells): Cells => ({ ...each, cells: each.cells.toReversed(), lines: clock.lines });
  return { series: series.map(turned), stamps: stamps.map(turned), clock, isCut };
}
