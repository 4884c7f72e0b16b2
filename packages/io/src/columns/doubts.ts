// What the user is told about the shape of a table.
import type { TableOptions } from '@coopmac/model';
import { excerpt, filled, filledWidth, type Row } from '../rows/cells.js';
import { mayBeHeader } from './first-row.js';
import type { TableColumn } from './layout.js';
import { counted, type Reporter } from '../messages.js';
import type { Sheet } from './sheet.js';
import { tableHeaders, tableWatcher } from './tables.js';

/** Cells that have slipped sideways would be read under the wrong name. Naming the delimiter accepts them. */
export function refuseMisfit(row: Row, sheet: Sheet, options: TableOptions, report: Reporter): void {
  const { delimiter = '' } = sheet.grid;
  const others = sheet.header ? 'the header has' : 'the other rows have';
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

/** Says what stands above the data, and what there may be other than it seems. */
export function reviewTop(sheet: Sheet, wanted: TableColumn, options: TableOptions, report: Reporter): void {
  const { above, below, header, sample, columns, weather } = sheet;
  if (above.length > 0) report.pass('titles above the table', above[0].line, above.length);
  if (below.length > 0) report.pass('units and remarks under the header', below[0].line, below.length);
  for (const row of sheet.doubtful) report.warn(`${excerpt(row)} is taken as part of the header.`, row.line);
  const earlier = above
    .map(tableWatcher(undefined, true))
    .find((row) => wanted.name && row?.cells.includes(wanted.name));
  if (earlier) warnOfTable(sheet, earlier, report);
  if (header !== undefined || weather) return;
  if (options.header === undefined && !options.skip && mayBeHeader(sample)) {
    const remedy = `If it is the header, set ${report.option('header', true)}, or pass over it with ${report.option('skip', 1)}.`;
    report.warn(`${excerpt(sample[0])} is read as data. ${remedy}`, sample[0].line);
  }
  const isWide = columns.length >= Math.max(12, 6 * sample.length) && columns.every(({ numeric }) => numeric);
  if (isWide && options.across === undefined && options.time === undefined) {
    const shape = `${counted(sample.length, 'row')} of ${counted(columns.length, 'number')}`;
    report.warn(
      `it has ${shape}, and is read downwards. If each row is a series, set ${report.option('across', true)}.`,
    );
  }
}

function warnOfTable(sheet: Sheet, other: Row, report: Reporter): void {
  const index = tableHeaders(sheet.whole).findIndex(({ line }) => line === other.line);
  const remedy =
    index < 0 ? 'To read it, name one of its columns' : `To read it, set ${report.option('table', index + 1)}`;
  report.warn(`another table begins at ${excerpt(other)}, and is passed over. ${remedy}.`, other.line);
}

/** The table that ends this one needs a word, unless it is plainly another and lacks the wanted column. */
export function reviewNextTable(
  sheet: Sheet,
  next: Row,
  wanted: TableColumn,
  isByName: boolean,
  report: Reporter,
): void {
  report.pass('the header of another table, and all below it', next.line);
  const names = sheet.header?.cells ?? [];
  const isOther = filledWidth(next) !== sheet.width || filled(next).some((name) => names.includes(name));
  if (!isByName || !isOther || next.cells.includes(wanted.name)) warnOfTable(sheet, next, report);
}
