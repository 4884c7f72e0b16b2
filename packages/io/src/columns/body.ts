// The data rows of a table, and a word about each line that is none.
import { LIMITS, quote } from '@coopmac/model';
import { excerpt, UNCALCULATED } from '../rows/cells.js';
import { refuseMisfit, reviewNextTable, reviewTop } from './doubts.js';
import { columnLabel, findColumn } from './find-column.js';
import type { TableColumn } from './layout.js';
import { counted, listed, type Reporter } from '../messages.js';
import { countNotes, MOST_NOTES } from './notes.js';
import { scanRows, type Scan } from './scan.js';
import type { SeriesOptions, Sheet } from './sheet.js';

/** The data rows: the line of each, and the cells of each wanted column. */
export interface Body {
  readonly lines: number[];
  readonly cells: string[][];
  /** Whether more rows follow than were needed. */
  readonly isCut: boolean;
}

function noRows(sheet: Sheet, options: SeriesOptions, report: Reporter): Error {
  const { where = {}, skip = 0 } = options;
  const chosen = Object.keys(where).map((column) => findColumn(sheet, column, report));
  if (chosen.length === 0 || report.passedOver.some(({ what }) => what === 'skipped rows')) {
    return report.error(
      skip > 0 ? `${report.option('skip')} passes over all its rows. Lower it.` : 'it has no rows of numbers.',
    );
  }
  const { cells } = scanRows(sheet, chosen, {}, Infinity, report);
  const held = chosen.map((column, k) => `${columnLabel(column)} holds ${listed([...new Set(cells[k])].map(quote))}`);
  return report.error(`no row fits ${report.option('where')}: ${held.join(', and ')}.`);
}

/** In a table of one column, an empty line is an empty cell. */
function withEmptyCells({ lines, cells, isCut }: Body, emptyLines: readonly number[]): Body {
  const all = [...lines, ...emptyLines].sort((a, b) => a - b);
  const withEmpty = (column: string[]): string[] => {
    let next = 0;
    return all.map((line) => (line === lines[next] ? column[next++] : ''));
  };
  return { lines: all, cells: cells.map(withEmpty), isCut };
}

function reviewEnd(sheet: Sheet, { tail, next }: Scan, notes: number, report: Reporter): void {
  if (notes === 0) return;
  const first = tail[tail.length - notes];
  report.pass('notes below the table', first.line, notes);
  // A weather file's legend is part of its format, and the words above another table are its title.
  if (sheet.weather ?? next) return;
  report.warn(`passed over ${counted(notes, 'line')} of notes below the table, from ${excerpt(first)}.`, first.line);
}

/** Reads the wanted columns, of which the first is a series. Where each row is a slot, `slots` says how many are needed. */
export function readBody(
  sheet: Sheet,
  wanted: readonly TableColumn[],
  options: SeriesOptions,
  slots: number | undefined,
  report: Reporter,
): Body {
  const isTimed = options.time !== undefined && options.step === undefined;
  const isResampled = isTimed || options.step !== undefined;
  const needed = isResampled ? Infinity : (slots ?? LIMITS.slots + 1);
  reviewTop(sheet, wanted[0], options, report);
  const scan = scanRows(sheet, wanted, options, needed + MOST_NOTES, report);
  const { lines, cells, misfit, next, repeat } = scan;
  const notes = countNotes(scan.tail, sheet);
  const count = Math.min(lines.length - notes, needed);
  if (count === 0) throw noRows(sheet, options, report);
  if (count > LIMITS.slots + Number(options.cumulative ?? 0) && !isResampled) {
    throw report.error(
      `it has more rows than the limit of ${counted(LIMITS.slots, 'slot')}. ` +
        `Use fewer slots, or gather rows into longer slots with ${report.option('step')}.`,
    );
  }
  const body = { lines, cells, isCut: lines.length - notes > count };
  const lastLine = lines[count - 1];
  if (misfit && misfit.line <= lastLine) refuseMisfit(misfit, sheet, options, report);
  if (count < needed) reviewEnd(sheet, scan, notes, report);
  if (count < needed && next) reviewNextTable(sheet, next, wanted[0], typeof options.column !== 'number', report);
  for (const list of [lines, ...cells]) list.length = count;

  const comments = scan.commentLines.filter((line) => line < lastLine || count < needed);
  if (comments.length > 0 && options.comments === undefined) {
    const remedy = `If such lines are data, set ${report.option('comments', false)}.`;
    report.warn(`passed over ${counted(comments.length, 'comment')} in the shape of a row. ${remedy}`, comments[0]);
  }
  const isPicked = isTimed || options.where !== undefined;
  if (repeat && repeat.line < lastLine && !isPicked) {
    const remedy = `If they are another series, choose one with ${report.option('table', 1, 2)}.`;
    report.warn(`the header is repeated, and the rows below it are read as more of the same. ${remedy}`, repeat.line);
  }
  const isSingle = sheet.columns.length === 1;
  const inside = scan.emptyLines.filter((line) => (line > lines[0] || isSingle) && line < lastLine);
  if (inside.length === 0) return body;
  if (isSingle && !isTimed) return withEmptyCells(body, inside);
  report.pass('empty rows', inside[0], inside.length);
  if (!isPicked && !repeat)
    report.warn(`passed over ${counted(inside.length, 'empty row')} inside the table.`, inside[0]);
  return body;
}

/** A program that writes a workbook may leave its formulas for the spreadsheet to work out. */
export function refuseUncalculated(
  column: TableColumn,
  cells: readonly string[],
  lines: readonly number[],
  report: Reporter,
): void {
  const row = cells.indexOf(UNCALCULATED);
  if (row < 0) return;
  throw report.error(
    `${columnLabel(column)} has a formula that was never calculated. ` +
      'Open the workbook in a spreadsheet program, recalculate it and save it.',
    lines[row],
  );
}
