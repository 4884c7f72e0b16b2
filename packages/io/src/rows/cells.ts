// What the text of one cell can be.
import { findUnit, quote } from '@coopmac/model';
import { looksLikeTime } from './stamps.js';

/** A row of a file, with its cells trimmed. */
export interface Row {
  readonly cells: readonly string[];
  /** Counted from 1. */
  readonly line: number;
  /** Whether the line starts with `#` or `%`, which is not part of its first cell. */
  readonly isComment: boolean;
}

/** A text file or one sheet of a workbook. It is scanned, never held as cells, since few of its columns are wanted. */
export interface Grid {
  /** The sheet's name. */
  readonly sheet?: string;
  /** Whether the workbook hides the sheet. */
  readonly isHidden?: boolean;
  /** What splits the columns of a text file: `' '` for any run of blanks, and `''` where there is one column. */
  readonly delimiter?: string;
  /** Calls `visit` with each row until it returns false. */
  scan(visit: (row: Row) => boolean): void;
}

/** The decimal mark. */
export type Decimal = '.' | ',';

/** A number as written: its value under each decimal mark (NaN where that mark is ruled out), and any unit after it. */
export type Reading = Record<Decimal, number> & { readonly unit: string };

/** A number as programs write it. */
export const PLAIN_NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?$/;

/** A cell that starts with a time of day. */
export const CLOCK_CELL = /^\d\d?:\d\d/;

/** Stands for a workbook's formula that has no result. It counts as a number, so that its row stays in the table. */
export const UNCALCULATED = '=…';

const WRITTEN_NUMBER = /^([-+]?)([.,]?\d(?:[\d.,' ]*\d)?\.?)(?:[eEdD]([-+]?\d+))?(-?) ?([\p{L}%°].*)?$/u;
const MISSING =
  /^(?:|-{1,3}|[?.–—]|[-+]?(?:nan|inf|infinity)|n\/?a|n\.a\.|<na>|\\N|null|nil|none|missing|unavailable|unknown|undefined|no ?data|not available|#[\p{L}/0]+[!?]|#N\/[AV])$/iu;

/** Digits before the decimal mark: plain, or grouped in threes (or the Indian way) by one kind of separator. */
const WHOLE = /^(?:\d*|[1-9]\d{0,2}([.,' ])(?:\d{3}\1)*\d{3}|[1-9]\d?(?:,\d\d)+,\d{3})$/;

/** Reads digits with separators, in any convention. Returns `undefined` for what is no number. */
export function readNumber(cell: string): Reading | undefined {
  if (cell.length > 100) return undefined;
  const text = cell.normalize('NFKC').replace(/[−–]/g, '-').replaceAll('’', "'");
  const match = WRITTEN_NUMBER.exec(text.replace(/^\((\d[\d.,' ]*)\)$/, '-$1'));
  if (!match) return undefined;
  const [, sign, digits, exponent = '0', minusAfter, unit = ''] = match as (string | undefined)[] as string[];
  const under = (mark: Decimal): number => {
    const [whole, fraction = '', ...more] = digits.split(mark);
    if (more.length > 0 || !WHOLE.test(whole) || /\D/.test(fraction)) return NaN;
    return Number(`${sign}${minusAfter}${whole.replace(/\D/g, '')}.${fraction}e${exponent}`);
  };
  const reading = { '.': under('.'), ',': under(','), unit };
  return Number.isNaN(reading['.']) && Number.isNaN(reading[',']) ? undefined : reading;
}

/**
 * The value of up to 15 digits with at most one `mark` among them, or NaN for any other cell. Nearly every cell is
 * such a one. Its digits and their power of ten are both exact, so the quotient is rounded as `Number` rounds it.
 */
export function shortNumber(cell: string, mark: Decimal | undefined): number {
  if (cell.length > 15 || cell.length === 0) return NaN;
  let digits = 0;
  let power = 0;
  for (let at = 0; at < cell.length; at++) {
    const digit = cell.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9) {
      digits = 10 * digits + digit;
      power *= 10;
    } else if (cell[at] === mark && power === 0 && at > 0 && at < cell.length - 1) power = 1;
    else return NaN;
  }
  return power === 0 ? digits : digits / power;
}

/** Whether a cell is empty, or says in words that its value is missing. */
export const isMissing = (cell: string): boolean => MISSING.test(cell);

/** Whether a cell is a number, perhaps with a unit. */
export function isNumber(cell: string): boolean {
  if (PLAIN_NUMBER.test(cell) || cell === UNCALCULATED) return true;
  const unit = readNumber(cell)?.unit;
  return unit !== undefined && (unit === '' || findUnit(unit) !== undefined || /^(?:%|lu?x|W\/m\^?2)$/.test(unit));
}

/** Whether a cell is a number, a date or a time. */
export const isValue = (cell: string): boolean =>
  /\p{Nd}/u.test(cell) ? isNumber(cell) || looksLikeTime(cell) : cell === UNCALCULATED;

/** Whether a cell is words. */
export const isText = (cell: string): boolean => !isMissing(cell) && !isValue(cell);

/** Whether cells are more like a sentence with a number in it than like data. */
export const isProse = (cells: readonly string[]): boolean =>
  cells.filter(isText).length > 2 * cells.filter(isValue).length;

/** Whether a row has no content. */
export const isEmpty = (row: Row): boolean => !row.cells[0] && row.cells.every((cell) => cell === '');

/** The cells of a row that have content. */
export const filled = (row: Row): string[] => row.cells.filter((cell) => cell !== '');

/** The cells of a row up to its last with content. */
export const filledWidth = (row: Row): number => row.cells.findLastIndex((cell) => cell !== '') + 1;

/** Whether a row has words and no values, as a header has. */
export const isWords = (row: Row): boolean => !row.cells.some(isValue) && row.cells.some(isText);

/** A row as messages show it. */
export const excerpt = (row: Row): string => quote(filled(row).join(' '));

/** The commonest of some numbers. Of equally common ones, the last. */
export function commonest(numbers: readonly number[]): number {
  const counts = new Map<number, number>();
  let best = 0;
  for (const number of numbers) {
    const count = (counts.get(number) ?? 0) + 1;
    counts.set(number, count);
    if (count >= (counts.get(best) ?? 0)) best = number;
  }
  return best;
}

/** The first rows that have content: up to `most` rows, and fewer where they are very wide. */
export function sampleRows(grid: Grid, most: number): Row[] {
  const rows: Row[] = [];
  let cells = 0;
  grid.scan((row) => {
    if (isEmpty(row)) return true;
    cells += row.cells.length;
    return rows.push(row) < most && cells < 200 * most;
  });
  return rows;
}
