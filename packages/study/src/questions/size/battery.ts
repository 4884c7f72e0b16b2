// The capacities that are worth trying for a battery.
import { durationAt, replay, total, type Network, type NetworkResult, type User } from '@coopmac/model';
import { lengthOf, type NetworkFamily } from '@coopmac/region';
import { allEnergy, largest, limit, someEnergy, supply, type Sized, type SizeFamily } from './family.js';

/** The share of the battery by which its first charge, left to leak, ends above what must be left. */
function spareShare(network: Network, { initialCharge = 0, leakage = 0, reserve = 0, finalCharge = 0 }: User): number {
  const seconds = lengthOf(network) - durationAt(network, network.slots - 1);
  return initialCharge * Math.exp(-leakage * seconds) - Math.max(reserve, finalCharge);
}

/** A battery whose first charge or floors are shares, which follow it. */
function batteryWithShares(sized: Sized, least: number): SizeFamily {
  const { network, users, at } = sized;
  const spare = users.map((user) => spareShare(network, user));
  const joules =
    someEnergy(network) + total(users.map(({ sleepPower = 0 }) => largest([sleepPower].flat()) * lengthOf(network)));
  const upTo = (most: number): NetworkFamily => {
    const first = Math.min(Math.max(users[0].battery ?? joules, least) || joules, most);
    return { at, least, includesLeast: true, most, first };
  };
  // Each joule of capacity must be filled from the harvest, which ends at some size.
  if (spare.some((part) => part < 0)) return { ...upTo((2 * joules) / -Math.min(...spare) + least), hasPeak: true };
  // Each brings energy along, or a beacon may bring any amount.
  if (spare.some((part) => part > 0) || typeof network.channel === 'object') {
    const indices = sized.indices.filter((_, i) => spare[i] > 0);
    return { ...supply({ ...sized, indices }, 'initialEnergy', upTo(Infinity).first), least, includesLeast: true };
  }
  // Nothing changes once all the energy fits into the room above the first charge, and into that below it.
  const rooms = users.flatMap(({ initialCharge = 0, reserve = 0 }) => [1 - initialCharge, initialCharge - reserve]);
  return upTo(joules / Math.min(1, ...rooms.filter((room) => room > 0)) + least);
}

export function batteryFamily(sized: Sized): SizeFamily {
  const { network, users } = sized;
  const least = largest(users.map((user) => user.initialEnergy ?? 0));
  if (users.some(({ initialCharge, reserve, finalCharge }) => [initialCharge, reserve, finalCharge].some(Boolean)))
    return batteryWithShares(sized, least);
  const received = (result: NetworkResult): number =>
    typeof network.channel === 'object' ? total(replay(network, result).users.map(({ energy }) => energy.received)) : 0;
  return limit(sized, (_, result) => allEnergy(network) + received(result), least);
}
