// V of the cooperative mode under peak limits: the least over surcharges π ≥ 0 of V(λ + π) + π·P (docs/proof.md).
// Every π gives a valid bound, so the search decides only how tight it is.
import { cooperativePowers, cooperativeValue } from './cooperative-value.js';
import type { SlotUser } from './ordinary-value.js';
import { PriceSearch } from './price-search.js';

const powers = { first: NaN, second: NaN };

/** The price at which a user alone on its better link would just reach its peak. */
function coldGuess({ h, g, peak }: SlotUser, worth: number): number {
  return worth / (1 / Math.max(h, g) + peak);
}

/** Finds the value slot after slot, each time from the last slot's prices: at the peak they do not depend on λ. */
export class PeakSearch {
  private readonly outer = new PriceSearch();
  private readonly inner = new PriceSearch();

  /** The value in weighted nats. It stops at any upper bound that is at most `enough`. */
  value(first: SlotUser, second: SlotUser, enough: number): number {
    const unlimited = cooperativeValue(first, second);
    if (unlimited <= enough || unlimited === 0) return unlimited;
    cooperativePowers(first, second, powers);
    if (unlimited < Infinity && powers.first <= first.peak && powers.second <= second.peak) return unlimited;

    const { outer, inner } = this;
    const cost1 = first.lambda;
    const cost2 = second.lambda;
    const worth = Math.max(first.w, second.w);
    outer.start(cost1, first.peak, guess(first, powers.first, outer.bestPrice, worth));
    let guess2 = guess(second, powers.second, inner.bestPrice, worth);
    let value: number;
    do {
      first.lambda = outer.price;
      inner.start(cost2, second.peak, guess2);
      do {
        second.lambda = inner.price;
        value = cooperativeValue(first, second) + outer.surcharge() + inner.surcharge();
        cooperativePowers(first, second, powers);
      } while (inner.tell(value, powers.second, powers.first) && value > enough);
      guess2 = inner.bestPrice;
    } while (outer.tell(inner.least, inner.partnerPower, 0) && value > enough);
    first.lambda = cost1;
    second.lambda = cost2;
    return Math.min(unlimited, outer.least);
  }
}

/** Where to begin the search for a user that would send `power` without a surcharge. */
function guess(user: SlotUser, power: number, last: number, worth: number): number {
  if (user.lambda > 0 && power <= user.peak) return user.lambda;
  return last > user.lambda ? last : Math.max(user.lambda, coldGuess(user, worth));
}
