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
const FINER = 100;
/** As a share of the optimum. A coarser search would rest on any plateau. */
const COARSEST = 1e-6;
/** At a low SNR the bound is nearly piecewise linear, and steps gain little for long. So a restart goes this much further. */
const THOROUGH = 100;
const FEW_ENTRIES = 40;
/** The steps by which a search nears the bound for independent users. */
const SHARPNESSES = [30, 1e3, 3e4];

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

  /** For independent users, the prices that a search finds as the bound's kinks are brought back by steps. */
  function smoothed(from: Pair<RadioPrices>): Pair<RadioPrices> {
    if (!radios[0].independent) return from;
    bound.setPrices(from);
    for (bound.sharpness of SHARPNESSES) {
      bound.evaluate();
      searchPrices(bound, radios[0].durations, objective, { tolerance: objective / bound.sharpness ** 2, outOfTime });
    }
    bound.sharpness = Infinity;
    return bound.prices();
  }

  visit(typical);
  return {
    bound: () => best.value,
    prices: () => best.prices,
    response: () => (visit(best.prices), bound.response),
    tighten(prices, wanted) {
      const tolerance = Math.min(wanted, COARSEST * objective);
      const before = best.value;
      visit(prices);
      if (best.value < before - tolerance || tolerance * FINER < restingAt) descend(smoothed(best.prices), tolerance);
    },
    restart(prices, tolerance) {
      // A tilt gives every entry a price of its own, so that drops which only pay together can be found.
      const count = radios[0].energy.length;
      const tilt = (i: number): number => (count <= FEW_ENTRIES ? (0.01 * (count - i)) / count : 0.01);
      const shaken = mapPair(best.prices, ({ energyPrice, dataPrice }, k) => ({
        energyPrice: energyPrice.map(
          (own, i) =>
            0.9 * own + 0.1 * Math.min(prices[k].energyPrice[i], 2 * own) + tilt(i) * bound.stores[2 * k].unit,
        ),
        dataPrice: dataPrice.map((own, i) => 0.8 * own + 0.1 * prices[k].dataPrice[i] + tilt(i) * radios[k].weight),
      }));
      descend(smoothed(shaken), tolerance / THOROUGH);
    },
    refine(finer, stretch) {
      [radios, bound, restingAt] = [finer, priceBound(finer, objective), Infinity];
      best = { value: best.value, prices: stretch(best.prices) };
    },
  };
}
