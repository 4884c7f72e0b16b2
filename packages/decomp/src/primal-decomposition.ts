import { oneLevel, type InnerSolver } from '@coopmac/waterfill';
import { checkDecompositionParts } from './options.js';
import { bfgs } from './outer/bfgs.js';
import type { OuterOptimizer } from './outer/types.js';
import { dot } from './outer/vectors.js';
import { guardInner, PluginError, SearchEnded } from './plugin.js';
import { OUTER_ROLE, search } from './search.js';
import { split, type Split, type SplitValue } from './split.js';
import type {
  SubproblemLimits,
  SubproblemSolution,
  SubproblemSolver,
  SubproblemUser,
  UserSolution,
} from './subproblem.js';

/** The parts of {@link primalDecomposition}. */
export interface DecompositionParts {
  /** Finds each user's schedule for a given split. Default: `oneLevel`. */
  readonly inner?: InnerSolver | undefined;
  /** Searches for the best split. Default: {@link bfgs}. */
  readonly outer?: OuterOptimizer | undefined;
  /** The most evaluations in one search. Default: 2,000 and 40 more for each coordinate, or 1,000 past 400 of them. */
  readonly maxEvaluations?: number | undefined;
}

/** A dearer loan makes a steeper kink, which slows any search. So it starts cheap, and rises only if it is taken. */
const INTERESTS = [2, 20, 200, 2e3, 2e4];
/** At this interest t = 0 borrows nothing if it need not, however far off the estimate of a price was. */
const PROHIBITIVE = 1e30;
/** Multiples of the step that should just repay a loan, tried in turn. */
const REPAYMENT_STEPS = [1.01, 2, 4, 16, 64, 256, 4096];
/** A loan is repaid if it gains more than a tolerance over this, and made dearer if it still gains this many. */
const LOAN_MARGIN = 10;

/** What a first step should be long enough to gain, in tolerances. Shorter ones get caught in the kinks at t = 0. */
const FIRST_GAIN = 1e4;
/** In strides. A slot that has died out must not make every step run into its exponential. */
const LONGEST_STEP = 100;

/** With very many coordinates a search gains its last digits slowly, and a new round gains them sooner. */
const usualEvaluations = (dimension: number): number => (dimension > 400 ? 1000 : 2000 + 40 * dimension);

/** Steps that change z alike along every coordinate, where its curvature is about duration/stride. */
function scaleOf({ stride, durations }: Split, tolerance: number): Float64Array {
  const gain = Math.min(dot(stride, durations) / stride.length, FIRST_GAIN * tolerance);
  return stride.map((each, i) => Math.min(LONGEST_STEP * each, Math.sqrt((each * gain) / durations[i])));
}

/** Searches for the best split, and keeps the best answer so far in `answer`, since an error may end it at any time. */
function maximizeSplit(
  z: Split,
  outer: OuterOptimizer,
  limits: SubproblemLimits & { maxEvaluations: number },
  answer: { users: SubproblemSolution['users']; evaluations: number },
): void {
  const { tolerance } = limits;
  const scale = scaleOf(z, tolerance);
  let interest = INTERESTS[0];
  /** The best point, borrowing or not. */
  const top = { value: -Infinity, t: new Float64Array(scale.length) };
  const first = z.evaluate(top.t, interest);
  /** The best feasible point, or the best point while none is feasible. */
  let kept = { value: first.value, feasible: first.feasible };
  answer.users = first.users();

  function visit(t: ArrayLike<number>): SplitValue {
    const found = z.evaluate(t, interest);
    const { value, feasible } = found;
    if (feasible === kept.feasible ? value > kept.value : feasible) {
      kept = { value, feasible };
      answer.users = found.users();
    }
    if (value > top.value) {
      top.value = value;
      top.t.set(t);
    }
    return found;
  }
  const borrowingPays = (margin: number): boolean => !kept.feasible || top.value > kept.value + margin;

  for (interest of INTERESTS) {
    const start = top.t.slice();
    top.value = -Infinity;
    if (scale.length === 0) visit(start);
    else answer.evaluations += search(outer, { start, scale, evaluate: visit }, limits).evaluations;
    if (limits.outOfTime() || !borrowingPays(tolerance / LOAN_MARGIN)) break;

    // A search that ends on the edge of feasibility is as likely to be just outside as just inside.
    const t = top.t.slice();
    const repayment = visit(t).repayment();
    REPAYMENT_STEPS.some((step) => visit(t.map((each, i) => each + step * repayment[i])).feasible);
    if (!borrowingPays(LOAN_MARGIN * tolerance)) break;
  }
  if (!kept.feasible) {
    interest = PROHIBITIVE;
    visit(new Float64Array(scale.length));
  }
}

/** A user that stays at its point of expansion. */
function unmoved({ rate, commonPower }: SubproblemUser): UserSolution {
  const zeros = new Float64Array(rate.length);
  return { rate, commonPower, energyPrice: zeros, dataPrice: zeros };
}

/**
 * Solves the convex problem of one round by the split of (20) to (34). The outer optimizer moves each slot's
 * constraint between the users, and the inner solver finds each user's best schedule for that split. The answer is the
 * best feasible point that was ever evaluated, so a careless part can cost quality but never feasibility.
 *
 * @throws RangeError for an option that is misspelt, belongs elsewhere or is out of range.
 * @throws PluginError for a part that is malformed. `solve` throws it for one that throws or returns nonsense.
 *
 * @example
 * ```ts
 * import { ellipsoid, primalDecomposition } from '@coopmac/decomp';
 *
 * const subproblem = primalDecomposition({ outer: ellipsoid }); // for successiveApproximation({ subproblem })
 * ```
 */
export function primalDecomposition(parts: DecompositionParts = {}): SubproblemSolver {
  checkDecompositionParts(parts);
  const { inner = oneLevel, outer = bfgs, maxEvaluations } = parts;
  PluginError.requireShape(OUTER_ROLE, outer, 'maximize');
  PluginError.requireShape('inner solver', inner, 'solve');
  return {
    name: `${inner.name}, ${outer.name}`,
    covers: ['battery', 'weak-partner', 'zero-gain', 'independent', 'epochs'],
    parts: { inner, outer },
    solve(subproblem, limits) {
      const z = split(
        subproblem,
        guardInner(inner, () => limits.outOfTime()),
      );
      if (z.stride.length > (outer.maxDimension ?? Infinity)) {
        const fault = `takes at most ${outer.maxDimension} coordinates, and this scenario needs ${z.stride.length}.`;
        throw new PluginError(OUTER_ROLE, outer, fault);
      }
      const answer = { users: [unmoved(subproblem.users[0]), unmoved(subproblem.users[1])] as const, evaluations: 0 };
      try {
        maximizeSplit(
          z,
          outer,
          { ...limits, maxEvaluations: maxEvaluations ?? usualEvaluations(z.stride.length) },
          answer,
        );
      } catch (error) {
        if (!(error instanceof SearchEnded)) throw error;
      }
      return answer;
    },
  };
}
