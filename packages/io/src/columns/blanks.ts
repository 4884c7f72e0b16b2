// Blanks as the delimiter also split what belongs together.
import { CLOCK_CELL, type Row } from '../rows/cells.js';

/** Where blanks split the columns they also split "Energy 1 (mJ)": join such pieces to the word before. */
export function rejoin(words: readonly string[]): string[] {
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
export function namesByBlanks(words: readonly string[], width: number, first: Row | undefined): readonly string[] {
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
