// From the columns of a table to one value for each slot: numbers, units, repairs, and then time.
import { parseQuantity, type QuantityKind, type TableOptions, type Unit } from '@coopmac/model';
import { readBody } from '../columns/body.js';
import type { TableColumn } from '../columns/layout.js';
import { counted, duration, type Reporter } from '../messages.js';
import { readNumbers, type Cells } from '../columns/numbers.js';
import { clampNegative, fillMissing, markMissing } from './repair.js';
import { evenIntervals, resample, stampedIntervals, type Intervals } from './resample.js';
import { columnLabel, findColumn, type Sheet } from '../columns/sheet.js';
import { readTimes, type Times } from '../columns/times.js';

/** A column to read. */
export interface Request {
  readonly column: TableColumn;
  readonly kind: QuantityKind;
  readonly scale: number;
  /** The unit after scaling, given what the file says about it. `undefined` is the bare unit. */
  readonly unit: (written: string) => Unit | undefined;
}

/** The slots that a series is read for. */
export interface Slots {
  /** Seconds. */
  readonly slotDuration: number;
  /** Read no more than this many. */
  readonly slots?: number | undefined;
}

/** The columns that the `time` option names. */
export const timeColumns = (sheet: Sheet, { time = [] }: TableOptions, report: Reporter): TableColumn[] =>
  [time].flat().map((column) => findColumn(sheet, column, report));

/** A column that is shorter than its neighbours ends where its cells do. */
function trimEmptyEnd(lines: number[], cells: string[][], count: number, report: Reporter): void {
  const values = cells.slice(0, count);
  const length = lines.findLastIndex((_, row) => values.some((column) => column[row] !== '')) + 1;
  if (length === 0 || length === lines.length) return;
  report.warn(
    `the values end here, and the last ${counted(lines.length - length, 'row')} gave none.`,
    lines[length - 1],
  );
  for (const list of [lines, ...cells]) list.length = length;
}

/** A row of totals without a label cannot be told from data for certain. */
function warnOfTotals(columns: readonly Float64Array[], lines: readonly number[], report: Reporter): void {
  const isTotal = (values: Float64Array): boolean => {
    const above = values.subarray(0, -1);
    const sum = above.reduce((a, b) => a + b, 0);
    return Math.abs(values[above.length] - sum) < 1e-9 * sum && above.filter((value) => value > 0).length > 2;
  };
  if (!columns.every(isTotal)) return;
  report.warn('the last row is the sum of those above. It is read as data: remove it if it is a total.', lines.at(-1));
}

function intervalsOf(
  lines: readonly number[],
  clock: Times | undefined,
  options: TableOptions,
  report: Reporter,
): Intervals | undefined {
  if (clock) return stampedIntervals(clock.times, lines, options, report);
  if (options.start !== undefined) {
    throw report.error(
      `${report.option('start')} needs ${report.option('time')}. To pass over rows, set ${report.option('skip')}.`,
    );
  }
  if (options.step === undefined) return undefined;
  return evenIntervals(lines.length, parseQuantity(options.step, 'time', report.option('step')));
}

/** Reads columns that share their rows. `origin` is when the first slot begins, where there are time stamps. */
export function readColumns(
  sheet: Sheet,
  requests: readonly Request[],
  options: TableOptions,
  target: Slots,
  report: Reporter,
): { series: Float64Array[]; origin: number | undefined } {
  const { missing, step, time } = options;
  if (step !== undefined && time !== undefined)
    report.warn(`${report.option('step')} takes the place of ${report.option('time')}.`);
  const wanted = [
    ...requests.map(({ column }) => column),
    ...(step === undefined ? timeColumns(sheet, options, report) : []),
  ];
  const body = readBody(sheet, wanted, options, missing === 'drop' ? undefined : target.slots, report);
  if (missing === undefined && body.lines.length !== target.slots)
    trimEmptyEnd(body.lines, body.cells, requests.length, report);
  const sources = wanted.map((column, k): Cells => ({ column, cells: body.cells[k], lines: body.lines }));
  let clock =
    wanted.length > requests.length ? readTimes(sheet, sources.slice(requests.length), options, report) : undefined;

  const units: (Unit | undefined)[] = [];
  let columns = requests.map(({ column, scale, unit }, k) => {
    const { values, unit: written } = readNumbers(sheet, sources[k], options, report);
    const { convert, logarithmic } = (units[k] = unit(written || column.unit)) ?? {};
    markMissing(values, sources[k], options, report);
    for (let row = 0; row < values.length; row++) values[row] *= scale;
    if (!logarithmic) clampNegative(values, sources[k], options, report);
    if (convert) for (let row = 0; row < values.length; row++) values[row] = convert(values[row]);
    const overflow = values.indexOf(Infinity);
    if (overflow >= 0)
      throw report.error(`the value in ${columnLabel(column)} is too large. Check its unit.`, body.lines[overflow]);
    return values;
  });

  let { lines } = body;
  if (missing === 'drop') {
    const whole = lines.map((_, row) => columns.every((values) => !Number.isNaN(values[row])));
    const keep = (_: number, row: number): boolean => whole[row];
    [lines, columns] = [lines.filter(keep), columns.map((values) => values.filter(keep))];
    clock &&= { ...clock, times: clock.times.filter(keep) };
    if (lines.length === 0) throw report.error('no row has all its values.');
  } else if (missing !== undefined) for (const values of columns) fillMissing(values, missing, clock?.times);
  if (!clock) warnOfTotals(columns, lines, report);

  const intervals = intervalsOf(lines, clock, options, report);
  const origin = clock?.start ?? intervals?.from[0] ?? 0;
  if (intervals && origin < intervals.from[0]) {
    report.warn(
      `it begins ${duration((intervals.from[0] - origin) / 1000)} after ${report.option('start')}, and nothing arrives until then.`,
    );
  }
  const series = columns.map((values, k) => {
    const { kind } = requests[k];
    const measure = kind === 'gain' ? 'level' : (units[k]?.kind ?? kind) === kind ? 'amount' : 'rate';
    if (intervals) return resample(values, intervals, measure, { ...target, origin }, report);
    const needed = values.subarray(0, target.slots);
    return measure === 'rate' ? needed.map((rate) => rate * target.slotDuration) : needed;
  });
  return { series, origin: clock && origin };
}
