import { bitsPerNat, ownSnrPerWatt, receiverSnrPerWatt, type Prices, type Scenario } from '@coopmac/model';
import { blankSeries } from './arrays.js';
import type { Point } from './point.js';
import type { Chain } from './presolve.js';
import { QUEUE, STORES, type Store } from './stores.js';

/**
 * The beam grows with the square root of a user's power, so its first joule has no finite price. This multiple of what
 * a joule earns alone is infinite to rounding. Without a beam, any multiple above 1 is exact.
 */
const FIRST_JOULE = { cooperative: 1e15, independent: 2 };

/** One user's prices in the scenario's units, with those of the variables that presolve removed. */
export function pricesOf(
  scenario: Scenario,
  stores: readonly Store[],
  { epochs, starts }: Chain,
  { price }: Point,
  user: 0 | 1,
): Prices {
  const heaviest = Math.max(...scenario.weights);
  const weight = scenario.weights[user];
  const perJoule = (heaviest * bitsPerNat(scenario)) / stores[user].unit;
  const perSnr =
    (FIRST_JOULE[scenario.scheme === 'cooperative' ? 'cooperative' : 'independent'] * heaviest * bitsPerNat(scenario)) /
    scenario.slotDuration;
  const energyPrice = blankSeries(scenario.slots);
  const dataPrice = blankSeries(scenario.slots);
  let lambda = 0;
  for (let i = epochs - 1; i >= 0; i--) {
    const start = starts[i];
    const end = starts[i + 1];
    if (start >= stores[user].opens) lambda = Math.max(price[STORES * i + user], 0) * perJoule;
    else {
      const snrPerWatt = Math.max(ownSnrPerWatt(scenario, user, start), receiverSnrPerWatt(scenario, user, start));
      lambda = Math.max(lambda, perSnr * snrPerWatt);
    }
    // A bit is never worth more than its weight, and is priced at that until the first one arrives.
    const solved = Math.max(price[STORES * i + QUEUE + user], 0) * heaviest;
    const gamma = start >= stores[QUEUE + user].opens ? Math.min(solved, weight) : weight;
    for (let slot = start; slot < end; slot++) {
      energyPrice[slot] = lambda;
      dataPrice[slot] = gamma;
    }
  }
  return { energyPrice, dataPrice };
}
