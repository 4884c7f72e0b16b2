import { largestSoloChange } from '../newton/solos.js';
import type { System } from '../newton/system.js';
import type { Point } from './point.js';
import { TUNING } from '../tuning.js';

const { LARGEST_RATE_CHANGE } = TUNING.path;

/** The longest step, up to `limit`, that keeps the first `count` values positive. */
function positiveStep(values: Float64Array, changes: Float64Array, count: number, limit: number): number {
  let step = limit;
  for (let at = 0; at < count; at++) {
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

/** The most by which a full step changes any rate or sum rate. */
function largestRateChange({ chain: { shared }, point: { x, time } }: System, { x: dx, time: dTime }: Point): number {
  let largest = 0;
  for (let at = 0; at < x.length; at += 2) {
    const growth = shared ? dTime[at >> 1] / time[at >> 1] : 0;
    const first = (dx[at] - growth * x[at]) / (growth > 0 ? 1 + growth : 1);
    const second = (dx[at + 1] - growth * x[at + 1]) / (growth > 0 ? 1 + growth : 1);
    if (Math.abs(first) + Math.abs(second) > largest) {
      largest = Math.max(largest, Math.abs(first), Math.abs(second), Math.abs(first + second));
    }
  }
  return largest;
}

/** The longest step that changes no rate too much. */
export function longestRateStep(system: System, change: Point): number {
  return LARGEST_RATE_CHANGE / Math.max(largestRateChange(system, change), largestSoloChange(system, change));
}

/** The longest step, up to `limit`, that stays inside the boundary. */
export function longestInsideStep({ all, pairs, Q, Z }: Point, change: Point, limit: number): number {
  const { Q: dQ, Z: dZ } = change;
  let step = positiveStep(all, change.all, 2 * pairs, limit);
  for (let at = 0; at < Q.length; at += 3) step = definiteStep(Z, dZ, at, definiteStep(Q, dQ, at, step));
  return step;
}
