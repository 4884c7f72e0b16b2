import type { OuterOptimizer } from './types.js';

/** Steps below this share of the scale change nothing but rounding. */
const SMALLEST_STEP = 1e-12;

/**
 * The paper's Algorithm 1: try a step up and a step down along each coordinate in turn, and keep whichever gains. The
 * paper leaves the step open, so it starts at the scale and halves after a sweep without gain. The search ends at any
 * kink that no single coordinate can leave, which need not be the maximum.
 */
export const coordinateSearch: OuterOptimizer = {
  name: 'coordinate-search',
  maximize(problem, { tolerance, maxEvaluations }) {
    const point = problem.start.slice();
    let best = problem.evaluate(point).value;
    let evaluations = 1;
    for (let step = 1; step > SMALLEST_STEP;) {
      const before = best;
      let largestChange = 0;
      for (let i = 0; i < point.length; i++) {
        const centre = point[i];
        for (const sign of [1, -1]) {
          if (evaluations++ >= maxEvaluations) return { point };
          point[i] = centre + sign * step * problem.scale[i];
          const gain = problem.evaluate(point).value - best;
          largestChange = Math.max(largestChange, Math.abs(gain));
          if (gain > 0) {
            best += gain;
            break;
          }
          point[i] = centre;
        }
      }
      if (largestChange <= tolerance) break;
      if (best - before <= tolerance) step /= 2;
    }
    return { point };
  },
};
