import { allocate } from './arrays.js';
import { STORES } from './stores.js';

// The variables of docs/interior.md. Each is paired with its multiplier, and the method drives every pair's product
// to zero together. Differences such as a level or Z are carried, not recomputed: they end many digits below their terms.
const WIDTHS = {
  /** The rates x1, x2 in nats, and their multipliers z1, z2. */
  x: 2,
  z: 2,
  /** The covariance of the common signals, Q = [q1 q12; q12 q2] ⪰ 0, as q1, q2, q12. */
  Q: 3,
  /** Its multiplier Z = diag(λ) − K·C ⪰ 0 with C = [h1 c; c h2], in the same order. */
  Z: 3,
  /** The SNR that the sum rate leaves unused, and the price K of SNR. */
  s: 1,
  K: 1,
  /** Each store's level after the epoch, and its multiplier. */
  level: STORES,
  levelPrice: STORES,
  /** What a battery lacks to its highest level, and its multiplier. */
  headroom: STORES,
  headroomPrice: STORES,
  /** λ1, λ2, γ1, γ2. Each is the next epoch's, plus `levelPrice`, minus `headroomPrice`. */
  price: STORES,
};

/** All primal and dual variables, or a direction in them. */
export type Point = Readonly<Record<keyof typeof WIDTHS, Float64Array>>;

export function allocatePoint(epochs: number): Point {
  return allocate(epochs, WIDTHS);
}

/** Every variable of a point as one vector. */
export function asVector(point: Point): Float64Array {
  return new Float64Array(point.x.buffer);
}

/** The sum over all slots of each variable times its multiplier: the duality gap, where the residuals are zero. */
export function sumOfProducts(length: Float64Array, point: Point): number {
  const { x, z, Q, Z, s, K, level, levelPrice, headroom, headroomPrice } = point;
  let sum = 0;
  for (let i = 0; i < length.length; i++) {
    const rates = x[2 * i] * z[2 * i] + x[2 * i + 1] * z[2 * i + 1];
    const beam = Q[3 * i] * Z[3 * i] + Q[3 * i + 1] * Z[3 * i + 1] + 2 * Q[3 * i + 2] * Z[3 * i + 2];
    sum += length[i] * (rates + beam + s[i] * K[i]);
  }
  for (let at = 0; at < level.length; at++) sum += level[at] * levelPrice[at] + headroom[at] * headroomPrice[at];
  return sum;
}
