import { measure } from '../newton/newton.js';
import type { System } from '../newton/system.js';
import { sumOfProducts, type Point } from '../path/point.js';
import type { Guess } from './guess.js';
import { fillRadios } from './radios.js';
import { fillStores } from './stores.js';

/** A warm path begins with products of this multiple of its guess's own gap. With less, its first steps are short. */
const WARM_PRODUCTS = 30;

/** A phase that the guess does not use has no rates and powers to go by. It takes those of the cold start. */
function wakeUnused(point: Point, cold: Point, share: number): void {
  const { time } = point;
  for (const name of ['x', 's', 'margin', 'Q'] as const) {
    const [values, colds] = [point[name], cold[name]];
    const width = values.length / (time.length || 1);
    for (let j = 0; j < time.length; j++) {
      if (time[j] > share * cold.time[j]) continue;
      for (let at = width * j; at < width * (j + 1); at++) values[at] = colds[at];
    }
  }
}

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
  if (!isWarm) all.set(cold.all);
  else {
    if (chain.shared) wakeUnused(point, cold, share);
    for (let at = 0; at < all.length; at++) all[at] += share * (cold.all[at] - all[at]);
  }
  return isWarm;
}
