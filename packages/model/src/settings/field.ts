import { InputError } from '../errors.js';
import { LORA_FIELDS, namesOf, NETWORK_FIELDS, PACKET_FIELDS, USER_FIELDS } from '../format/field-table.js';
import type { Field, Table } from '../format/field-table.js';
import { KINDS, type QuantityKind } from '../format/units.js';
import { remedyFor } from '../keys.js';
import { LIMITS } from '../scenario/limits.js';
import type { Network, User } from '../scenario/scenario.js';
import { quote } from '../wording.js';

/** The name of a field that can be set. */
export type FieldName = Exclude<keyof Network, 'version' | 'ignoredSlotDuration'> | keyof User;

/** What a field such as `users[0].battery` is. */
export interface FieldDescription {
  /** The bare name: `battery`. */
  readonly name: FieldName;
  /** Whether each user has one. */
  readonly ofUser: boolean;
  /** The index of the one user that is meant, also in `weights[0]`. It is `undefined` for all, or for the scenario. */
  readonly index?: number | undefined;
  /** The same as `index`, with the type that it has where there are two users. */
  readonly user: 0 | 1 | undefined;
  /** Which one of several is meant: the `1` of `partnerGains[1]`, or the `SF9` of `packets[SF9].energy`. */
  readonly entry?: string | undefined;
  /** The name after the dot in `parameters.beacon` or `packets.payload`. */
  readonly part?: string | undefined;
  /** What it measures. It is `undefined` for a word, a count, a weight or a parameter. */
  readonly kind: QuantityKind | undefined;
  /** Its SI unit, such as `J`. Empty where it has none. */
  readonly unit: string;
  /** Words for an axis or a heading: `battery of user 1`. */
  readonly label: string;
  /** Whether it always has one entry for each slot. A gain may have, but need not. */
  readonly isSeries: boolean;
}

const FIELDS: Table = { ...NETWORK_FIELDS, ...USER_FIELDS };
const NAMES = namesOf(FIELDS).filter((name) => name !== 'version' && name !== 'ignoredSlotDuration');
const PARTS: Table = { ...PACKET_FIELDS, ...LORA_FIELDS };
const PART_NAMES = namesOf(PARTS).filter((name) => name !== 'name' && name !== 'lora');

/** The row by which a value of this field is read. */
export function rowOf({
  name,
  index,
  entry,
  part,
}: Pick<FieldDescription, 'name' | 'index' | 'entry' | 'part'>): Field {
  const { shape, ...number } = FIELDS[name];
  if (name === 'packets' && part !== undefined) return PARTS[part];
  if (shape === 'users') return { ...number, shape: 'count' };
  if (shape === 'named' || entry !== undefined) return { ...number, shape: 'varying' };
  return shape === 'weights' && index !== undefined ? number : FIELDS[name];
}

/** Throws an `InputError` whose message is the field and then the rest of a sentence. */
export function refuseField(field: string, rest: string): never {
  throw new InputError([{ path: field, message: `${field} ${rest}` }]);
}

function refuseUnknown(field: string, name: string, prefix: string, keys = NAMES, table = FIELDS): never {
  const others = keys === NAMES ? ' For one user, write as in users[0].battery.' : '';
  const remedy =
    remedyFor(name, { keys }, table)?.replace(/"(\w+)"/g, (whole, meant: string) =>
      keys === NAMES && !(meant in USER_FIELDS) ? whole : `"${prefix}${meant}"`,
    ) ??
    (keys === NAMES && PART_NAMES.includes(name)
      ? `Did you mean "${prefix}packets.${name}"?`
      : `The fields are ${keys.join(', ')}.${others}`);
  throw new InputError([{ path: '', message: `There is no field ${quote(field)}. ${remedy}` }]);
}

const inWords = (name: string): string => name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

/**
 * Reads a field's name: of the scenario (`receiverNoise`, `parameters.beacon`), of all users (`battery`,
 * `packets.payload`), or of one (`users[0].battery`, `weights[0]`, `users[0].partnerGains[2]`,
 * `users[0].packets[SF9].draw`). Throws an `InputError` that suggests the name that was meant.
 */
export function describeField(field: string): FieldDescription {
  const match = /^(?:users\[(\d+)\]\.)?(\w+)(?:\[([^\]]+)\])?(?:(?:\.lora)?\.([\w-]+))?$/.exec(field.trim());
  const [owner, written = '', bracket, part] = [1, 2, 3, 4].map((group) => match?.at(group));
  const takesEntry =
    written === 'packets'
      ? part !== undefined
      : /^(weights|partnerGains)$/.test(written) && /^\d+$/.test(bracket ?? '');
  const takesPart = written === 'packets' || written === 'parameters';
  if (match && !NAMES.includes(written) && !/^users?$/i.test(written))
    refuseUnknown(field, written, owner ? `users[${owner}].` : '');
  if (!NAMES.includes(written) || (bracket !== undefined && !takesEntry) || (part !== undefined && !takesPart)) {
    const [, index = '0', last = ''] = /^\D*(\d+)?.*?(\w*)$/.exec(field.slice(0, 100)) ?? [];
    refuseUnknown(field, last, `users[${index}].`);
  }
  const name = written as FieldName;
  const ofUser = name in USER_FIELDS;
  if (owner !== undefined && !ofUser) {
    refuseField(field, `belongs to the scenario. Write ${name === 'weights' ? `weights[${owner}]` : name}.`);
  }
  if (name === 'parameters' && part === undefined) refuseField(field, 'needs a name, as in parameters.beacon.');
  if (name === 'packets' && part !== undefined && !PART_NAMES.includes(part)) {
    refuseUnknown(field, part, field.trim().slice(0, -part.length), PART_NAMES, PARTS);
  }
  const [digits, entry] = name === 'weights' ? [bracket, undefined] : [owner, bracket];
  const index = digits === undefined ? undefined : Number(digits);
  if (index !== undefined && index >= LIMITS.users) {
    refuseField(field, `names no user. The first has the index 0, and there are at most ${LIMITS.users}.`);
  }
  const { kind, shape } = rowOf({ name, index, entry, part });
  let words = inWords(name === 'weights' && digits ? 'weight' : name);
  if (name === 'parameters') words = part ?? words;
  else if (part !== undefined) words = `packet ${inWords(part)}`;
  else if (entry !== undefined) words = `gain to user ${Number(entry) + 1}`;
  return {
    name,
    ofUser,
    index,
    user: index as FieldDescription['user'],
    entry,
    part,
    kind,
    unit: kind ? KINDS[kind].bare : '',
    label: index === undefined ? words : `${words} of user ${index + 1}`,
    isSeries: shape === 'series',
  };
}
