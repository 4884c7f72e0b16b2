import type { ConcaveProblem, Evaluation, OuterLimits, OuterOptimizer, OuterSolution } from './outer/types.js';
import { PluginError, SearchEnded } from './plugin.js';

/** What messages call an outer optimizer. */
export const OUTER_ROLE = 'outer optimizer';

/**
 * Runs an outer optimizer that nobody vouches for. It gets copies, the limits are enforced, and its faults become
 * errors that name it. The point that it returns is evaluated too.
 *
 * @returns Its answer, which is absent where a limit ended the search, and the evaluations that it got.
 */
export function search(
  outer: OuterOptimizer,
  problem: ConcaveProblem,
  limits: OuterLimits & { outOfTime(): boolean },
): { solution?: OuterSolution | undefined; evaluations: number } {
  const { tolerance, maxEvaluations } = limits;
  const dimension = problem.start.length;
  let evaluations = 0;
  /** What `evaluate` threw first. It decides the outcome, even if the optimizer catches or wraps it. */
  let interruption: { error: unknown } | undefined;

  function evaluate(point: ArrayLike<number>): Evaluation {
    try {
      if (evaluations >= maxEvaluations || limits.outOfTime()) throw new SearchEnded();
      PluginError.requireNumbers(OUTER_ROLE, outer, 'evaluated a point', point, dimension);
      const { value, supergradient } = problem.evaluate(point);
      evaluations++;
      return { value, supergradient };
    } catch (error) {
      interruption ??= { error };
      throw error;
    }
  }

  let solution: OuterSolution | undefined;
  try {
    const copy = { start: problem.start.slice(), scale: problem.scale.slice(), evaluate };
    solution = PluginError.guard(OUTER_ROLE, outer, () => outer.maximize(copy, { tolerance, maxEvaluations }));
  } catch (error) {
    interruption ??= { error };
  }
  if (interruption?.error instanceof SearchEnded) return { evaluations };
  if (interruption) throw interruption.error;

  const point = solution?.point;
  PluginError.requireNumbers(OUTER_ROLE, outer, 'returned a point', point, dimension);
  if (point) problem.evaluate(point);
  return { solution, evaluations };
}
