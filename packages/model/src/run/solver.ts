import type { Result, Schedule } from './result.js';
import type { Scenario } from '../scenario/scenario.js';

/** The relative gap that a solver must prove unless it is asked for another. */
export const DEFAULT_GAP = 1e-8;

/** What the observer sees after each iteration. */
export interface Progress {
  /** Counted from 1. */
  readonly iteration: number;
  /** Seconds since the solve began. */
  readonly seconds: number;
  /** Weighted bits of the best feasible schedule so far. */
  readonly objective: number;
  /** The lowest bound so far in weighted bits, or `null` while there is none. */
  readonly upperBound: number | null;
  /** The proven gap between those two, or `null` without a bound. */
  readonly relativeGap: number | null;
  /** How often the outer optimizer has evaluated its function so far, for a method that has one. */
  readonly evaluations?: number;
  /** Weighted bits that the method's own iterate claims, where that may be infeasible. */
  readonly claimedObjective?: number;
  /** Bits by which that iterate exceeds what the channel carries, summed over the slots. */
  readonly violation?: number;
}

/** Limits and the observer of one solve. */
export interface SolveOptions {
  /** The relative gap to prove. Default 1e-8. */
  readonly gap?: number | undefined;
  /** The most iterations. Each method has its own default. */
  readonly maxIterations?: number | undefined;
  /** Seconds. Unlimited by default. */
  readonly timeLimit?: number | undefined;
  /** A result of a similar scenario, which the method may start from or ignore. It never changes what is proven. */
  readonly start?: Schedule | undefined;
  /**
   * Weighted bits that are charged for each joule that the radios draw. Default 0. The objective and its bound are then
   * the bits less that charge, and the gap is their difference as a share of the bound plus the charge.
   */
  readonly energyCost?: number | undefined;
  /** Called after each iteration. Return `'stop'` to end the solve with the best schedule so far. */
  readonly onIteration?: ((progress: Progress) => unknown) | undefined;
}

/** The keys of {@link SolveOptions}, for `checkOptions` of a function that takes them among its own. */
export const SOLVE_OPTIONS: readonly (keyof SolveOptions)[] = [
  'gap',
  'maxIterations',
  'timeLimit',
  'start',
  'energyCost',
  'onIteration',
];

/** A method that turns a scenario into a feasible schedule. */
export interface Solver {
  /** Shown in results and messages. */
  readonly name: string;
  /** Returns a feasible schedule whatever stops it. Throws `InputError` for a scenario that it does not cover. */
  solve(scenario: Scenario, options?: SolveOptions): Result;
}
