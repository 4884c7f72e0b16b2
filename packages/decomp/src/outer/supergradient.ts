import { scaled } from './scaled.js';
import type { OuterOptimizer } from './types.js';
import { along, norm } from './vectors.js';

/**
 * Supergradient ascent in stages. A stage takes steps of one length. The next takes longer ones if it went nearly
 * straight, and shorter ones if it only went to and fro. It needs O(n) memory, and many evaluations.
 */
export const supergradientAscent: OuterOptimizer = {
  name: 'supergradient',
  maximize(original, limits) {
    const problem = scaled(original, limits);
    const stepsInStage = 30 + 4 * problem.dimension;
    let here = problem.best();
    for (let length = 1, steepness = Infinity; length * steepness > limits.tolerance;) {
      const first = here;
      for (let step = 0; step < stepsInStage; step++) {
        steepness = norm(here.slope);
        if (steepness === 0 || problem.exhausted()) return { point: problem.bestPoint() };
        here = problem.sample(along(here.at, length / steepness, here.slope));
      }
      const distance = norm(along(here.at, -1, first.at));
      if (distance > (length * stepsInStage) / 2) length *= 2;
      else if (distance < 1.5 * length) length /= 2;
    }
    return { point: problem.bestPoint() };
  },
};
