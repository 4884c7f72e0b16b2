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

/** The same for 2×2 matrices that must stay positive definite: up to the first root of det(X + α·dX). */
function definiteStep(values: Float64Array, changes: Float64Array, limit: number): number {
  let step = limit;
  for (let at = 0; at < values.length; at += 3) {
    const x1 = values[at];
    const x2 = values[at + 1];
    const x12 = values[at + 2];
    const d1 = changes[at];
    const d2 = changes[at + 1];
    const d12 = changes[at + 2];
    const off = x12 + step * d12;
    const first = x1 + step * d1;
    if (first > 0 && first * (x2 + step * d2) > off * off) continue;
    const constant = x1 * x2 - x12 * x12;
    const half = (x1 * d2 + x2 * d1) / 2 - x12 * d12;
    const square = d1 * d2 - d12 * d12;
    const root = Math.sqrt(Math.max(half * half - square * constant, 0));
    const boundary = half <= 0 ? constant / (root - half) : (half + root) / -square;
    if (!(boundary >= step)) step = boundary;
  }
  return step;
}

/** The longest step along a direction, up to `limit`, that stays inside every cone. */
function stepToBoundary(point: Point, direction: Point, limit: number): number {
  let step = positiveStep(point.x, direction.x, limit);
  step = positiveStep(point.z, direction.z, step);
  step = positiveStep(point.s, direction.s, step);
  step = positiveStep(point.K, direction.K, step);
  step = positiveStep(point.level, direction.level, step);
  step = positiveStep(point.levelPrice, direction.levelPrice, step);
  step = positiveStep(point.headroom, direction.headroom, step);
  step = positiveStep(point.headroomPrice, direction.headroomPrice, step);
  step = definiteStep(point.Q, direction.Q, step);
  return definiteStep(point.Z, direction.Z, step);
}

/** A full step, unless it would go past this share of the way to the boundary, or change a rate too much. */
export function stepLength(point: Point, direction: Point, share: number): number {
  const { x } = direction;
  let largest = 0;
  for (let at = 0; at < x.length; at += 2) {
    largest = Math.max(largest, Math.abs(x[at]), Math.abs(x[at + 1]), Math.abs(x[at] + x[at + 1]));
  }
  return share * stepToBoundary(point, direction, Math.min(1, LARGEST_RATE_CHANGE / largest) / share);
}
