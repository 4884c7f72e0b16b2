import { measure } from '../newton/newton.js';
import type { System } from '../newton/system.js';
import { sumOfProducts, type Point } from '../path/point.js';
import type { Guess } from './guess.js';
import { fillRadios } from './radios.js';
import { fillStores } from './stores.js';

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

/** Sets the system's point to the guess, which is on the boundary. Returns what it sends, and how far it may fall short. */
export function placeGuess(system: System, cold: Point, guess: Guess): { sent: number; shortfall: number } {
  const { chain, point, balance } = system;
  const { price } = point;
  fillRadios(chain, point, cold, guess);
  measure(system);
  fillStores(chain, point, balance);
  const { sent, error } = measure(system);
  // The error forgives a shortfall where prices are level, but a guess's level prices are themselves in doubt.
  let shortfall = sumOfProducts(point.time, point) + error;
  for (let at = 0; at < price.length; at++) shortfall += Math.abs(price[at] * balance[at]);
  return { sent, shortfall };
}

/** Moves a guess inside, by mixing in enough of the cold start for these products. Returns false where that is all of it. */
export function moveInside({ chain, point }: System, cold: Point, products: number): boolean {
  const { all } = point;
  const share = products / sumOfProducts(cold.time, cold);
  const isWarm = share > 0 && share < 1;
  if (!isWarm) all.set(cold.all);
  else {
    if (chain.shared) wakeUnused(point, cold, share);
    for (let at = 0; at < all.length; at++) all[at] += share * (cold.all[at] - all[at]);
  }
  return isWarm;
}
