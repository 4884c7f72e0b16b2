// Prices for another value of a field. Any prices give a true bound, so a poor guess here costs only solves.
import type { Network, Prices, User } from '@coopmac/model';
import { markPowered } from '@coopmac/model/internal';

/** The prices with each of these users' energy prices multiplied by a factor. */
export function scaledPrices(prices: readonly Prices[], users: readonly number[], factor: number): Prices[] {
  return prices.map((own, user) => {
    const { energyPrice, dataPrice, airtimePrice } = own;
    if (!energyPrice || !users.includes(user)) return own;
    return { energyPrice: Array.from(energyPrice, (price) => factor * price), dataPrice, airtimePrice };
  });
}

/** For each user, 1 in the slots where it can have any energy of its own or its partner's. */
export function suppliedSlots(network: Network): Uint8Array[] {
  const supplied = network.users.map(() => new Uint8Array(network.slots));
  markPowered(network, supplied);
  return supplied;
}

/** The slots in which each user has energy without end, once that field of these users is without end. */
export function floodedSlots(
  network: Network,
  field: 'energy' | 'initialEnergy',
  sized: readonly number[],
): Uint8Array[] {
  const users = network.users.map((user, k): User => {
    const grows = (name: string): boolean => name === field && sized.includes(k);
    // A battery with a limit carries nothing that could count beside such a supply.
    const isLimited = user.battery !== undefined && !grows('initialEnergy');
    return {
      ...user,
      energy: grows('energy') ? user.energy : user.energy.map(() => 0),
      initialEnergy: grows('initialEnergy') ? 1 : 0,
      battery: isLimited ? 0 : undefined,
    };
  });
  return suppliedSlots({ ...network, users });
}

/**
 * The prices that a solve tends to as a field grows without end. Energy is free in the `flooded` slots, and a bit that
 * is mostly charged for is charged in full, at equal weights. A solver leaves both a rounding error away, which a large
 * enough value would multiply into any bound. With the exact ones, the bound holds however large the value is.
 *
 * @param isLimited - Whether a user's rate has a limit all the same, so that its data prices tend to nothing special.
 */
export function limitPrices(
  prices: readonly Prices[],
  flooded: readonly Uint8Array[] | undefined,
  isLimited: (user: number) => boolean,
): Prices[] {
  return prices.map(({ energyPrice, dataPrice, airtimePrice }, user) => {
    const isFree = (slot: number): boolean => flooded?.[user][slot] === 1;
    const isFull = (price: number, slot: number): boolean =>
      price > (isFree(slot) && !isLimited(user) ? 0.5 : 1 - 1e-4);
    return {
      energyPrice: energyPrice && Array.from(energyPrice, (price, slot) => (isFree(slot) ? 0 : price)),
      dataPrice: dataPrice && Array.from(dataPrice, (price, slot) => (isFull(price, slot) ? 1 : price)),
      airtimePrice,
    };
  });
}
