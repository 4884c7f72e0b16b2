// Plane geometry of regions that are convex and closed downwards: whoever can send a pair of totals can send less.
// Such a region is kept as its chain of undominated vertices, with x rising and y falling.
import type { Pair } from '@coopmac/model';

/** Bits of user 1 (x) and of user 2 (y). */
export type Point = Pair<number>;

/** The half-plane `weights · point ≤ bound`. */
export interface Cut {
  readonly weights: Pair<number>;
  readonly bound: number;
}

export const dot = (weights: Pair<number>, point: Point): number => weights[0] * point[0] + weights[1] * point[1];

const between = (a: Point, b: Point, share: number): Point => [
  a[0] + share * (b[0] - a[0]),
  a[1] + share * (b[1] - a[1]),
];

/** The weights, the larger of them 1, at which two neighbours on a chain are equally good. */
export function normal(left: Point, right: Point): Pair<number> {
  const [drop, run] = [left[1] - right[1], right[0] - left[0]];
  const larger = Math.max(drop, run);
  return [drop / larger, run / larger];
}

/** The normals of all edges: the level one from the y axis, those between the vertices, and the upright one. */
export function normals(chain: readonly Point[]): Pair<number>[] {
  return [[0, 1], ...chain.slice(1).map((right, i) => normal(chain[i], right)), [1, 0]];
}

/** The best weighted sum in a region. */
export function support(chain: readonly Point[], weights: Pair<number>): number {
  return chain.reduce((best, point) => Math.max(best, dot(weights, point)), 0);
}

/** The chain of the smallest region that holds these points, by Andrew's scan. */
export function hull(points: readonly Point[]): Point[] {
  const chain: Point[] = [];
  for (const next of points.toSorted((a, b) => a[0] - b[0] || a[1] - b[1])) {
    while (chain.length > 0) {
      const last = chain[chain.length - 1];
      const before = chain.at(-2);
      const bulges =
        !before || (last[1] - before[1]) * (next[0] - before[0]) > (next[1] - before[1]) * (last[0] - before[0]);
      if (last[1] > next[1] && bulges) break;
      chain.pop();
    }
    chain.push(next);
  }
  return chain;
}

/** The part of a region that meets a cut, by Sutherland and Hodgman's clipping. */
export function clip(chain: readonly Point[], { weights, bound }: Cut): Point[] {
  // The origin meets every cut, so a boundary that starts and ends there stays in one piece.
  const boundary: Point[] = [[0, 0], [0, chain[0][1]], ...chain, [chain[chain.length - 1][0], 0], [0, 0]];
  const excess = boundary.map((point) => dot(weights, point) - bound);
  const kept: Point[] = [];
  boundary.forEach((point, i) => {
    if (i > 0 && excess[i - 1] > 0 !== excess[i] > 0) {
      const [inside, outside] = excess[i] > 0 ? [i - 1, i] : [i, i - 1];
      kept.push(between(boundary[inside], boundary[outside], excess[inside] / (excess[inside] - excess[outside])));
    }
    if (excess[i] <= 0) kept.push(point);
  });
  return hull(kept);
}

/** The chain of the points that meet every cut, or `null` where the cuts leave a user unbounded. */
export function intersection(cuts: readonly Cut[]): Point[] | null {
  const [width, height] = [0, 1].map((user) =>
    cuts.reduce(
      (least, { weights, bound }) => (weights[user] > 0 ? Math.min(least, bound / weights[user]) : least),
      Infinity,
    ),
  );
  return width < Infinity && height < Infinity ? cuts.reduce<Point[]>(clip, [[width, height]]) : null;
}

/** The most that the other user has in a region while `user` has at least `level`, which is at most its best. */
export function room(chain: readonly Point[], user: 0 | 1, level: number): Crossing {
  const rising = user === 0 ? chain : chain.toReversed();
  const found = rising.findIndex((point) => point[user] >= level);
  // Rounding can leave an outer bound a last digit short of a level that was reached.
  const index = found < 0 ? rising.length - 1 : found;
  const vertex = rising[index];
  if (found <= 0) return { point: vertex, vertex, weights: user === 0 ? [0, 1] : [1, 0] };
  const before = rising[index - 1];
  return {
    point: between(before, vertex, (level - before[user]) / (vertex[user] - before[user])),
    vertex,
    weights: user === 0 ? normal(before, vertex) : normal(vertex, before),
  };
}

/** Where a chain reaches a level of one user's bits. */
export interface Crossing {
  /** The first point of the boundary at or past the level. */
  readonly point: Point;
  /** The first vertex at or past the level. */
  readonly vertex: Point;
  /** The normal of the edge on which the level lies. */
  readonly weights: Pair<number>;
}
