// The option `voltage`, which is an amount or a column.
import { parseQuantity, quote } from '@coopmac/model';
import { findColumn, matchingColumns, servingColumns } from '../columns/find-column.js';
import type { TableColumn } from '../columns/layout.js';
import type { Job, Request } from '../job.js';
import { columnKey, columnLabel } from '../messages.js';
import { stated } from './assumed.js';
import { clampNegative } from './repair.js';
import type { Values } from './values.js';

/** Volts, or their column. A whole number may be either, so it needs a word unless that column is named as a voltage. */
export function voltageOf(voltage: string | number, asked: readonly Request[], job: Job): number | TableColumn {
  const used = [...asked.map(({ column }) => column), ...servingColumns(job).time];
  const column = matchingColumns(job.sheet, voltage).find((each) => each.numeric && !used.includes(each));
  const isAmount = typeof voltage === 'number' || (!column && /^[-+\s]*\.?\d[\d.,e\s+-]*(?:\S?V)?\s*$/i.test(voltage));
  if (!isAmount) return findColumn(job.sheet, voltage, job);
  const volts = parseQuantity(voltage, 'voltage', job.option('voltage'));
  if (!(volts > 0)) throw job.error(`${job.option('voltage')} is ${quote(voltage)}, but must be above 0.`);
  if (!column || /volt|^[VU]|(?<![a-z])m?V(?![a-z])/i.test(`${column.name} ${column.unit}`)) return column ?? volts;
  const remedy = `Say which with ${job.option('voltage', `${volts} V`, columnKey(column))}.`;
  job.warn(`${volts} is read as ${column.name ? `${volts} V` : columnLabel(column)}. ${remedy}`);
  return column.name ? volts : column;
}

/** A column of volts is never negative, and no harvester has hundreds. `scale` is that of the current. */
export function checkVolts(job: Values, scale: number | undefined): void {
  clampNegative(job);
  if (job.chosen && job.chosen.isCurrent !== false) throw job.error(`${stated(job)}, but must be in volts.`);
  if (!job.chosen && scale === undefined && job.values.some((value) => value > 100))
    job.warn(`${stated(job)}, and is read as volts. If it is millivolts, set ${job.option('scale', 0.001, 1)}.`);
}
