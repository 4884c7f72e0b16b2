// Raises any prices to the nearest at which no store, and no transfer between the users, earns without end.
import type { StoreRules } from '../radio/store.js';
import type { UserSchedule } from '../run/result.js';
import type { Pair, Scenario } from '../scenario/scenario.js';

/** One user's prices. A series that is absent counts as zeros. */
export type Prices = Pick<UserSchedule, 'energyPrice' | 'dataPrice'>;

/** Whether a store holds any amount in every slot. */
export const isUnlimited = ({ capacity, capacities }: StoreRules): boolean => capacity === Infinity && !capacities;

/** Writes the allowed prices of a queue into `raised`. Returns whether they are all finite. */
export function raiseDataPrices(
  slots: number,
  queue: StoreRules,
  given: ArrayLike<number>,
  raised: Float64Array,
): boolean {
  const waits = isUnlimited(queue);
  let later = 0;
  for (let slot = slots - 1; slot >= 0; slot--) {
    const asked = given[slot];
    const price = asked <= later ? later : asked;
    if (!(price < Infinity)) return false;
    raised[slot] = price;
    if (waits) later = price;
  }
  return true;
}

/**
 * Writes the allowed prices of both batteries into `raised`. Returns whether they are all finite. Each slot is raised
 * for storage and then for transfer before the slot before it is touched, since each rule can call for the other.
 */
export function raiseEnergyPrices(
  { slots, users }: Scenario,
  [first, second]: Pair<StoreRules>,
  [{ energyPrice: given1 }, { energyPrice: given2 }]: Pair<Prices>,
  [raised1, raised2]: Pair<Float64Array>,
): boolean {
  const alpha1 = users[0].transferEfficiency ?? 0;
  const alpha2 = users[1].transferEfficiency ?? 0;
  // A finite battery can only carry so much, so later prices put no floor under its own.
  const eta1 = isUnlimited(first) ? first.efficiency : 0;
  const eta2 = isUnlimited(second) ? second.efficiency : 0;
  // The best that a stored joule can still be sold for.
  let stored1 = 0;
  let stored2 = 0;
  for (let slot = slots - 1; slot >= 0; slot--) {
    stored1 *= first.retentions ? first.retentions[slot] : first.retention;
    stored2 *= second.retentions ? second.retentions[slot] : second.retention;
    let price1 = given1 ? given1[slot] : 0;
    let price2 = given2 ? given2[slot] : 0;
    if (!(price1 < Infinity && price2 < Infinity)) return false;
    if (price1 <= eta1 * stored1) price1 = eta1 * stored1;
    if (price2 <= eta2 * stored2) price2 = eta2 * stored2;
    if (price1 < alpha1 * price2) price1 = alpha1 * price2;
    else if (price2 < alpha2 * price1) price2 = alpha2 * price1;
    raised1[slot] = price1;
    raised2[slot] = price2;
    if (price1 > stored1) stored1 = price1;
    if (price2 > stored2) stored2 = price2;
  }
  return true;
}
