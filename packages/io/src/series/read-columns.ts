// The series reader, which every way in goes through: rows, numbers and units, repairs, and then time.
import { describeColumns, findColumn, matchingColumns, servingColumns } from '../columns/find-column.js';
import type { TableColumn } from '../columns/layout.js';
import type { Job, Kind, Request } from '../job.js';
import { columnKey, columnLabel, type OptionName } from '../messages.js';
import { isIrregular } from '../time/intervals.js';
import type { Times } from '../time/times.js';
import { BARE } from './assumed.js';
import { accountOf, type SeriesKind, type SeriesReading } from './reading.js';
import { fillMissing } from './repair.js';
import { readRows } from './rows.js';
import type { Slots } from './slots.js';
import { timingOf } from './timing.js';
import { differences, warnOfSumRow } from './totals.js';
import { checkVolts, readValues, voltageOf, type Values } from './values.js';

/** A series in slots, with the milliseconds at which the first begins and their hours ahead of UTC, or NaN. */
export interface ReadSeries {
  readonly values: Float64Array;
  readonly reading: SeriesReading;
  readonly origin: number;
  readonly zone: number;
  readonly job: Job;
}

/** Applies the rule for missing values, to all columns alike. */
function repaired(read: readonly Values[], clock: Times | undefined, job: Job): [Float64Array[], Times | undefined] {
  const { missing, cumulative } = job.options;
  const columns = read.map(({ values }) => values);
  if (missing !== 'drop') {
    // Nothing arrives while a running total stands still.
    const rule = cumulative && missing === 'zero' ? 'previous' : missing;
    for (const each of rule ? columns : [])
      fillMissing(each.some(Number.isFinite) ? each : each.fill(0), rule, clock?.times);
    return [columns, clock];
  }
  const keep = (_: number, row: number): boolean => columns.every((values) => !Number.isNaN(values[row]));
  const dropped = read[0].lines.filter((line, row) => !keep(line, row));
  if (dropped.length === columns[0].length) throw job.error('no row has all its values.');
  job.pass('rows with a missing value', dropped[0], dropped.length);
  const kept = clock && { ...clock, times: clock.times.filter(keep), lines: clock.lines.filter(keep) };
  return [columns.map((values) => values.filter(keep)), kept && { ...kept, lengths: kept.lengths?.filter(keep) }];
}

/** Reads columns that share their rows. A column of `durations` among them gives the slots of the others. */
export function readColumns(asked: readonly Request[], job: Job): ReadSeries[] {
  const { cumulative, events, time, step, area, voltage, decimal, missing, markers } = job.options;
  if (events && cumulative)
    throw job.error(`${job.option('events')} and ${job.option('cumulative')} exclude each other.`);
  if (events && (time ?? step) === undefined) throw job.error(`events need their stamps. Set ${job.option('time')}.`);
  if (job.sheet.isAcross) job.turn();
  const volts = voltage === undefined ? undefined : voltageOf(voltage, asked, job);
  const plain = { ...asked[0], kind: 'any', options: { decimal, missing, markers } } as const;
  const requests = typeof volts === 'object' ? [...asked, { ...plain, column: volts }] : asked;
  const rows = readRows(requests, job);
  const read = requests.map((request, k) => readValues({ ...request, ...rows.series[k] }, rows.isCut));
  if (typeof volts === 'object') checkVolts(read[asked.length], job.options.scale);
  const [columns, clock] = repaired(read, rows.clock, job);
  if (!clock && !cumulative) warnOfSumRow(columns, read[0].lines, job);
  if (cumulative && columns[0].length < 2) throw job.error('a running total needs two readings at least.');
  const packets = read.find(({ kind, measure }) => kind === 'data' && measure === 'amount');
  if (packets && clock && events === undefined && !cumulative && isIrregular(clock)) {
    const cause = `the stamps are irregular, and each row of ${columnLabel(packets.column)} is spread up to the next`;
    job.warn(`${cause}. If each is a packet that arrives whole, set ${job.option('events', true)}.`);
  }

  const arrivals = columns.map((values, k) =>
    read[k].options.cumulative ? differences(values) : cumulative ? values.subarray(0, -1) : values,
  );
  const target = { ...job.target, durations: arrivals.find((_, k) => read[k].kind === 'time') ?? job.target.durations };
  const options = { ...job.options, stamp: rows.stamp, step: step ?? (area && rows.weather?.step) };
  const timing = timingOf(arrivals[0].length, clock, { ...job, options, target });
  const [origin, zone] = [timing.origin ?? rows.weather?.first ?? NaN, clock?.zone ?? job.sheet.weather?.zone ?? NaN];
  return read.slice(0, asked.length).map((own, k) => {
    const by = own.chosen?.isCurrent ? (volts ?? own.volts) : undefined;
    const voltsAt = (row: number): number => (typeof by === 'number' ? by : arrivals[asked.length][row]);
    const values = timing.fill(by ? arrivals[k].map((value, row) => value * voltsAt(row)) : arrivals[k], own.measure);
    const factors = { ...own.factors, ...(by && { voltage: typeof by === 'number' ? by : columnKey(by) }) };
    return { values, origin, zone, job, reading: accountOf({ ...own, values, factors, target }, rows, timing) };
  });
}

/** What a series is read for. */
export interface SeriesTarget extends Slots {
  /** Joules, bits, a power gain, or the seconds of `durations`. */
  readonly kind: SeriesKind;
}

/** The options that mean nothing for a kind of series. */
export const UNFIT: Record<Kind, readonly OptionName[]> = {
  energy: ['sentPower'],
  data: ['area', 'efficiency', 'voltage', 'sentPower'],
  gain: ['area', 'efficiency', 'voltage', 'cumulative', 'events'],
  time: ['area', 'efficiency', 'voltage', 'sentPower', 'events', 'time', 'step', 'after'],
  power: ['area', 'efficiency', 'sentPower', 'cumulative', 'events'],
  any: ['area', 'efficiency', 'voltage', 'sentPower', 'cumulative', 'events'],
};

/** The only column of numbers that has no other use, or a weather file's global irradiance. */
function defaultColumn(job: Job): TableColumn {
  const { sheet } = job;
  const irradiance = sheet.weather?.global.flatMap((name) => matchingColumns(sheet, name)).at(0);
  if (irradiance && job.options.area !== undefined) return irradiance;
  const used = servingColumns(job).all;
  const numeric = sheet.columns.filter((column) => column.numeric && !used.includes(column));
  // pandas and R leave their index without a name.
  const named = numeric.filter(({ name }) => name !== '');
  const isIndexed =
    named.length === 1 && numeric.length === 2 && numeric[0].position === 1 && /^[01]$/.test(sheet.sample[0].cells[0]);
  if (numeric.length === 1 || (isIndexed && numeric[0].name === '')) return numeric[numeric.length - 1];
  if (irradiance) {
    const remedy = `Set ${job.option('area', '10 cm2')} to the panel's, or choose a column with ${job.option('column')}.`;
    throw job.error(`it is a weather file in the ${sheet.weather?.format ?? ''} format. ${remedy}`);
  }
  const option = job.option('column', ...(named.length < 4 ? named.map(columnKey) : []));
  const isWide = sheet.sample.length < numeric.length && !sheet.isAcross;
  const across = isWide ? ` If each row is a series, set ${job.option('across', true)}.` : '';
  throw job.error(`say which column to read with ${option}. ${describeColumns(sheet)}${across}`);
}

/** Reads the series that the options describe. */
export function seriesOf(job: Job, series: Pick<Request, 'kind' | 'field' | 'volts'>): ReadSeries {
  const { sheet, options } = job;
  const unfit = UNFIT[series.kind].find((name) => name !== 'file' && options[name]);
  if (unfit)
    throw job.error(`${job.option(unfit)} means nothing where it is read as ${BARE[series.kind][0]}. Leave it out.`);
  const column = options.column === undefined ? defaultColumn(job) : findColumn(sheet, options.column, job);
  return readColumns([{ ...job, ...series, column, canName: true }], job)[0];
}
