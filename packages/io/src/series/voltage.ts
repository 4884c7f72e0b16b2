// The option `voltage`, which is an amount or a column.
import { parseQuantity, quote } from '@coopmac/model';
import { columnKey, columnLabel, findColumn, matchingColumns } from '../columns/find-column.js';
import type { TableColumn } from '../columns/layout.js';
import type { Sheet } from '../columns/sheet.js';
import type { Reporter } from '../messages.js';

/** Volts, or their column. A whole number may be either, so it needs a word unless that column is named as a voltage. */
export function voltageOf(
  sheet: Sheet,
  voltage: string | number,
  used: readonly TableColumn[],
  report: Reporter,
): number | TableColumn {
  const column = matchingColumns(sheet, voltage).find((each) => each.numeric && !used.includes(each));
  if (typeof voltage === 'string' && (column ?? !/^[-+\s]*\.?\d[\d.,e\s+-]*(?:\S?V)?\s*$/i.test(voltage)))
    return findColumn(sheet, voltage, report);
  const volts = parseQuantity(voltage, 'voltage', report.option('voltage'));
  if (!(volts > 0)) throw report.error(`${report.option('voltage')} is ${quote(voltage)}, but must be above 0.`);
  if (!column || /volt|^[VU]|(?<![a-z])m?V(?![a-z])/i.test(`${column.name} ${column.unit}`)) return column ?? volts;
  const [amount, label] = [`${volts} V`, columnLabel(column)];
  report.warn(
    `${volts} is read as ${column.name ? amount : label}. Say which with ${report.option('voltage', amount, columnKey(column))}.`,
  );
  return column.name ? volts : column;
}
