import { physicsOf } from '../channel/physics.js';
import { isInUse, namesOf, USER_FIELDS } from '../format/field-table.js';
import type { DataAccount, EnergyAccount } from '../replay/accounts.js';
import type { Network } from './scenario.js';

/** An entry of a user's account of energy or of data. */
export type AccountKey = keyof EnergyAccount | keyof DataAccount;

/** A row of an account, with its label in lower case. */
export interface AccountRow<Key extends AccountKey = AccountKey> {
  readonly key: Key;
  readonly label: string;
}

const rows = <Key extends AccountKey>(labels: Record<Key, string>): readonly AccountRow<Key>[] =>
  (Object.keys(labels) as Key[]).map((key) => ({ key, label: labels[key] }));

/** Where joules come from, where they go, where bits come from and what becomes of them, in the order in which they are shown. */
export const ACCOUNT_ROWS = {
  sources: rows({ harvested: 'harvested', initial: 'initial energy', received: 'received' }),
  uses: rows({
    radiated: 'radiated',
    packets: 'packets',
    amplifier: 'amplifier loss',
    circuits: 'circuits',
    listening: 'listening',
    channel: 'other draws',
    sleep: 'sleep',
    storageLoss: 'storage loss',
    leaked: 'leaked',
    spilled: 'spilled',
    passedOn: 'passed on',
    left: 'left',
  } satisfies Record<Exclude<keyof EnergyAccount, 'harvested' | 'initial' | 'received' | 'overdrawn'>, string>),
  arrivals: rows({ arrived: 'arrived', handedIn: 'handed in' }),
  fates: rows({
    delivered: 'delivered',
    handedOn: 'handed on',
    expired: 'expired',
    overflowed: 'overflowed',
    left: 'left',
  }),
};

/** Whether a row can be other than 0 in this network, and so is worth showing even where it is 0. */
export function hasRow(network: Network, key: AccountKey): boolean {
  const { users, channel } = network;
  const isOwnChannel = typeof channel === 'object';
  if (key === 'channel' || (key === 'received' && isOwnChannel)) return isOwnChannel;
  if (key === 'handedIn' || key === 'handedOn') return channel !== undefined && physicsOf(network).handsOn;
  if (key === 'radiated') return isOwnChannel || users[0].packets === undefined;
  const causes = namesOf(USER_FIELDS).filter((name) => USER_FIELDS[name].accounts?.includes(key));
  return causes.length === 0 || causes.some((name) => users.some((user) => isInUse(USER_FIELDS[name], user[name])));
}
