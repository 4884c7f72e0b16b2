// What becomes of missing and negative values. Nothing is repaired unless an option asks for it.
import { quote, type TableOptions } from '@coopmac/model';
import { counted, type Reporter } from '../messages.js';
import type { Cells } from '../columns/numbers.js';
import { columnLabel } from '../columns/sheet.js';

/** What loggers and weather archives write for "no reading". */
const MARKER = /^-(?:9{3,}(?:\.9+)?|9900|[67]999|32768)$/;

/** Sets markers such as -9999 to NaN, and refuses missing values unless there is a rule for them. */
export function markMissing(values: Float64Array, source: Cells, { missing }: TableOptions, report: Reporter): void {
  let [count, first] = [0, 0];
  for (let row = 0; row < values.length; row++) {
    if (values[row] <= -999 && MARKER.test(String(values[row]))) values[row] = NaN;
    if (Number.isNaN(values[row]) && count++ === 0) first = row;
  }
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

/** Refuses negative values, or reads them as 0. */
export function clampNegative(values: Float64Array, source: Cells, { negative }: TableOptions, report: Reporter): void {
  let [count, first] = [0, 0];
  for (let row = 0; row < values.length; row++) {
    if (values[row] < 0 && count++ === 0) first = row;
    if (values[row] <= 0) values[row] = 0;
  }
  if (count === 0 || negative === 'zero') return;
  throw report.error(
    `${columnLabel(source.column)} has ${counted(count, 'negative value')}, starting with ${quote(source.cells[first])}. ` +
      `Set ${report.option('negative', 'zero')} to read them as 0.`,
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
