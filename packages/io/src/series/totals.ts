// Running totals, as meters and counters keep them.
import { quote, type TableOptions } from '@coopmac/model';
import { columnLabel } from '../columns/find-column.js';
import type { Cells } from '../columns/numbers.js';
import { counted, type Reporter } from '../messages.js';

const TOTAL_NAME =
  /total|cumul|accum|\bcum|counter|meter(?<!ometer|ameter)|lifetime|yield|today|octets|odometer|register|z[aä]e?hler|gesamt/i;

/** Takes the resets out of a running total, so that it never falls. A fall is a reset to zero. NaN stays. */
export function undoResets(values: Float64Array, source: Cells, report: Reporter): void {
  let [previous, previousRow, before, resets, message] = [-Infinity, 0, 0, 0, { text: '', line: 0 }];
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (Number.isNaN(value)) continue;
    if (value < previous) {
      before += previous;
      const text = `from ${quote(source.cells[previousRow])} to ${quote(source.cells[row])}`;
      if (resets++ === 0) message = { text, line: source.lines[row] };
    }
    [previous, previousRow] = [value, row];
    values[row] += before;
  }
  if (resets === 0) return;
  report.warn(
    `the running total in ${columnLabel(source.column)} falls ${counted(resets, 'time')}, first ${message.text}. ` +
      'A fall is read as a reset to zero, so all of the reading after it arrives. ' +
      `If that reading is faulty, list it in ${report.option('markers')}.`,
    message.line,
  );
}

/** What arrives between each reading and the next. */
export const differences = (totals: Float64Array): Float64Array =>
  totals.subarray(1).map((total, row) => Math.max(0, total - totals[row]));

/** Warns of a column that hardly ever falls. The fewer its rows, the more its name or its size must say so too. */
export function warnOfRunningTotal(
  values: Float64Array,
  source: Cells,
  isCut: boolean,
  options: TableOptions,
  report: Reporter,
): void {
  if (options.cumulative !== undefined || options.events) return;
  let [previous, first, rises, risen, resets, dips, firstRise, isEven] = [NaN, NaN, 0, 0, 0, 0, 0, true];
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (Number.isNaN(value)) continue;
    const rise = value - previous;
    // A reset falls to near zero, and a meter's last digit may flicker. Any other fall shows that this is no total.
    if (rise < 0) {
      if (value <= 0.25 * previous) resets++;
      else if (value > 0.999 * previous) dips++;
      else return;
    }
    if (rise > 0) {
      if (rises++ === 0) firstRise = rise;
      isEven &&= Math.abs(rise - firstRise) <= 1e-9 * value;
      risen += rise;
    }
    if (Number.isNaN(first)) first = value;
    previous = value;
  }
  const isNamed = TOTAL_NAME.test(source.column.name) && rises >= 2 && rises >= 3 * resets;
  // So many mean rises had been counted before the first reading.
  const head = (first * rises) / risen;
  const isLarge = resets === 0 && rises >= 2 && head > (rises < 4 ? 100 : isEven ? 10 : 1) && !(isCut && head < 10);
  // The first rows of a day's harvest rise too.
  const isLong = !isEven && rises >= (isCut ? 100 : 7) && rises >= 7 * resets;
  if (20 * dips > rises || !(isNamed || isLarge || isLong)) return;
  report.warn(
    `${columnLabel(source.column)} looks like a running total, but each value is read as a new arrival. ` +
      `Set ${report.option('cumulative', true)} to read its differences, or ${report.option('cumulative', false)} if it is none.`,
  );
}

/** A row of totals without a label cannot be told from data for certain. */
export function warnOfSumRow(columns: readonly Float64Array[], lines: readonly number[], report: Reporter): void {
  const isTotal = (values: Float64Array): boolean => {
    const above = values.subarray(0, -1);
    const last = values[above.length];
    let sum = 0;
    for (let row = 0; row < above.length && sum <= 2 * last; row++) sum += above[row];
    return Math.abs(last - sum) < 1e-9 * sum && above.filter((value) => value > 0).length > 2;
  };
  if (!columns.every(isTotal)) return;
  report.warn('the last row is the sum of those above. It is read as data: remove it if it is a total.', lines.at(-1));
}
