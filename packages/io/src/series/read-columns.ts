// The series reader, which every way in goes through: rows, numbers and units, repairs, and then time.
import { parseQuantity, squareMetres, total } from '@coopmac/model';
import { columnLabel } from '../columns/find-column.js';
import type { SeriesOptions } from '../columns/sheet.js';
import type { Reporter } from '../messages.js';
import { FIRST_FEW, type Request, type SeriesReading } from './reading.js';
import { fillMissing } from './repair.js';
import { readRows, type Rows, type Source } from './rows.js';
import type { Slots } from './slots.js';
import { isIrregular } from '../time/intervals.js';
import { keepTimes, type Times } from '../time/times.js';
import { timingOf } from './timing.js';
import { differences, warnOfSumRow } from './totals.js';
import { readValues, type Values } from './values.js';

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

function accountOf(
  { file, sheet }: Source,
  { field, kind, options }: OwnRequest,
  [{ column, cells, lines }, { stamps }]: [Rows['series'][number], Rows],
  { symbol, unit, measure }: Values,
  [values, seconds, slotDuration]: [Float64Array, number, number],
  report: Reporter,
): SeriesReading {
  const { scale, area, efficiency, cumulative, events, step } = options;
  const stampOf = (row: number): string => stamps.map((each) => each.cells.at(row)).join(' ');
  const isStamped = stamps.length > 0;
  return {
    field,
    kind,
    file,
    ...(sheet.grid.sheet !== undefined && { sheet: sheet.grid.sheet }),
    ...(sheet.weather && { weather: sheet.weather.format }),
    column,
    unit: symbol,
    isUnitAssumed: unit === undefined,
    meaning: cumulative ? 'running total' : events ? 'event' : measure,
    factors: {
      ...(scale !== undefined && { scale }),
      ...(area !== undefined && { area: squareMetres(area) }),
      ...(efficiency !== undefined && { efficiency: parseQuantity(efficiency, 'share', 'efficiency') }),
    },
    rows: lines.length,
    lines: [lines[0], lines[lines.length - 1]],
    timing: isStamped ? 'stamps' : step === undefined ? 'slots' : 'step',
    span: { seconds, ...(isStamped && { from: stampOf(0), to: stampOf(-1) }) },
    slots: values.length,
    slotDuration,
    total: total(values),
    peak: values.reduce((a, b) => Math.max(a, b)),
    firstRows: lines
      .slice(0, FIRST_FEW)
      .map((line, row) => ({ line, ...(isStamped && { stamp: stampOf(row) }), cell: cells[row] })),
    firstSlots: Array.from(values.subarray(0, FIRST_FEW)),
    passedOver: report.passedOver.toSorted((a, b) => a.firstLine - b.firstLine),
  };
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
    const reading = accountOf(
      source,
      requests[k],
      [rows.series[k], rows],
      read[k],
      [values, seconds, slotDuration],
      report,
    );
    return { values, reading, origin };
  });
}
