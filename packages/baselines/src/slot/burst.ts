import type { User } from '@coopmac/model';

/** Below this SNR the first guess is as exact as the logarithm's rounding allows. */
const TINY_SNR = 1e-5;
const NEWTON_STEPS = 6;

/**
 * Watts at which a user that sends alone gets the most bits for each joule, were there no peak limit. At the SNR s = h·p
 * that is where (1 + s)·ln(1 + s) − s = h · amplifierEfficiency · circuitPower.
 */
export function burstPower({ circuitPower = 0, amplifierEfficiency = 1 }: User, h: number): number {
  const target = h * amplifierEfficiency * circuitPower;
  if (target === 0) return 0;
  // The left side is convex and this guess lies above the root, so Newton's method falls straight to it.
  let snr = target + Math.sqrt(2 * target);
  for (let step = 0; step < NEWTON_STEPS && snr > TINY_SNR; step++) snr = (target + snr) / Math.log1p(snr) - 1;
  return snr / h;
}

/** Watts that a user can radiate, if it may draw so many. */
export const affordable = (
  { circuitPower = 0, amplifierEfficiency = 1, peakPower = Infinity }: User,
  watts: number,
): number => Math.min(Math.max(watts - circuitPower, 0) * amplifierEfficiency, peakPower);
