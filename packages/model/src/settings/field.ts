import { InputError } from '../errors.js';
import {
  DURATIONS,
  SCENARIO_FIELDS,
  SCENARIO_QUANTITIES,
  USER_FIELDS,
  USER_QUANTITIES,
  USER_SERIES,
  type QuantityField,
} from '../format/quantities.js';
import type { QuantityKind } from '../format/units.js';
import type { Scenario, User } from '../scenario/scenario.js';
import { closestName, quote } from '../wording.js';

/** The name of a field that can be set. */
export type FieldName = Exclude<keyof Scenario, 'version' | 'users'> | keyof User;

/** What a field such as `users[0].battery` is. */
export interface FieldDescription {
  /** The bare name: `battery`. */
  readonly name: FieldName;
  /** Whether each user has one. */
  readonly ofUser: boolean;
  /** The index of the one user that is meant, also in `weights[0]`. It is `undefined` for both, or for the scenario. */
  readonly user: 0 | 1 | undefined;
  /** What it measures. It is `undefined` for `scheme`, `bypass`, `weights` and `slots`. */
  readonly kind: QuantityKind | undefined;
  /** Its SI unit, such as `J`. Empty where it has none. */
  readonly unit: string;
  /** Words for an axis or a heading: `battery of user 1`. */
  readonly label: string;
  /** Whether it always has one entry for each slot. A gain may have, but need not. */
  readonly isSeries: boolean;
}

/** Each field that holds a quantity. */
export const QUANTITIES: Partial<Record<FieldName, QuantityField>> = {
  ...SCENARIO_QUANTITIES,
  durations: DURATIONS,
  ...USER_SERIES,
  ...USER_QUANTITIES,
};

const UNITS: Record<QuantityKind, string> = {
  energy: 'J',
  data: 'bit',
  power: 'W',
  dataRate: 'bit/s',
  frequency: 'Hz',
  time: 's',
  gain: '',
  share: '',
  leakage: '/s',
};

const NAMES = [...SCENARIO_FIELDS.filter((name) => name !== 'users'), ...USER_FIELDS];

/** Throws an `InputError` whose message is the field and then the rest of a sentence. */
export function refuseField(field: string, rest: string): never {
  throw new InputError([{ path: field, message: `${field} ${rest}` }]);
}

function refuseUnknown(field: string, name: string, prefix: string): never {
  const meant = closestName(name, NAMES);
  const owner = meant && USER_FIELDS.includes(meant) ? prefix : '';
  const remedy = meant
    ? `Did you mean "${owner}${meant}"?`
    : `The fields are ${NAMES.join(', ')}. For one user, write as in users[0].battery.`;
  throw new InputError([{ path: '', message: `There is no field ${quote(field)}. ${remedy}` }]);
}

/**
 * Reads a field's name: of the scenario (`receiverNoise`), of both users (`battery`), or of one (`users[0].battery`,
 * `weights[0]`). Throws an `InputError` that suggests the name that was meant.
 */
export function describeField(field: string): FieldDescription {
  const match = /^(?:users\[(\d+)\]\.(\w+)|(weights)\[(\d+)\]|(\w+))$/.exec(field.trim());
  if (!match) {
    const [, index = '0', last = ''] = /^\D*(\d)?.*?(\w*)$/.exec(field.slice(0, 100)) ?? [];
    refuseUnknown(field, last, `users[${index}].`);
  }
  const written = match.at(2) ?? match.at(3) ?? match[5];
  const index = match.at(1) ?? match.at(4);
  if (!NAMES.includes(written)) refuseUnknown(field, written, index ? `users[${index}].` : '');
  const name = written as FieldName;
  const ofUser = USER_FIELDS.includes(name);
  if (index !== undefined && index !== '0' && index !== '1') {
    refuseField(field, 'names no user. The first user has the index 0, and the second has 1.');
  }
  if (match.at(1) !== undefined && !ofUser) {
    refuseField(field, `belongs to the scenario. Write ${name === 'weights' ? `weights[${match[1]}]` : name}.`);
  }
  const user = index === undefined ? undefined : index === '0' ? 0 : 1;
  const kind = QUANTITIES[name]?.kind;
  const words = name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return {
    name,
    ofUser,
    user,
    kind,
    unit: kind ? UNITS[kind] : '',
    label: user === undefined ? words : `${name === 'weights' ? 'weight' : words} of user ${user + 1}`,
    isSeries: name === 'energy' || name === 'data' || name === 'durations',
  };
}
