import type { Pair } from '@coopmac/model';

/** One user in one slot, facing prices. `respond` fills in the last three. */
export interface Trader {
  /** The worth μ − γ of a nat. 0 for a user that cannot send. */
  worth: number;
  /** The price λ of a watt. Infinite for a user that sits out. */
  lambda: number;
  h: number;
  g: number;
  rate: number;
  ownPower: number;
  commonPower: number;
}

/**
 * What one slot does for the most profit at given prices, where both ρ < 1. Returns that profit: the V of the bound
 * (docs/proof.md), whose slopes in the prices are the rates and powers. It only steers the search for prices, and
 * `verify` does the proving. With u = e^x1 = 1 + a and v = e^x2 = 1 + b, it maximises
 *
 * `w1·ln u + w2·ln v − A·a − B·b − K·(u·v − 1)`.
 */
export function respond([first, second]: Pair<Trader>): number {
  const reach1 = first.h / first.lambda;
  const reach2 = second.h / second.lambda;
  const K = 1 / (reach1 + reach2);
  const w1 = Math.max(first.worth, 0);
  const w2 = Math.max(second.worth, 0);
  const A = w1 > 0 ? (first.lambda * K * reach2) / first.g : 0;
  const B = w2 > 0 ? (second.lambda * K * reach1) / second.g : 0;

  let a = w1 > A + K ? (w1 - A - K) / (A + K) : 0;
  let b = w2 > B + K ? (w2 - B - K) / (B + K) : 0;
  if (w2 - B - K <= K * a) b = 0;
  else if (w1 - A - K <= K * b) a = 0;
  else {
    const linear = A * B + K * (w2 - w1);
    const root = Math.sqrt(linear * linear + 4 * A * K * w1 * B);
    a = Math.max(0, (linear > 0 ? (2 * w1 * B) / (linear + root) : (root - linear) / (2 * A * K)) - 1);
    b = Math.max(0, w2 / (B + K * (1 + a)) - 1);
  }

  first.rate = Math.log1p(a);
  second.rate = Math.log1p(b);
  first.ownPower = a / first.g;
  second.ownPower = b / second.g;
  // The beam supplies the SNR that the own powers do not, and the users' amplitudes are in the ratio of their h/λ.
  const beam = a * b + a * (1 - first.h / first.g) + b * (1 - second.h / second.g);
  first.commonPower = beam > 0 ? (beam * (K * reach1) ** 2) / first.h : 0;
  second.commonPower = beam > 0 ? (beam * (K * reach2) ** 2) / second.h : 0;
  return beam > 0 ? w1 * first.rate + w2 * second.rate - A * a - B * b - K * (a + b + a * b) : 0;
}
