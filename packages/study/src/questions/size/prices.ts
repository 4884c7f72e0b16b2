// Prices for another value of a field. Any prices give a true bound, so a poor guess here costs only solves.
import { mapPair, poweredSlots, type Pair, type Prices, type Scenario } from '@coopmac/model';

/** The prices with each of these users' energy prices multiplied by a factor. */
export function scaledPrices(prices: Pair<Prices>, users: readonly number[], factor: number): Pair<Prices> {
  return mapPair(prices, (own, user) => {
    const { energyPrice, dataPrice } = own;
    if (!energyPrice || !users.includes(user)) return own;
    return { energyPrice: Array.from(energyPrice, (price) => factor * price), dataPrice };
  });
}

/** The slots in which each user has energy without end, once that field of these users is without end. */
export function floodedSlots(
  scenario: Scenario,
  field: 'energy' | 'initialEnergy',
  sized: readonly number[],
): Pair<Uint8Array> {
  const users = mapPair(scenario.users, (user, k) => {
    const grows = (name: string): boolean => name === field && sized.includes(k);
    return {
      ...user,
      energy: grows('energy') ? user.energy : user.energy.map(() => 0),
      initialEnergy: grows('initialEnergy') ? 1 : 0,
      // A battery with a limit carries nothing that could count beside such a supply.
      battery: user.battery === undefined ? undefined : 0,
    };
  });
  return poweredSlots({ ...scenario, users });
}

/**
 * The prices that a solve tends to as a field grows without end. Energy is free in the `flooded` slots, and a bit that
 * is mostly charged for is charged in full, at equal weights. A solver leaves both a rounding error away, which a large
 * enough value would multiply into any bound. With the exact ones, the bound holds however large the value is.
 *
 * @param isLimited - Whether a user's rate has a limit all the same, so that its data prices tend to nothing special.
 */
export function limitPrices(
  prices: Pair<Prices>,
  flooded: Pair<Uint8Array> | undefined,
  isLimited: (user: number) => boolean,
): Pair<Prices> {
  return mapPair(prices, ({ energyPrice, dataPrice }, user) => {
    const isFree = (slot: number): boolean => flooded?.[user][slot] === 1;
    const isFull = (price: number, slot: number): boolean =>
      price > (isFree(slot) && !isLimited(user) ? 0.5 : 1 - 1e-4);
    return {
      energyPrice: energyPrice && Array.from(energyPrice, (price, slot) => (isFree(slot) ? 0 : price)),
      dataPrice: dataPrice && Array.from(dataPrice, (price, slot) => (isFull(price, slot) ? 1 : price)),
    };
  });
}
