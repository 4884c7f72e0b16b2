// What the user is told about the shape of a table, and which of its last rows are notes.
import type { Job } from '../job.js';
import { counted } from '../messages.js';
import { excerpt, filled, filledWidth, isNumber, isProse, isText, isValue, type Row } from '../rows/cells.js';
import { mayBeHeader } from './find-header.js';
import type { TableColumn } from './layout.js';
import type { Sheet } from './sheet.js';
import { tableHeaders, tableWatcher } from './tables.js';

/** Cells that have slipped sideways would be read under the wrong name. Naming the delimiter accepts them. */
export function refuseMisfit(row: Row, job: Job): void {
  const { delimiter = '' } = job.sheet.grid;
  const others = job.sheet.header ? 'the header has' : 'the other rows have';
  const cause = `the row has ${counted(row.cells.length, 'cell')}, but ${others} ${job.sheet.width}.`;
  const commas = `If its commas are decimal marks, set ${job.option('decimal', ',')}, and if they group thousands, quote the numbers. `;
  const name = { '\t': 'tab', ' ': 'space' }[delimiter] ?? delimiter;
  const remedy = `To count its cells from the left all the same, set ${job.option('delimiter', name)}.`;
  if (job.options.delimiter !== undefined) job.warn(`${cause} Its cells are counted from the left.`, row.line);
  else throw job.error(`${cause} ${delimiter === ',' ? commas : ''}${remedy}`, row.line);
}

/** Says what stands above the data, and what there may be other than it seems. */
export function reviewTop(wanted: TableColumn, job: Job): void {
  const { above, below, header, sample, columns, weather } = job.sheet;
  if (above.length > 0) job.pass('titles above the table', above[0].line, above.length);
  if (below.length > 0) job.pass('units and remarks under the header', below[0].line, below.length);
  for (const row of job.sheet.doubtful) job.warn(`${excerpt(row)} is taken as part of the header.`, row.line);
  const headers = above.map(tableWatcher(undefined, true));
  const earlier = headers.find((row) => wanted.name && row?.cells.includes(wanted.name));
  if (earlier) warnOfTable(earlier, job);
  if (header !== undefined || weather) return;
  if (job.options.header === undefined && !job.options.skip && mayBeHeader(sample)) {
    const remedy = `If it is the header, set ${job.option('header', true)}, or pass over it with ${job.option('skip', 1)}.`;
    job.warn(`${excerpt(sample[0])} is read as data. ${remedy}`, sample[0].line);
  }
  const isWide = columns.length >= Math.max(12, 6 * sample.length) && columns.every(({ numeric }) => numeric);
  if (isWide && job.options.across === undefined && job.options.time === undefined) {
    const shape = `${counted(sample.length, 'row')} of ${counted(columns.length, 'number')}`;
    job.warn(`it has ${shape}, and is read downwards. If each row is a series, set ${job.option('across', true)}.`);
  }
}

function warnOfTable(other: Row, job: Job): void {
  const index = tableHeaders(job.sheet.whole).findIndex(({ line }) => line === other.line);
  const remedy = index < 0 ? 'name one of its columns' : `set ${job.option('table', index + 1)}`;
  job.warn(`another table begins at ${excerpt(other)}, and is passed over. To read it, ${remedy}.`, other.line);
}

/** The table that ends this one needs a word, unless it is plainly another and lacks the wanted column. */
export function reviewNextTable(next: Row, wanted: TableColumn, isByName: boolean, job: Job): void {
  job.pass('the header of another table, and all below it', next.line);
  const names = job.sheet.header?.cells ?? [];
  const isOther = filledWidth(next) !== job.sheet.width || filled(next).some((name) => names.includes(name));
  if (!isByName || !isOther || next.cells.includes(wanted.name)) warnOfTable(next, job);
}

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
  const isBreak = (row: Row, i: number): boolean => i > 0 && row.line > tail[i - 1].line + 1;
  const breakAt = tail.findLastIndex((row, i) => isBreak(row, i) && !isText(tail[i - 1].cells[0] ?? ''));
  return tail.length - 1 - tail.findLastIndex((row, i) => !isNote(row, breakAt >= 0 && i >= breakAt));
}
