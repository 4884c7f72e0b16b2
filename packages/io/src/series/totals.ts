// Running totals, as meters and counters keep them.
import { quote } from '@coopmac/model';
import type { Job } from '../job.js';
import { columnLabel, counted } from '../messages.js';
import type { Question } from './assumed.js';

const TOTAL_NAME =
  /total|cumul|accum|\bcum|counter|meter(?<!ometer|ameter)|lifetime|yield|today|octets|odometer|register|z[aä]e?hler|gesamt/i;

/** A meter's reading may flicker by this share, or be corrected by it. */
const DIP = 0.1;

/**
 * Makes a running total rise only. A deep fall is a reset to zero. After a slight one, or one from which the next new
 * reading leaps back, only what exceeds the highest reading so far arrives. NaN stays.
 */
export function undoFalls({ values, column, cells, lines, ...job }: Question): void {
  const rises = differences(values).filter((rise) => rise > 0);
  const usual = rises.sort()[(rises.length - 1) >> 1] || 0;
  const falls = { reset: [] as number[], dip: [] as number[] };
  for (let row = 0, next = 0, highest = -Infinity, before = 0; row < values.length; row++) {
    const value = values[row];
    if (value < highest) {
      while (next <= row || values[next] === value || Number.isNaN(values[next])) next++;
      const isBack = values[next] >= highest && values[next] - value > 10 * (values[next] - highest + usual);
      const isReset = value < (1 - DIP) * highest && !isBack;
      falls[isReset ? 'reset' : 'dip'].push(row);
      if (isReset) [before, highest] = [before + highest, value];
    } else if (value > highest) highest = value;
    if (!Number.isNaN(value)) values[row] = before + highest;
  }
  const say = (rows: readonly number[], rule: string): void => {
    const cause = `the running total in ${columnLabel(column)} falls ${counted(rows.length, 'time')}`;
    if (rows.length > 0) job.warn(`${cause}, first to ${quote(cells[rows[0]])}. ${rule}`, lines[rows[0]]);
  };
  say(falls.dip, 'That is read as a dip, so only what exceeds the highest reading arrives.');
  const remedy = `If it is faulty, list it in ${job.option('markers')}.`;
  say(falls.reset, `That is read as a reset to zero, so all of that reading arrives. ${remedy}`);
}

/** What arrives between each reading and the next. */
export const differences = (totals: Float64Array): Float64Array =>
  totals.subarray(1).map((total, row) => Math.max(0, total - totals[row]));

/** Warns of a column that hardly ever falls. The fewer its rows, the more its name or its size must say so too. */
export function warnOfRunningTotal({ values: all, ...job }: Question, isCut: boolean): void {
  const values = all.includes(NaN) ? all.filter(Number.isFinite) : all;
  let [rises, risen, resets, dips, dipped, firstRise, isEven] = [0, 0, 0, 0, 0, 0, true];
  for (let row = 1; row < values.length; row++) {
    const rise = values[row] - values[row - 1];
    if (rise > 0) {
      if (rises++ === 0) firstRise = rise;
      isEven &&= Math.abs(rise - firstRise) <= 1e-9 * values[row];
      risen += rise;
    } else if (rise < 0 && values[row] <= 0.25 * values[row - 1]) resets++;
    else if (-rise <= DIP * values[row - 1]) [dips, dipped] = [dips + Number(rise < 0), dipped - rise];
    else if (rise < 0) return;
  }
  const isNamed = TOTAL_NAME.test(job.column.name) && rises >= 2 && rises >= 3 * resets;
  // So many mean rises had been counted before the first reading.
  const head = (values[0] * rises) / risen;
  const isLarge = resets === 0 && rises >= 2 && head > (rises < 4 ? 100 : isEven ? 10 : 1) && !(isCut && head < 10);
  // The first rows of a day's harvest rise too.
  const isLong = !isEven && rises >= (isCut ? 100 : 7) && rises >= 7 * resets;
  if (3 * dips > rises || 4 * dipped > risen || !(isNamed || isLarge || isLong)) return;
  const remedy = `Set ${job.option('cumulative', true)} to read its differences, or ${job.option('cumulative', false)} if it is none.`;
  job.warn(`${columnLabel(job.column)} looks like a running total, but each value is read as a new arrival. ${remedy}`);
}

/** A row of totals without a label cannot be told from data for certain. */
export function warnOfSumRow(columns: readonly Float64Array[], lines: readonly number[], job: Job): void {
  const isTotal = (values: Float64Array): boolean => {
    const above = values.subarray(0, -1);
    const last = values[above.length];
    let sum = 0;
    for (let row = 0; row < above.length && sum <= 2 * last; row++) sum += above[row];
    return Math.abs(last - sum) < 1e-9 * sum && above.filter((value) => value > 0).length > 2;
  };
  if (!columns.every(isTotal)) return;
  job.warn('the last row is the sum of those above. It is read as data: remove it if it is a total.', lines.at(-1));
}
