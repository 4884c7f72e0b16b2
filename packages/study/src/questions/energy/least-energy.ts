import {
  checkOptions,
  checkScenario,
  total,
  type Network,
  type NetworkResult,
  type NetworkSolver,
  type Pair,
  type Result,
  type Scenario,
  type Solver,
  type StopReason,
} from '@coopmac/model';
import { physicsOf } from '@coopmac/model/internal';
import { GOAL_TOLERANCE, startSeries, type NetworkChecked, type Series } from '@coopmac/region';
import {
  atEqualWeights,
  deliveryOf,
  goalBitsOf,
  goalWarnings,
  type GoalOptions,
  type NetworkDelivery,
} from '../goal.js';
import { mixedResult } from '../mix.js';
import { drawnBy, pointOf, searchFrontier, type Bracket } from './frontier.js';

/** The share of the joules to which their floor is proven. */
const TOLERANCE = 1e-7;
/** A solver comes only so close to the most bits, so a goal of just that many is lowered by this share. */
const HEADROOM = 2e-9;

/** What the observer of {@link leastEnergy} sees after each solve. */
export interface LeastEnergyProgress extends Pick<LeastEnergy, 'solves' | 'seconds'> {
  /** The fewest joules that are known to be enough. */
  readonly joules: number;
  /** Fewer than these are proven too few. */
  readonly atLeast: number;
}

/** The goal, limit and observer of {@link leastEnergy}. */
export interface LeastEnergyOptions extends GoalOptions {
  /** Called after each solve, once the goal is known to be within reach. Return `'stop'` to end with what is known. */
  readonly onProgress?: ((progress: LeastEnergyProgress) => unknown) | undefined;
}

/** The fewest joules that deliver a goal. Plain data. */
export interface NetworkLeastEnergy extends NetworkDelivery {
  /** What `result` draws for all users' sending and listening, without their sleep, or `null` where it misses the goal. */
  readonly joules: number | null;
  /** No schedule delivers as much on fewer joules. `null` where `joules` is. */
  readonly atLeast: number | null;
  /** Joules that each user draws in `result`. */
  readonly joulesByUser: readonly number[];
  /** Bits for each joule: the charge at which the prices of `result` prove `atLeast`, and what one more joule delivers. */
  readonly energyCost: number | null;
  /** `optimal` only when the answer is proven: `atLeast` is within 1e-7 of `joules`, or the goal is out of reach. */
  readonly status: 'optimal' | 'approximate';
  /** Why the search ended. `stalled` means that the solver's bounds are too loose to prove more. */
  readonly stop: Exclude<StopReason, 'iteration-limit'>;
  /** How many solves it took. */
  readonly solves: number;
  /** Wall-clock seconds. */
  readonly seconds: number;
  /** What is not proven, and what else the user should know. */
  readonly warnings: readonly string[];
  /**
   * The schedule at equal weights, or the one with the most bits where `joules` is `null`. Its own status and gap are
   * those of its bits, as for any result, so a schedule that holds bits back is `approximate`.
   */
  readonly result: NetworkResult;
}

/** The same for two users. */
export interface LeastEnergy extends NetworkLeastEnergy {
  /** Joules that each user draws in `result`. */
  readonly joulesByUser: Pair<number>;
  /** Each user's part of what `result` lacks, in bits. `null` where the goal is met, or a user is backlogged. */
  readonly shortfallByUser: Pair<number> | null;
  /** The schedule at equal weights, or the one with the most bits where `joules` is `null`. */
  readonly result: Result;
}

/** Two schedules whose mean meets a goal with the fewest joules. `most` is one that meets it. */
function bracketOf(
  scenario: Network,
  goalBits: number,
  most: NetworkChecked,
  series: Series,
  afterSolve: (sofar: Bracket) => void,
): Bracket {
  const needed = (1 - GOAL_TOLERANCE) * goalBits;
  const top = pointOf(scenario, most.result, 0);
  const search = (target: number): Bracket =>
    searchFrontier(scenario, top, { target, tolerance: TOLERANCE / 4 }, series, afterSolve);
  const lowest = needed + (Math.min(goalBits, most.objective) - needed) / 20;
  const bracket = search(Math.min(goalBits, Math.max((1 - HEADROOM) * most.objective, lowest)));
  // Where the last bits cost more joules than a bound can resolve, the goal's own tolerance leaves them out.
  const isFlat = bracket.joules - bracket.floor.joules > TOLERANCE * bracket.joules && !bracket.isSolverLoose;
  return isFlat && needed > (1 - 10 * GOAL_TOLERANCE) * most.objective && !series.interruption()
    ? search(lowest)
    : bracket;
}

/**
 * The schedule that delivers a goal and draws the fewest joules, with a proven floor, or else the proven shortfall. It
 * solves with `energyCost` a few times, and measures each schedule and bound itself. So a solver that ignores that
 * option gets an `approximate` answer, and never a false one.
 *
 * @example
 * ```ts
 * import { interiorPoint } from '@coopmac/interior';
 * import { paperExample } from '@coopmac/model';
 * import { leastEnergy } from '@coopmac/study';
 *
 * const { joules, atLeast } = leastEnergy(paperExample, interiorPoint(), { deliver: '5 Mbit' });
 * console.log(joules, atLeast); // both 0.03113062 J
 * ```
 */
export function leastEnergy(given: Scenario, solver: Solver, options?: LeastEnergyOptions): LeastEnergy;
/** The same for any number of users, and any channel. */
export function leastEnergy(network: Network, solver: NetworkSolver, options?: LeastEnergyOptions): NetworkLeastEnergy;
export function leastEnergy(
  given: Network,
  solver: NetworkSolver,
  options: LeastEnergyOptions = {},
): NetworkLeastEnergy {
  checkScenario(given);
  checkOptions(options, { owner: 'leastEnergy', keys: ['deliver', 'timeLimit', 'onProgress'] });
  const scenario = atEqualWeights(given);
  const goalBits = goalBitsOf(scenario, options.deliver);
  const needed = (1 - GOAL_TOLERANCE) * goalBits;
  const series = startSeries(solver, options.timeLimit);
  const closing = (
    doubt: string | false,
  ): Pick<LeastEnergy, 'status' | 'stop' | 'solves' | 'seconds' | 'warnings'> => ({
    status: doubt ? 'approximate' : 'optimal',
    stop: doubt ? (series.interruption() ?? 'stalled') : 'converged',
    ...series.effort(),
    warnings: [...goalWarnings(scenario, options.deliver), ...(doubt ? [doubt] : [])],
  });

  const most = series.decide(scenario, (1 - HEADROOM) * goalBits);
  if (most.objective < needed) {
    const ceiling = (most.upperBound ?? Infinity) < needed ? (most.upperBound ?? Infinity) : Infinity;
    return {
      joules: null,
      atLeast: null,
      joulesByUser: drawnBy(scenario, most.result),
      energyCost: null,
      ...deliveryOf(scenario, goalBits, most.delivered, ceiling),
      ...closing(
        ceiling === Infinity && 'No schedule was found that meets the goal, but it is not proven that there is none.',
      ),
      result: most.result,
    };
  }

  const bracket = bracketOf(scenario, goalBits, most, series, ({ joules, floor }) => {
    series.heed(options.onProgress?.({ joules, atLeast: floor.joules, ...series.effort() }));
  });
  const parts = [
    { weight: 1 - bracket.weight, of: bracket.below.schedule },
    { weight: bracket.weight, of: bracket.above.schedule },
  ];
  const { result, delivered } = mixedResult(scenario, parts, bracket.floor.prices, most.result);
  const joulesByUser = drawnBy(scenario, result);
  const joules = total(joulesByUser);
  const atLeast = Math.min(bracket.floor.joules, joules);
  const cause =
    bracket.isSolverLoose && physicsOf(scenario).proves && !series.interruption()
      ? ` The solver "${solver.name}" did not prove a best schedule under the option energyCost. Use one that heeds it, such as defaultSolver().`
      : '';
  return {
    joules,
    atLeast,
    joulesByUser,
    energyCost: bracket.floor.energyCost,
    ...deliveryOf(scenario, goalBits, delivered),
    ...closing(
      joules - atLeast > TOLERANCE * joules &&
        `${joules} J are enough, but it is only proven that at least ${atLeast} J are needed.${cause}`,
    ),
    result,
  };
}
