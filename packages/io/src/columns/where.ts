// The option `where`, which picks rows by their labels.
import { quote } from '@coopmac/model';
import type { Job } from '../job.js';
import { columnLabel } from '../messages.js';
import { PLAIN_NUMBER, type Row } from '../rows/cells.js';
import { servingColumns } from './find-column.js';
import type { TableColumn } from './layout.js';

/** Labels are compared once each, up to this many. */
const MOST_LABELS = 10_000;

/** A workbook holds 7 where the user wrote "07". */
const isSame = (cell: string, text: string): boolean =>
  cell.normalize() === text.normalize() ||
  (PLAIN_NUMBER.test(text) && PLAIN_NUMBER.test(cell) && cell.length < 16 && Number(cell) === Number(text));

const essence = (label: string): string =>
  label
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_*]|\.$/g, '');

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
export function rowTest(job: Job): ((row: Row) => boolean) | undefined {
  const texts = Object.values(job.options.where ?? {});
  const tests = servingColumns(job).where.map((column, k) => cellTest(column, String(texts[k]).trim(), job));
  return tests.length === 0 ? undefined : (row) => tests.every((test) => test(row));
}
