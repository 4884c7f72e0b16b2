// Time stamps that are plain numbers.
import { parseQuantity, quote } from '@coopmac/model';
import { timeUnitOf } from '../columns/header-units.js';
import { readNumbers } from '../columns/numbers.js';
import type { Cells, Job } from '../job.js';
import { columnLabel } from '../messages.js';
import { DAY } from '../rows/stamps.js';
import { notAStamp, type Clock } from './clock.js';

/** Milliseconds in one unit of time stamps that are plain numbers. */
function numericUnit(source: Cells, values: Float64Array, written: string, job: Job): number {
  if (job.options.timeUnit !== undefined)
    return 1000 * parseQuantity(`1 ${job.options.timeUnit}`, 'time', job.option('timeUnit'));
  const { column, cells, lines } = source;
  const unit = timeUnitOf(column.name, written || column.unit);
  if (unit) return 1000 * parseQuantity(`1 ${unit}`, 'time', '');
  // Unix time since 2001 has 10 digits in seconds, and 3 more for each finer unit.
  const finer = [0, 1, 2, 3].find((k) => values[0] >= 1e9 * 1000 ** k && values[0] < 5e9 * 1000 ** k);
  if (finer !== undefined) return 1000 / 1000 ** finer;
  if (values.every((value) => value > 25_000 && value < 60_000)) {
    throw job.error(
      `${quote(cells[0])} in ${columnLabel(column)} may be seconds or a spreadsheet's count of days. ` +
        `Set ${job.option('timeUnit', 's', 'd')}.`,
      lines[0],
    );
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
