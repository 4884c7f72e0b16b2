import { check, checkSeriesOptions, refuse } from './check.js';
import { uniformSource, type DrawOptions } from './random.js';

/** How arrivals cluster in time. */
export interface BurstShape {
  /** The share of slots in which something arrives, above 0 and at most 1. Default 0.3. */
  readonly activity?: number | undefined;
  /** The mean number of slots in a row with an arrival. By default slots are independent: `1 / (1 − activity)`. */
  readonly burstLength?: number | undefined;
}

/** The options of {@link burstyArrivals}. */
export interface BurstyOptions extends DrawOptions, BurstShape {
  /** The mean over all slots, silent ones included, in the unit of the series: joules or bits. */
  readonly mean: number;
}

/** The options of {@link bernoulliArrivals}. */
export type BernoulliOptions = Omit<BurstyOptions, 'burstLength'>;

/** The chances of an arrival after a silent slot and after an active one. */
function transitions(activity: number, burstLength: number | undefined): [number, number] {
  if (burstLength === undefined) return [activity, activity];
  check('burstLength', burstLength, 'length');
  if (activity === 1) return [1, 1];
  // In the steady state bursts begin as often as they end: (1 − activity) · begin = activity / burstLength.
  const shortest = activity / (1 - activity);
  if (burstLength < shortest * (1 - 1e-12)) {
    refuse('burstLength', `must be at least ${Number(shortest.toPrecision(4))} where activity is ${activity}`);
  }
  return [shortest / burstLength, 1 - 1 / burstLength];
}

/**
 * Arrivals from an on-off Markov source in its steady state. An active slot brings an exponentially distributed amount.
 *
 * @example
 * ```ts
 * import { burstyArrivals } from '@coopmac/generate';
 *
 * const joules = burstyArrivals({ slots: 100, mean: 0.002, activity: 0.2, burstLength: 5, seed: 7 });
 * ```
 */
export function burstyArrivals(options: BurstyOptions): number[] {
  checkSeriesOptions(options, 'burstyArrivals', ['mean', 'activity', 'burstLength']);
  return onOffArrivals(options, options.burstLength, (chance) => -Math.log(chance));
}

/**
 * Arrivals of one size, `mean / activity`, which come in each slot with the chance `activity`. They fall in the slots
 * in which {@link burstyArrivals} has them for the same seed.
 *
 * @example
 * ```ts
 * import { bernoulliArrivals } from '@coopmac/generate';
 *
 * const joules = bernoulliArrivals({ slots: 100, mean: 1, activity: 0.1, seed: 7 }); // 0 or 10
 * ```
 */
export function bernoulliArrivals(options: BernoulliOptions): number[] {
  checkSeriesOptions(options, 'bernoulliArrivals', ['mean', 'activity']);
  return onOffArrivals(options, undefined, () => 1);
}

/** `sizeOf` turns a uniform number into an arrival's size, with a mean of 1. */
function onOffArrivals(
  options: BernoulliOptions,
  burstLength: number | undefined,
  sizeOf: (chance: number) => number,
): number[] {
  const { slots, mean, activity = 0.3 } = options;
  check('slots', slots, 'slots');
  check('mean', mean, 'amount');
  check('activity', activity, 'share');
  const [afterSilent, afterActive] = transitions(activity, burstLength);
  const uniform = uniformSource(options.seed);
  let chance = activity;
  return Array.from({ length: slots }, () => {
    const active = uniform() < chance;
    const size = (sizeOf(uniform()) * mean) / activity;
    chance = active ? afterActive : afterSilent;
    return active ? size : 0;
  });
}
