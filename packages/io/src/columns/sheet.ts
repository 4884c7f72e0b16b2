// Opens a file, picks its sheet, and finds the wanted table in it.
import { LIMITS, quote, type SeriesFile } from '@coopmac/model';
import { beginsAsJson, decodeText, isZip } from '../bytes/text.js';
import type { Job } from '../job.js';
import { counted, listed, tooLarge, type Reporter } from '../messages.js';
import { isValue, sampleRows, type Grid, type Row } from '../rows/cells.js';
import { matchingColumns, plainName } from './find-column.js';
import { findLayout, type Layout } from './layout.js';
import { isLoneRow, isNamedAcross, tableAt, tableHeaders, transposed } from './tables.js';
import { epwLayout, findWeather, withGlobalColumn, type Weather } from './weather.js';

/** The fields of a series from a file, without the file's name. */
export type SeriesOptions = Omit<SeriesFile, 'file'>;

/** Recognises a name that the wanted table's header holds. */
export type HeaderTest = ((name: string) => boolean) | undefined;

/** A grid and where the table lies in it. */
export interface Sheet extends Layout {
  readonly grid: Grid;
  /** The grid as it was opened, before a table was cut from it or it was turned. */
  readonly whole: Grid;
  readonly weather?: Weather | undefined;
  /** Whether the file's rows are this table's columns. */
  readonly isAcross: boolean;
}

/** Title lines and the header must lie within this many rows. */
const SAMPLE_ROWS = 500;
/** Laying a table out takes a pass down to it, so only the first few are tried. */
const MOST_TRIED = 10;

/** The grids of a file: one for text, and one for each sheet of a workbook. The parsers are loaded on first use. */
export async function openGrids(bytes: Uint8Array, options: SeriesOptions, report: Reporter): Promise<Grid[]> {
  if (bytes.length > LIMITS.fileBytes) throw report.error(tooLarge(LIMITS.fileBytes));
  if (isZip(bytes)) return (await import('../rows/xlsx/workbook.js')).readSheets(bytes, report);
  const text = decodeText(bytes, report, options.encoding, String(options.column ?? ''));
  if (beginsAsJson(bytes) && /[\]}]$/.test(text.trimEnd()))
    throw report.error('it holds JSON, and a series is read from a table. Download or export it as CSV.');
  return [(await import('../rows/delimited.js')).readDelimited(text, options, report)];
}

const holdsWanted = ({ columns }: Layout, isWanted: HeaderTest): boolean =>
  columns.some(({ name }) => isWanted?.(name));

function layOut(whole: Grid, part: Grid, options: SeriesOptions, isWanted: HeaderTest): Sheet {
  let [grid, rows] = [part, sampleRows(part, SAMPLE_ROWS)];
  const weather = findWeather(rows);
  if (weather?.format === 'EPW') return { grid, whole, weather, isAcross: false, ...epwLayout(rows, weather) };
  const isUnasked = (options.column ?? options.time ?? options.header) === undefined;
  const isAcross = options.across ?? (isWanted ? isNamedAcross(rows, isWanted) : isUnasked && isLoneRow(rows));
  if (isAcross) grid = transposed(grid);
  else if (weather) grid = withGlobalColumn(grid, weather);
  if (grid !== part) rows = sampleRows(grid, SAMPLE_ROWS);
  const test = weather && !isWanted ? (name: string) => name === weather.top.cells[0] : isWanted;
  const layout = findLayout(rows, grid.delimiter === ' ', options, test);
  return { grid, whole, weather: layout.header?.line === weather?.top.line ? weather : undefined, isAcross, ...layout };
}

/** The table that is asked for, or that holds the wanted header, however far down it begins. */
export function findTable(grid: Grid, options: SeriesOptions, isWanted: HeaderTest, report: Reporter): Sheet {
  const { table } = options;
  const first = layOut(grid, grid, options, isWanted);
  // Without a name to go by, the table must at least have the columns that are asked for.
  const asked = [options.column ?? [], options.time ?? []].flat();
  const fits = (sheet: Sheet): boolean =>
    isWanted ? holdsWanted(sheet, isWanted) : asked.every((column) => matchingColumns(sheet, column).length > 0);
  if (table === undefined && fits(first)) return first;
  const headers = tableHeaders(grid);
  const tableNumber = (at: number): Sheet => layOut(grid, tableAt(grid, headers, at), options, isWanted);
  const isIt = ({ cells }: Row, at: number): boolean =>
    isWanted ? cells.some(isWanted) : at < MOST_TRIED && fits(tableNumber(at));
  const index = table === undefined ? headers.findIndex(isIt) : table - 1;
  if (index >= 0 && index < headers.length) return tableNumber(index);
  if (index <= 0 || first.sample.length === 0) return first;
  const found = counted(Math.max(1, headers.length), 'table');
  throw report.error(`${report.option('table')} is ${index + 1}, but it has ${found}. Choose one that it has.`);
}

const sheetNames = (grids: readonly Grid[]): string => listed(grids.map(({ sheet }) => quote(sheet)));

function namedSheet(grids: readonly Grid[], choice: string | number, report: Reporter): Grid {
  const byName = grids.find(({ sheet = '' }) => typeof choice === 'string' && plainName(sheet) === plainName(choice));
  const grid = byName ?? grids.find((_, i) => i + 1 === Number(choice));
  if (!grid) throw report.error(`it has no sheet ${quote(choice)}. Its sheets are ${sheetNames(grids)}.`);
  return grid;
}

function noRows([sheet, ...others]: readonly Sheet[], report: Reporter): Error {
  const remedy = 'Give a table with one row for each sample.';
  const comment = [...sheet.above, ...sheet.below].find(({ isComment, cells }) => isComment && cells.every(isValue));
  if (comment) {
    const remedy = `If they are data, set ${report.option('comments', false)}.`;
    return report.error(`it has no rows of numbers but in comments. ${remedy}`, comment.line);
  }
  const header = others.length === 0 ? sheet.header : undefined;
  return report.error(`it has ${header ? 'a header, but ' : ''}no rows of numbers. ${remedy}`, header?.line);
}

/** The sheet that is asked for, or else the only one that holds the wanted header, or the only one with numbers. */
export function chooseSheet(grids: readonly Grid[], isWanted: HeaderTest, report: Omit<Job, 'sheet'>): Sheet {
  const { options } = report;
  const choice = grids[0].sheet === undefined ? undefined : options.sheet;
  const chosen = choice === undefined ? grids : [namedSheet(grids, choice, report)];
  const sheets = chosen.map((grid) => findTable(grid, options, isWanted, report));
  const withData = sheets.filter(({ sample }) => sample.length > 0);
  if (withData.length === 0) throw noRows(sheets, report);
  const withNumbers = withData.filter(({ columns }) => columns.some(({ numeric }) => numeric));
  const tiers = [withData.filter((sheet) => holdsWanted(sheet, isWanted)), withNumbers, withData];
  const best = tiers.find((some) => some.length > 0) ?? [];
  const [first, ...others] = best.some(({ grid }) => !grid.isHidden) ? best.filter(({ grid }) => !grid.isHidden) : best;
  const option = (): string => report.option('sheet', first.grid.sheet ?? '');
  if (others.length > 0) {
    const all = sheetNames([first, ...others].map(({ grid }) => grid));
    throw report.error(`the sheets ${all} all hold data. Choose one with ${option()}.`);
  }
  if (first.grid.isHidden && choice === undefined)
    report.warn(`only a hidden sheet holds the data, and is read. Set ${option()} if that is meant.`);
  return first;
}
