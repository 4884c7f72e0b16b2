// What becomes of missing and negative values. Nothing is repaired unless an option asks for it.
import { quote, type TableOptions } from '@coopmac/model';
import { columnLabel } from '../columns/find-column.js';
import type { Cells } from '../columns/numbers.js';
import { counted, type Reporter } from '../messages.js';

/** Refuses missing values, which are NaN by now, unless there is a rule for them. */
export function checkMissing(values: Float64Array, source: Cells, { missing }: TableOptions, report: Reporter): void {
  let [count, first] = [0, 0];
  for (let row = 0; row < values.length; row++) if (Number.isNaN(values[row]) && count++ === 0) first = row;
  if (count === 0) return;
  const [label, cell, line] = [columnLabel(source.column), source.cells[first], source.lines[first]];
  if (count === values.length && missing !== 'zero') {
    throw report.error(`${label} has no values. Fill it in, remove it, or set ${report.option('missing', 'zero')}.`);
  }
  if (missing === undefined) {
    throw report.error(
      `${label} ${cell === '' ? 'is empty' : `has ${quote(cell)}, which marks a missing value`}` +
        `${count > 1 ? ` (the first of ${counted(count, 'missing value')})` : ''}. ` +
        `Set ${report.option('missing', 'zero', 'previous', 'interpolate', 'drop')}.`,
      line,
    );
  }
  report.warn(
    `${label} has ${counted(count, 'missing value')}, handled by ${report.option('missing', missing)}.`,
    line,
  );
}

/**
 * Refuses negative values, or reads them as 0. Where none is positive that would erase the column, and `otherwise`
 * says what it more likely means.
 */
export function clampNegative(
  values: Float64Array,
  source: Cells,
  { negative }: TableOptions,
  otherwise: (isAll: boolean) => string | undefined,
  report: Reporter,
): void {
  let [count, first, positives, isOneCode] = [0, 0, 0, true];
  for (let row = 0; row < values.length; row++) {
    if (values[row] < 0) {
      if (count++ === 0) first = row;
      isOneCode &&= source.cells[row] === source.cells[first];
    }
    if (values[row] <= 0) values[row] = 0;
    else if (values[row] > 0) positives++;
  }
  if (count === 0) return;
  const remedy = otherwise(positives === 0);
  const label = columnLabel(source.column);
  if (negative === 'zero') {
    if (remedy) report.warn(`${report.option('negative')} erases ${counted(count, 'value')} of ${label}. ${remedy}`);
    return;
  }
  const cell = source.cells[first];
  const zero = remedy ?? `Set ${report.option('negative', 'zero')} to read them as 0.`;
  const isCode = isOneCode && !remedy && /^-\d+(?:\.0+)?$/.test(cell);
  throw report.error(
    `${label} has ${counted(count, 'negative value')}, starting with ${quote(cell)}. ${zero}` +
      (isCode ? ` If it marks a missing value, set ${report.option('markers', [Number(cell)])} instead.` : ''),
    source.lines[first],
  );
}

/** Replaces each NaN. Before the first value and after the last, the nearest one stands in. */
export function fillMissing(values: Float64Array, rule: TableOptions['missing'], times?: Float64Array): void {
  const at = (row: number): number => times?.[row] ?? row;
  for (let start = 0; start < values.length; start++) {
    if (!Number.isNaN(values[start])) continue;
    let end = start;
    while (Number.isNaN(values[end])) end++;
    const before = start > 0 ? values[start - 1] : values[end];
    const span = start > 0 && end < values.length ? at(end) - at(start - 1) : 0;
    const slope = rule === 'interpolate' && span > 0 ? (values[end] - before) / span : 0;
    for (let row = start; row < end; row++) {
      values[row] = rule === 'zero' ? 0 : before + (slope === 0 ? 0 : slope * (at(row) - at(start - 1)));
    }
    start = end;
  }
}
