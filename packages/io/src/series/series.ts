// One column of a file as a series.
import { parseSeriesUnit, printable, quote, type SeriesFile, type Unit } from '@coopmac/model';
import { readColumns, timeColumns, type Slots } from './read-columns.js';
import { headerUnit, knownUnit } from '../columns/headers.js';
import type { TableColumn } from '../columns/layout.js';
import type { Reporter } from '../messages.js';
import { columnLabel, describeColumns, findColumn, type Sheet } from '../columns/sheet.js';

/** The fields of a series from a file, without the file's name. */
export type SeriesOptions = Omit<SeriesFile, 'file'>;

/** What a series is read for. */
export interface SeriesTarget extends Slots {
  /** Joules, bits, or a power gain. */
  readonly kind: 'energy' | 'data' | 'gain';
}

const BARE_UNITS = { energy: 'joules', data: 'bits', gain: 'a ratio' };

function onlyColumn(sheet: Sheet, options: SeriesOptions, report: Reporter): TableColumn {
  const times = timeColumns(sheet, options, report);
  const numeric = sheet.columns.filter((column) => column.numeric && !times.includes(column));
  if (numeric.length === 1) return numeric[0];
  throw report.error(`say which column to read with ${report.option('column')}. ${describeColumns(sheet)}`);
}

/** The options have the last word. The file's own unit counts where they give neither a unit nor a scale. */
function chooseUnit(
  written: string,
  label: string,
  options: SeriesOptions,
  kind: SeriesTarget['kind'],
  report: Reporter,
): Unit | undefined {
  const own = knownUnit(written);
  const stated = `${label} is in ${quote(written)}`;
  if (options.unit !== undefined) {
    const unit = parseSeriesUnit(options.unit, kind, report.error(report.option('unit')).message);
    const differs = own && (own.kind !== unit.kind || own.convert(1) !== unit.convert(1));
    if (differs && options.scale === undefined)
      report.warn(`${stated}, but is read in ${printable(options.unit)}, as asked.`);
    return unit;
  }
  if (options.scale === undefined && own) return headerUnit(written, kind, report.error(label).message);
  // A scale is how W/m² becomes joules, so an unknown unit with a scale needs no remark.
  const isBare = own?.kind === kind && own.convert(1) === 1;
  if (options.scale === undefined ? written !== '' : own && !isBare) {
    report.warn(
      `${stated}, and is read as ${BARE_UNITS[kind]}${own ? ' after scaling' : ''}. Set ${report.option('unit')} to say otherwise.`,
    );
  }
  return undefined;
}

/** The values of a series, and the time at which they begin if the rows have time stamps. */
export function seriesOf(
  sheet: Sheet,
  options: SeriesOptions,
  target: SeriesTarget,
  report: Reporter,
): { values: Float64Array; origin: number | undefined } {
  const { kind } = target;
  const column =
    options.column === undefined ? onlyColumn(sheet, options, report) : findColumn(sheet, options.column, report);
  const unit = (written: string): Unit | undefined => chooseUnit(written, columnLabel(column), options, kind, report);
  const { series, origin } = readColumns(
    sheet,
    [{ column, kind, scale: options.scale ?? 1, unit }],
    options,
    target,
    report,
  );
  return { values: series[0], origin };
}
