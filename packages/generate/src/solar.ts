import { check, checkSeriesOptions, refuse } from './check.js';
import { rayleighFading } from './fading.js';
import type { DrawOptions } from './random.js';

const DAY = 86_400;

/** Seconds over which the clouds change. */
const CLOUD_TIME = 3 * 3600;

/** The season and the weather. */
export interface Sky {
  /** Seconds from sunrise to sunset, centred on noon. Default 12 hours. */
  readonly daylight?: number | undefined;
  /** The mean share of the light that clouds take, at least 0 and below 1. Default 0.3. */
  readonly cloudiness?: number | undefined;
}

/** The options of {@link solarArrivals}. */
export interface SolarOptions extends DrawOptions, Sky {
  /** Seconds. The first slot begins at midnight. */
  readonly slotDuration: number;
  /** Seconds of each slot, where they differ. `slotDuration` then only sets how far the clouds drift in a slot. */
  readonly durations?: readonly number[] | undefined;
  /** Watts harvested on average over day and night, after the clouds. */
  readonly meanPower: number;
}

/** The clear-sky light from the first midnight until this time, in whole days' worth. */
function lightUntil(seconds: number, daylight: number): number {
  const days = Math.floor(seconds / DAY);
  const sinceSunrise = seconds - days * DAY - (DAY - daylight) / 2;
  const phase = Math.min(1, Math.max(0, sinceSunrise / daylight));
  return days + (1 - Math.cos(Math.PI * phase)) / 2;
}

/**
 * Joules in each slot from a synthetic sun: half a sine wave each day, integrated over the slot and dimmed by
 * drifting clouds. It is a plausible shape for experiments, and fits no real place.
 *
 * @example
 * ```ts
 * import { solarArrivals } from '@coopmac/generate';
 *
 * const week = solarArrivals({ slots: 7 * 24, slotDuration: 3600, meanPower: 0.002, cloudiness: 0.4, seed: 7 });
 * ```
 */
export function solarArrivals(options: SolarOptions): number[] {
  checkSeriesOptions(options, 'solarArrivals', ['slotDuration', 'durations', 'meanPower', 'daylight', 'cloudiness']);
  const { slots, seed, slotDuration, durations, meanPower, daylight = DAY / 2, cloudiness = 0.3 } = options;
  check('slotDuration', slotDuration, 'positive');
  check('meanPower', meanPower, 'amount');
  check('daylight', daylight, 'day');
  check('cloudiness', cloudiness, 'loss');
  // An exponentially distributed optical depth with mean m lets through 1 / (1 + m) of the light on average.
  const mean = cloudiness / (1 - cloudiness);
  const depths = rayleighFading({ slots, seed, mean, correlation: Math.exp(-slotDuration / CLOUD_TIME) });
  const clearDay = (meanPower * DAY) / (1 - cloudiness);
  if (durations && durations.length !== slots)
    refuse('durations', `must have one entry for each of the ${slots} slots`);
  let end = 0;
  return depths.map((depth, slot) => {
    if (durations) check('durations', durations[slot], 'positive');
    const start = end;
    end = durations ? start + durations[slot] : (slot + 1) * slotDuration;
    const light = lightUntil(end, daylight) - lightUntil(start, daylight);
    return clearDay * light * Math.exp(-depth);
  });
}
