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
  const { slots, mean = 1, correlation = 0 } = options;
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
    return mean * (real * real + imaginary * imaginary);
  });
}
