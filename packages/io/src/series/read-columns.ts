// The series reader, which every way in goes through: rows, numbers and units, repairs, and then time.
import { total } from '@coopmac/model';
import { accountOf } from './account.js';
import { columnLabel } from '../columns/find-column.js';
import type { SeriesOptions } from '../columns/sheet.js';
import type { Reporter } from '../messages.js';
import type { Request, SeriesReading } from './reading.js';
import { fillMissing } from './repair.js';
import { readRows, type Source } from './rows.js';
import type { Slots } from './slots.js';
import { isIrregular } from '../time/intervals.js';
import { keepTimes, type Times } from '../time/times.js';
import { timingOf } from './timing.js';
import { differences, warnOfSumRow } from './totals.js';
import { readValues } from './values.js';

/** A series in slots. */
export interface ReadSeries {
  readonly values: Float64Array;
  readonly reading: SeriesReading;
  /** Milliseconds at which the first slot begins, where the rows have stamps. */
  readonly origin: number | undefined;
}

/** A column to read, with those of the shared options that do not apply to it taken out. */
export type OwnRequest = Request & { readonly options: SeriesOptions };

/** Applies the rule for missing values, to all columns alike. */
function repaired(
  columns: Float64Array[],
  clock: Times | undefined,
  options: SeriesOptions,
  report: Reporter,
): { columns: Float64Array[]; clock: Times | undefined } {
  const { missing, cumulative } = options;
  if (missing !== 'drop') {
    // Nothing arrives while a running total stands still.
    const rule = cumulative && missing === 'zero' ? 'previous' : missing;
    if (rule)
      for (const values of columns)
        fillMissing(values.some(Number.isFinite) ? values : values.fill(0), rule, clock?.times);
    return { columns, clock };
  }
  const whole = Array.from(columns[0], (_, row) => columns.every((values) => !Number.isNaN(values[row])));
  if (!whole.includes(true)) throw report.error('no row has all its values.');
  const keep = (_: number, row: number): boolean => whole[row];
  return { columns: columns.map((values) => values.filter(keep)), clock: clock && keepTimes(clock, keep) };
}

function checkTogether({ cumulative, events, time, step }: SeriesOptions, report: Reporter): void {
  if (events && cumulative)
    throw report.error(`${report.option('events')} and ${report.option('cumulative')} exclude each other. Keep one.`);
  if (events && (time ?? step) === undefined)
    throw report.error(`events need their stamps. Set ${report.option('time')} to that column.`);
}

/** Reads columns that share their rows. A column of `durations` among them gives the slots of the others. */
export function readColumns(
  source: Source,
  requests: readonly OwnRequest[],
  options: SeriesOptions,
  target: Slots,
  report: Reporter,
): ReadSeries[] {
  const { sheet } = source;
  const { cumulative } = options;
  checkTogether(options, report);
  if (sheet.isAcross) report.place = 'column';
  const needed = target.slots && target.slots + (cumulative ? 1 : 0);
  const rows = readRows(
    source,
    requests.map(({ column }) => column),
    options,
    needed,
    report,
  );
  const shared = { sheet, slotDuration: target.slotDuration, isCut: rows.isCut };
  const read = requests.map((request, k) =>
    readValues(request, rows.series[k], { ...shared, options: request.options }, report),
  );
  const { columns, clock } = repaired(
    read.map(({ values }) => values),
    rows.clock,
    options,
    report,
  );
  if (options.missing === 'drop') {
    const dropped = rows.series[0].lines.filter((_, row) => read.some(({ values }) => Number.isNaN(values[row])));
    report.pass('rows with a missing value', dropped[0], dropped.length);
  }
  if (!clock && !cumulative) warnOfSumRow(columns, rows.series[0].lines, report);
  if (cumulative && columns[0].length < 2) throw report.error('a running total needs two readings at least.');
  const packets = requests.find(({ kind }, k) => kind === 'data' && read[k].measure === 'amount');
  if (packets && clock && options.events === undefined && !cumulative && isIrregular(clock)) {
    report.warn(
      `the stamps are irregular, and each row of ${columnLabel(packets.column)} is spread up to the next. ` +
        `If each is a packet that arrives whole, set ${report.option('events', true)}.`,
    );
  }

  const arrivals = columns.map((values, k) =>
    requests[k].options.cumulative ? differences(values) : cumulative ? values.subarray(0, -1) : values,
  );
  const durations = arrivals.find((_, k) => requests[k].kind === 'time') ?? target.durations;
  const { origin, seconds, fill } = timingOf(arrivals[0].length, clock, options, { ...target, durations }, report);
  const slotDuration = durations ? total(durations) / durations.length : target.slotDuration;
  const series = arrivals.map((values, k) => fill(values, read[k].measure));
  return series.map((values, k) => {
    const facts = {
      ...requests[k],
      ...read[k],
      source: rows.series[k],
      stamps: rows.stamps,
      values,
      seconds,
      slotDuration,
    };
    const reading = accountOf(source, facts, report);
    return { values, reading, origin };
  });
}
