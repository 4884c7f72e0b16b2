// The cells of one sheet (ECMA-376 part 1, 18.3.1), parsed only as far as they are asked for.
import { LIMITS } from '@coopmac/model';
import { UNCALCULATED, type Grid } from '../cells.js';
import { isoText, serialText } from './dates.js';
import { counted, type Reporter } from '../../messages.js';
import { cellString, xmlStream, type Attributes, type Listener } from './xml.js';

/** What all sheets of a workbook share. */
export interface Book {
  readonly strings: readonly string[];
  readonly dateStyles: readonly number[];
  /** Day 0, in milliseconds since 1970. */
  readonly epoch: number;
  /** Whether the file asks to be calculated when it is opened, as those do that a program wrote. */
  readonly isStale: boolean;
  /** Runs the parser, and words what it throws. */
  readonly guard: (step: () => boolean) => boolean;
}

/** The rows that are parsed so far. Those without a value are left out. */
interface Parsed {
  readonly rows: string[][];
  readonly lines: number[];
  width: number;
  /** Formulas of a stale book that hold 0, which some programs write in place of a result. */
  readonly zeros: [cells: string[], column: number][];
  hasResults: boolean;
}

/** Rows are padded to one width, so one far cell could ask for billions. */
const MOST_CELLS = 200_000_000;
/** The width is settled over this many rows, before the first is given out. */
const FIRST_ROWS = 1000;

/** A number that is already written as we would write it. */
const SHORTEST = /^(?:0|[1-9]\d{0,8})(?:\.\d{0,5}[1-9])?$/;

/** The column of an address such as `AB12`, counted from 0. */
function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) > 64; at++) column = 26 * column + (address.charCodeAt(at) & 31);
  if (column < 1 || column > LIMITS.columns) throw new Error('a cell has a bad address');
  return column - 1;
}

function cellText({ t: type = 'n', s: style }: Attributes, value: string, book: Book): string {
  if (value === '') return '';
  if (type === 's') {
    if (!(Number(value) in book.strings)) throw new Error('a cell refers to a text that is not there');
    return book.strings[Number(value)];
  }
  if (type === 'b') return String(value === '1' || value === 'true');
  if (type === 'd') return isoText(value);
  if (type !== 'n') return cellString(value);
  const firstDate = book.dateStyles[Number(style ?? 0)];
  if (firstDate) return serialText(Number(value), book.epoch, firstDate);
  // A fourth decimal keeps a stored 1.234 from being taken for text that might mean 1234.
  const text = SHORTEST.test(value) ? value : String(Number(value));
  return text.at(-4) === '.' && !text.includes('e') ? `${text}0` : text;
}

function cellCollector(parsed: Parsed, book: Book, report: Reporter): Listener {
  let [line, column] = [0, -1];
  let cells: string[] = [];
  let cell: Attributes = {};
  let value: string | undefined;
  let [isFormula, inValue, inPhonetics] = [false, false, false];

  const closeCell = (): void => {
    // A formula whose result is empty text has an empty value too, but then the type says so.
    const isUncalculated = isFormula && (value === undefined || (value === '' && cell.t !== 'str'));
    const text = isUncalculated ? UNCALCULATED : cellText(cell, value?.trim() ?? '', book);
    if (text === '') return;
    if (isFormula && book.isStale && value === '0') parsed.zeros.push([cells, column]);
    else if (isFormula && !isUncalculated) parsed.hasResults = true;
    parsed.width = Math.max(parsed.width, column + 1);
    if (line * parsed.width > MOST_CELLS || line > LIMITS.rows) {
      const limit = counted(MOST_CELLS, 'cell');
      throw report.error(`its values span more than the limit of ${limit}. Save the table alone, as CSV.`, line);
    }
    while (cells.length < column) cells.push('');
    cells[column] = text;
  };
  return {
    open(name, attributes) {
      if (name === 'c') {
        cell = attributes();
        column = cell.r === undefined ? column + 1 : columnOf(cell.r);
        value = undefined;
        isFormula = false;
      } else if (name === 'v' || (name === 't' && !inPhonetics)) {
        inValue = true;
        value ??= '';
      } else if (name === 'row') {
        const next = Number(attributes().r ?? line + 1);
        if (!(next > line)) throw new Error('its rows are out of order');
        [line, column, cells] = [next, -1, []];
      } else if (name === 'f') isFormula = true;
      else if (name === 'rPh') inPhonetics = true;
    },
    text(text) {
      if (inValue) value = (value ?? '') + text;
    },
    close(name) {
      inValue = false;
      if (name === 'c') closeCell();
      else if (name === 'rPh') inPhonetics = false;
      else if (name === 'row' && cells.length > 0) {
        parsed.rows.push(cells);
        parsed.lines.push(line);
      }
    },
  };
}

/** The scan of a sheet. */
export function worksheetScan(chunks: readonly Uint8Array[], book: Book, report: Reporter): Grid['scan'] {
  const parsed: Parsed = { rows: [], lines: [], width: 0, zeros: [], hasResults: false };
  const step = xmlStream(chunks, cellCollector(parsed, book, report));
  const { rows, lines, zeros } = parsed;
  const reach = (count: number): boolean => {
    // Zeros are true results only if some formula of the sheet has another, which may be the last.
    while ((rows.length < count || (zeros.length > 0 && !parsed.hasResults)) && book.guard(step));
    if (zeros.length > 0 && !parsed.hasResults) {
      for (const [cells, column] of zeros.splice(0)) cells[column] = UNCALCULATED;
    }
    return rows.length >= count;
  };
  return (visit) => {
    reach(FIRST_ROWS);
    for (let index = 0, line = 1; reach(index + 1); line++) {
      const cells = line === lines[index] ? rows[index++] : [];
      while (cells.length > 0 && cells.length < parsed.width) cells.push('');
      if (!visit({ cells, line, isComment: false })) return;
    }
  };
}
