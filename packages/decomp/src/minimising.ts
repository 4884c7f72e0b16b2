import type { Evaluation, OuterOptimizer } from './outer/types.js';

const MAX_EVALUATIONS = 500;
const CENTRE = [0.7, -0.4];

/** The value of sign·|point − centre|² where the optimizer ends, as a multiple of that at the start. */
function endOnParaboloid(outer: OuterOptimizer, sign: 1 | -1): number {
  const height = (point: ArrayLike<number>): number => CENTRE.reduce((sum, at, i) => sum + (point[i] - at) ** 2, 0);
  const start = new Float64Array(CENTRE.length);
  let end = height(start);
  let evaluations = 0;
  function evaluate(point: ArrayLike<number>): Evaluation {
    if (++evaluations > MAX_EVALUATIONS || !Number.isFinite(height(point))) throw new RangeError('The trial is over.');
    end = height(point);
    return { value: sign * end, supergradient: Float64Array.from(CENTRE, (at, i) => 2 * sign * (point[i] - at)) };
  }
  try {
    const problem = { start: start.slice(), scale: start.map(() => 1), evaluate };
    const answer = outer.maximize(problem, { tolerance: 1e-9, maxEvaluations: MAX_EVALUATIONS });
    if (answer instanceof Promise) answer.catch(() => undefined);
    const returned = height(answer.point);
    if (Number.isFinite(returned)) end = returned;
  } catch {
    // However it stopped, its last point shows where it was heading.
  }
  return end / height(start);
}

/**
 * What to tell the author of an outer optimizer that minimises, as most libraries do. It is `undefined` for any other.
 * Such a part does not climb a hill, but does descend into a valley.
 *
 * @internal
 */
export function minimisingFault(outer: OuterOptimizer): string | undefined {
  if (endOnParaboloid(outer, -1) < 1 || endOnParaboloid(outer, 1) > 0.999) return undefined;
  return `The outer optimizer "${outer.name}" minimises, and it must maximise. Negate both the value and the supergradient that evaluate returns.`;
}
