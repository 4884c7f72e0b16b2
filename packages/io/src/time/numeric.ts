// Time stamps that are plain numbers.
import { parseQuantity, quote, type TableOptions } from '@coopmac/model';
import { notAStamp, type Clock } from './clock.js';
import { columnLabel } from '../columns/find-column.js';
import { timeUnitOf } from '../columns/header-units.js';
import { readNumbers, type Cells } from '../columns/numbers.js';
import type { Sheet } from '../columns/sheet.js';
import type { Reporter } from '../messages.js';
import { DAY } from '../rows/stamps.js';

/** The pattern by which all these numbers could be a time of day, as 930 is half past nine. */
function clockPattern(values: Float64Array): string | undefined {
  if (!values.some((value) => value >= 100) || values.length < 2) return undefined;
  if (!values.every((value) => Number.isInteger(value) && value >= 0 && value % 100 < 60)) return undefined;
  if (values.every((value) => value <= 2400)) return 'HHmm';
  return values.every((value) => value <= 240_000 && value % 10_000 < 6000) ? 'HHmmss' : undefined;
}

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
  const unit = timeUnitOf(column.name, written || column.unit);
  if (unit) return 1000 * parseQuantity(`1 ${unit}`, 'time', '');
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
  const pattern = clockPattern(values);
  const unitOption = (...units: string[]): string => `Set ${report.option('timeUnit', ...units)} to say its unit`;
  // A clock's digits jump at each hour, and even steps are more often a count.
  const isEven = values.every((value, row) => value === values[0] + row * (values[1] - values[0]));
  const remedy = pattern && !(isEven && values[1] - values[0] !== 100) ? unitOption() : unitOption('s', 'ms');
  const other = pattern ? `, or ${report.option('timeFormat', pattern)} if ${cells[1]} is a time of day` : '';
  report.warn(`${columnLabel(column)} is read as seconds. ${remedy}${other}.`);
  return 1000;
}

/** Reads Unix time, elapsed time, or a spreadsheet's count of days. */
export function readNumericClock(sheet: Sheet, source: Cells, options: TableOptions, report: Reporter): Clock {
  const { values, unit: written } = readNumbers(sheet, source, { decimal: options.decimal }, report);
  const missing = values.findIndex(Number.isNaN);
  if (missing >= 0) throw notAStamp(source, missing, report);
  const unit = numericUnit(source, values, written, options, report);
  // A spreadsheet counts days from 1899-12-30, with too few digits to hit whole seconds.
  const isSerial = unit === DAY && values[0] > 25_000;
  const convert = (value: number): number => (isSerial ? Math.round((value - 25_569) * 864_000) * 100 : value * unit);
  return { times: values.map(convert), form: isSerial ? 'local' : 'absolute', firstDay: 0, convert };
}
