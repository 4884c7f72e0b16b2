import { check, checkSeriesOptions } from './check.js';
import { uniformSource, type DrawOptions } from './random.js';

/** The options of {@link rayleighFading}. */
export interface FadingOptions extends DrawOptions {
  /** The mean power gain, without unit. Default 1. */
  readonly mean?: number | undefined;
  /**
   * The correlation of the complex amplitude between one slot and the next, from 0 to 1. Default 0, which is block
   * fading. Jakes' model gives `J0(2π · Doppler shift · slot duration)`.
   */
  readonly correlation?: number | undefined;
}

/** The options of {@link ricianFading}. */
export interface RicianOptions extends FadingOptions {
  /** K: the power of the line of sight over that of the scattered paths, as a ratio. 0 is Rayleigh fading. Default 3. */
  readonly kFactor?: number | undefined;
}

/**
 * Power gains |h|² of a Rayleigh channel, where `h ← ρ·h + √(1 − ρ²)·w` and w is complex Gaussian. Each gain is
 * exponentially distributed, and neighbours have the correlation ρ².
 *
 * @example
 * ```ts
 * import { rayleighFading } from '@coopmac/generate';
 *
 * const receiverGain = rayleighFading({ slots: 100, mean: 1e-9, correlation: 0.9, seed: 7 });
 * ```
 */
export function rayleighFading(options: FadingOptions): number[] {
  checkSeriesOptions(options, 'rayleighFading', ['mean', 'correlation']);
  return ricianFading({ ...options, kFactor: 0 });
}

/**
 * Power gains |√K + h|² / (K + 1) of a Rician channel: a steady line of sight, plus the h of {@link rayleighFading}.
 *
 * @example
 * ```ts
 * import { ricianFading } from '@coopmac/generate';
 *
 * const receiverGain = ricianFading({ slots: 100, mean: 1e-9, kFactor: 10, seed: 7 });
 * ```
 */
export function ricianFading(options: RicianOptions): number[] {
  checkSeriesOptions(options, 'ricianFading', ['mean', 'correlation', 'kFactor']);
  const { slots, mean = 1, correlation = 0, kFactor = 3 } = options;
  check('kFactor', kFactor, 'amount');
  check('slots', slots, 'slots');
  check('mean', mean, 'amount');
  check('correlation', correlation, 'correlation');
  const uniform = uniformSource(options.seed);
  let real = 0;
  let imaginary = 0;
  return Array.from({ length: slots }, (_, slot) => {
    const memory = slot === 0 ? 0 : correlation;
    const radius = Math.sqrt(-(1 - memory * memory) * Math.log(uniform()));
    const phase = 2 * Math.PI * uniform();
    real = memory * real + radius * Math.cos(phase);
    imaginary = memory * imaginary + radius * Math.sin(phase);
    const inPhase = Math.sqrt(kFactor) + real;
    return (mean * (inPhase * inPhase + imaginary * imaginary)) / (kFactor + 1);
  });
}
