// Reads a series that lists its entries.
import { unknownField } from '../keys.js';
import { LIMITS } from '../scenario/limits.js';
import { durationAt, type Network } from '../scenario/scenario.js';
import { isList, quote } from '../wording.js';
import type { Time } from './data-sheet.js';
import { NETWORK_FIELDS, type Field } from './field-table.js';
import { readList } from './fields.js';
import { amountOf, complain, noteSize, ORDINARY, type Fields, type MetSeries, type Reading } from './reading.js';
import { KINDS, readUnit } from './units.js';

/** Whether each entry is a number that `amountOf` takes as it is. This spares a network in memory the copy. */
function isPlain(reading: Reading, list: ArrayLike<unknown>, { least }: Field): boolean {
  const lowest = least === 'positive' ? 1 / ORDINARY : 0;
  let sum = 0;
  for (let slot = 0; slot < list.length; slot++) {
    const value = list[slot];
    if (typeof value !== 'number' || !(value >= lowest && value < Infinity)) return false;
    sum += value;
  }
  // The largest entry lies between the mean and the total.
  noteSize(reading, sum);
  noteSize(reading, sum / list.length);
  return true;
}

/** The entries of a list. `read` converts those that share a unit. */
export function readEntries(
  reading: Reading,
  list: unknown,
  field: Field,
  path: string,
  read?: (entry: unknown) => number | string,
): number[] {
  if (!isList(list)) complain(reading, path, `is ${quote(list)}, but must be a list with one entry for each slot.`);
  else if (list.length === 0) complain(reading, path, 'is empty. Give one entry for each slot.');
  else if (list.length > LIMITS.slots) {
    const limit = LIMITS.slots.toLocaleString('en-US');
    complain(reading, path, `has ${list.length} entries, past the limit of ${limit} slots.`);
  } else if (!reading.isFile && isPlain(reading, list, field)) return list as number[];
  else {
    reading.isOrdinary = false;
    return readList(list, read ?? ((entry) => amountOf(reading, entry, field)), (rest, ...at) => {
      const isEmptySlot = field === NETWORK_FIELDS.durations && rest.endsWith('above 0.');
      const remedy = isEmptySlot ? ' Leave that slot out, and add its arrivals to the next.' : '';
      complain(reading, at.length === 0 ? path : `${path}[${String(at[0])}]`, rest + remedy);
    });
  }
  return [];
}

/** Notes a series, whose `values` were read from `list`. */
export function met(
  reading: Reading,
  path: string,
  list: unknown,
  values: number[],
  finish?: MetSeries['finish'],
): number[] {
  reading.series.push({ path, values, length: isList(list) && list.length > 0 ? list.length : undefined, finish });
  return values;
}

/** Turns a rate for each slot, or one for all, into amounts. */
export const overSlots =
  (values: number[], steady?: number | null) =>
  (time: Time): void => {
    for (let slot = 0; slot < time.slots; slot++) {
      values[slot] = (steady ?? values[slot]) * durationAt(time as Network, slot);
    }
  };

/** A series that is written as `values` with one `unit`. */
export function readWithUnit(reading: Reading, input: Fields, field: Field, path: string): number[] | null {
  const { kind, least = 'zero' } = field;
  const { values: list, unit: symbol, ...others } = input;
  for (const key of Object.keys(others).slice(0, 5)) {
    complain(reading, path, unknownField(key, { keys: ['values', 'unit', 'file'] }));
  }
  if (list === undefined) return complain(reading, `${path}.values`, 'is missing. Give one entry for each slot.');
  if (symbol === undefined) return met(reading, path, list, readEntries(reading, list, field, `${path}.values`));
  const unit =
    typeof symbol === 'string'
      ? readUnit(symbol, kind, true, reading.volts)
      : `is ${quote(symbol)}. Use ${KINDS[kind ?? 'gain'].units}.`;
  if (typeof unit === 'string') return complain(reading, `${path}.unit`, unit);
  const values = readEntries(reading, list, field, `${path}.values`, (entry) => {
    const value = typeof entry === 'number' ? unit.convert(entry) : NaN;
    if (!Number.isFinite(value)) return `is ${quote(entry)}, but must be a finite number.`;
    if (value > 0 || least === 'any' || (value === 0 && least === 'zero')) return value;
    return `is ${quote(entry)}, but must be ${least === 'zero' ? '0 or more' : 'above 0'}.`;
  });
  return met(reading, path, list, values, kind && unit.kind !== kind ? overSlots(values) : undefined);
}
