// At a kink of z, the prices of one inner solve prove little. So they are only the start of a search for better ones.
// That search does not depend on the parts, and so a poor composition reports its true gap too.

import { mapPair, type Pair } from '@coopmac/model';
import type { Stretch } from './epochs.js';
import { priceBound } from './price-bound.js';
import { searchPrices } from './price-search.js';
import type { Plan, Radio, RadioPrices } from './radios.js';

/** Keeps the prices with the lowest bound so far. Tolerances and the bound are in weighted nats. */
export interface Prover {
  bound(): number;
  prices(): Pair<RadioPrices>;
  /** What each entry would do at these prices. */
  response(): Pair<Plan>;
  /** Takes a round's prices if they are better, and lowers the bound until less than the tolerance is to be gained. */
  tighten(prices: Pair<RadioPrices>, tolerance: number): void;
  /** Searches again from the way towards a round's prices, since the bound has kinks at which a search can stop. */
  restart(prices: Pair<RadioPrices>, tolerance: number): void;
  /** Goes on with finer epochs. */
  refine(radios: Pair<Radio>, stretch: Stretch): void;
}

const MAX_PASSES = 6;
/** A search that has come to rest is taken up again for a tolerance that is so much finer. */
const FINER = 30;

/** @param objective - About the optimum, in weighted nats. */
export function createProver(first: Pair<Radio>, objective: number, outOfTime: () => boolean): Prover {
  let [radios, bound] = [first, priceBound(first, objective)];
  const typical = mapPair(first, ({ energy }, k) => ({
    energyPrice: energy.map(() => bound.stores[2 * k].unit),
    dataPrice: energy.map(() => 0),
  }));
  let best = { value: Infinity, prices: typical as Pair<RadioPrices> };
  let restingAt = Infinity;

  /** Moves to the nearest prices that are allowed, and keeps them if they are the best. */
  function visit(prices: Pair<RadioPrices>): number {
    bound.setPrices(prices);
    const value = bound.evaluate();
    if (value < best.value) best = { value, prices: bound.prices() };
    return value;
  }

  function descend(from: Pair<RadioPrices>, tolerance: number): void {
    let [value, before] = [visit(from), Infinity];
    for (let pass = 0; pass < MAX_PASSES && before - value > tolerance && !outOfTime(); pass++) {
      searchPrices(bound, radios[0].durations, objective, { tolerance, outOfTime });
      [before, value] = [value, visit(bound.prices())];
    }
    restingAt = before - value > tolerance ? Infinity : tolerance;
  }

  visit(typical);
  return {
    bound: () => best.value,
    prices: () => best.prices,
    response: () => (visit(best.prices), bound.response),
    tighten(prices, tolerance) {
      const before = best.value;
      visit(prices);
      if (best.value < before - tolerance || tolerance * FINER < restingAt) descend(best.prices, tolerance);
    },
    restart(prices, tolerance) {
      const shaken = mapPair(best.prices, ({ energyPrice, dataPrice }, k) => ({
        energyPrice: energyPrice.map((own, i) => {
          const { unit } = bound.stores[2 * k];
          return 0.9 * own + 0.1 * Math.min(prices[k].energyPrice[i], 2 * own) + 0.01 * unit;
        }),
        dataPrice: dataPrice.map((own, i) => 0.8 * own + 0.1 * prices[k].dataPrice[i]),
      }));
      descend(shaken, tolerance);
    },
    refine(finer, stretch) {
      [radios, bound, restingAt] = [finer, priceBound(finer, objective), Infinity];
      best = { value: best.value, prices: stretch(best.prices) };
    },
  };
}
