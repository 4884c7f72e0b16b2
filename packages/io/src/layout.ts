// Finds the header and the first data row among title lines, from a sample of the rows.
import { commonest, isNumber, isText, isValue, type Row } from './cells.js';
import { looksLikeUnit, splitHeader } from './headers.js';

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
  /** The line of the names, if there is one. */
  readonly headerLine: number | undefined;
  /** The first data rows. */
  readonly sample: readonly Row[];
  /** Rows under the header that are neither data nor clearly units. */
  readonly doubtful: readonly Row[];
  /** How many cells a row should have. */
  readonly width: number;
}

const filled = (row: Row): string[] => row.cells.filter((cell) => cell !== '');
const filledWidth = (row: Row): number => row.cells.findLastIndex((cell) => cell !== '') + 1;
const isWords = (row: Row): boolean => !row.cells.some(isValue) && row.cells.some(isText);
const isUnits = (row: Row): boolean =>
  !row.cells.some(isValue) && 2 * filled(row).filter(looksLikeUnit).length >= filled(row).length && isWords(row);

/** The indices of the columns in which most of these rows pass a test. */
function columnsOf(rows: readonly Row[], test: (cell: string) => boolean): number[] {
  const width = Math.max(0, ...rows.map(filledWidth));
  return Array.from({ length: width }, (_, i) => i).filter((i) => {
    const cells = rows.map((row) => row.cells.at(i) ?? '').filter((cell) => cell !== '');
    return 2 * cells.filter(test).length > cells.length;
  });
}

/** Goes by shape alone: the data has the commonest width, and the header is the nearest row of words that covers it. */
function guess(rows: readonly Row[]): { header: number; first: number } {
  const candidates = rows.filter((row) => !row.isComment && row.cells.some(isValue));
  const width = commonest(candidates.map(filledWidth));
  const usual = candidates.filter((row) => filledWidth(row) === width);
  const values = columnsOf(usual.slice(-25), isValue);
  const model = usual.find(({ cells }) => !values.some((i) => isText(cells[i]))) ?? usual.at(0);
  if (!model) return { header: rows.findLastIndex(isWords), first: rows.length };

  const covers = (row: Row): boolean => isWords(row) && 2 * values.filter((i) => row.cells[i]).length > values.length;
  let first = rows.indexOf(model);
  const above = rows.slice(0, first);
  let header = above.findLastIndex((row) => covers(row) && !row.isComment);
  if (header < 0) header = above.findLastIndex((row) => covers(row) && row.cells.length === model.cells.length);
  // Loggers put up to three rows of units and codes between the names and the data.
  for (let up = header - 1; up >= 0 && up >= header - 3 && isUnits(rows[up + 1]); up--) {
    if (covers(rows[up])) header = up;
  }
  // Without a header, a damaged first row must still count as data, or it would be lost as a title.
  const isDamaged = (row: Row): boolean =>
    !row.isComment && (!row.cells.some(isText) || (row.cells.length === model.cells.length && !isText(filled(row)[0])));
  while (first > 0 && isDamaged(rows[first - 1])) first--;
  return { header, first };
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

/** `isWanted` recognises a name that the header is known to hold, which settles what the shape alone cannot. */
export function findLayout(sample: readonly Row[], byBlanks: boolean, isWanted?: (name: string) => boolean): Layout {
  const startsWithName = (row: Row): boolean => /^\p{L}/u.test(row.cells[0]) && isWanted !== undefined;
  const rows = sample.map((row) => {
    const joined = byBlanks && startsWithName(row) ? { ...row, cells: rejoin(row.cells) } : row;
    return joined !== row && joined.cells.some((cell) => isWanted?.(cell)) ? joined : row;
  });
  let { header, first } = guess(rows);
  if (isWanted && !rows[header]?.cells.some(isWanted)) {
    const named = rows.map((row) => row.cells.some(isWanted));
    const plain = rows.findIndex((row, i) => named[i] && !row.isComment);
    if (named.includes(true)) header = plain >= 0 ? plain : named.lastIndexOf(true);
  }
  const between: Row[] = [];
  if (header >= 0) {
    const isHeading = (row: Row): boolean => isUnits(row) || (isWords(row) && filled(row).length > 1);
    for (first = header + 1; first < rows.length && (rows[first].isComment || isHeading(rows[first])); first++) {
      if (!rows[first].isComment || isUnits(rows[first])) between.push(rows[first]);
    }
  }
  const data = rows.slice(first).filter((row) => !row.isComment);
  const usualWidth = commonest(data.filter((row) => !isWords(row)).map((row) => row.cells.length));
  const written = header < 0 ? [] : rows[header].cells;
  const names = byBlanks && written.length > usualWidth ? rejoin(written) : written;
  const width = header < 0 ? usualWidth : names.length;

  // A rule of dashes is no row of units. Where blanks split the columns, only a full row lines up with the names.
  const units = between.find((row) => row.cells.some((cell) => /\p{L}/u.test(cell)))?.cells ?? [];
  const shift = byBlanks ? Math.max(0, width - units.length) : 0;
  const numeric = new Set(
    columnsOf(
      data.filter((row) => !isWords(row)).slice(0, 50),
      (cell) => !isText(cell) && (isNumber(cell) || !isValue(cell)),
    ),
  );
  const columns = Array.from({ length: width }, (_, i) => {
    const name = names.at(i) ?? '';
    const below = (i < shift ? '' : (units.at(i - shift) ?? ''))
      .replace(/^[([](.*)[)\]]$/, '$1')
      .replace(/^[-\s]+$/, '');
    return { position: i + 1, name, unit: splitHeader(name).unit || below, numeric: numeric.has(i) };
  }).filter(({ name }, i) => name !== '' || data.some((row) => row.cells[i]));
  const doubtful = between.filter((row) => !isUnits(row));
  return { columns, headerLine: rows[header]?.line, sample: data, doubtful, width };
}
