// What one slot does for the most profit at given prices. That profit is the V of the bound (docs/proof.md), whose slopes
// in the prices are the rates and powers. It only steers the search for prices, and `verify` does the proving. With
// u = e^x1 = 1 + a and v = e^x2 = 1 + b, and K the price of one unit of SNR at the receiver, it maximises
//
//   w1·ln u + w2·ln v − A·a − B·b − K·(u·v − 1),    A = (λ1 − K·h1)/g1,    B = (λ2 − K·h2)/g2.

import type { Pair } from '@coopmac/model';

/** One user in one slot, facing prices. `respond` fills in the last three. */
export interface Trader {
  /** The worth μ − γ of a nat, at least 0. It is 0 for a user that cannot send. */
  worth: number;
  /** The price λ of a watt, above 0. Infinite for a user that sits out. */
  lambda: number;
  h: number;
  g: number;
  rate: number;
  ownPower: number;
  commonPower: number;
}

const MAX_STEPS = 40;

/** The maximiser for one K, and the SNR that its own powers leave to the common ones. Reused, so as to allocate nothing. */
const best = { a: 0.5, b: 0.5, A: 0.5, B: 0.5, K: 0.5, beam: 0.5 };

/** @param left1 - 1 − K·h1/λ1, which the caller can work out without cancellation. Likewise `left2`. */
function maximize(first: Trader, second: Trader, K: number, left1: number, left2: number): number {
  const w1 = first.worth;
  const w2 = second.worth;
  const A = w1 > 0 ? (first.lambda * left1) / first.g : 0;
  const B = w2 > 0 ? (second.lambda * left2) / second.g : 0;
  let a = w1 > A + K ? (w1 - A - K) / (A + K) : 0;
  let b = w2 > B + K ? (w2 - B - K) / (B + K) : 0;
  if (a > 0 && b > 0 && K > 0) {
    if (w2 - w1 + A * (1 + a) <= B) b = 0;
    else if (w1 - w2 + B * (1 + b) <= A) a = 0;
    else {
      const linear = A * B + K * (w2 - w1);
      const root = Math.sqrt(linear * linear + 4 * A * K * w1 * B);
      a = Math.max(0, Math.min(a, (linear > 0 ? (2 * w1 * B) / (linear + root) : (root - linear) / (2 * A * K)) - 1));
      b = Math.max(0, w2 / (B + K * (1 + a)) - 1);
    }
  }
  best.a = a;
  best.b = b;
  best.A = A;
  best.B = B;
  best.K = K;
  best.beam = a * b + (a > 0 ? a * (1 - first.h / first.g) : 0) + (b > 0 ? b * (1 - second.h / second.g) : 0);
  return best.beam;
}

/** With a weak partner link the own powers may give too much SNR. Its price then falls until they do not, or to 0. */
function lowerPrice(first: Trader, second: Trader, kappa: number, left1: number, left2: number): void {
  let highBeam = best.beam;
  let lowBeam = maximize(first, second, 0, 1, 1);
  // Regula falsi in the Illinois form, on θ = K/κ.
  for (let step = 0, low = 0, high = 1, side = 0, last = 0; lowBeam > 0 && step < MAX_STEPS; step++) {
    const falsi = (low * highBeam - high * lowBeam) / (highBeam - lowBeam);
    const theta = step % 4 === 3 && high - low > 0.1 * high ? (low > 0 ? Math.sqrt(low * high) : high / 8) : falsi;
    const beam = maximize(first, second, theta * kappa, 1 - theta + theta * left1, 1 - theta + theta * left2);
    if (Math.abs(beam) <= 1e-10 * (best.a + best.b) || Math.abs(theta - last) <= 1e-15 * theta) break;
    last = theta;
    if (beam > 0) [low, lowBeam, highBeam, side] = [theta, beam, side > 0 ? highBeam / 2 : highBeam, 1];
    else [high, highBeam, lowBeam, side] = [theta, beam, side < 0 ? lowBeam / 2 : lowBeam, -1];
  }
  best.beam = 0;
}

/**
 * Sets what the two users do, and returns their profit.
 *
 * @param order - The SNR that a unit of money buys is the norm of this order of the two h/λ: 1 in a beam, and infinity
 * for independent users. Between those it overstates the latter's profit, and rounds off its kink at equal prices.
 */
export function respond([first, second]: Pair<Trader>, order: number): number {
  const reach1 = first.h / first.lambda;
  const reach2 = second.h / second.lambda;
  const most = Math.max(reach1, reach2);
  if (most === 0) {
    first.rate = first.ownPower = first.commonPower = second.rate = second.ownPower = second.commonPower = 0;
    return 0;
  }
  // The users pay for the SNR that the own powers do not supply in the ratio of these parts.
  const ratio = Math.min(reach1, reach2) / most;
  const lesser = order === 1 ? ratio : order === Infinity ? 0 : ratio ** order;
  const norm = order === 1 ? 1 + ratio : order === Infinity ? 1 : (1 + lesser) ** (1 / order);
  const kappa = 1 / (most * norm);
  const part1 = (reach1 >= reach2 ? 1 : lesser) / (1 + lesser);
  const part2 = (reach1 >= reach2 ? lesser : 1) / (1 + lesser);
  const left1 = order === 1 ? part2 : 1 - reach1 / most / norm;
  const left2 = order === 1 ? part1 : 1 - reach2 / most / norm;
  if (maximize(first, second, kappa, left1, left2) < 0) lowerPrice(first, second, kappa, left1, left2);

  const { a, b, A, B, K, beam } = best;
  first.rate = Math.log1p(a);
  second.rate = Math.log1p(b);
  first.ownPower = a > 0 ? a / first.g : 0;
  second.ownPower = b > 0 ? b / second.g : 0;
  first.commonPower = part1 > 0 ? (beam * part1 * kappa) / first.lambda : 0;
  second.commonPower = part2 > 0 ? (beam * part2 * kappa) / second.lambda : 0;
  return first.worth * first.rate + second.worth * second.rate - A * a - B * b - K * (a + b + a * b);
}
