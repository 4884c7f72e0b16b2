// The rows that a table's series share: their cells, and their times.
import { readBody, refuseUncalculated, type Body } from '../columns/body.js';
import { findColumn } from '../columns/find-column.js';
import type { TableColumn } from '../columns/layout.js';
import type { Cells } from '../columns/numbers.js';
import type { SeriesOptions, Sheet } from '../columns/sheet.js';
import { findStack, labelColumns, stampColumns } from '../columns/stacks.js';
import type { Weather } from '../columns/weather.js';
import { electricUnit, knownUnit } from '../columns/written-units.js';
import { counted, duration, type Reporter } from '../messages.js';
import { isScaledAway } from './assumed.js';
import type { Request } from './reading.js';
import type { Slots } from './slots.js';
import type { Calendar } from '../time/calendar.js';
import { readTimes, type Times } from '../time/times.js';
import { warnOfStep, warnOfUnusedTime } from '../time/unused.js';
import { stampOf, weatherSteps } from '../time/weather-time.js';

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
  readonly clock?: Times | undefined;
  /** Without `time`: the seconds between a weather file's rows, and the milliseconds from midnight to its first. */
  readonly step?: number;
  readonly timeOfDay?: number;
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
  const symbols = new Map(
    [...new Set(units.cells)].map((written) => [written, knownUnit(written) ?? electricUnit(written)]),
  );
  const cells = source.cells.map((cell, row) => {
    const known = symbols.get(units.cells[row]);
    return known && known.perArea === undefined && /\d$/.test(cell) ? `${cell} ${known.symbol}` : cell;
  });
  const unit = symbols.size === 1 ? units.cells[0] : '';
  return symbols.size === 1 ? { ...source, column: { ...source.column, unit } } : { ...source, cells };
}

/** A weather file is read by the step of its clock where `area` is set, and otherwise row by row like any table. */
function weatherRows(
  weather: Weather,
  stamps: readonly Cells[],
  { area, step }: SeriesOptions,
  target: Slots,
  report: Reporter,
): Pick<Rows, 'step' | 'timeOfDay'> {
  const { step: own, first, jumps } = weatherSteps(weather, stamps);
  if (step !== undefined) return { timeOfDay: first };
  if (jumps.length > 0) {
    const cause = `rows are read as ${duration(own / 1000)} apart, but the clock jumps ${counted(jumps.length, 'time')}, first here`;
    report.warn(`${cause}. To go by the stamps, set ${report.option('time', weather.time)}.`, jumps[0]);
  }
  if (area === undefined) warnOfStep(`its rows are ${duration(own / 1000)} apart`, own / 1000, target, report);
  return { timeOfDay: first, ...(area !== undefined && { step: own / 1000 }) };
}

/** Reads the columns of these requests, and the stamps that the options name. */
export function readRows(
  source: Source,
  requests: readonly Request[],
  options: SeriesOptions,
  target: Slots,
  report: Reporter,
): Rows {
  const { sheet } = source;
  const { missing, step, time, where, cumulative } = options;
  const columns = requests.map(({ column }) => column);
  const isWhole = missing === 'drop' || (sheet.weather && options.area !== undefined);
  const needed = isWhole ? undefined : target.slots && target.slots + (cumulative ? 1 : 0);
  if (step !== undefined && time !== undefined)
    report.warn(`${report.option('step')} takes the place of ${report.option('time')}.`);
  const timed = step === undefined ? timeColumns(sheet, options, report) : [];
  const units = (options.unit ?? options.scale) === undefined ? unitColumn(sheet, columns) : [];
  const stamped = timed.length > 0 ? timed : stampColumns(sheet, columns);
  const labels = where === undefined && !options.events ? labelColumns(sheet, [...columns, ...stamped]) : [];
  const groups = [columns, stamped, labels, units];
  const body = readBody(sheet, groups.flat(), options, needed, report);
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
  const stamp = options.stamp ?? stampOf(sheet, stamps, columns[0].name);
  const clock = timed.length > 0 ? readTimes(stamps, { ...options, stamp }, { ...source, stack }, report) : undefined;
  const stacked = stack();
  if (stacked) report.warn(stacked);
  const series = values.map((cells) => withUnits(cells, unitCells.at(0)));
  if (!clock && sheet.weather)
    return { series, stamps: [], isCut, ...weatherRows(sheet.weather, stamps, options, target, report) };
  const isSpaced =
    clock ?? step ?? stacked ?? requests.find((request) => request.kind === 'time' || isScaledAway(request));
  if (!isSpaced) warnOfUnusedTime(sheet, stamps, target, report);
  if (!clock?.isReversed) return { series, stamps: clock ? stamps : [], clock, isCut };
  const turned = (each: Cells): Cells => ({ ...each, cells: each.cells.toReversed(), lines: clock.lines });
  return { series: series.map(turned), stamps: stamps.map(turned), clock, isCut };
}
