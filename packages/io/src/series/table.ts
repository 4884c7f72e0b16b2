import { parseSeriesFile } from '@coopmac/model';
import { readBody } from '../columns/body.js';
import { headerTest } from '../columns/find-column.js';
import type { TableColumn } from '../columns/layout.js';
import { chooseSheet, findTable, openGrids, type SeriesOptions, type Sheet } from '../columns/sheet.js';
import { tableHeaders } from '../columns/tables.js';
import type { WeatherFormat } from '../columns/weather.js';
import { reporter, type NameOption, type Notice, type PassedOver } from '../messages.js';
import { FIRST_FEW, type SeriesReading } from './reading.js';
import type { Grid } from '../rows/cells.js';
import { seriesOf, type SeriesTarget } from './series.js';
import type { Calendar } from '../time/calendar.js';
import { loadCalendar } from '../time/times.js';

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

/** What a table holds, before any column is chosen. It is plain data. */
export interface TableReading {
  /** The file's name. */
  readonly file: string;
  /** What splits a text file: a character, `' '` for any run of blanks, or `''` where there is one column. */
  readonly delimiter?: string;
  /** The sheet of a workbook that was chosen. */
  readonly sheet?: string;
  /** All sheets of a workbook. */
  readonly sheets: readonly { readonly name: string; readonly isHidden: boolean }[];
  /** The format of a weather file. */
  readonly weather?: WeatherFormat;
  /** Whether its series run across rows, which are then the columns here. */
  readonly isAcross: boolean;
  /** The line of the names, counted from 1. */
  readonly headerLine?: number;
  /** The line and the names of each table with a header, in the order in which the option `table` counts them. */
  readonly tables: readonly { readonly line: number; readonly names: readonly string[] }[];
  /** The columns that hold a name or data. */
  readonly columns: readonly TableColumn[];
  /** How many data rows it has. */
  readonly rows: number;
  /** The first few of them, with one cell for each of `columns`. */
  readonly firstRows: readonly { readonly line: number; readonly cells: readonly string[] }[];
  /** The lines that give no values. */
  readonly passedOver: readonly PassedOver[];
  /** The warnings about its shape. */
  readonly notices: readonly Notice[];
}

interface Opened {
  readonly grids: readonly Grid[];
  readonly sheet: Sheet;
  readonly options: SeriesOptions;
  readonly notices: readonly Notice[];
  readonly calendar: Calendar;
  readonly nameOption: NameOption | undefined;
}

const opened = new WeakMap<Table, Opened>();

function stateOf(table: Table): Opened {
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
  const report = reporter(name, nameOption);
  const checked = parseSeriesFile({ ...options, file: name }, '');
  const grids = await openGrids(bytes, checked, report);
  const sheet = chooseSheet(grids, checked, headerTest(checked.column), report);
  const table = { name, columns: sheet.columns };
  opened.set(table, {
    grids,
    sheet,
    options: checked,
    notices: report.notices,
    calendar: await loadCalendar(),
    nameOption,
  });
  return table;
}

/** Says what a table from {@link readTable} holds, and what in its file is passed over. Throws `InputError`. */
export function describeTable(table: Table): TableReading {
  const { grids, sheet, options, notices, nameOption } = stateOf(table);
  const { grid, header, columns, weather, isAcross } = sheet;
  const report = reporter(table.name, nameOption);
  const values = columns.findLast(({ numeric }) => numeric) ?? columns[0];
  // Any step lifts the limit of one row for each slot.
  const { lines } = readBody(sheet, [values], { ...options, step: 1 }, undefined, report);
  const { cells } = readBody(
    sheet,
    [values, ...columns],
    { ...options, time: undefined, step: undefined },
    FIRST_FEW,
    reporter(table.name),
  );
  return {
    file: table.name,
    ...(grid.sheet === undefined ? { delimiter: grid.delimiter ?? '' } : { sheet: grid.sheet }),
    sheets: grids.flatMap(({ sheet: name, isHidden = false }) => (name === undefined ? [] : [{ name, isHidden }])),
    ...(weather && { weather: weather.format }),
    isAcross,
    ...(header && { headerLine: header.line }),
    tables: tableHeaders(sheet.whole).map(({ line, cells: names }) => ({ line, names })),
    columns,
    rows: lines.length,
    firstRows: lines
      .slice(0, FIRST_FEW)
      .map((line, row) => ({ line, cells: cells.slice(1).map((column) => column[row]) })),
    passedOver: report.passedOver.toSorted((a, b) => a.firstLine - b.firstLine),
    notices: [...notices, ...report.notices],
  };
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
  const source = { file: table.name, sheet: sheet.sample.length > 0 ? sheet : first, calendar };
  const { values, reading } = seriesOf(source, checked, target, '', report);
  const notices = [...early, ...report.notices];
  return { values: Array.from(values), warnings: notices.map(({ message }) => message), reading, notices };
}

/** Reads one column of a table from {@link readTable} onto slots. Throws `InputError` with the line and the remedy. */
export function readSeries(table: Table, options: SeriesOptions, target: SeriesTarget): LoadedSeries {
  const { values, warnings } = describeSeries(table, options, target);
  return { values, warnings };
}
