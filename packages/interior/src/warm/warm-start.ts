import { measure } from '../newton/newton.js';
import type { System } from '../newton/system.js';
import { sumOfProducts, type Point } from '../path/point.js';
import type { Guess } from './guess.js';
import { fillRadios } from './radios.js';
import { fillStores } from './stores.js';

/** A warm path begins with products of this multiple of its guess's own gap. With less, its first steps are short. */
const WARM_PRODUCTS = 10;

/**
 * Sets the system's point to the guess, which is on the boundary, and moves it inside by mixing in some of the cold start.
 * The worse the guess, the more is mixed in. Returns false where the point is the cold start alone.
 */
export function warmUp(system: System, cold: Point, guess: Guess, leastGap: number): boolean {
  const { chain, point, balance } = system;
  const { all, price } = point;
  fillRadios(chain, point, cold, guess);
  measure(system);
  fillStores(chain, point, balance);
  const { sent, error } = measure(system);
  // The error forgives a shortfall where prices are level, but a guess's level prices are themselves in doubt.
  let gap = sumOfProducts(point.time, point) + error;
  for (let at = 0; at < price.length; at++) gap += Math.abs(price[at] * balance[at]);

  const share = Math.max(WARM_PRODUCTS * gap, leastGap * sent) / sumOfProducts(cold.time, cold);
  const isWarm = share > 0 && share < 1;
  if (isWarm) for (let at = 0; at < all.length; at++) all[at] += share * (cold.all[at] - all[at]);
  else all.set(cold.all);
  return isWarm;
}
