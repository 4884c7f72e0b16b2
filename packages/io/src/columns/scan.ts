// One pass over the rows of a table, which keeps the wanted cells of the rows that `where` and `skip` choose.
import { quote } from '@coopmac/model';
import type { Job } from '../job.js';
import { columnLabel } from '../messages.js';
import { isEmpty, isNumber, PLAIN_NUMBER, type Row } from '../rows/cells.js';
import { MOST_NOTES } from './doubts.js';
import { plainName, servingColumns } from './find-column.js';
import { joinStamp, type TableColumn } from './layout.js';
import { tableWatcher } from './tables.js';

/** What a pass found. */
export interface Scan {
  /** The line of each row that was kept, and its cell in each wanted column. */
  readonly lines: number[];
  readonly cells: string[][];
  readonly emptyLines: number[];
  /** Comments that would pass for rows of data. */
  readonly commentLines: number[];
  /** The last rows, which may be notes. */
  tail: Row[];
  /** The first row with too many cells. */
  misfit?: Row;
  /** The header of the table that ends this one. */
  next?: Row;
  /** The first repeat of the header. */
  repeat?: Row;
}

/** Labels are compared once each, up to this many. */
const MOST_LABELS = 10_000;

/** A workbook holds 7 where the user wrote "07". */
const isSame = (cell: string, text: string): boolean =>
  cell.normalize() === text.normalize() ||
  (PLAIN_NUMBER.test(text) && PLAIN_NUMBER.test(cell) && cell.length < 16 && Number(cell) === Number(text));

const essence = (label: string): string => plainName(label).replace(/\*|\.$/g, '');

function cellTest(column: TableColumn, text: string, job: Job): (row: Row) => boolean {
  const known = new Map<string, boolean>();
  return ({ cells, line }) => {
    const cell = cells.at(column.position - 1) ?? '';
    let fits = known.get(cell);
    if (fits !== undefined) return fits;
    fits = isSame(cell, text);
    if (known.size < MOST_LABELS) known.set(cell, fits);
    if (!fits && essence(cell) === essence(text)) {
      const cause = `${quote(cell)} in ${columnLabel(column)} is not quite ${quote(text)}`;
      job.warn(`${cause}, so ${job.option('where')} leaves its rows out. Spell it alike if they belong.`, line);
    }
    return fits;
  };
}

/** Whether a row is chosen, or `undefined` where all are. */
function rowTest(job: Job): ((row: Row) => boolean) | undefined {
  const texts = Object.values(job.options.where ?? {});
  const tests = servingColumns(job).where.map((column, k) => cellTest(column, String(texts[k]).trim(), job));
  return tests.length === 0 ? undefined : (row) => tests.every((test) => test(row));
}

/** Reads up to `most` rows, after those that `where` and `skip` leave out. */
export function scanRows(wanted: readonly TableColumn[], most: number, job: Job): Scan {
  const { grid, width, firstLine, header } = job.sheet;
  const { skip = 0 } = job.options;
  const scan: Scan = { lines: [], cells: wanted.map(() => []), emptyLines: [], commentLines: [], tail: [] };
  const { lines, cells } = scan;
  const isChosen = rowTest(job);
  const watch = tableWatcher(header);
  const isLikeData = (row: Row): boolean =>
    row.cells.length === width && isNumber(row.cells.at(wanted[0].position - 1) ?? '');
  const dropFrom = ({ line }: Row): void => {
    const count = lines.findLastIndex((other) => other < line) + 1;
    for (const list of [lines, ...cells]) list.length = count;
    scan.tail = scan.tail.filter((row) => row.line < line);
  };
  let skipped = 0;

  scan.commentLines.push(...job.sheet.below.filter((row) => row.isComment && isLikeData(row)).map(({ line }) => line));
  grid.scan((written) => {
    if (written.line < firstLine) return true;
    if (written.isComment) {
      watch(written);
      job.pass('comments', written.line);
      if (isLikeData(written)) scan.commentLines.push(written.line);
      return true;
    }
    if (isEmpty(written)) {
      if (skipped === skip) scan.emptyLines.push(written.line);
      return true;
    }
    const found = watch(written);
    if (found) {
      dropFrom(found);
      if (found.cells.join() !== header?.cells.join()) {
        scan.next = found;
        return false;
      }
      scan.repeat ??= found;
      job.pass('repeats of the header', found.line);
    }
    const row = grid.delimiter === ' ' && written.cells.length === width + 1 ? joinStamp(written) : written;
    const isLeftOut = isChosen !== undefined && !isChosen(row);
    if (isLeftOut || skipped < skip) {
      job.pass(isLeftOut ? 'rows that were not chosen' : 'skipped rows', row.line);
      if (!isLeftOut) skipped++;
      return true;
    }
    if (row.cells.length !== width && grid.delimiter !== undefined) {
      if (grid.delimiter === ' ' || row.cells.slice(width).some((cell) => cell !== '')) scan.misfit ??= row;
    }
    for (let k = 0; k < wanted.length; k++) cells[k].push(row.cells[wanted[k].position - 1] ?? '');
    if (scan.tail.push(row) > 2 * MOST_NOTES) scan.tail = scan.tail.slice(MOST_NOTES);
    return lines.push(row.line) < most;
  });
  return scan;
}
