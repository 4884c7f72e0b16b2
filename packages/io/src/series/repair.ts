// Missing values, their markers, and negative values. Nothing is repaired unless an option asks for it.
import { quote, type TableOptions } from '@coopmac/model';
import { columnLabel, counted } from '../messages.js';
import { PLAIN_NUMBER } from '../rows/cells.js';
import type { Question } from './assumed.js';

/** What loggers and weather archives write so often that it needs no option. */
const MARKER = /^-(?:9{3,}(?:\.9+)?|9900|[67]999|32768)$/;

/** What is seldom a measurement: one digit repeated, the end of an integer's range, or a huge float. */
const SUSPECT =
  /^-?(?:(\d)\1{3,}(?:\.\1+)?|(?:999?|888)\.[89]+|999|888|777|[67]999|9{2,}(?:98|00)|3276[78]|6553[45]|214748364[78]|4294967295|[\d.]+e\+[23]\d)$|^-99$/;

/** Sets markers to NaN: the usual ones, those of the options, and all from `missingFrom` on. */
export function removeMarkers(values: Float64Array, { markers = [] }: TableOptions, missingFrom: number): void {
  const own = new Set(markers.filter((marker) => PLAIN_NUMBER.test(String(marker))).map(Number));
  for (let row = 0; row < values.length; row++) {
    const value = values[row];
    if (value >= missingFrom || (value <= -999 && MARKER.test(String(value))) || (own.size > 0 && own.has(value)))
      values[row] = NaN;
  }
}

/** Whether an extreme value looks like a marker, by its digits and by how far it lies from all the others. */
function isSuspect(extreme: number, values: Float64Array): boolean {
  const isRound = SUSPECT.test(String(extreme));
  if (!isRound && !(extreme < 0 && Number.isInteger(extreme))) return false;
  // The less likely its digits are by chance, the less it needs to stand out.
  const margin = !isRound || Math.abs(extreme) < 1000 ? 10 : /^-?(?:9999|6553|3276)/.test(String(extreme)) ? 1.25 : 3;
  let [others, lowest] = [0, 0];
  for (const value of values) {
    if (value === extreme || Number.isNaN(value)) continue;
    if (extreme > 0 && margin * value >= extreme) return false;
    others = Math.max(others, Math.abs(value));
    lowest = Math.min(lowest, value);
  }
  return others > 0 && (extreme > 0 || (isRound ? extreme < 3 * lowest : extreme < -margin * others));
}

/** Names a value that looks like a marker. `markers` settles the matter, also where it is empty. */
export function checkMarker({ values, ...job }: Question, isSigned: boolean): void {
  const { markers, events, missing, negative, scale = 1 } = job.options;
  if (markers !== undefined || events) return;
  let [least, most] = [0, 0];
  for (let row = 0; row < values.length; row++) {
    if (values[row] < least) least = values[row];
    if (values[row] > most) most = values[row];
  }
  const value = [least, most].find((extreme) => isSuspect(extreme, values));
  if (value === undefined) return;
  const [row, rows] = [values.indexOf(value), counted(values.filter((other) => other === value).length, 'row')];
  const sentence =
    `${quote(job.cells[row])} in ${columnLabel(job.column)} (${rows}) looks like a marker for a missing value. ` +
    `If so, set ${job.option('markers', [value])}${missing ? '' : ` and ${job.option('missing')}`}.`;
  if (value * scale >= 0 || negative || isSigned) job.warn(sentence, job.lines[row]);
  else throw job.error(`${sentence} Otherwise set ${job.option('negative', 'zero')}.`, job.lines[row]);
}

/** Refuses missing values, which are NaN by now, unless there is a rule for them. */
export function checkMissing({ values, ...job }: Question): void {
  const { missing } = job.options;
  let [count, first] = [0, 0];
  for (let row = 0; row < values.length; row++) if (Number.isNaN(values[row]) && count++ === 0) first = row;
  if (count === 0) return;
  const [label, cell, line] = [columnLabel(job.column), job.cells[first], job.lines[first]];
  if (count === values.length && missing !== 'zero')
    throw job.error(`${label} has no values. Fill it in, remove it, or set ${job.option('missing', 'zero')}.`);
  const many = counted(count, 'missing value');
  const cause = cell === '' ? 'is empty' : `has ${quote(cell)}, which marks a missing value`;
  const remedy = `Set ${job.option('missing', 'zero', 'previous', 'interpolate', 'drop')}.`;
  if (!missing) throw job.error(`${label} ${cause}${count > 1 ? ` (the first of ${many})` : ''}. ${remedy}`, line);
  job.warn(`${label} has ${many}, handled by ${job.option('missing', missing)}.`, line);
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
  const code = isCode ? ` If it marks a missing value, set ${job.option('markers', [Number(cell)])} instead.` : '';
  const cause = `${label} has ${counted(count, 'negative value')}, starting with ${quote(cell)}`;
  throw job.error(`${cause}. ${zero}${code}`, job.lines[first]);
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
