import { isInUse, namesOf, USER_FIELDS, type Field } from '../format/field-table.js';
import { isList } from '../wording.js';
import type { Network, Scenario, User } from './scenario.js';

/**
 * Something that a network can have and the paper's two ideal radios lack: a field or a scheme, by its name in a file.
 * `users` stands for more than two.
 *
 * @useDeclaredType
 */
export type RadioFeature =
  | Exclude<keyof User, 'energy' | 'data' | 'receiverGain' | 'partnerGain' | 'battery' | 'voltage'>
  | 'durations'
  | 'time-division'
  | 'adaptive'
  | 'channel'
  | 'users';

/** The fields of a user that are radio features. */
export const RADIO_FIELDS = namesOf(USER_FIELDS).filter(
  (name): name is RadioFeature & keyof User => !USER_FIELDS[name].isBasic,
);

const RADIO_ROWS = new Map<string, Field>(RADIO_FIELDS.map((name) => [name, USER_FIELDS[name]]));

/** What this network has beyond ideal radios. A field at its default does not count. A method refuses by these names. */
export function radioFeatures({ users, scheme, channel, durations, slotDuration }: Network): RadioFeature[] {
  const used: string[] = [];
  for (const user of users) {
    // A plain object has few of these fields, so it is quicker to visit those that it has.
    for (const name in Object.getPrototypeOf(user) === Object.prototype ? user : USER_FIELDS) {
      const field = RADIO_ROWS.get(name);
      if (field && isInUse(field, user[name as keyof User])) used.push(name);
    }
  }
  const features: RadioFeature[] = used.length > 0 ? RADIO_FIELDS.filter((name) => used.includes(name)) : [];
  if (durations?.some((seconds) => seconds !== slotDuration)) features.push('durations');
  if (channel !== undefined) features.push('channel');
  else if (scheme === 'time-division' || scheme === 'adaptive') features.push(scheme);
  if (users.length > 2) features.push('users');
  return features;
}

const isEmpty = (series: unknown): boolean => isList(series) && !Array.prototype.some.call(series, Boolean);

/** Whether this is like the partner of a single link, who has nothing and is heard by nobody. */
export function isAbsent(user: User): boolean {
  if (user.receiverGain !== 0 || user.partnerGain !== 0 || user.partnerGains || user.packets) return false;
  return !user.initialEnergy && !user.initialCharge && !user.sleepPower && isEmpty(user.energy) && isEmpty(user.data);
}

/** The indexes of the users worth showing: all, or only the first where the other is a single link's empty partner. */
export function presentUsers(scenario: Scenario): (0 | 1)[];
export function presentUsers(network: Network): number[];
export function presentUsers({ users, channel }: Network): number[] {
  return users.length === 2 && channel === undefined && isAbsent(users[1]) ? [0] : users.map((_, k) => k);
}
