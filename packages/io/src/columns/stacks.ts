// Long tables, in which the rows of several series share one column and a label tells them apart.
import { quote } from '@coopmac/model';
import type { Cells, Job } from '../job.js';
import { columnKey, columnLabel, listed } from '../messages.js';
import { isNumber, isText, isValue } from '../rows/cells.js';
import { partOf, PARTS, timeUnitOf } from './header-units.js';
import type { TableColumn } from './layout.js';
import type { Sheet } from './sheet.js';

/** Names that say by themselves that a column tells series apart. */
const LABEL_NAME =
  /^_?(?:(?:sensor|entity|device|node|station|site|meter|channel|series|metric|user|mote)[ _]?(?:id|name|no)?|field|variable|parameter|measurement|quantity|topic|host|interface|name|key|tag)$/i;
const TIME_NAME =
  /^_?(?:t|ts|epoch|unix|utc|slot|step|millis|micros|elapsed|(?:date|up|unix)?time(?:stamp|ms)?|date|zeit)(?![a-z])|[\s_]time(?:stamp)?(?:$|[\s_]?[([])/i;
const MOST_LABELS = 6;
const MOST_SERIES = 1000;

const firstCell = ({ sample }: Sheet, { position }: TableColumn): string => sample[0].cells.at(position - 1) ?? '';

/** The columns that may hold labels. */
export function labelColumns(sheet: Sheet, used: readonly TableColumn[]): TableColumn[] {
  const unused = sheet.weather ? [] : sheet.columns.filter((column) => !used.includes(column));
  const named = unused.filter(({ name }) => LABEL_NAME.test(name));
  const worded = unused.filter((column) => isText(firstCell(sheet, column)) || /^(?:id|table)$/i.test(column.name));
  return [...new Set([...named, ...worded])].slice(0, MOST_LABELS);
}

/** The columns that hold dates or times, or their parts, or else those whose name says so. */
export function stampColumns(sheet: Sheet, used: readonly TableColumn[]): TableColumn[] {
  const columns = sheet.columns.filter((column) => !used.includes(column));
  if (sheet.weather) return sheet.columns.filter(({ position }) => sheet.weather?.time.includes(position));
  const stamps = columns.filter((column) => isValue(firstCell(sheet, column)) && !isNumber(firstCell(sheet, column)));
  const parts = PARTS.flatMap(([name]) => columns.find((column) => column.numeric && name.test(column.name)) ?? []);
  // T is a temperature, unless its unit says otherwise.
  const isNamed = ({ name, unit, position }: TableColumn): boolean =>
    (TIME_NAME.test(name) && !/^T(?![a-zA-Z])/.test(name)) ||
    (position === 1 && !/length|duration/i.test(name) && !!timeUnitOf(name, unit));
  const isUnix = (column: TableColumn): boolean => /^1\d{9}(?:\d{3}|\.\d+)?$/.test(firstCell(sheet, column));
  const named = columns.filter((column) => isNamed(column) || isUnix(column));
  if (stamps.length > 0) return [...stamps.slice(0, 2), ...parts.filter((part) => partOf(part) > 2)];
  return parts.length > 1 || named.length === 0 ? parts : named.slice(0, 2);
}

/** How many rows differ in these columns. */
function distinctRows(columns: readonly Cells[]): number {
  return new Set(columns[0].cells.map((_, row) => columns.map(({ cells }) => cells[row]).join('\n'))).size;
}

/** Whether the stamps fall back wherever the label changes. Most stamps sort as text, or as numbers. */
function beginsAgain({ cells }: Cells, stamps: Cells | undefined): boolean {
  if (!stamps) return false;
  const isFall = (row: number): boolean => {
    const [before, after] = [stamps.cells[row - 1], stamps.cells[row]];
    return isNumber(before) ? Number(after) < Number(before) : after.length === before.length && after < before;
  };
  return cells.every((cell, row) => row === 0 || cell === cells[row - 1] || isFall(row));
}

/**
 * The sentence that names the stacked series, if there are any: labels that recur, and that either have a name which
 * says so, or tell apart rows that share their time.
 */
export function findStack(labels: readonly Cells[], stamps: readonly Cells[], job: Job): string | undefined {
  const rows = labels.at(0)?.cells.length ?? 0;
  const varied = labels.filter(({ cells }) => {
    const count = new Set(cells).size;
    return count > 1 && count < rows && count <= MOST_SERIES;
  });
  if (varied.length === 0) return undefined;
  const moments = stamps.length > 0 ? distinctRows(stamps) : rows;
  const isShared = moments > 1 && moments <= 0.75 * rows;
  const apart = isShared ? varied.filter((label) => distinctRows([...stamps, label]) > 0.9 * rows) : [];
  const named = varied.filter((label) => LABEL_NAME.test(label.column.name) || beginsAgain(label, stamps.at(0)));
  const chosen = apart.length > 0 ? apart.slice(0, 1) : named;
  if (chosen.length === 0) return undefined;
  const where = Object.fromEntries(chosen.map(({ column, cells }) => [columnKey(column), cells[0]]));
  const series = listed([...new Set(chosen[0].cells)].map(quote));
  const cause = `${columnLabel(chosen[0].column)} shows that several series are stacked: ${series}`;
  return `${cause}. Choose one, as with ${job.option('where', where)}.`;
}
