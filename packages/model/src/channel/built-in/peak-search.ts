// V of the cooperative mode under peak limits: the least over surcharges π ≥ 0 of V(λ + π) + π·P (docs/proof.md).
// Every π gives a valid bound, so the search decides only how tight it is.
import { cooperativePowers, cooperativeValue, PairPowers, PairResponse, type SlotUser } from './pair-response.js';
import { PriceSearch } from './price-search.js';

/** The price at which a user alone on its better link would just reach its peak. */
function coldGuess({ h, g, peak }: SlotUser, worth: number): number {
  return worth / (1 / Math.max(h, g) + peak);
}

/** Finds the value slot after slot, each time from the last slot's prices: at the peak they do not depend on λ. */
export class PeakSearch {
  /** The best powers of the last `value`, unless that stopped at `enough`. They may pass a peak by the search's error. */
  readonly powers = new PairPowers();
  private readonly response = new PairResponse();
  private outer: PriceSearch | undefined;
  private inner: PriceSearch | undefined;

  /** The value in weighted nats. It stops at any upper bound that is at most `enough`. */
  value(first: SlotUser, second: SlotUser, enough: number): number {
    const { powers, response } = this;
    const unlimited = cooperativeValue(first, second, response);
    if (unlimited <= enough || unlimited === 0) return unlimited;
    cooperativePowers(first, second, response, powers);
    const power1 = powers.own1 + powers.common1;
    const power2 = powers.own2 + powers.common2;
    if (unlimited < Infinity && power1 <= first.peak && power2 <= second.peak) return unlimited;

    const outer = (this.outer ??= new PriceSearch());
    const inner = (this.inner ??= new PriceSearch());
    const cost1 = first.lambda;
    const cost2 = second.lambda;
    const worth = Math.max(first.w, second.w);
    outer.start(cost1, first.peak, guess(first, power1, outer.bestPrice, worth));
    let guess2 = guess(second, power2, inner.bestPrice, worth);
    let value: number;
    do {
      first.lambda = outer.price;
      inner.start(cost2, second.peak, guess2);
      do {
        second.lambda = inner.price;
        value = cooperativeValue(first, second, response) + outer.surcharge() + inner.surcharge();
        cooperativePowers(first, second, response, powers);
      } while (inner.tell(value, powers.own2 + powers.common2, powers) && value > enough);
      guess2 = inner.bestPrice;
    } while (outer.tell(inner.least, inner.powers.own1 + inner.powers.common1, inner.powers) && value > enough);
    powers.copy(outer.powers);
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
