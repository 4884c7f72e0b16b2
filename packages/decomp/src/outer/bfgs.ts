import { quasiNewton, type Memory } from './quasi-newton.js';
import type { OuterOptimizer } from './types.js';
import { addTo, along, diagonal, dot, times } from './vectors.js';

/** The steps that the limited memory holds. Each kink that meets at the maximum takes up about two. */
const STEPS_KEPT = 60;
/** Past this many coordinates a full matrix takes longer than the function. */
const LARGEST_MATRIX = 400;

/** H ← (I − s·yᵀ/sᵀy)·H·(I − y·sᵀ/sᵀy) + s·sᵀ/sᵀy, on the whole matrix. */
const fullMemory: Memory = (dimension, first) => {
  const rows = diagonal(dimension, first);
  return {
    direction: (slope) => times(rows, slope),
    learn(s, y, sy) {
      const hy = times(rows, y);
      const mixed = along(hy, -(1 + dot(y, hy) / sy) / 2, s);
      for (let i = 0; i < dimension; i++) {
        const row = rows[i];
        const a = s[i] / sy;
        const b = mixed[i] / sy;
        for (let j = 0; j < dimension; j++) row[j] -= a * mixed[j] + b * s[j];
      }
    },
  };
};

/** The same updates for the last steps only, applied to a slope by the two-loop recursion. */
const limitedMemory: Memory = (_, first) => {
  const steps: { s: Float64Array; y: Float64Array; sy: number }[] = [];
  return {
    direction(slope) {
      const rest = slope.slice();
      const weights = new Float64Array(steps.length);
      for (let i = steps.length - 1; i >= 0; i--) {
        weights[i] = dot(steps[i].s, rest) / steps[i].sy;
        addTo(rest, -weights[i], steps[i].y);
      }
      // The usual sᵀy/yᵀy of the last step falls to 0 at a kink, and the search with it. So the flattest step counts.
      const start = steps.reduce((most, { y, sy }) => Math.max(most, sy / dot(y, y)), 0) || first;
      const direction = rest.map((each) => start * each);
      steps.forEach(({ s, y, sy }, i) => addTo(direction, weights[i] - dot(y, direction) / sy, s));
      return direction;
    },
    learn(s, y, sy) {
      if (steps.push({ s, y, sy }) > STEPS_KEPT) steps.shift();
    },
  };
};

/**
 * BFGS with a weak Wolfe line search. It is made for smooth functions, but also converges at kinks, which it learns
 * as directions of very high curvature. An iteration takes O(n²), so past 400 coordinates it limits its memory as
 * {@link limitedMemoryBfgs} does. This is the default.
 */
export const bfgs: OuterOptimizer = {
  name: 'bfgs',
  maximize: (problem, limits) =>
    quasiNewton(problem, limits, problem.start.length > LARGEST_MATRIX ? limitedMemory : fullMemory),
};

/**
 * Limited-memory BFGS: {@link bfgs} from its last 60 steps, in O(n) time and memory. It is for long fading scenarios.
 * Where more kinks meet than it can remember, it gains digits slowly.
 */
export const limitedMemoryBfgs: OuterOptimizer = {
  name: 'lbfgs',
  maximize: (problem, limits) => quasiNewton(problem, limits, limitedMemory),
};
