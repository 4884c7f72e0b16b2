// The series reader, which every way in goes through: rows, numbers and units, repairs, and then time.
import type { Job, Request } from '../job.js';
import { columnKey, columnLabel } from '../messages.js';
import { isIrregular } from '../time/intervals.js';
import type { Times } from '../time/times.js';
import { accountOf } from './account.js';
import type { SeriesReading } from './reading.js';
import { fillMissing } from './repair.js';
import { readRows } from './rows.js';
import { timingOf } from './timing.js';
import { differences, warnOfSumRow } from './totals.js';
import { readValues, type Values } from './values.js';
import { checkVolts, voltageOf } from './voltage.js';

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
