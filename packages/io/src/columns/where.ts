// The option `where`, which picks rows by their labels.
import { quote, type TableOptions } from '@coopmac/model';
import { columnLabel, findColumn } from './find-column.js';
import type { Layout, TableColumn } from './layout.js';
import type { Reporter } from '../messages.js';
import { PLAIN_NUMBER, type Row } from '../rows/cells.js';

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

function cellTest(column: TableColumn, text: string, report: Reporter): (row: Row) => boolean {
  const known = new Map<string, boolean>();
  return ({ cells, line }) => {
    const cell = cells.at(column.position - 1) ?? '';
    let fits = known.get(cell);
    if (fits !== undefined) return fits;
    fits = isSame(cell, text);
    if (known.size < MOST_LABELS) known.set(cell, fits);
    if (!fits && essence(cell) === essence(text)) {
      const cause = `${quote(cell)} in ${columnLabel(column)} is not quite ${quote(text)}`;
      report.warn(`${cause}, so ${report.option('where')} leaves its rows out. Spell it alike if they belong.`, line);
    }
    return fits;
  };
}

/** Whether a row is chosen, or `undefined` where all are. */
export function rowTest(
  layout: Layout,
  { where = {} }: TableOptions,
  report: Reporter,
): ((row: Row) => boolean) | undefined {
  const tests = Object.entries(where).map(([column, text]) =>
    cellTest(findColumn(layout, column, report), String(text).trim(), report),
  );
  return tests.length === 0 ? undefined : (row) => tests.every((test) => test(row));
}
