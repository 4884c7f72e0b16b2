// Tells the notes and totals below a table from its data.
import { isNumber, isProse, isText, isValue, type Row } from '../rows/cells.js';
import type { Sheet } from './sheet.js';

const SUMMARY =
  /^(?:(?:grand |sub)?totals?|totale|sum|summe|suma|somme|gesamt|mean|average|avg|median|min(?:imum)?|max(?:imum)?|count|std\w*|合计|合計|итого)(?![\p{L}\d])/iu;

/** Rows are judged as notes only this far up from the end. */
export const MOST_NOTES = 200;

/** How many of the last rows are notes or totals. A damaged data row is neither: it stays, and is reported. */
export function countNotes(tail: readonly Row[], sheet: Sheet): number {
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
