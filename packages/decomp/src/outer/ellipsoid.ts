import { scaled, type ScaledProblem } from './scaled.js';
import type { OuterOptimizer } from './types.js';
import { addTo, along, diagonal, norm, times } from './vectors.js';

/** The first ball's radius, in scales for each coordinate. */
const FIRST_RADIUS = 100;
const GROWTH = 30;

/** Shrinks a ball around the best point so far. Returns a value that the function does not exceed in that ball. */
function shrinkBall(problem: ScaledProblem, radius: number, tolerance: number): number {
  const n = problem.dimension;
  // The ellipsoid is centre + u·axes for |u| ≤ 1. Updating the axes, not their square, keeps it an ellipsoid.
  const axes = diagonal(n, radius);
  let here = problem.best();
  let bound = Infinity;
  for (;;) {
    const normal = times(axes, here.slope);
    const reach = norm(normal);
    const best = problem.best().value;
    bound = Math.max(best, Math.min(bound, here.value + reach));
    if (bound - best <= tolerance || problem.exhausted()) return bound;

    // A deep cut: what cannot beat the best value goes.
    const depth = (best - here.value) / reach;
    const offset = axes.reduce((sum, axis, i) => addTo(sum, normal[i] / reach, axis), new Float64Array(n));
    const lengthwise = (n * (1 - depth)) / (n + 1);
    const across = n > 1 ? n * Math.sqrt((1 - depth * depth) / (n * n - 1)) : 1;
    axes.forEach((axis, i) => {
      const turn = ((lengthwise - across) * normal[i]) / reach;
      for (let j = 0; j < n; j++) axis[j] = across * axis[j] + turn * offset[j];
    });
    here = problem.sample(along(here.at, (1 + n * depth) / (n + 1), offset));
  }
}

/**
 * The ellipsoid method with deep cuts. It needs O(n²) evaluations for each digit, and proves its own gap: `upperBound`
 * holds in a ball of at least 100·√n scales. The ball grows until the best point lies in its inner half, so that by
 * concavity a point k radii away beats the best by at most 2k + 1 times that gap.
 */
export const ellipsoid: OuterOptimizer = {
  name: 'ellipsoid',
  maxDimension: 2000,
  maximize(original, limits) {
    const problem = scaled(original, limits);
    for (let radius = FIRST_RADIUS * Math.sqrt(problem.dimension); ; radius *= GROWTH) {
      const centre = problem.best();
      const upperBound = shrinkBall(problem, radius, limits.tolerance);
      const inside = norm(along(problem.best().at, -1, centre.at)) <= radius / 2;
      // On a plateau the best point drifts outward for no gain, so the larger ball confirms the smaller one.
      const confirmed = upperBound - centre.value <= 2 * limits.tolerance;
      const point = problem.bestPoint();
      if (confirmed || (inside && !problem.exhausted())) return { point, upperBound };
      if (problem.exhausted()) return { point };
    }
  },
};
