// Raises any prices to the nearest at which no store, and no transfer between the users, earns without end.
import type { StoreRules } from '../radio/store.js';
import type { UserSchedule } from '../run/result.js';
import type { Network } from '../scenario/scenario.js';

/** The series of prices that a user may have. */
export const PRICES = ['energyPrice', 'dataPrice', 'airtimePrice'] as const;

/** One user's prices. A series that is absent counts as zeros. */
export type Prices = Pick<UserSchedule, 'energyPrice' | 'dataPrice' | 'airtimePrice'>;

/** Whether a store holds any amount in every slot. */
export const isUnlimited = ({ capacity, capacities }: StoreRules): boolean => capacity === Infinity && !capacities;

/** Writes the allowed prices of one store, none below `least`, into `raised`. Returns whether they are all finite. */
export function raisePrices(
  slots: number,
  rules: StoreRules,
  given: ArrayLike<number> | undefined,
  least: number,
  raised: Float64Array,
): boolean {
  const { retention, retentions } = rules;
  // A finite store can only carry so much, so later prices put no floor under its own.
  const eta = isUnlimited(rules) ? rules.efficiency : 0;
  // The best that a stored unit can still be sold for.
  let stored = 0;
  const leaks = retention < 1 || retentions !== undefined;
  for (let slot = slots - 1; slot >= 0; slot--) {
    if (leaks) stored *= retentions ? retentions[slot] : retention;
    let price = given ? given[slot] : 0;
    if (!(price < Infinity)) return false;
    if (price <= eta * stored) price = eta * stored;
    if (price < least) price = least;
    raised[slot] = price;
    if (price > stored) stored = price;
  }
  return true;
}

/**
 * The same for the batteries of two users that pass energy. Each slot is raised for storage and then for transfer before
 * the slot before it is touched, since each rule can call for the other.
 */
export function raiseTransferPrices(
  { slots, users }: Network,
  [first, second]: readonly StoreRules[],
  [{ energyPrice: given1 }, { energyPrice: given2 }]: readonly Prices[],
  least: number,
  [raised1, raised2]: readonly Float64Array[],
): boolean {
  const alpha1 = users[0].transferEfficiency ?? 0;
  const alpha2 = users[1].transferEfficiency ?? 0;
  const eta1 = isUnlimited(first) ? first.efficiency : 0;
  const eta2 = isUnlimited(second) ? second.efficiency : 0;
  let stored1 = 0;
  let stored2 = 0;
  for (let slot = slots - 1; slot >= 0; slot--) {
    stored1 *= first.retentions ? first.retentions[slot] : first.retention;
    stored2 *= second.retentions ? second.retentions[slot] : second.retention;
    let price1 = given1 ? given1[slot] : 0;
    let price2 = given2 ? given2[slot] : 0;
    if (!(price1 < Infinity && price2 < Infinity)) return false;
    price1 = Math.max(price1, eta1 * stored1, least);
    price2 = Math.max(price2, eta2 * stored2, least);
    if (price1 < alpha1 * price2) price1 = alpha1 * price2;
    else if (price2 < alpha2 * price1) price2 = alpha2 * price1;
    raised1[slot] = price1;
    raised2[slot] = price2;
    if (price1 > stored1) stored1 = price1;
    if (price2 > stored2) stored2 = price2;
  }
  return true;
}

/** All users' prices, once they are raised to allowed ones, and the charge on top of each joule's. */
export interface AllowedPrices {
  readonly energy: readonly Float64Array[];
  readonly data: readonly Float64Array[];
  /** Absent for a user without a duty cycle. */
  readonly airtime: readonly (Float64Array | undefined)[];
  readonly energyCost: number;
}
