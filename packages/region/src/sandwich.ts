import { relativeGap, type Pair, type Result, type Scenario } from '@coopmac/model';
import { clip, dot, hull, intersection, normals, support, type Cut, type Point } from './polygon.js';
import type { Series } from './series.js';

/** The true region lies between two polygons: the hull of what the solves reached, and what their bounds allow. */
export interface Sandwich {
  /** Every point of it is reached by a schedule, since the mean of two feasible schedules is feasible. */
  inner(): readonly Point[];
  /** No schedule lies outside it. `null` while a user has no bound. */
  outer(): readonly Point[] | null;
  /**
   * Solves at these weights to this gap, and keeps the bound. Keeps the point too, and returns true, unless it adds
   * less than `leastGain` weighted bits: that keeps a solver's rounding from scattering vertices along a flat edge.
   */
  probe(weights: Pair<number>, gap: number, leastGain: number): boolean;
  /** Whether the time limit or the observer has ended the search. */
  interrupted(): boolean;
}

/** Older results are dropped beyond this many slots in all. Keeping more costs the collector more than their starts save. */
const SLOTS_KEPT = 5000;

const angleOf = (weights: Pair<number>): number => Math.atan2(weights[1], weights[0]);

/** The results so far, of which the one at the nearest weights is the best start for the next solve. */
function startLibrary(slots: number): {
  add(weights: Pair<number>, result: Result): void;
  nearest(weights: Pair<number>): Result | undefined;
} {
  const kept: { angle: number; result: Result }[] = [];
  return {
    add(weights, result) {
      if (kept.length * slots >= SLOTS_KEPT) kept.shift();
      kept.push({ angle: angleOf(weights), result });
    },
    nearest(weights) {
      const distances = kept.map(({ angle }) => Math.abs(angle - angleOf(weights)));
      return kept.at(distances.indexOf(Math.min(...distances)))?.result;
    },
  };
}

/** `afterProbe` is called once the polygons show each solve. */
export function startSandwich(scenario: Scenario, series: Series, afterProbe: () => void): Sandwich {
  const cuts: Cut[] = [];
  const starts = startLibrary(scenario.slots);
  let inner: Point[] = [[0, 0]];
  let outer: Point[] | null = null;
  return {
    inner: () => inner,
    outer: () => outer,
    interrupted: () => series.interruption() !== undefined,
    probe(weights, gap, leastGain) {
      const start = starts.nearest(weights);
      const { delivered, upperBound, result } = series.solve({ ...scenario, weights }, { gap, start });
      starts.add(weights, result);
      const gained = dot(weights, delivered) - support(inner, weights) >= leastGain;
      if (gained) inner = hull([...inner, delivered]);
      if (upperBound !== null) {
        cuts.push({ weights, bound: upperBound });
        outer = outer ? clip(outer, cuts[cuts.length - 1]) : intersection(cuts);
      }
      afterProbe();
      return gained;
    },
  };
}

/** The proven gap between the polygons at these weights, or 1 without a bound. */
export function gapAt(inner: readonly Point[], outer: readonly Point[] | null, weights: Pair<number>): number {
  return relativeGap(support(inner, weights), outer && support(outer, weights)) ?? 1;
}

/**
 * The largest gap at any weights. Between the normals of two neighbouring inner edges the inner value is linear in
 * the weights and the outer value is convex, so their ratio is greatest at one of those normals.
 */
export function worstGap(inner: readonly Point[], outer: readonly Point[] | null): number | null {
  return outer && normals(inner).reduce((worst, weights) => Math.max(worst, gapAt(inner, outer, weights)), 0);
}

/**
 * Solves at the normal of each inner edge that is more than `gap` from the outer polygon, until none is. A solve
 * either finds a point beyond the edge or, by its bound, closes it. No normal is tried twice, so the search also ends
 * with a solver whose bounds are loose or missing.
 */
export function closeEdges(sandwich: Sandwich, gap: number, solveGap: number): void {
  const settled = new Set<string>();
  for (;;) {
    const unsettled = normals(sandwich.inner()).filter((weights) => !settled.has(String(weights)));
    if (unsettled.length === 0) return;
    for (const weights of unsettled) {
      settled.add(String(weights));
      if (gapAt(sandwich.inner(), sandwich.outer(), weights) <= gap) continue;
      if (sandwich.interrupted()) return;
      sandwich.probe(weights, solveGap, (gap / 4) * support(sandwich.inner(), weights));
    }
  }
}
