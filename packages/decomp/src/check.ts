import { minimisingFault } from './minimising.js';
import { TEST_FUNCTIONS, type TestFunction } from './outer/test-functions.js';
import type { Evaluation, OuterOptimizer } from './outer/types.js';
import { PluginError } from './plugin.js';
import { OUTER_ROLE, search } from './search.js';

const MAX_EVALUATIONS = 20_000;
/** Both are shares of the way from the start's value to the maximum. */
const TOLERANCE = 1e-9;
const ALLOWED_SHORTFALL = 1e-5;

function faultOn(outer: OuterOptimizer, problem: TestFunction): string | undefined {
  const way = -problem.evaluate(problem.start).value;
  let best = -way;
  function evaluate(point: ArrayLike<number>): Evaluation {
    const found = problem.evaluate(point);
    best = Math.max(best, found.value);
    return found;
  }
  const limits = { tolerance: TOLERANCE * way, maxEvaluations: MAX_EVALUATIONS, outOfTime: () => false };
  const { solution } = search(outer, { ...problem, evaluate }, limits);

  const shortfall = (value: number): string => `${(-value / way).toPrecision(2)} of the way short of the maximum`;
  if (best < -ALLOWED_SHORTFALL * way) {
    return solution ? `it stops ${shortfall(best)}` : `after ${MAX_EVALUATIONS} evaluations it is ${shortfall(best)}`;
  }
  if (!solution) return undefined;
  const returned = problem.evaluate(solution.point).value;
  if (returned < -ALLOWED_SHORTFALL * way) return `it passes the top, but returns a point ${shortfall(returned)}`;
  const { upperBound = Infinity } = solution;
  return upperBound >= -1e-12 * way ? undefined : `it claims the bound ${upperBound}, but the maximum is 0`;
}

/**
 * Tests an outer optimizer on concave functions whose maxima are known, smooth and kinked. Returns a sentence for each
 * function on which it throws, returns nonsense, claims a false bound, or ends over 1e-5 of the way short of the top.
 * One that minimises gets a single sentence, which says so.
 *
 * @example
 * ```ts
 * import { checkOuterOptimizer, coordinateSearch } from '@coopmac/decomp';
 *
 * checkOuterOptimizer(coordinateSearch); // ['On a ridge with a kink along the diagonal, it stops …', …]
 * ```
 */
export function checkOuterOptimizer(outer: OuterOptimizer): string[] {
  const faults = TEST_FUNCTIONS.flatMap((problem) => {
    try {
      PluginError.requireShape(OUTER_ROLE, outer, 'maximize');
      const fault = faultOn(outer, problem);
      return fault ? [`On ${problem.name}, ${fault}.`] : [];
    } catch (error) {
      if (error instanceof PluginError) return [`On ${problem.name}: ${error.message}`];
      throw error;
    }
  });
  const cause = faults.length > 0 && minimisingFault(outer);
  return cause ? [cause] : faults;
}
