// Which row is the header, and which the first of the data. One of numbers is told by how it differs from those below.
import type { TableOptions } from '@coopmac/model';
import {
  commonest,
  filled,
  filledWidth,
  isProse,
  isText,
  isValue,
  isWords,
  PLAIN_NUMBER,
  type Row,
} from '../rows/cells.js';
import { isUnits } from './header-units.js';

const isWhole = (cell: string): boolean => /^\d+$/.test(cell);
const countsFrom = (cells: readonly string[], start: number): boolean =>
  cells.length > 0 && cells.every((cell, i) => cell === String(start + i));

/** The first row without its corner: the cells that stand over an index or stamps, and hold no value. */
function topOf([top, ...rows]: readonly Row[]): { corner: number; names: string[]; below: string[][] } {
  const corner = Math.max(0, top.cells.findIndex(isValue));
  const [names, ...below] = [top, ...rows].map(({ cells }) => cells.slice(corner, filledWidth(top)));
  return { corner, names, below };
}

/** Whether the first row numbers the columns from 0, as pandas writes it. */
function isNumbered(rows: readonly Row[]): boolean {
  if (rows.length < 2) return false;
  const { corner, names, below } = topOf(rows);
  const index = rows.slice(1).map(({ cells }) => cells[0]);
  const isOverIndex = corner > 0 && (rows[0].cells[0] === '' ? !index.includes('') : index.every(isValue));
  if (isOverIndex) return countsFrom(names, 0) || (names.every(isWhole) && index.length > 1 && countsFrom(index, 0));
  // A program that writes 0.0 or 0.5 in every other row would not write 0 and 1 in the first.
  const isFloat = (cell: string): boolean => cell === '' || /\d[.,]\d|\de-/.test(cell);
  return names.length > 1 && countsFrom(names, 0) && below.flat().every(isFloat);
}

/** Whether the first row may be names although it is numbers: a count, years, or codes far above the values. */
export function mayBeHeader(rows: readonly Row[]): boolean {
  if (rows.length < 2) return false;
  const { corner, names, below } = topOf(rows);
  if (names.length === 0 || !names.every(isWhole)) return false;
  if (corner > 0 && rows[0].cells[0] === '' && rows.slice(1).every(({ cells }) => cells[0] !== '')) return true;
  const columns = names.map((_, i) =>
    below.map((cells) => cells.at(i) ?? '').filter((cell) => PLAIN_NUMBER.test(cell)),
  );
  const start = Number(names[0]);
  if (countsFrom(names, start)) {
    if (start >= 1900)
      return names.length > 1 && !(Number(below[0][0]) >= 1900 && countsFrom(below[0], Number(below[0][0])));
    // A first column that goes on rising is an index or a time.
    const isIndex =
      names.length === 2
        ? columns[0].every((cell, row) => Number(cell) > Number(columns[0][row - 1] ?? start))
        : countsFrom(columns[0], start + 1);
    // The shorter the count, the likelier it is chance, and the more the rows below must differ from it.
    const hasFractions = columns.flat().some((cell) => cell.includes('.'));
    const least = start === 0 && columns[0].includes('0.0') ? 1 : start === 0 ? 2 : hasFractions ? 3 : 4;
    if (start <= 1 && !isIndex && names.length >= least) return true;
  }
  const numbers = columns.map((cells) => cells.map(Number));
  const outliers = names.filter((name, i) => name.length > 2 && numbers[i].every((value) => 20 * value < Number(name)));
  const breaksOrder = numbers.some((values, i) => {
    const step = values[1] - values[0];
    const isEven = values.length > 2 && values.every((value, row) => value === values[0] + row * step);
    return isEven && (step !== 0 || values[0] !== 0) && Number(names[i]) !== values[0] - step;
  });
  const areAll = new Set(outliers).size > 1 && outliers.length === names.length;
  return outliers.length > 0 && (breaksOrder ? names.length > 1 : areAll);
}

/** The rows that show the shape of the data: those with values, but not sentences unless nearly all are like that. */
export function typicalRows(rows: readonly Row[]): Row[] {
  const valued = rows.filter((row) => !row.isComment && row.cells.some(isValue));
  const plain = valued.filter((row) => !isProse(row.cells.slice(0, 12)));
  return 4 * plain.length >= valued.length ? plain : valued;
}

/** The indices of the columns in which most of these rows pass a test. */
export function columnsOf(rows: readonly Row[], test: (cell: string) => boolean): number[] {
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
  const covers = (row: Row): boolean => isWords(row) && 2 * values.filter((i) => row.cells[i]).length > values.length;
  // An instrument lists its settings for each channel above the names, in rows that begin with a label.
  const namesLine = isText(usual.at(-1)?.cells[0] ?? '') ? 0 : (rows.findLast(covers)?.line ?? 0);
  const isSetting = ({ cells, line }: Row): boolean => line < namesLine && isText(cells[0]);
  const model = usual.find((row) => !isSetting(row) && !values.some((i) => isText(row.cells[i]))) ?? usual.at(0);
  if (!model) return { header: rows.findLastIndex(isWords), first: rows.length };

  let first = rows.indexOf(model);
  const above = rows.slice(0, first);
  let header = above.findLastIndex((row) => covers(row) && !row.isComment);
  if (header < 0) header = above.findLastIndex((row) => covers(row) && row.cells.length === model.cells.length);
  // pandas and R give their index no name.
  const isOverIndex = ({ cells }: Row): boolean => cells[0] === '' && cells.length === 2 && model.cells.length === 2;
  if (header < 0 && first > 0 && isWords(rows[first - 1]) && isOverIndex(rows[first - 1])) header = first - 1;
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

/** The index of the header, or -1: the guess, unless it lacks the name that the header is known to hold. */
function namedHeader(rows: readonly Row[], guessed: number, isWanted?: (name: string) => boolean): number {
  const named = rows.filter((row) => isWanted && row.cells.some(isWanted));
  const header: Row | undefined =
    named.length === 0 || named.includes(rows[guessed])
      ? rows[guessed]
      : (named.find((row) => !row.isComment) ?? named.at(-1));
  // Joined logs repeat their header. The first counts, so that no row above a repeat is lost as a title.
  return rows.findIndex((row) => row.cells.join() === header?.cells.join() && row.isComment === header.isComment);
}

/** Indices into the rows. `isCertain` says that the header needs no remark, although it may be numbers. */
interface Top {
  /** -1 where there is no header. */
  readonly header: number;
  readonly first: number;
  readonly isCertain: boolean;
}

/** `isWanted` recognises a name that the header is known to hold, which settles what the shape alone cannot. */
export function findHeader(rows: readonly Row[], options: TableOptions, isWanted?: (name: string) => boolean): Top {
  const { header: guessed, first } = guess(rows);
  const header = namedHeader(rows, guessed, isWanted);
  const data = rows.slice(first).filter((row) => !row.isComment);
  const isRightAbove = (index: number): boolean =>
    index >= 0 &&
    index === first - 1 &&
    !rows[index].isComment &&
    rows[index].cells.length === data.at(0)?.cells.length;
  if (options.header === false) return { header: -1, first: isRightAbove(header) ? header : first, isCertain: true };
  if (data.length === 0 || rows[header]?.cells.some((cell) => isWanted?.(cell)))
    return { header, first, isCertain: true };
  // A name over the stamps and numbers over the rest look like a title.
  const top = isRightAbove(first - 1) && header < 0 ? first - 1 : first;
  if (options.header) return { header: header < 0 || mayBeHeader(data) ? top : header, first, isCertain: true };
  // Whoever passes over rows has allowed for a header of numbers.
  const isCertain = header < 0 && !options.skip && isNumbered(top < first ? [rows[top], ...data] : data);
  return { header: isCertain ? top : header, first, isCertain };
}
