// One column of a file as a series.
import { describeColumns, findColumn, matchingColumns, servingColumns } from '../columns/find-column.js';
import type { TableColumn } from '../columns/layout.js';
import type { Job, Kind, Request } from '../job.js';
import { columnKey, type OptionName } from '../messages.js';
import { BARE } from './assumed.js';
import { readColumns, type ReadSeries } from './read-columns.js';
import type { SeriesKind } from './reading.js';
import type { Slots } from './slots.js';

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
