import { parseSeriesFile } from '@coopmac/model';
import type { TableColumn } from '../columns/layout.js';
import { reporter } from '../messages.js';
import { seriesOf, type SeriesOptions, type SeriesTarget } from './series.js';
import { chooseSheet, headerTest, openGrids, type Sheet } from '../columns/sheet.js';

/** An opened table, whose columns can be listed and then read with {@link readSeries}. */
export interface Table {
  /** The file's name in messages. */
  readonly name: string;
  /** The columns that hold a name or data. */
  readonly columns: readonly TableColumn[];
}

/** One value for each slot, and what the user should know about how they were read. */
export interface LoadedSeries {
  /** Joules, bits or power gains. */
  readonly values: number[];
  /** Gaps, repeated time stamps, lines that were passed over and the like. */
  readonly warnings: string[];
}

const sheets = new WeakMap<Table, Sheet>();

/**
 * Opens a CSV, TSV, space-separated or xlsx file and finds its header. Of the options it uses `sheet`, `encoding`,
 * `delimiter` and `decimal`, and a `column` name helps to find the header. Throws `InputError`.
 */
export async function readTable(bytes: Uint8Array, name: string, options: SeriesOptions = {}): Promise<Table> {
  const report = reporter(name);
  const checked = parseSeriesFile({ ...options, file: name }, '');
  const sheet = chooseSheet(await openGrids(bytes, checked, report), checked.sheet, headerTest(checked.column), report);
  const table = { name, columns: sheet.columns };
  sheets.set(table, sheet);
  return table;
}

/** Reads one column of a table from {@link readTable} onto slots. Throws `InputError` with the line and the remedy. */
export function readSeries(table: Table, options: SeriesOptions, target: SeriesTarget): LoadedSeries {
  const sheet = sheets.get(table);
  if (!sheet) throw new TypeError('readSeries needs the very table that readTable returned.');
  if (!(target.slotDuration > 0)) throw new RangeError('slotDuration must be above 0.');
  const report = reporter(table.name);
  const { values } = seriesOf(sheet, parseSeriesFile({ ...options, file: table.name }, ''), target, report);
  return { values: Array.from(values), warnings: report.warnings };
}
