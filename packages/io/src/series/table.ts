import { parseSeriesFile } from '@coopmac/model';
import { headerTest } from '../columns/find-column.js';
import type { TableColumn } from '../columns/layout.js';
import { chooseSheet, findTable, openGrids, type SeriesOptions } from '../columns/sheet.js';
import type { Job } from '../job.js';
import { reporter, type NameOption, type Notice } from '../messages.js';
import type { Grid } from '../rows/cells.js';
import { seriesOf, type SeriesTarget } from './read-columns.js';
import type { SeriesReading } from './reading.js';

/** An opened table, whose columns can be listed and then read with {@link readSeries}. */
export interface Table {
  /** The file's name in messages. */
  readonly name: string;
  /** The columns that hold a name or data. */
  readonly columns: readonly TableColumn[];
}

/** One value for each slot, and what the user should know about how they were read. */
export interface LoadedSeries {
  /** Joules, bits, power gains or seconds. */
  readonly values: number[];
  /** Gaps, repeated time stamps, lines that were passed over and the like. */
  readonly warnings: string[];
}

/** A series with the account of how it was read. */
export interface DescribedSeries extends LoadedSeries {
  /** Column, unit, rows, time span, total and peak. */
  readonly reading: SeriesReading;
  /** The warnings, each with the option that settles it. */
  readonly notices: Notice[];
}

type Opened = Job & { readonly grids: readonly Grid[]; readonly nameOption: NameOption | undefined };

const opened = new WeakMap<Table, Opened>();

/** All that was found when a table was opened. */
export function stateOf(table: Table): Opened {
  const state = opened.get(table);
  if (!state) throw new TypeError('This needs the very table that readTable returned.');
  return state;
}

/**
 * Opens a CSV, TSV, space-separated, EPW or xlsx file and finds its header. The options that say how to split it count
 * only here: `sheet`, `encoding`, `delimiter` and `comments`. A `column` name helps to find the header. `nameOption`
 * words the options that messages name. Throws `InputError`.
 */
export async function readTable(
  bytes: Uint8Array,
  name: string,
  options: SeriesOptions = {},
  nameOption?: NameOption,
): Promise<Table> {
  const checked = parseSeriesFile({ ...options, file: name }, '');
  const job = { ...reporter(name, nameOption), options: checked, target: { slotDuration: 1 } };
  const grids = await openGrids(bytes, checked, job);
  const sheet = chooseSheet(grids, headerTest(checked.column), job);
  const table = { name, columns: sheet.columns };
  opened.set(table, { ...job, sheet, grids, nameOption, calendar: (await import('../time/calendar.js')).calendar });
  return table;
}

/** As {@link readSeries}, with the account of what was read. */
export function describeSeries(table: Table, options: SeriesOptions, target: SeriesTarget): DescribedSeries {
  const { sheet: first, options: opening, notices: early, calendar, nameOption } = stateOf(table);
  if (!(target.slotDuration > 0)) throw new RangeError('slotDuration must be above 0.');
  const report = reporter(table.name, nameOption);
  const checked = parseSeriesFile({ ...options, file: table.name }, '');
  // These options may move the header, or choose another table of the same sheet.
  const isWanted = headerTest(checked.column) ?? headerTest(opening.column);
  const sheet = findTable(first.whole, { ...opening, ...checked }, isWanted, report);
  const job = { ...report, sheet: sheet.sample.length > 0 ? sheet : first, options: checked, target, calendar };
  const { values, reading } = seriesOf(job, { kind: target.kind, field: '' });
  const notices = [...early, ...report.notices];
  return { values: Array.from(values), warnings: notices.map(({ message }) => message), reading, notices };
}

/** Reads one column of a table from {@link readTable} onto slots. Throws `InputError` with the line and the remedy. */
export function readSeries(table: Table, options: SeriesOptions, target: SeriesTarget): LoadedSeries {
  const { values, warnings } = describeSeries(table, options, target);
  return { values, warnings };
}
