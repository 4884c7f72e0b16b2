// A header of numbers looks like data. These rules tell it by how it differs from the rows below.
import { filledWidth, isValue, PLAIN_NUMBER, type Row } from '../rows/cells.js';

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
export function isNumbered(rows: readonly Row[]): boolean {
  if (rows.length < 2) return false;
  const { corner, names, below } = topOf(rows);
  const index = rows.slice(1).map(({ cells }) => cells[0]);
  const isOverIndex = corner > 0 && (rows[0].cells[0] === '' ? !index.includes('') : index.every(isValue));
  if (isOverIndex) return countsFrom(names, 0) || (names.every(isWhole) && index.length > 1 && countsFrom(index, 0));
  // A program that writes 0.0 or 0.5 in every other row would not write 0 and 1 in the first.
  return (
    names.length > 1 && countsFrom(names, 0) && below.flat().every((cell) => cell === '' || /\d[.,]\d|\de-/.test(cell))
  );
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
  return (
    outliers.length > 0 &&
    (breaksOrder ? names.length > 1 : new Set(outliers).size > 1 && outliers.length === names.length)
  );
}
