import { refuse } from '../errors.js';
import type { Time } from '../format/data-sheet.js';
import type { Field } from '../format/field-table.js';
import { isRecord, readAmount } from '../format/fields.js';
import { fileReading, finishSeries } from '../format/parse-scenario.js';
import { isFarads, readField } from '../format/read-field.js';
import type { Reading } from '../format/reading.js';
import { checkLengths } from '../format/rules.js';
import { readQuantity } from '../format/units.js';
import { isList, quote } from '../wording.js';
import { describeField, refuseField, rowOf, type FieldDescription } from './field.js';

/** Multiplies a field, and each slot of a series. */
export interface Factor {
  /** 0 or more. */
  readonly factor: number;
}

/**
 * A field's new value: in SI units, a factor, or text such as `6mJ`, `2x` or `adaptive`. `null` takes an optional field
 * away: a limit, or a user's data. Once a value is parsed, text is left only for a word, for JSON such as a list of
 * packets, and where the value depends on the network: on a user's voltage (`5uA`), or on the slots (`20 B every 10 min`).
 */
export type FieldValue = number | Factor | readonly number[] | string | boolean | null;

/** Whether a value multiplies its field rather than replacing it. */
export const isFactor = (value: unknown): value is Factor =>
  typeof value === 'object' && value !== null && 'factor' in value;

const UNLIMITED = /^(?:unlimited|inf|infinity|backlogged)$/i;

function readFactor(field: string, input: unknown, written: unknown): Factor {
  // A ratio may be written as a gain or a share may: 2x, 3dBx, 50%x.
  const isPercent = typeof input === 'string' && input.trim().endsWith('%');
  const factor = readQuantity(input, isPercent ? 'share' : 'gain');
  if (typeof factor === 'number' && factor >= 0) return { factor };
  refuseField(field, `is multiplied by ${quote(written)}, but a factor is a number, 0 or more, with an x: 2x or 0.5x.`);
}

/** What a file would have in place of this text. A list needs no quotes round its entries, and weights no brackets. */
export function asWritten(field: string, { shape, kind }: Field, input: unknown): unknown {
  if (typeof input !== 'string') return input;
  if (/^(?:\[.*)?\{|^\[.*\[/s.test(input)) {
    try {
      return JSON.parse(input);
    } catch {
      refuseField(field, `is ${quote(input)}, which is not JSON. Put each name and each text in double quotes.`);
    }
  }
  const bare = (text: string): unknown => (!kind && text !== '' && Number.isFinite(Number(text)) ? Number(text) : text);
  const inside = /^\[(.*)\]$/s.exec(input)?.[1] ?? (shape === 'weights' ? input : undefined);
  if (inside !== undefined) return inside.split(',').map((entry) => bare(entry.trim().replace(/^"(.*)"$/, '$1')));
  return shape === 'switch' && /^(?:true|false)$/.test(input) ? input === 'true' : bare(input);
}

function read(field: string, about: FieldDescription, input: unknown, volts: number): [unknown, Reading] {
  const [row, reading] = [rowOf(about), fileReading(about.ofUser ? volts : undefined)];
  return [readField(reading, asWritten(field, row, input), row, field), reading];
}

/** The value in SI units for a user with this voltage, or 0 for none, in these slots. */
export function resolveValue(
  field: string,
  about: FieldDescription,
  input: unknown,
  volts: number,
  time: Time,
): unknown {
  const [value, reading] = read(field, about, input, volts);
  checkLengths(reading, time.slots);
  refuse(reading.problems);
  finishSeries(reading, time);
  return value;
}

/** {@link parseFieldValue} for a field that is already described. */
export function readFieldValue(field: string, about: FieldDescription, given: unknown): FieldValue {
  const row = rowOf(about);
  const input = typeof given === 'string' ? given.trim() : given;
  const isNumeric = !['word', 'switch', 'packets'].includes(row.shape ?? '');
  if (isNumeric && isFactor(input)) return readFactor(field, input.factor, input.factor);
  if (isNumeric && typeof input === 'string' && /[x×]$/i.test(input))
    return readFactor(field, input.slice(0, -1), input);

  const isOptional = !row.presence && row.shape !== 'switch' && row.shape !== 'series';
  const isNone = input === null || (typeof input === 'string' && input.toLowerCase() === 'none');
  if (isNone && (row.isLimit ?? (isOptional && !(about.name === 'partnerGains' && about.entry)))) return null;
  if (row.isLimit && (input === Infinity || (typeof input === 'string' && UNLIMITED.test(input)))) return null;
  if (about.isSeries && typeof readAmount(input, row.kind, 'any', 1) === 'number') refuseOneNumber(field, input);

  // The command completes this from the file's capacitor.
  if (about.name === 'battery' && isFarads(input)) return input;

  const [value, { problems, series }] = read(field, about, input, 0);
  // What is wrong at any voltage is wrong. What is right at some voltage must wait for the user's.
  if (problems.length > 0) refuse(read(field, about, input, 1)[1].problems);
  const isPlain = isList(value) ? Array.from(value).every((entry) => typeof entry === 'number') : !isRecord(value);
  if (problems.length === 0 && isPlain && series.every(({ finish }) => !finish)) return value as FieldValue;
  return typeof input === 'string'
    ? input
    : JSON.stringify(input, (_, part: unknown) => (isList(part) ? Array.from(part) : part));
}

/** Refuses to put one number in place of a series, and shows the factor that may have been meant. */
export function refuseOneNumber(field: string, input: unknown): never {
  const number = typeof input === 'string' || typeof input === 'number' ? Number(input) : NaN;
  const factor = number > 0 && number < Infinity ? Number(number.toPrecision(6)) : 2;
  const rate = { energy: '20uW', data: '1.6bit/s' }[describeField(field).name as string];
  const steady = rate ? ` For a steady series, write a rate: ${field}=${rate}.` : '';
  const remedy = `To multiply each slot, write a factor with an x: ${field}=${factor}x.${steady}`;
  refuseField(field, `has a value for each slot, so ${quote(input)} cannot replace it. ${remedy}`);
}

/**
 * Reads a value for a field, without a scenario: anything that a file may have there (`6mJ`, `10dB`, `adaptive`, `5uA`,
 * `25F from 2.7V to 1.8V`, or JSON), a list (`[1mJ, 2mJ]`), a factor (`2x`), or `none` for an optional field. Throws an
 * `InputError` that names the field.
 */
export function parseFieldValue(field: string, value: FieldValue): FieldValue {
  return readFieldValue(field, describeField(field), value);
}
