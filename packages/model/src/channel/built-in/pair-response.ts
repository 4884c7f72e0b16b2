// V, the best profit of the cooperative mode without peak limits, at given prices (docs/proof.md).
// With u = e^x1 = 1 + a and v = e^x2 = 1 + b,
//
//   V ≤ max over a, b ≥ 0 of  w1·ln u + w2·ln v − A·a − B·b − K·(u·v − 1)      for any K in [0, κ],
//   A = (λ1 − K·h1)/g1,   B = (λ2 − K·h2)/g2.
//
// Every K gives a valid bound, but a missed maximum would give a false one. So each branch below either proves its
// point to be the maximum, or falls back on something larger.

/** One user in one slot, in nats and watts. */
export interface SlotUser {
  /** Worth of one nat: weight minus data price. */
  w: number;
  /** Price of one radiated watt. */
  lambda: number;
  /** SNR per watt at the receiver. */
  h: number;
  /** SNR per watt at the partner. */
  g: number;
  /** The most watts, above 0, or `Infinity`. */
  peak: number;
}

/** The watts of both users: for their own messages, and for the beam. */
export class PairPowers {
  own1 = NaN;
  own2 = NaN;
  common1 = NaN;
  common2 = NaN;

  /** Becomes the mixture of two others. */
  mix(one: PairPowers, share: number, other: PairPowers, otherShare: number): void {
    this.own1 = share * one.own1 + otherShare * other.own1;
    this.own2 = share * one.own2 + otherShare * other.own2;
    this.common1 = share * one.common1 + otherShare * other.common1;
    this.common2 = share * one.common2 + otherShare * other.common2;
  }

  copy(other: PairPowers): void {
    this.own1 = other.own1;
    this.own2 = other.own2;
    this.common1 = other.common1;
    this.common2 = other.common2;
  }
}

const MAX_SEARCH_STEPS = 100;
const SEARCH_TOLERANCE = 1e-15;
/** Below this a discriminant may have lost digits to underflow. */
const SMALLEST_DISCRIMINANT = 1e-280;

/** An end of the bracket around the best K, with the slope and the maximiser there. */
class End {
  theta = NaN;
  slope = NaN;
  a = NaN;
  b = NaN;
}

/** Where {@link cooperativeValue} works and leaves its maximiser. Its caller owns it, so a slot allocates nothing. */
export class PairResponse {
  a = NaN;
  b = NaN;
  A = NaN;
  B = NaN;
  K = NaN;
  separable = false;
  /** Each user's part of the beam's amplitude. */
  part1 = NaN;
  part2 = NaN;
  readonly low = new End();
  readonly high = new End();
}

function maximize(best: PairResponse, w1: number, w2: number): void {
  const { A, B, K } = best;
  const aAlone = w1 > A + K ? (w1 - (A + K)) / (A + K) : 0;
  const bAlone = w2 > B + K ? (w2 - (B + K)) / (B + K) : 0;
  best.a = aAlone;
  best.b = bAlone;
  best.separable = K === 0;
  if (aAlone === 0 || bAlone === 0 || K === 0) return;

  // The profit is concave in (x1, x2): one user alone is best if the other's slope at zero rate is not positive.
  // That slope is w2 − B − K·u, with K·u = w1 − A·u. Written so, it stays exact for equal worths and tiny A and B.
  if (w2 - w1 + A * (1 + aAlone) <= B) best.b = 0;
  else if (w1 - w2 + B * (1 + bAlone) <= A) best.a = 0;
  else {
    // A·K·u² + (A·B + K·(w2 − w1))·u − w1·B = 0, by the root that does not cancel.
    const linear = A * B + K * (w2 - w1);
    const discriminant = linear * linear + 4 * A * K * w1 * B;
    const root = Math.sqrt(discriminant);
    const u = linear > 0 ? (2 * w1 * B) / (linear + root) : (root - linear) / (2 * A * K);
    if (discriminant > SMALLEST_DISCRIMINANT && u < Infinity) {
      best.a = Math.min(Math.max(u - 1, 0), aAlone);
      best.b = Math.max(w2 / (B + K * (1 + best.a)) - 1, 0);
    } else best.separable = true; // Dropping the cost K·a·b can only raise the profit.
  }
}

function profit(best: PairResponse, w1: number, w2: number): number {
  const { a, b, A, B, K } = best;
  if (a === Infinity || b === Infinity) return Infinity;
  const first = a > 0 ? w1 * Math.log1p(a) - (A + K) * a : 0;
  const second = b > 0 ? w2 * Math.log1p(b) - (B + K) * b : 0;
  const shared = best.separable || a === 0 || b === 0 ? 0 : K * a * b;
  return Math.max(first + second - shared, 0);
}

/** The maximum at the `A`, `B` and `K` that the caller has set, for a search that prices the SNR in its own way. */
export function valueAtCosts(best: PairResponse, w1: number, w2: number): number {
  maximize(best, w1, w2);
  return profit(best, w1, w2);
}

/** d²V/dK² at the maximiser: rᵀH⁻¹r over the users that send, with r = (ρ1 − v, ρ2 − u) and H the Hessian in a, b. */
function curvature(best: PairResponse, w1: number, w2: number, rho1: number, rho2: number): number {
  const { a, b, K } = best;
  const r1 = rho1 - 1 - b;
  const r2 = rho2 - 1 - a;
  const h11 = w1 / ((1 + a) * (1 + a));
  const h22 = w2 / ((1 + b) * (1 + b));
  if (b === 0) return (r1 * r1) / h11;
  if (a === 0) return (r2 * r2) / h22;
  return (h22 * r1 * r1 - 2 * K * r1 * r2 + h11 * r2 * r2) / (h11 * h22 - K * K);
}

/** V in weighted nats: infinite where a user could send for free, and NaN only for NaN prices. */
export function cooperativeValue(first: SlotUser, second: SlotUser, best: PairResponse): number {
  const { low, high } = best;
  best.a = best.b = 0;
  const worth1 = first.g > 0 ? Math.max(first.w, 0) : 0;
  const worth2 = second.g > 0 ? Math.max(second.w, 0) : 0;
  // V is homogeneous in the worths and prices, and scaling them to 1 keeps their products in range.
  const scale = Math.max(worth1, worth2);
  if (Number.isNaN(scale + first.lambda + second.lambda)) return NaN;
  if (scale === 0 || (first.h === 0 && second.h === 0)) return 0;
  const w1 = worth1 / scale;
  const w2 = worth2 / scale;

  // The price of one unit of SNR at the receiver from each user alone. Capping a price only raises V.
  const price1 = first.h > 0 ? Math.min(first.lambda / first.h / scale, Number.MAX_VALUE) : Infinity;
  const price2 = second.h > 0 ? Math.min(second.lambda / second.h / scale, Number.MAX_VALUE) : Infinity;
  const cheapest = Math.min(price1, price2);

  // At K = κ = 1/(1/price1 + 1/price2), λ1 − K·h1 = λ1·κ/price2, which has no cancellation.
  const kappa = cheapest > 0 ? cheapest / (cheapest / price1 + cheapest / price2) : 0;
  const own1 = w1 > 0 ? Math.min(first.lambda / first.g / scale, Number.MAX_VALUE) : Number.MAX_VALUE;
  const own2 = w2 > 0 ? Math.min(second.lambda / second.g / scale, Number.MAX_VALUE) : Number.MAX_VALUE;
  const left1 = kappa > 0 ? kappa / price2 : 1;
  const left2 = kappa > 0 ? kappa / price1 : 1;
  // A user whose power is free gives all of the beam.
  best.part1 = kappa > 0 ? left2 : Number(price1 === 0);
  best.part2 = kappa > 0 ? left1 : 1 - best.part1;
  const rho1 = w1 > 0 ? first.h / first.g : 0;
  const rho2 = w2 > 0 ? second.h / second.g : 0;

  // A user is silent where w ≤ own + K·(1 − ρ). The search would only creep up to such a K, and never give a true 0.
  if (rho1 > 1 || rho2 > 1) {
    const K = Math.min(kappa, rho1 > 1 ? (own1 - w1) / (rho1 - 1) : kappa, rho2 > 1 ? (own2 - w2) / (rho2 - 1) : kappa);
    if (K >= 0 && (rho1 > 1 || w1 <= own1 + K * (1 - rho1)) && (rho2 > 1 || w2 <= own2 + K * (1 - rho2))) return 0;
  }

  // The bound is convex in K = θ·κ. Newton's method inside a bracket finds its minimum, at θ = 1 unless some ρ > 1.
  low.theta = high.theta = NaN;
  let theta = 1;
  let isClosing = false;
  for (let step = 0; ; step++) {
    best.K = theta * kappa;
    best.A = own1 * (1 - theta + theta * left1);
    best.B = own2 * (1 - theta + theta * left2);
    maximize(best, w1, w2);
    const { a, b } = best;
    // The slope is κ times the SNR that the own powers give beyond what the rates need.
    const slope = a === Infinity || b === Infinity ? -Infinity : kappa * ((rho1 - 1) * a + (rho2 - 1) * b - a * b);
    const tolerance = SEARCH_TOLERANCE * (w1 * Math.min(a, 1) + w2 * Math.min(b, 1));
    if (!(slope * (slope > 0 ? theta : theta - 1) > tolerance)) return scale * profit(best, w1, w2);

    const side = slope > 0 ? high : low;
    side.theta = theta;
    side.slope = slope;
    side.a = a;
    side.b = b;
    const width = high.theta - low.theta;
    if (Math.abs(slope) * width <= tolerance || width <= 2 * Number.EPSILON * theta || step === MAX_SEARCH_STEPS) break;
    // Once Newton's step gains next to nothing, twice the step closes the bracket from the other side.
    let change = -slope / (kappa * kappa * curvature(best, w1, w2, rho1, rho2));
    const isSmall = -slope * change < tolerance / 4 || Math.abs(change) < Number.EPSILON * theta;
    if (isSmall) change = Math.sign(-slope) * Math.max(2 * Math.abs(change), Number.EPSILON * theta);
    const fits: boolean = theta + change > (low.theta || 0) && theta + change < high.theta && !(isSmall && isClosing);
    isClosing = isSmall && fits;
    theta = fits ? theta + change : width > 0 ? low.theta + width / 2 : 0;
  }
  const value = scale * profit(best, w1, w2);
  // Near a kink neither end is the maximum. The mixture of their own powers that needs no beam is.
  const lowShare = high.slope / (high.slope - low.slope);
  if (low.theta >= 0 && lowShare > 0) {
    const highShare = -low.slope / (high.slope - low.slope);
    best.a = lowShare * low.a + highShare * high.a;
    best.b = lowShare * low.b + highShare * high.b;
    best.part1 = best.part2 = 0;
  }
  return value;
}

/** Writes the watts of a maximiser: each user's own power, and its part of the SNR that those leave missing. */
export function cooperativePowers(first: SlotUser, second: SlotUser, best: PairResponse, powers: PairPowers): void {
  const { a, b, part1, part2 } = best;
  powers.own1 = a > 0 ? a / first.g : 0;
  powers.own2 = b > 0 ? b / second.g : 0;
  const beam = a - first.h * powers.own1 + (b - second.h * powers.own2) + a * b;
  powers.common1 = beam > 0 && part1 > 0 ? (beam * part1 * part1) / first.h : 0;
  powers.common2 = beam > 0 && part2 > 0 ? (beam * part2 * part2) / second.h : 0;
}
