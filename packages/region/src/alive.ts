// A node that finishes early must still live to the end of the scenario, and have its final charge then. So a network
// that is cut off gets, as its own final charge, the least level from which the node survives the rest in silence.
import { durationAt, total, type Network, type User } from '@coopmac/model';
import { checkAlive, initialEnergyOf, leastLevels, physicsOf, sleepEnergy } from '@coopmac/model/internal';

/** Joules that a channel of the user's own can hand out in all, as a beacon does. */
function mostReceived(network: Network): number {
  if (typeof network.channel !== 'object') return 0;
  const price = network.users.map(() => 1);
  let joules = 0;
  for (const mode of physicsOf(network).modes) {
    const worth = mode.streams.map(() => 0);
    for (let slot = 0; slot < network.slots; slot++) {
      const { draws = [] } = mode.at(slot, mode.best(slot, worth, price).setting);
      joules += durationAt(network, slot) * total(draws.map((watts) => Math.max(-watts, 0)));
    }
  }
  return joules;
}

/** Returns what makes the first slots of this network leave enough for the rest. Throws where a node cannot stay alive. */
export function keepingAlive(network: Network): (cut: Network) => Network {
  checkAlive(network);
  const levels = network.users.map(({ sleepPower, reserve, finalCharge }, k) =>
    [sleepPower, reserve, finalCharge].some(Boolean) ? leastLevels(network, k) : undefined,
  );
  let allEnergy: number | undefined;
  /** A final charge is a share, so an unlimited battery stands in as one that nothing can fill. */
  const unfillable = (): number =>
    (allEnergy ??=
      2 * (mostReceived(network) + total(network.users.map((user) => initialEnergyOf(user) + total(user.energy)))));

  function leaving(cut: Network, user: User, k: number): User {
    const last = cut.slots - 1;
    const level = levels[k]?.[last] ?? 0;
    const battery = level > 0 && (user.battery ?? unfillable());
    const kept = battery ? { ...user, battery, finalCharge: Math.min(level / battery, 1) } : user;
    if (!user.sleepPower || durationAt(cut, last) === durationAt(network, last)) return kept;
    // It also sleeps through the rest of a slot that is cut short.
    const watts = (_: number, slot: number): number => sleepEnergy(network, k, slot) / durationAt(cut, slot);
    return { ...kept, sleepPower: user.energy.map(watts) };
  }
  return (cut) => ({ ...cut, users: cut.users.map((user, k) => leaving(cut, user, k)) });
}
