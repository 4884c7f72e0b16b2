// Collects the cells of the wanted columns, and tells data rows from the notes below them.
import { LIMITS, quote, type TableOptions } from '@coopmac/model';
import { CLOCK_CELL, isEmpty, isNumber, isProse, isText, isValue, type Row } from '../rows/cells.js';
import type { TableColumn } from './layout.js';
import { counted, type Reporter } from '../messages.js';
import type { Sheet } from './sheet.js';

/** The data rows: the line of each, and the cells of each wanted column. */
export interface Body {
  readonly lines: number[];
  readonly cells: string[][];
}

const SUMMARY =
  /^(?:(?:grand |sub)?totals?|totale|sum|summe|suma|somme|gesamt|mean|average|avg|median|min(?:imum)?|max(?:imum)?|count|std\w*|合计|合計|итого)(?![\p{L}\d])/iu;

/** Rows are judged as notes only this far up from the end. */
const MOST_NOTES = 200;

const excerpt = (row: Row): string => quote(row.cells.filter((cell) => cell !== '').join(' '));

/** How many of the last rows are notes or totals. A damaged data row is neither: it stays, and is reported. */
function countNotes(tail: readonly Row[], sheet: Sheet): number {
  const holdsText = (i: number): boolean => isText(sheet.sample[0].cells.at(i) ?? '');
  const isNote = (row: Row, afterBreak: boolean): boolean => {
    const first = row.cells.findIndex((cell) => cell !== '');
    if (SUMMARY.test(row.cells[first]) && !SUMMARY.test(sheet.sample[0].cells.at(first) ?? '')) return true;
    if (!isText(row.cells[first])) return false;
    if (holdsText(first)) return !row.cells.some(isValue);
    return afterBreak || isProse(row.cells) || !row.cells.some(isNumber);
  };
  const breakAt = tail.findLastIndex(
    (row, i) => i > 0 && row.line > tail[i - 1].line + 1 && !isText(tail[i - 1].cells[0] ?? ''),
  );
  return tail.length - 1 - tail.findLastIndex((row, i) => !isNote(row, breakAt >= 0 && i >= breakAt));
}

/** Where blanks split the columns, they also split a time stamp under one name into its date and its time. */
function joinStamp(row: Row): Row {
  const time = row.cells.findIndex((cell, i) => i > 0 && CLOCK_CELL.test(cell));
  if (time < 0) return row;
  return { ...row, cells: row.cells.toSpliced(time - 1, 2, `${row.cells[time - 1]} ${row.cells[time]}`) };
}

/** Cells that have slipped sideways would be read under the wrong name. Naming the delimiter accepts them. */
function refuseMisfit(row: Row, sheet: Sheet, options: TableOptions, report: Reporter): void {
  const { delimiter = '' } = sheet.grid;
  const others = sheet.headerLine === undefined ? 'the other rows have' : 'the header has';
  const cause = `the row has ${counted(row.cells.length, 'cell')}, but ${others} ${sheet.width}.`;
  if (options.delimiter !== undefined) {
    report.warn(`${cause} Its cells are counted from the left.`, row.line);
    return;
  }
  const commas = `If its commas are decimal marks, set ${report.option('decimal', ',')}, and if they group thousands, quote the numbers. `;
  const name = { '\t': 'tab', ' ': 'space' }[delimiter] ?? delimiter;
  throw report.error(
    `${cause} ${delimiter === ',' ? commas : ''}To count its cells from the left all the same, set ${report.option('delimiter', name)}.`,
    row.line,
  );
}

/** Whether a table without a header begins with successive years over its numbers, which are more likely names. */
function beginsWithYears({ headerLine, columns, sample }: Sheet): boolean {
  const isYears = (row: Row | undefined): boolean => {
    const numbers = columns.filter(({ numeric }) => numeric).map(({ position }) => Number(row?.cells[position - 1]));
    return numbers.length > 1 && numbers[0] >= 1900 && numbers.every((year, i) => year === numbers[0] + i);
  };
  return headerLine === undefined && isYears(sample.at(0)) && !isYears(sample.at(1));
}

/** Reads the rows after `skip`. Where each row is a slot, `slots` says how many are needed. */
export function readBody(
  sheet: Sheet,
  wanted: readonly TableColumn[],
  options: TableOptions,
  slots: number | undefined,
  report: Reporter,
): Body {
  const { grid, width, firstLine, columns } = sheet;
  const { skip = 0 } = options;
  const isTimed = options.time !== undefined && options.step === undefined;
  const isResampled = isTimed || options.step !== undefined;
  const needed = isResampled ? Infinity : (slots ?? LIMITS.slots + 1);
  const lines: number[] = [];
  const cells = wanted.map((): string[] => []);
  const emptyLines: number[] = [];
  let tail: Row[] = [];
  let misfit: Row | undefined;
  let skipped = 0;

  grid.scan((written) => {
    if (written.line < firstLine || written.isComment) return true;
    if (isEmpty(written)) {
      if (skipped === skip) emptyLines.push(written.line);
      return true;
    }
    if (skipped < skip) return ++skipped > 0;
    const row = grid.delimiter === ' ' && written.cells.length === width + 1 ? joinStamp(written) : written;
    if (row.cells.length !== width && grid.delimiter !== undefined) {
      if (grid.delimiter === ' ' || row.cells.slice(width).some((cell) => cell !== '')) misfit ??= row;
    }
    for (let k = 0; k < wanted.length; k++) cells[k].push(row.cells[wanted[k].position - 1] ?? '');
    if (tail.push(row) > 2 * MOST_NOTES) tail = tail.slice(MOST_NOTES);
    return lines.push(row.line) < needed + MOST_NOTES;
  });

  const notes = countNotes(tail, sheet);
  const count = Math.min(lines.length - notes, needed);
  if (count === 0) {
    const cause =
      skip > 0 ? `${report.option('skip')} passes over all its rows. Lower it` : 'it has no rows of numbers';
    throw report.error(`${cause}.`);
  }
  if (count > LIMITS.slots && !isResampled) {
    throw report.error(
      `it has more rows than the limit of ${counted(LIMITS.slots, 'slot')}. ` +
        `Use fewer slots, or gather rows into longer slots with ${report.option('step')}.`,
    );
  }
  const lastLine = lines[count - 1];
  if (misfit && misfit.line <= lastLine) refuseMisfit(misfit, sheet, options, report);
  for (const row of sheet.doubtful) report.warn(`${excerpt(row)} is taken as part of the header.`, row.line);
  if (skip === 0 && beginsWithYears(sheet)) {
    const remedy = `If it is the header, set ${report.option('skip')} to 1.`;
    report.warn(`${excerpt(sheet.sample[0])} is read as data. ${remedy}`, sheet.sample[0].line);
  }
  if (notes > 0 && count < needed) {
    const first = tail[tail.length - notes];
    report.warn(`passed over ${counted(notes, 'line')} of notes below the table, from ${excerpt(first)}.`, first.line);
  }
  for (const list of [lines, ...cells]) list.length = count;

  const inside = emptyLines.filter((line) => (line > lines[0] || columns.length === 1) && line < lastLine);
  if (inside.length === 0 || isTimed) return { lines, cells };
  if (columns.length > 1) {
    report.warn(`passed over ${counted(inside.length, 'empty row')} inside the table.`, inside[0]);
    return { lines, cells };
  }
  // In a table of one column, an empty line is an empty cell.
  const all = [...lines, ...inside].sort((a, b) => a - b);
  const withEmpty = (column: string[]): string[] => {
    let next = 0;
    return all.map((line) => (line === lines[next] ? column[next++] : ''));
  };
  return { lines: all, cells: cells.map(withEmpty) };
}
