import type { NetworkResult, NetworkSchedule, Result, Schedule } from './result.js';
import type { Network, Scenario } from '../scenario/scenario.js';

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
export interface NetworkSolveOptions {
  /** The relative gap to prove. Default 1e-8, unless the method states another. */
  readonly gap?: number | undefined;
  /** The most iterations. Each method has its own default. */
  readonly maxIterations?: number | undefined;
  /** Seconds. Unlimited by default. */
  readonly timeLimit?: number | undefined;
  /** A result of a similar scenario, which the method may start from or ignore. It never changes what is proven. */
  readonly start?: NetworkSchedule | undefined;
  /**
   * Weighted bits that are charged for each joule that the radios draw. Default 0. The objective and its bound are then
   * the bits less that charge, and the gap is their difference as a share of the bound plus the charge.
   */
  readonly energyCost?: number | undefined;
  /** Called after each iteration. Return `'stop'` to end the solve with the best schedule so far. */
  readonly onIteration?: ((progress: Progress) => unknown) | undefined;
}

/** The options of a solve for two users. */
export interface SolveOptions extends NetworkSolveOptions {
  /** A result of a similar scenario, which the method may start from or ignore. It never changes what is proven. */
  readonly start?: Schedule | undefined;
}

/**
 * The keys of {@link SolveOptions}, for `checkOptions` of a function that takes them among its own.
 *
 * @internal
 */
export const SOLVE_OPTIONS: readonly (keyof SolveOptions)[] = [
  'gap',
  'maxIterations',
  'timeLimit',
  'start',
  'energyCost',
  'onIteration',
];

/**
 * A method that turns a scenario into a feasible schedule. Whatever takes many solves, such as a region, a sweep or a
 * comparison, takes one as an argument, so yours works there too.
 *
 * **What it gets.** A {@link Scenario} in SI units, which it must not change, and the {@link SolveOptions}. It may ignore
 * `start`. If it does not cover a field of the scenario, or `energyCost`, it throws an {@link InputError} that names it.
 * {@link radioFeatures} lists what a scenario has beyond ideal radios.
 *
 * **What it returns.** A {@link Result}, at once and not as a promise. Its schedule is feasible whatever ended the solve.
 * Its status is `optimal` only if its prices prove the gap that was asked for, and a solver without prices is `approximate`.
 *
 * **When it stops.** Once the gap is proven, at the limits on iterations and time, or when `onIteration` returns `'stop'`.
 *
 * **How to keep all that.** Call {@link startRun}, and offer the {@link Run} each schedule that you find. It checks the
 * input, verifies every offer, keeps the best schedule and prices, watches the limits and writes the result. A solver that
 * is built on it can be slow or poor, but cannot claim a false proof.
 *
 * @example
 * ```ts
 * import { bitsPerNat, parseScenario, startRun, type Solver } from '@coopmac/model';
 *
 * // For one ideal, backlogged link with slots of 1 s: spend each harvest at once, and price a joule at what it adds there.
 * const atOnce: Solver = {
 *   name: 'at-once',
 *   solve(scenario, options) {
 *     const run = startRun(scenario, this.name, options);
 *     const { energy } = scenario.users[0];
 *     const [noise, perNat] = [scenario.receiverNoise, bitsPerNat(scenario)];
 *     const zeros = energy.map(() => 0);
 *     const silent = { bits: zeros, ownPower: zeros, commonPower: zeros };
 *     const bits = energy.map((power) => perNat * Math.log1p(power / noise));
 *     const energyPrice = energy.map((power) => perNat / (noise + power));
 *     run.offer({ users: [{ ...silent, bits, ownPower: energy, energyPrice }, silent] });
 *     return run.result(run.step() ?? 'stalled');
 *   },
 * };
 *
 * // That is best where the harvest rises, and the run finds out by itself where it is not.
 * const link = (energy: number[]) => parseScenario({ receiverNoise: 1, users: [{ energy }] });
 * console.log(atOnce.solve(link([1, 3])).status, atOnce.solve(link([3, 1])).status);
 * ```
 *
 * ```text output
 * optimal approximate
 * ```
 */
export interface Solver {
  /** Shown in results and messages. */
  readonly name: string;
  /** Returns a feasible schedule whatever stops it. Throws `InputError` for a scenario that it does not cover. */
  solve(scenario: Scenario, options?: SolveOptions): Result;
}

/** A {@link Solver} as those see it who may hand it any number of users. Every `Solver` is one, and may refuse them. */
export interface NetworkSolver {
  /** Shown in results and messages. */
  readonly name: string;
  /** Returns a feasible schedule whatever stops it. Throws `InputError` for a network that it does not cover. */
  solve(network: Network, options?: NetworkSolveOptions): NetworkResult;
}
