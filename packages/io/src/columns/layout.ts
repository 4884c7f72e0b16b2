// The columns of a table and where its data begins, from a sample of the rows.
import type { TableOptions } from '@coopmac/model';
import {
  CLOCK_CELL,
  commonest,
  filled,
  filledWidth,
  isMissing,
  isNumber,
  isValue,
  isWords,
  type Row,
} from '../rows/cells.js';
import { columnsOf, findHeader, typicalRows } from './find-header.js';
import { isUnits, looksLikeUnit, statedUnit } from './header-units.js';
import type { HeaderTest } from './sheet.js';
import { tableWatcher } from './tables.js';

/** A column of a table. */
export interface TableColumn {
  /** Counted from 1. */
  readonly position: number;
  /** Its header as written, or empty where it has none. */
  readonly name: string;
  /** The unit in its header or in a row of units, as written. Empty where there is none. */
  readonly unit: string;
  /** Whether its first rows are mostly numbers. */
  readonly numeric: boolean;
}

/** Where the table is. */
export interface Layout {
  readonly columns: readonly TableColumn[];
  /** The row of the names, if there is one. */
  readonly header: Row | undefined;
  /** The titles and whatever else stands above the table. */
  readonly above: readonly Row[];
  /** The rows between the header and the data. */
  readonly below: readonly Row[];
  /** The line at which the data begins. Under a header, that may be an empty one. */
  readonly firstLine: number;
  /** The first data rows. */
  readonly sample: readonly Row[];
  /** Rows that are taken as part of the header, but might be damaged data. */
  readonly doubtful: readonly Row[];
  /** How many cells a row should have. */
  readonly width: number;
}

/** Where blanks split the columns they also split "Energy 1 (mJ)": join such pieces to the word before. */
function rejoin(words: readonly string[]): string[] {
  const names: string[] = [];
  for (const word of words) {
    const last = names.at(-1);
    if (last !== undefined && (/^[\d([]/.test(word) || /[([][^)\]]*$|^(?:receiver|partner)$/i.test(last))) {
      names[names.length - 1] += ` ${word}`;
    } else names.push(word);
  }
  return names;
}

/** The names over blank-separated columns. Words that cannot be matched to the columns are a title, and name nothing. */
function namesByBlanks(words: readonly string[], width: number, first: Row | undefined): readonly string[] {
  const names = words.length > width ? rejoin(words) : words;
  if (names.length === width || !first) return names;
  if (names.length !== width - 1) return [];
  if (first.cells.some((cell) => CLOCK_CELL.test(cell))) return names;
  // R numbers its rows, and gives that column no name.
  return first.cells[0] === '1' ? ['', ...names] : [];
}

/** Where blanks split the columns, they also split a time stamp under one name into its date and its time. */
export function joinStamp(row: Row): Row {
  const time = row.cells.findIndex((cell, i) => i > 0 && CLOCK_CELL.test(cell));
  if (time < 0) return row;
  return { ...row, cells: row.cells.toSpliced(time - 1, 2, `${row.cells[time - 1]} ${row.cells[time]}`) };
}

/** The rows between the header and the data: units, codes and comments. */
function headings(below: readonly Row[]): Row[] {
  const isDash = (cell: string): boolean => /^-+$/.test(cell);
  // Dashes stand for "no unit" only where the data does not use them for "no value".
  const isDashes = (row: Row): boolean =>
    row.cells.length > 1 &&
    filled(row).every(isDash) &&
    !below.some((other) => other !== row && other.cells.some(isDash));
  // An oscilloscope puts its settings beside the units, in columns that no data fills.
  const width = commonest(typicalRows(below.slice(1, 50)).map(filledWidth));
  const isNames = (row: Row): boolean => isWords(row) && filled(row).length > 1;
  const isBeside = (row: Row): boolean => row === below[0] && isUnits({ ...row, cells: row.cells.slice(0, width) });
  const tests = [isUnits, isDashes, isNames, isBeside];
  const end = below.findIndex((row) => !row.isComment && !tests.some((test) => test(row)));
  return below.slice(0, end < 0 ? undefined : end);
}

/** For each column, what the rows between the header and the data say of its unit. */
function unitsBelow(between: readonly Row[], width: number, byBlanks: boolean): (column: number) => string[] {
  const rows = between.filter((row) => row.cells.some((cell) => /\p{L}/u.test(cell) && looksLikeUnit(cell)));
  return (column) =>
    rows.map(({ cells }) => {
      // Where blanks split the columns, a short row of units belongs to the last ones: an index or a stamp has none.
      const at = column - (byBlanks ? Math.max(0, width - cells.length) : 0);
      return (at < 0 ? '' : (cells.at(at) ?? '')).replace(/^[([](.*)[)\]]$/, '$1').replace(/^[-\s]+$/, '');
    });
}

/** The rows from this line on, up to the next table. */
function dataRows(rows: readonly Row[], firstLine: number, header: Row | undefined): Row[] {
  const watch = tableWatcher(header);
  const data = rows.filter((row) => row.line >= firstLine);
  const ends = data.flatMap((row) => watch(row) ?? []).filter((next) => next.cells.join() !== header?.cells.join());
  return data.filter((row) => !row.isComment && row.line < (ends.at(0)?.line ?? Infinity));
}

/** Lays out the table that these first rows begin. */
export function findLayout(sample: Row[], byBlanks: boolean, options: TableOptions, isWanted: HeaderTest): Layout {
  const rows = sample.map((row) => {
    const cells = byBlanks && isWanted && /^\p{L}/u.test(row.cells[0]) ? rejoin(row.cells) : [];
    return cells.some((cell) => isWanted?.(cell)) ? { ...row, cells } : row;
  });
  const { header, first, isCertain } = findHeader(rows, options, isWanted);
  const headerRow = header < 0 ? undefined : rows[header];
  const below = headerRow ? headings(rows.slice(header + 1)) : [];
  const firstLine = headerRow
    ? rows[header + below.length].line + 1
    : (rows.slice(first).find((row) => !row.isComment)?.line ?? Infinity);
  const data = dataRows(rows, firstLine, headerRow);
  const valued = typicalRows(data.slice(0, 50));
  const usualWidth = commonest(valued.map((row) => row.cells.length));
  const written = headerRow?.cells ?? [];
  const names = byBlanks ? namesByBlanks(written, usualWidth, valued.at(0)) : written;
  const width = names.length || usualWidth;

  const between = below.filter((row) => !row.isComment || isUnits(row));
  const unitsOf = unitsBelow(between, width, byBlanks);
  const numeric = new Set(columnsOf(valued, (cell) => isNumber(cell) || isMissing(cell)));
  const columns = Array.from({ length: width }, (_, i) => {
    const name = names.at(i) ?? '';
    return { position: i + 1, name, unit: statedUnit(name, unitsOf(i), names), numeric: numeric.has(i) };
  }).filter(({ name }, i) => name !== '' || data.some((row) => row.cells[i]));

  // Words above a row of units cannot be data.
  const doubtful = between.slice(between.findLastIndex(isUnits) + 1).filter((row) => !row.cells.some(isValue));
  // In one column, a title above a name looks just like a name above a damaged value.
  const isUnderWords = header > 0 && !rows[header - 1].isComment && rows[header - 1].line === rows[header].line - 1;
  // A name that begins like a number may be a mistyped one.
  const isNumberLike = names.some((name, i) => numeric.has(i) && /^[-+]?[.,]?\d/.test(name));
  const isUnsure = isNumberLike || (columns.length === 1 && isUnderWords);
  if (headerRow && !isWanted && !isCertain && isUnsure) doubtful.unshift(headerRow);
  // Without a header, a title as wide as the data and with a value in it may be a damaged row.
  const title = headerRow ? undefined : rows.find((row) => row.line === firstLine - 1 && !row.isComment);
  if (title?.cells.length === width && title.cells.some(isValue)) doubtful.push(title);
  const above = rows.filter((row) => row.line < (headerRow?.line ?? firstLine));
  const named = names.length > 0 ? headerRow : undefined;
  return { columns, header: named, above, below, firstLine, sample: data, doubtful, width };
}
