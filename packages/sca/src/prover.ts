// At a kink of z, the prices of one inner solve prove little. So they are only the start of a search for better ones.
// That search does not depend on the parts, and so a poor composition reports its true gap too.

import { mapPair, type Pair } from '@coopmac/model';
import type { Stretch } from './epochs.js';
import { priceBound } from './price-bound.js';
import { searchPrices } from './price-search.js';
import type { Plan, Radio, RadioPrices } from './radios.js';
import { TUNING } from './tuning.js';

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

/** @param objective - About the optimum, in weighted nats. */
export function createProver(first: Pair<Radio>, objective: number, outOfTime: () => boolean): Prover {
  const { passes, finer, coarsest, thorough, blend, tilt, fewEntries } = TUNING.prover;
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
    for (let pass = 0; pass < passes && before - value > tolerance && !outOfTime(); pass++) {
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
    tighten(prices, wanted) {
      const tolerance = Math.min(wanted, coarsest * objective);
      const before = best.value;
      visit(prices);
      if (best.value < before - tolerance || tolerance * finer < restingAt) descend(best.prices, tolerance);
    },
    restart(prices, tolerance) {
      const count = radios[0].energy.length;
      const lift = (i: number): number => (count <= fewEntries ? (tilt * (count - i)) / count : tilt);
      const shaken = mapPair(best.prices, ({ energyPrice, dataPrice }, k) => ({
        energyPrice: energyPrice.map(
          (own, i) =>
            (1 - blend) * own +
            blend * Math.min(prices[k].energyPrice[i], 2 * own) +
            lift(i) * bound.stores[2 * k].unit,
        ),
        dataPrice: dataPrice.map(
          (own, i) => (1 - 2 * blend) * own + blend * prices[k].dataPrice[i] + lift(i) * radios[k].weight,
        ),
      }));
      descend(shaken, tolerance / thorough);
    },
    refine(next, stretch) {
      [radios, bound, restingAt] = [next, priceBound(next, objective), Infinity];
      best = { value: best.value, prices: stretch(best.prices) };
    },
  };
}
