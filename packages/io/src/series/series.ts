// One column of a file as a series.
import { columnKey, describeColumns, findColumn, matchingColumns } from '../columns/find-column.js';
import type { TableColumn } from '../columns/layout.js';
import type { SeriesOptions, Sheet } from '../columns/sheet.js';
import type { OptionName, Reporter } from '../messages.js';
import { readColumns, type ReadSeries } from './read-columns.js';
import type { Kind, Request, SeriesKind } from './reading.js';
import { timeColumns, type Source } from './rows.js';
import type { Slots } from './slots.js';
import { BARE } from './assumed.js';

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
function defaultColumn(sheet: Sheet, options: SeriesOptions, report: Reporter): TableColumn {
  const { weather } = sheet;
  const irradiance = weather?.global.flatMap((name) => matchingColumns(sheet, name)).at(0);
  if (irradiance && options.area !== undefined) return irradiance;
  const chosen = Object.keys(options.where ?? {}).map((column) => findColumn(sheet, column, report));
  const volts = typeof options.voltage === 'string' ? matchingColumns(sheet, options.voltage) : [];
  const used = [...timeColumns(sheet, options, report), ...chosen, ...volts];
  const numeric = sheet.columns.filter((column) => column.numeric && !used.includes(column));
  // pandas and R leave their index without a name.
  const named = numeric.filter(({ name }) => name !== '');
  const isIndexed =
    named.length === 1 && numeric.length === 2 && numeric[0].position === 1 && /^[01]$/.test(sheet.sample[0].cells[0]);
  if (numeric.length === 1 || (isIndexed && numeric[0].name === '')) return numeric[numeric.length - 1];
  if (irradiance) {
    const remedy = `Set ${report.option('area', '10 cm2')} to the panel's, or choose a column with ${report.option('column')}.`;
    throw report.error(`it is a weather file in the ${weather?.format ?? ''} format. ${remedy}`);
  }
  const option = report.option('column', ...(named.length > 0 && named.length < 4 ? named.map(columnKey) : []));
  const across =
    sheet.sample.length < numeric.length && !sheet.isAcross
      ? ` If each row is a series, set ${report.option('across', true)}.`
      : '';
  throw report.error(`say which column to read with ${option}. ${describeColumns(sheet)}${across}`);
}

/** Reads the series that the options of a request describe. */
export function seriesOf(
  source: Source,
  request: Omit<Request, 'column' | 'canName'>,
  target: Slots,
  report: Reporter,
): ReadSeries {
  const { kind, options } = request;
  const unfit = UNFIT[kind].find((name) => name !== 'file' && options[name]);
  if (unfit)
    throw report.error(
      `${report.option(unfit)} means nothing for a series that is read as ${BARE[kind][0]}. Leave it out.`,
    );
  const { sheet } = source;
  const column =
    options.column === undefined ? defaultColumn(sheet, options, report) : findColumn(sheet, options.column, report);
  return readColumns(source, [{ ...request, column, canName: true }], options, target, report)[0];
}
