import type { Point } from './point.js';

/** Nats by which one step may change a rate. Further off, the tangent of e^x says little. */
const LARGEST_RATE_CHANGE = 2;

/** The longest step, up to `limit`, that keeps every value positive. */
function positiveStep(values: Float64Array, changes: Float64Array, limit: number): number {
  let step = limit;
  for (let at = 0; at < values.length; at++) {
    if (values[at] + step * changes[at] < 0) step = -values[at] / changes[at];
  }
  return step;
}

/** The same for the 2×2 matrix at an offset, which stays positive definite up to the first root of det(X + α·dX). */
export function definiteStep(values: Float64Array, changes: Float64Array, at: number, limit: number): number {
  const x1 = values[at];
  const x2 = values[at + 1];
  const x12 = values[at + 2];
  const d1 = changes[at];
  const d2 = changes[at + 1];
  const d12 = changes[at + 2];
  const first = x1 + limit * d1;
  const off = x12 + limit * d12;
  if (first > 0 && first * (x2 + limit * d2) > off * off) return limit;

  const constant = x1 * x2 - x12 * x12;
  const half = (x1 * d2 + x2 * d1) / 2 - x12 * d12;
  const square = d1 * d2 - d12 * d12;
  const root = Math.sqrt(Math.max(half * half - square * constant, 0));
  return Math.min(limit, half <= 0 ? constant / (root - half) : (half + root) / -square);
}

/** The longest step that changes no rate, and no sum rate, too much. */
export function longestRateStep({ x }: Point): number {
  let largest = 0;
  for (let at = 0; at < x.length; at += 2) {
    const first = Math.abs(x[at]);
    const second = Math.abs(x[at + 1]);
    if (first + second > largest) largest = Math.max(largest, first, second, Math.abs(x[at] + x[at + 1]));
  }
  return LARGEST_RATE_CHANGE / largest;
}

/** A full step, unless it would go past this share of the way to the boundary, or change a rate too much. */
export function stepLength(point: Point, change: Point, share: number): number {
  let step = Math.min(1, longestRateStep(change)) / share;
  step = positiveStep(point.x, change.x, step);
  step = positiveStep(point.z, change.z, step);
  step = positiveStep(point.s, change.s, step);
  step = positiveStep(point.K, change.K, step);
  step = positiveStep(point.level, change.level, step);
  step = positiveStep(point.levelPrice, change.levelPrice, step);
  step = positiveStep(point.headroom, change.headroom, step);
  step = positiveStep(point.headroomPrice, change.headroomPrice, step);
  const { Q, Z } = point;
  for (let at = 0; at < Q.length; at += 3) {
    step = definiteStep(Z, change.Z, at, definiteStep(Q, change.Q, at, step));
  }
  return share * step;
}
