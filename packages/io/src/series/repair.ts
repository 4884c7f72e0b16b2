// What becomes of missing and negative values. Nothing is repaired unless an option asks for it.
import { quote, type TableOptions } from '@coopmac/model';
import { columnLabel, counted } from '../messages.js';
import type { Question } from './assumed.js';

/** Refuses missing values, which are NaN by now, unless there is a rule for them. */
export function checkMissing({ values, ...job }: Question): void {
  const { missing } = job.options;
  let [count, first] = [0, 0];
  for (let row = 0; row < values.length; row++) if (Number.isNaN(values[row]) && count++ === 0) first = row;
  if (count === 0) return;
  const [label, cell, line] = [columnLabel(job.column), job.cells[first], job.lines[first]];
  if (count === values.length && missing !== 'zero') {
    throw job.error(`${label} has no values. Fill it in, remove it, or set ${job.option('missing', 'zero')}.`);
  }
  const many = counted(count, 'missing value');
  if (missing) return job.warn(`${label} has ${many}, handled by ${job.option('missing', missing)}.`, line);
  const cause = cell === '' ? 'is empty' : `has ${quote(cell)}, which marks a missing value`;
  const remedy = `Set ${job.option('missing', 'zero', 'previous', 'interpolate', 'drop')}.`;
  throw job.error(`${label} ${cause}${count > 1 ? ` (the first of ${many})` : ''}. ${remedy}`, line);
}

/**
 * Refuses negative values, or reads them as 0. Where none is positive that would erase the column, and `otherwise`
 * says what it more likely means.
 */
export function clampNegative({ values, ...job }: Question, otherwise?: (isAll: boolean) => string | undefined): void {
  let [count, first, positives, isOneCode] = [0, 0, 0, true];
  for (let row = 0; row < values.length; row++) {
    if (values[row] < 0) {
      if (count++ === 0) first = row;
      isOneCode &&= job.cells[row] === job.cells[first];
    }
    if (values[row] <= 0) values[row] = 0;
    else if (values[row] > 0) positives++;
  }
  if (count === 0) return;
  const remedy = otherwise?.(positives === 0);
  const label = columnLabel(job.column);
  if (job.options.negative) {
    if (remedy) job.warn(`${job.option('negative')} erases ${counted(count, 'value')} of ${label}. ${remedy}`);
    return;
  }
  const cell = job.cells[first];
  const zero = remedy ?? `Set ${job.option('negative', 'zero')} to read them as 0.`;
  const isCode = isOneCode && !remedy && /^-\d+(?:\.0+)?$/.test(cell);
  throw job.error(
    `${label} has ${counted(count, 'negative value')}, starting with ${quote(cell)}. ${zero}` +
      (isCode ? ` If it marks a missing value, set ${job.option('markers', [Number(cell)])} instead.` : ''),
    job.lines[first],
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
