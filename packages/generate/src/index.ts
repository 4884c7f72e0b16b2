/**
 * Seeded random series and scenarios, for Monte Carlo studies. It runs in Node and in a browser.
 *
 * @example
 * ```ts
 * import { generateScenario } from '@coopmac/generate';
 *
 * const scenario = generateScenario({ slots: 100, fading: 'rayleigh', seed: 7 });
 * ```
 *
 * @packageDocumentation
 */
export {
  bernoulliArrivals,
  burstyArrivals,
  type BernoulliOptions,
  type BurstShape,
  type BurstyOptions,
} from './bursty.js';
export { rayleighFading, ricianFading, type FadingOptions, type RicianOptions } from './fading.js';
export type { Seed, DrawOptions } from './random.js';
export type { NetworkOptions, PerUser, RadioOptions, ScenarioOptions } from './options.js';
export { generateScenario, generateScenarios } from './scenario.js';
export { solarArrivals, type Sky, type SolarOptions } from './solar.js';
