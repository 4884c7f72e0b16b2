// Which row is the header, and which the first of the data.
import type { TableOptions } from '@coopmac/model';
import { commonest, filled, filledWidth, isProse, isText, isValue, isWords, type Row } from '../rows/cells.js';
import { isNumbered, mayBeHeader } from './first-row.js';
import { isUnits } from './header-units.js';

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
