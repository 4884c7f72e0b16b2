// Finds the header and the first data row among title lines, from a sample of the rows.
import { CLOCK_CELL, commonest, isMissing, isNumber, isProse, isText, isValue, type Row } from '../rows/cells.js';
import { knownUnit, looksLikeUnit, splitHeader } from './headers.js';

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
  /** The line at which the data begins. Under a header, that may be an empty one. */
  readonly firstLine: number;
  /** The first data rows. */
  readonly sample: readonly Row[];
  /** Rows that are taken as part of the header, but might be damaged data. */
  readonly doubtful: readonly Row[];
  /** How many cells a row should have. */
  readonly width: number;
}

const filled = (row: Row): string[] => row.cells.filter((cell) => cell !== '');
const filledWidth = (row: Row): number => row.cells.findLastIndex((cell) => cell !== '') + 1;
const isWords = (row: Row): boolean => !row.cells.some(isValue) && row.cells.some(isText);
const isUnits = (row: Row): boolean =>
  !row.cells.some(isValue) && 2 * filled(row).filter(looksLikeUnit).length >= filled(row).length && isWords(row);

/** The rows that show the shape of the data: those with values, but not sentences unless nearly all are like that. */
function typicalRows(rows: readonly Row[]): Row[] {
  const valued = rows.filter((row) => !row.isComment && row.cells.some(isValue));
  const plain = valued.filter((row) => !isProse(row.cells.slice(0, 12)));
  return 4 * plain.length >= valued.length ? plain : valued;
}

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
  const candidates = typicalRows(rows);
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

/** The names over blank-separated columns. Words that cannot be matched to the columns are a title, and name nothing. */
function namesByBlanks(words: readonly string[], width: number, first: Row | undefined): readonly string[] {
  const names = words.length > width ? rejoin(words) : words;
  if (names.length === width || !first) return names;
  if (names.length !== width - 1) return [];
  if (first.cells.some((cell) => CLOCK_CELL.test(cell))) return names;
  // R numbers its rows, and gives that column no name.
  return first.cells[0] === '1' ? ['', ...names] : [];
}

/** The index of the header, or -1: the guess, unless it lacks the name that the header is known to hold. */
function findHeader(rows: readonly Row[], guessed: number, isWanted?: (name: string) => boolean): number {
  const named = rows.filter((row) => isWanted && row.cells.some(isWanted));
  const header: Row | undefined =
    named.length === 0 || named.includes(rows[guessed])
      ? rows[guessed]
      : (named.find((row) => !row.isComment) ?? named.at(-1));
  // Joined logs repeat their header. The first counts, so that no row above a repeat is lost as a title.
  return rows.findIndex((row) => row.cells.join() === header?.cells.join() && row.isComment === header.isComment);
}

/** The rows between the header and the data: units, codes and comments. */
function headings(below: readonly Row[]): Row[] {
  const isDash = (cell: string): boolean => /^-+$/.test(cell);
  // Dashes stand for "no unit" only where the data does not use them for "no value".
  const isDashes = (row: Row): boolean =>
    row.cells.length > 1 &&
    filled(row).every(isDash) &&
    !below.some((other) => other !== row && other.cells.some(isDash));
  const end = below.findIndex(
    (row) => !(row.isComment || isUnits(row) || isDashes(row) || (isWords(row) && filled(row).length > 1)),
  );
  return below.slice(0, end < 0 ? undefined : end);
}

/** Two units that disagree are both kept, which no one can take for a unit. */
function statedUnit(inName: string, below: string): string {
  const [first, second] = [inName, below].map(knownUnit);
  return first && second && first.convert(1) !== second.convert(1) ? `${inName} or ${below}` : inName || below;
}

/** `isWanted` recognises a name that the header is known to hold, which settles what the shape alone cannot. */
export function findLayout(sample: readonly Row[], byBlanks: boolean, isWanted?: (name: string) => boolean): Layout {
  const rows = sample.map((row) => {
    const cells = byBlanks && isWanted && /^\p{L}/u.test(row.cells[0]) ? rejoin(row.cells) : [];
    return cells.some((cell) => isWanted?.(cell)) ? { ...row, cells } : row;
  });
  const guessed = guess(rows);
  const header = findHeader(rows, guessed.header, isWanted);
  const below = header < 0 ? [] : headings(rows.slice(header + 1));
  const data = rows.slice(header < 0 ? guessed.first : header + 1 + below.length).filter((row) => !row.isComment);
  const valued = typicalRows(data.slice(0, 50));
  const usualWidth = commonest(valued.map((row) => row.cells.length));
  const written = header < 0 ? [] : rows[header].cells;
  const names = byBlanks ? namesByBlanks(written, usualWidth, valued.at(0)) : written;
  const width = names.length || usualWidth;

  // Where blanks split the columns, a short row of units belongs to the last ones: an index or a stamp has none.
  const between = below.filter((row) => !row.isComment || isUnits(row));
  const units =
    between.find((row) => row.cells.some((cell) => /\p{L}/u.test(cell) && looksLikeUnit(cell)))?.cells ?? [];
  const shift = byBlanks ? Math.max(0, width - units.length) : 0;
  const unitBelow = (i: number): string =>
    (i < shift ? '' : (units.at(i - shift) ?? '')).replace(/^[([](.*)[)\]]$/, '$1').replace(/^[-\s]+$/, '');
  const numeric = new Set(columnsOf(valued, (cell) => isNumber(cell) || isMissing(cell)));
  const columns = Array.from({ length: width }, (_, i) => {
    const name = names.at(i) ?? '';
    return { position: i + 1, name, unit: statedUnit(splitHeader(name).unit, unitBelow(i)), numeric: numeric.has(i) };
  }).filter(({ name }, i) => name !== '' || data.some((row) => row.cells[i]));
  const headerLine = names.length > 0 ? rows[header].line : undefined;
  const firstLine = header < 0 ? (data.at(0)?.line ?? 1) : rows[header + below.length].line + 1;
  const doubtful = between.filter((row) => !isUnits(row));
  // In one column, a title above a name looks just like a name above a damaged value.
  const isUnderWords = header > 0 && !rows[header - 1].isComment && rows[header - 1].line === rows[header].line - 1;
  // A name that begins like a number may be a mistyped one.
  const isNumberLike = names.some((name, i) => numeric.has(i) && /^[-+]?[.,]?\d/.test(name));
  if (!isWanted && (isNumberLike || (columns.length === 1 && isUnderWords))) doubtful.unshift(rows[header]);
  // Without a header, a title as wide as the data and with a value in it may be a damaged row.
  const title = header < 0 ? rows.find((row) => row.line === firstLine - 1 && !row.isComment) : undefined;
  if (title?.cells.length === width && title.cells.some(isValue)) doubtful.push(title);
  return { columns, headerLine, firstLine, sample: data, doubtful, width };
}
