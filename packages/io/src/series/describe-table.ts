// What a table holds, and a first look at one of its series, before there is a scenario to read it for.
import { readBody } from '../columns/body.js';
import { matchingColumns } from '../columns/find-column.js';
import type { TableColumn } from '../columns/layout.js';
import type { SeriesOptions } from '../columns/sheet.js';
import { tableHeaders } from '../columns/tables.js';
import type { WeatherFormat } from '../columns/weather.js';
import { knownUnit } from '../columns/written-units.js';
import { reporter, type Notice, type PassedOver } from '../messages.js';
import { readNumber } from '../rows/cells.js';
import type { SeriesTarget } from './read-columns.js';
import { FIRST_FEW, type SeriesKind } from './reading.js';
import { describeSeries, stateOf, type DescribedSeries, type Table } from './table.js';

/** What a table holds, before any column is chosen. It is plain data. */
export interface TableReading {
  /** The file's name. */
  readonly file: string;
  /** What splits a text file: a character, `' '` for any run of blanks, or `''` where there is one column. */
  readonly delimiter?: string;
  /** The sheet of a workbook that was chosen. */
  readonly sheet?: string;
  /** All sheets of a workbook. */
  readonly sheets: readonly {
    /** As on its tab. */
    readonly name: string;
    /** Whether the workbook hides it. */
    readonly isHidden: boolean;
  }[];
  /** The format of a weather file. */
  readonly weather?: WeatherFormat;
  /** Whether its series run across rows, which are then the columns here. */
  readonly isAcross: boolean;
  /** The line of the names, counted from 1. */
  readonly headerLine?: number;
  /** Each table with a header, in the order in which the option `table` counts them. */
  readonly tables: readonly {
    /** The line of its header, from 1. */
    readonly line: number;
    /** Those of its columns. */
    readonly names: readonly string[];
  }[];
  /** The columns that hold a name or data. */
  readonly columns: readonly TableColumn[];
  /** How many data rows it has. */
  readonly rows: number;
  /** The first few of them, with one cell for each of `columns`. */
  readonly firstRows: readonly {
    /** In the file, from 1. */
    readonly line: number;
    /** As text. */
    readonly cells: readonly string[];
  }[];
  /** The lines that give no values. */
  readonly passedOver: readonly PassedOver[];
  /** The warnings about its shape. */
  readonly notices: readonly Notice[];
}

/** Says what a table from `readTable` holds, and what in its file is passed over. Throws `InputError`. */
export function describeTable(table: Table): TableReading {
  const { grids, sheet, options, notices, nameOption } = stateOf(table);
  const { grid, header, columns, weather, isAcross } = sheet;
  const report = reporter(table.name, nameOption);
  const values = columns.findLast(({ numeric }) => numeric) ?? columns[0];
  // Any step lifts the limit of one row for each slot.
  const job = { ...report, sheet, options: { ...options, step: 1 }, target: { slotDuration: 1 } };
  const { lines } = readBody([values], undefined, job);
  const untimed = { ...job, ...reporter(table.name), options: { ...options, time: undefined, step: undefined } };
  const cells = readBody([values, ...columns], FIRST_FEW, untimed).cells.slice(1);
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
    firstRows: lines.slice(0, FIRST_FEW).map((line, row) => ({ line, cells: cells.map((column) => column[row]) })),
    passedOver: report.passedOver.toSorted((a, b) => a.firstLine - b.firstLine),
    notices: [...notices, ...report.notices],
  };
}

const KINDS: Partial<Record<string, SeriesKind>> = { data: 'data', dataRate: 'data', gain: 'gain' };
const SLOTS = [1, 60, 3600, 86_400];
/** One slot of this many seconds holds any trace. */
const EON = 1e12;

function kindOf(table: Table, { unit, column, time = [] }: SeriesOptions): SeriesKind {
  const stamps = [time].flat().flatMap((each) => matchingColumns(table, each));
  const fitting =
    column === undefined
      ? table.columns.filter((each) => each.numeric && !stamps.includes(each))
      : matchingColumns(table, column);
  const chosen = fitting.at(0);
  const cell = chosen && describeTable(table).firstRows[0].cells[table.columns.indexOf(chosen)];
  const written = [unit, readNumber(cell ?? '')?.unit, chosen?.unit].find(Boolean) ?? '';
  return KINDS[knownUnit(written)?.unit.kind ?? ''] ?? 'energy';
}

/**
 * As `describeSeries`, where the kind or the slots are not chosen yet. The kind is then that of the column's unit, or
 * else energy. A slot is the longest of a second, a minute, an hour and a day that fits between two rows.
 */
export function previewSeries(
  table: Table,
  options: SeriesOptions,
  target: { readonly [Name in keyof SeriesTarget]?: SeriesTarget[Name] | undefined } = {},
): DescribedSeries {
  const { kind = options.sentPower === undefined ? kindOf(table, options) : 'gain', slots, durations } = target;
  const suitable = (): number => {
    const { timing, span, rows } = describeSeries(table, options, { kind, slotDuration: EON }).reading;
    return (timing === 'slots' ? undefined : SLOTS.findLast((seconds) => seconds * (rows - 1) <= span.seconds)) ?? 1;
  };
  return describeSeries(table, options, { kind, slots, durations, slotDuration: target.slotDuration ?? suitable() });
}
