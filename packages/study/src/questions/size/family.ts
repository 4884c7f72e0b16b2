// The kinds of range that a field can have, each as a family of networks for `findThreshold`.
import { LIMITS, total, type Network, type User } from '@coopmac/model';
import { initialEnergyOf } from '@coopmac/model/internal';
import { lengthOf, type NetworkFamily } from '@coopmac/region';
import { floodedSlots, limitPrices, scaledPrices } from './prices.js';

/** The networks in which one field varies. */
export interface SizeFamily extends NetworkFamily {
  /** Whether a value can be too large. The optimum is then concave in it, and otherwise it never falls. */
  readonly hasPeak?: boolean;
  /** Whether the value has a say in whether a silent node survives. */
  readonly sustains?: boolean;
  /** Where 0 is no value: a network whose schedules are likely to run at any value, however small. */
  readonly bare?: Network;
}

/** A field of a network that is to be sized. */
export interface Sized {
  readonly network: Network;
  readonly field: string;
  /** The indices of the users that it belongs to, and those users. */
  readonly indices: readonly number[];
  readonly users: readonly User[];
  /** The network with the field at this value, or multiplied by it where it is a series. `null` takes it away. */
  readonly at: (value: number | null) => Network;
  readonly isFactor: boolean;
}

export const largest = (values: readonly number[]): number => values.reduce((most, value) => Math.max(most, value), 0);

/** Stands for no limit: no amount in a scenario is larger. */
const UNLIMITED = LIMITS.magnitude;

/** A field that may be absent. The search begins there, and `enough` turns that schedule into a finite value. */
export function limit({ at }: Sized, enough: NonNullable<NetworkFamily['tighten']>, least = 0): NetworkFamily {
  // A field that cannot be set, such as a backlogged user's deadline, is refused before any solve.
  at(least || 1);
  const atOrAbsent = (value: number): Network => at(value < UNLIMITED ? value : null);
  return { at: atOrAbsent, least, includesLeast: true, most: UNLIMITED, first: UNLIMITED, tighten: enough };
}

/** A field that may grow without end: in effect, nearly as far as the magnitudes of a scenario allow. */
export function growing({ at }: Sized, first: number, carry: NonNullable<NetworkFamily['carry']>): NetworkFamily {
  const isAllowed = (value: number): boolean => {
    try {
      return Boolean(at(value));
    } catch {
      return false;
    }
  };
  const most = [1e60, 1e30, 1e15, 1e6].map((factor) => factor * first).find(isAllowed) ?? first;
  return { at, least: 0, includesLeast: isAllowed(0), most, first, carry };
}

export function supply(sized: Sized, field: 'energy' | 'initialEnergy', first: number): NetworkFamily {
  const { network, indices } = sized;
  const flooded = floodedSlots(network, field, indices);
  const isLimited = (user: number): boolean =>
    (network.users[user].peakPower ?? network.users[user].packets) !== undefined;
  return growing(sized, first, (prices, from, to) => [
    // At a high signal-to-noise ratio, the price of energy falls as its amount rises.
    scaledPrices(prices, indices, from / to),
    limitPrices(prices, flooded, isLimited),
  ]);
}

export const share = ({ at }: Sized, includesLeast = false): NetworkFamily => ({
  at,
  least: 0,
  includesLeast,
  most: 1,
  first: 1,
});

export const allEnergy = ({ users }: Network): number =>
  total(users.map((user) => total(user.energy) + initialEnergyOf(user)));

/** Joules of the order of the scenario's own, also where it has none. */
export const someEnergy = (network: Network): number => allEnergy(network) || network.receiverNoise * lengthOf(network);
