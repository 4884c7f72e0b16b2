// The series reader, which every way in goes through: rows, numbers and units, repairs, and then time.
import { accountOf } from './account.js';
import { columnKey, columnLabel } from '../columns/find-column.js';
import type { TableColumn } from '../columns/layout.js';
import type { SeriesOptions } from '../columns/sheet.js';
import type { Reporter } from '../messages.js';
import type { Request, SeriesReading } from './reading.js';
import { clampNegative, fillMissing } from './repair.js';
import { readRows, timeColumns, type Source } from './rows.js';
import type { Slots } from './slots.js';
import { isIrregular } from '../time/intervals.js';
import type { Times } from '../time/times.js';
import { timingOf } from './timing.js';
import { differences, warnOfSumRow } from './totals.js';
import { readValues } from './values.js';
import { voltageOf } from './voltage.js';

/** A series in slots. */
export interface ReadSeries {
  readonly values: Float64Array;
  readonly reading: SeriesReading;
  readonly begins: Beginning;
}

/** When the first slot begins. */
export interface Beginning {
  /** Milliseconds from 1970 where the rows are dated, and from midnight for a weather file that is read by its rows. */
  readonly origin: number;
  readonly isDated: boolean;
  /** Hours ahead of UTC and degrees east, or NaN. */
  readonly zone: number;
  readonly longitude: number;
  /** The value of `skip` that begins so many hours later. */
  readonly skipFor: (hours: number) => number;
}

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
  const kept = clock && {
    times: clock.times.filter(keep),
    lengths: clock.lengths?.filter(keep),
    lines: clock.lines.filter(keep),
  };
  return { columns: columns.map((values) => values.filter(keep)), clock: clock && { ...clock, ...kept } };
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
  asked: readonly Request[],
  options: SeriesOptions,
  target: Slots,
  report: Reporter,
): ReadSeries[] {
  const { sheet } = source;
  const { cumulative, voltage, decimal, missing, markers } = options;
  checkTogether(options, report);
  if (sheet.isAcross) report.place = 'column';
  const used = (): TableColumn[] => [...asked.map(({ column }) => column), ...timeColumns(sheet, options, report)];
  const volts = voltage === undefined ? undefined : voltageOf(sheet, voltage, used(), report);
  const requests = [...asked];
  if (typeof volts === 'object')
    requests.push({ column: volts, kind: 'any', field: '', canName: true, options: { decimal, missing, markers } });
  const rows = readRows(source, requests, options, target, report);
  const read = requests.map((each, k) =>
    readValues(each, rows.series[k], sheet, target.slotDuration, rows.isCut, report),
  );
  for (const { values, source: cells, chosen } of read.slice(asked.length)) {
    clampNegative(values, cells, options, () => undefined, report);
    if (!chosen && options.scale === undefined && values.some((value) => value > 100))
      report.warn(
        `${columnLabel(cells.column)} is read as volts. If it is millivolts, set ${report.option('scale', 0.001, 1)}.`,
      );
  }
  const { columns, clock } = repaired(
    read.map(({ values }) => values),
    rows.clock,
    options,
    report,
  );
  if (missing === 'drop') {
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
  const slots = { ...target, durations: arrivals.find((_, k) => requests[k].kind === 'time') ?? target.durations };
  const { origin, seconds, fill } = timingOf(
    arrivals[0].length,
    clock,
    { ...options, step: rows.step ?? options.step },
    slots,
    report,
  );
  const { zone = NaN, longitude = NaN } = sheet.weather ?? {};
  const skipFor = (hours: number): number =>
    (options.skip ?? 0) + Math.round((hours * 3600 * arrivals[0].length) / seconds);
  const begins = {
    origin: origin ?? rows.timeOfDay ?? NaN,
    isDated: origin !== undefined,
    zone: clock?.zone ?? zone,
    longitude,
    skipFor,
  };
  return asked.map((request, k) => {
    const factors = { ...read[k].factors };
    if (volts && request.options.voltage) factors.voltage = typeof volts === 'object' ? columnKey(volts) : volts;
    const { voltage: by } = factors;
    const arrived =
      by === undefined
        ? arrivals[k]
        : arrivals[k].map((value, row) => value * (typeof by === 'number' ? by : arrivals[asked.length][row]));
    let values = fill(arrived, read[k].measure);
    const length = options.after === 'zero' ? (target.slots ?? slots.durations?.length ?? 0) : 0;
    if (length > values.length) values = new Float64Array(length).map((_, slot) => values.at(slot) ?? 0);
    return {
      values,
      begins,
      reading: accountOf(source, { ...read[k], ...rows, factors, values, seconds, target: slots }, report),
    };
  });
}
