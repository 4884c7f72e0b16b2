// Opens a file, picks its sheet and finds columns in it.
import { closestName, LIMITS, quote, type Column, type TableOptions } from '@coopmac/model';
import { sampleRows, type Grid } from '../rows/cells.js';
import { plainName, splitHeader } from './headers.js';
import { findLayout, type Layout, type TableColumn } from './layout.js';
import { listed, tooLarge, type Reporter } from '../messages.js';
import { decodeText, isZip } from '../bytes/text.js';

/** A grid and where the table lies in it. */
export interface Sheet extends Layout {
  readonly grid: Grid;
}

/** Title lines and the header must lie within this many rows. */
const SAMPLE_ROWS = 500;

/** The grids of a file: one for text, and one for each sheet of a workbook. The parsers are loaded on first use. */
export async function openGrids(
  bytes: Uint8Array,
  options: TableOptions & { readonly column?: Column | undefined },
  report: Reporter,
): Promise<Grid[]> {
  if (bytes.length > LIMITS.fileBytes) throw report.error(tooLarge(LIMITS.fileBytes));
  if (isZip(bytes)) return (await import('../rows/workbook.js')).readSheets(bytes, report);
  const text = decodeText(bytes, report, options.encoding, String(options.column ?? ''));
  return [(await import('../rows/delimited.js')).readDelimited(text, options, report)];
}

/** Recognises the header of a column that is asked for by name. */
export function headerTest(column: Column | undefined): ((name: string) => boolean) | undefined {
  if (typeof column !== 'string' || /^\d{1,3}$/.test(column)) return undefined;
  const wanted = [plainName(column), plainName(splitHeader(column).name)].filter((name) => name !== '');
  return (name) => wanted.includes(plainName(name)) || wanted.includes(plainName(splitHeader(name).name));
}

/** The sheet that is asked for, or else the only one that holds the wanted header, or the only one with numbers. */
export function chooseSheet(
  grids: readonly Grid[],
  choice: TableOptions['sheet'],
  isWanted: ((name: string) => boolean) | undefined,
  report: Reporter,
): Sheet {
  const names = (some: readonly Grid[]): string => listed(some.map(({ sheet }) => quote(sheet)));
  let chosen = grids;
  if (choice !== undefined && grids[0]?.sheet !== undefined) {
    const byName = grids.filter(({ sheet = '' }) => plainName(sheet) === plainName(String(choice)));
    chosen =
      typeof choice === 'string' && byName.length > 0 ? byName : grids.filter((_, i) => i + 1 === Number(choice));
    if (chosen.length === 0) throw report.error(`it has no sheet ${quote(choice)}. Its sheets are ${names(grids)}.`);
  }
  const sheets = chosen.map((grid) => ({
    grid,
    ...findLayout(sampleRows(grid, SAMPLE_ROWS), grid.delimiter === ' ', isWanted),
  }));
  const withData = sheets.filter(({ sample }) => sample.length > 0);
  const [first, ...others] =
    [
      withData.filter(({ columns }) => columns.some(({ name }) => isWanted?.(name))),
      withData.filter(({ columns }) => columns.some(({ numeric }) => numeric)),
    ].find((some) => some.length > 0) ?? withData;
  if (withData.length === 0)
    throw report.error('it has no rows of numbers. Give a table with one row for each sample.');
  if (others.length > 0) {
    const all = names([first, ...others].map(({ grid }) => grid));
    throw report.error(
      `the sheets ${all} all hold data. Choose one with ${report.option('sheet', first.grid.sheet ?? '')}.`,
    );
  }
  return first;
}

/** A column as messages name it. */
export const columnLabel = ({ name, position }: TableColumn): string => `column ${name ? quote(name) : position}`;

/** What a table's columns are, as a sentence. */
export function describeColumns({ columns, headerLine }: Sheet): string {
  if (headerLine === undefined) return `It has no header, and columns 1 to ${columns.at(-1)?.position ?? 1}.`;
  return `Its columns are ${listed(columns.map(({ name, position }) => (name ? quote(name) : String(position))))}.`;
}

/** The column of this name or position. An exact name comes first, then one spelt otherwise, then one with a unit. */
export function findColumn(sheet: Sheet, column: Column, report: Reporter): TableColumn {
  const plain = plainName(String(column));
  const tests: ((candidate: TableColumn) => boolean)[] = [
    ({ name }) => name === column,
    ({ name }) => typeof column === 'string' && plainName(name) === plain,
    ({ name, unit }) =>
      typeof column === 'string' &&
      [splitHeader(name).name, `${name}(${unit})`, `${name}[${unit}]`].map(plainName).includes(plain),
    ({ position }) => String(position) === plain,
  ];
  const matches = tests.map((test) => sheet.columns.filter(test)).find((some) => some.length > 0) ?? [];
  if (matches.length === 1) return matches[0];
  if (matches.length > 1) {
    const positions = listed(matches.map(({ position }) => String(position)));
    throw report.error(`${quote(column)} fits columns ${positions}. Give the position instead.`, sheet.headerLine);
  }
  const names = sheet.columns.map(({ name }) => name).filter((name) => name !== '');
  const meant = typeof column === 'string' ? closestName(column, names) : undefined;
  const garbled = /[^ -~]/.test(names.join('')) && /[^ -~]/.test(String(column));
  throw report.error(
    `it has no column ${quote(column)}. ${meant ? `Did you mean ${quote(meant)}? ` : ''}${describeColumns(sheet)}` +
      (garbled
        ? ` If those names are garbled, set ${report.option('encoding', 'windows-1251')} or its code page.`
        : ''),
  );
}
