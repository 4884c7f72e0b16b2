import type { InnerSolver } from '@coopmac/waterfill';
import type { OuterOptimizer } from './outer/types.js';

/**
 * What a scenario can have beyond the paper's setting. A part lists in `covers` those that it can take.
 *
 * - `battery`: a battery of finite capacity.
 * - `weak-partner`: a slot in which the receiver hears a user at least as well as its partner does.
 * - `zero-gain`: a slot in which a gain is 0.
 * - `independent`: users that do not cooperate.
 * - `durations`: slots of unequal length. Merging a long scenario's slots into epochs makes those too.
 */
export type Trait = 'battery' | 'weak-partner' | 'zero-gain' | 'independent' | 'durations';

/**
 * One user's part of a {@link Subproblem}, in nats and watts, with one entry for each slot. The rate x takes the own
 * power `(e^x − 1)/g`. With the common power q, the user's term in the constraint that both users share is
 *
 * `rateSlope · (x − rate) − powerSlope · ln((q + powerOffset)/(commonPower + powerOffset))`.
 */
export interface SubproblemUser {
  /** The worth of one nat. */
  readonly weight: number;
  /** The first slot, counted from 0, that it takes part in. It has energy by then, and no term or rate before. */
  readonly from: number;
  /** Arriving energy, as the watts that it would feed for one slot. */
  readonly energy: ArrayLike<number>;
  /** Arriving nats. Absent for a backlogged user. */
  readonly data?: ArrayLike<number> | undefined;
  /** g: the SNR at the partner for each watt. */
  readonly ownGain: ArrayLike<number>;
  /** The rate at the point of expansion. */
  readonly rate: ArrayLike<number>;
  /** The common power at the point of expansion. */
  readonly commonPower: ArrayLike<number>;
  /** Above 0. */
  readonly rateSlope: ArrayLike<number>;
  /** Above 0. */
  readonly powerSlope: ArrayLike<number>;
  /** At least 0. */
  readonly powerOffset: ArrayLike<number>;
}

/** Problem (18): the most weighted nats, where in each slot the two users' terms add up to at most the slack. */
export interface Subproblem {
  /** The two users. */
  readonly users: readonly [SubproblemUser, SubproblemUser];
  /** Nats, for each slot. */
  readonly slack: ArrayLike<number>;
}

/** When a {@link SubproblemSolver} should stop. */
export interface SubproblemLimits {
  /** A gain below this many weighted nats is not worth more search. */
  readonly tolerance: number;
  /** Whether the time limit has passed. */
  outOfTime(): boolean;
}

/** What one user does in each slot of a {@link SubproblemSolution}. */
export interface UserSolution {
  /** Nats. */
  readonly rate: ArrayLike<number>;
  /** Watts. */
  readonly commonPower: ArrayLike<number>;
  /** λ: weighted nats for each watt. */
  readonly energyPrice: ArrayLike<number>;
  /** γ: weighted nats for each nat. */
  readonly dataPrice: ArrayLike<number>;
}

/** The best point that was found. It overspends only if no point was found that does not. */
export interface SubproblemSolution {
  /** The two users. */
  readonly users: readonly [UserSolution, UserSolution];
  /** How often an outer optimizer evaluated its function, for a method that has one. */
  readonly evaluations?: number | undefined;
}

/** A method for the convex problem of one round. */
export interface SubproblemSolver {
  /** Shown in results and messages. */
  readonly name: string;
  /** What it can take beyond the paper's setting. Default: nothing. */
  readonly covers?: readonly Trait[] | undefined;
  /** The parts that it is made of, if any, so that a refusal can name the one at fault. */
  readonly parts?: { readonly inner: InnerSolver; readonly outer: OuterOptimizer } | undefined;
  /** Solves it as well as the limits allow. */
  solve(subproblem: Subproblem, limits: SubproblemLimits): SubproblemSolution;
}
