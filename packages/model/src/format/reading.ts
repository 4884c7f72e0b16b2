// The state of one pass over a scenario, and the reading of one number.
import type { Problem } from '../errors.js';
import type { OptionRules } from '../keys.js';
import { quote } from '../wording.js';
import type { Time } from './data-sheet.js';
import type { Field, Table } from './field-table.js';
import { readAmount } from './fields.js';

/** An object that is not checked yet. */
export type Fields = Record<string, unknown>;

/** A series that was met. Its length is judged, and its rates become amounts, once the slots are known. */
export interface MetSeries {
  readonly path: string;
  readonly values: number[];
  /** As it was written. A steady series has none. */
  readonly length: number | undefined;
  readonly finish?: ((time: Time) => void) | undefined;
}

/** What one reading has found so far. */
export interface Reading {
  /** A file may have units and leave out defaults, and is copied. A network in memory must be in parsed form already. */
  readonly isFile: boolean;
  readonly problems: Problem[];
  readonly series: MetSeries[];
  /** Of the user that is being read, and 0 if it has none. Outside a user it is `undefined`. */
  volts: number | undefined;
  /** Whether every size so far is so near 1 that no product of five is past the limit on magnitudes. */
  isOrdinary: boolean;
  /** The fields that this file must give, though parsing fills them in for others. */
  readonly demanded?: readonly Field[];
  /** Where the keys that an object lacks do belong. */
  readonly rulesOf: (table: Table) => Omit<OptionRules, 'owner'>;
}

export const ORDINARY = 1e19;

/** Records a problem, as the rest of a sentence about its path. Its `null` stands for the faulty value. */
export function complain({ problems }: Reading, path: string, rest: string): null {
  problems.push({ path, message: `${path || 'The scenario'} ${rest}` });
  return null;
}

/** The end of a complaint about a network in memory that would do as a file. */
export const unparsed = (what: string): string =>
  `${what}. Pass the scenario through parseScenario or parseNetwork, which convert units and fill in defaults.`;

/** Whether a number suits any field of this kind, and is of an ordinary size. */
export const isOrdinary = (size: number, { kind }: Field): boolean =>
  size >= 1 / ORDINARY && size <= (kind === 'share' ? 1 : ORDINARY);

export function noteSize(reading: Reading, size: number): void {
  if (size !== 0 && !(size <= ORDINARY && size >= 1 / ORDINARY)) reading.isOrdinary = false;
}

/** The number in SI units, or the complaint about it. */
export function amountOf(reading: Reading, input: unknown, field: Field): number | string {
  const value = readAmount(input, field.kind, field.least ?? 'zero', field.isRadiated ? undefined : reading.volts);
  if (reading.isFile || typeof value === 'string' || typeof input === 'number') return value;
  return unparsed(`is ${quote(input)}, not a number in SI units`);
}

export function readNumber(reading: Reading, input: unknown, field: Field, path: string): number | null {
  const value = input === null ? 'is null. Give a number, or leave the field out.' : amountOf(reading, input, field);
  if (typeof value === 'string') return complain(reading, path, value);
  noteSize(reading, value);
  return value;
}
