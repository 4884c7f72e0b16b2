import { along, dot, scaled } from './scaled.js';
import type { OuterOptimizer } from './types.js';

/**
 * Supergradient ascent in stages. A stage takes steps of one length from the best point so far. The next is twice as
 * long if the stage got far, and half as long if it gained little. It needs O(n) memory, and many evaluations.
 */
export const supergradientAscent: OuterOptimizer = {
  name: 'supergradient',
  maximize(original, limits) {
    const problem = scaled(original, limits);
    const stepsInStage = 20 + 2 * problem.dimension;
    for (let length = 1, worthIt = true; worthIt;) {
      const first = problem.best();
      let here = first;
      let flattest = Infinity;
      for (let step = 0; step < stepsInStage; step++) {
        const steepness = here.slope.norm();
        if (steepness === 0 || problem.exhausted()) return { point: problem.bestPoint() };
        flattest = Math.min(flattest, steepness);
        here = problem.sample(along(here.at, length / steepness, here.slope));
      }
      const moved = along(problem.best().at, -1, first.at);
      const distance = Math.sqrt(dot(moved, moved));
      worthIt = Math.max(length * flattest, problem.best().value - first.value) > limits.tolerance;
      if (distance > (length * stepsInStage) / 2) length *= 2;
      else if (distance < length) length /= 2;
    }
    return { point: problem.bestPoint() };
  },
};
