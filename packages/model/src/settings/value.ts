import { readAmount } from '../format/fields.js';
import { USER_QUANTITIES } from '../format/quantities.js';
import { readQuantity } from '../format/units.js';
import { SCHEMES } from '../radio/modes.js';
import type { Scheme } from '../scenario/scenario.js';
import { closestName, isList, quote } from '../wording.js';
import { describeField, QUANTITIES, refuseField, type FieldDescription } from './field.js';

/** Multiplies a field, and each slot of a series. */
export interface Factor {
  /** 0 or more. */
  readonly factor: number;
}

/**
 * A field's new value: in SI units, a factor, or text such as `6mJ`, `2x` or `adaptive`. `null` takes an optional field
 * away: a limit, or a user's data. Once a value is parsed, the only text left is a scheme.
 */
export type FieldValue = number | Factor | readonly number[] | string | boolean | null;

/** Whether a value multiplies its field rather than replacing it. */
export const isFactor = (value: unknown): value is Factor =>
  typeof value === 'object' && value !== null && 'factor' in value;

const LIMITED = ['battery', 'peakPower', 'deadline', 'buffer'];
const NOTHING = /^(?:none|unlimited|inf|infinity|backlogged)$/i;

function readFactor(field: string, input: unknown, written: unknown): Factor {
  // A ratio may be written as a gain or a share may: 2x, 3dBx, 50%x.
  const isPercent = typeof input === 'string' && input.trim().endsWith('%');
  const factor = readQuantity(input, isPercent ? 'share' : 'gain');
  if (typeof factor === 'number' && factor >= 0) return { factor };
  refuseField(field, `is multiplied by ${quote(written)}, but a factor is a number, 0 or more, with an x: 2x or 0.5x.`);
}

function readScheme(field: string, input: unknown): Scheme {
  const scheme = SCHEMES.find((each) => each === input);
  if (scheme) return scheme;
  const meant = typeof input === 'string' ? closestName(input, SCHEMES) : undefined;
  const remedy = meant ? ` Did you mean "${meant}"?` : '';
  refuseField(field, `is ${quote(input)}, but must be ${SCHEMES.map(quote).join(' or ')}.${remedy}`);
}

function readNumber(field: string, { name }: FieldDescription, input: unknown): number {
  const about = QUANTITIES[name];
  if (about) {
    const value = readAmount(input, about.kind, about.least);
    return typeof value === 'number' ? value : refuseField(field, value);
  }
  const value = typeof input === 'string' && input.trim() !== '' ? Number(input) : input;
  if (typeof value === 'number' && value >= 0 && value < Infinity) return value;
  refuseField(field, `is ${quote(input)}, but must be a number, 0 or more.`);
}

/** The entries of `[1, 2]`. The two weights need no brackets. */
function entriesOf({ name, user }: FieldDescription, input: unknown): unknown[] | undefined {
  if (isList(input)) return Array.from(input);
  if (typeof input !== 'string') return undefined;
  const inside = /^\[(.*)\]$/s.exec(input)?.[1] ?? (name === 'weights' && user === undefined ? input : undefined);
  return inside?.split(',').map((entry) => entry.trim().replace(/^"(.*)"$/, '$1'));
}

/** {@link parseFieldValue} for a field that is already described. */
export function readFieldValue(field: string, about: FieldDescription, given: unknown): FieldValue {
  const { name, user, kind } = about;
  const input = typeof given === 'string' ? given.trim() : given;
  if (name === 'scheme') return readScheme(field, input);
  if (name === 'bypass') {
    if (input === true || input === 'true') return true;
    if (input === false || input === 'false') return false;
    refuseField(field, `is ${quote(input)}, but must be true or false.`);
  }
  if (isFactor(input)) return readFactor(field, input.factor, input.factor);
  if (typeof input === 'string' && /[x×]$/i.test(input)) return readFactor(field, input.slice(0, -1), input);

  const isNothing = input === null || input === Infinity || (typeof input === 'string' && NOTHING.test(input));
  const isRemoval = input === null || input === 'none';
  if (isNothing && (LIMITED.includes(name) || name === 'data' || (isRemoval && name in USER_QUANTITIES))) return null;

  const isPair = name === 'weights' && user === undefined;
  const entries = entriesOf(about, input);
  if (isPair && entries?.length !== 2) {
    refuseField(field, `is ${quote(input)}, but must be two numbers, such as 1,0.5. For one user's, set weights[0].`);
  }
  if (entries && (isPair || about.isSeries || kind === 'gain')) {
    return entries.map((entry, at) => readNumber(`${field}[${at}]`, about, entry));
  }
  if (about.isSeries) refuseOneNumber(field, input);
  return readNumber(field, about, input);
}

/** Refuses to put one number in place of a series, and shows the factor that may have been meant. */
export function refuseOneNumber(field: string, input: unknown): never {
  const number = typeof input === 'string' || typeof input === 'number' ? Number(input) : NaN;
  const factor = number > 0 && number < Infinity ? Number(number.toPrecision(6)) : 2;
  const remedy = `To multiply each slot, write a factor with an x: ${field}=${factor}x.`;
  refuseField(field, `has a value for each slot, so ${quote(input)} cannot replace it. ${remedy}`);
}

/**
 * Reads a value for a field, without a scenario: a quantity as in a file (`6mJ`, `10dB`, `adaptive`), a list
 * (`[1mJ, 2mJ]`), a factor (`2x`), or `none` for an optional field. Throws an `InputError` that names the field.
 */
export function parseFieldValue(field: string, value: FieldValue): FieldValue {
  return readFieldValue(field, describeField(field), value);
}
