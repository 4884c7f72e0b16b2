import type { InnerSolver } from '@coopmac/waterfill';
import type { OuterOptimizer } from './outer/types.js';

/**
 * What a scenario can have beyond the paper's setting. A part lists in `covers` those that it can take.
 *
 * - `battery`: a battery of finite capacity.
 * - `weak-partner`: a slot in which the receiver hears a user at least as well as its partner does.
 * - `zero-gain`: a slot in which a gain is 0.
 * - `independent`: users that do not cooperate.
 * - `epochs`: slots that were merged, and so differ in length. That makes long scenarios quick.
 */
export type Trait = 'battery' | 'weak-partner' | 'zero-gain' | 'independent' | 'epochs';

/**
 * One user's part of a {@link Subproblem}, in nats and watts, with one entry for each slot. The rate x takes the own
 * power `(e^x − 1)/g`. With the common power q, the user's term in the constraint that both users share is
 *
 * `rateSlope · (x − rate) − powerSlope · ln((q + powerOffset)/(commonPower + powerOffset))`,
 *
 * less `ownSlope · ln((p + ownOffset)/(p0 + ownOffset))`, where p is the own power and p0 that of `rate`.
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
  /** The most energy that it holds once a slot's arrival is in. Absent where there is no limit. Needs `battery`. */
  readonly battery?: ArrayLike<number> | undefined;
  /** g: the SNR for each watt where its own message is decoded. With `zero-gain` it may be 0, and the rate is then 0. */
  readonly ownGain: ArrayLike<number>;
  /** The rate at the point of expansion. */
  readonly rate: ArrayLike<number>;
  /** The common power at the point of expansion. */
  readonly commonPower: ArrayLike<number>;
  /** Above 0. Beyond the paper's setting both slopes may be 0, for a slot in which the constraint does not hold it back. */
  readonly rateSlope: ArrayLike<number>;
  /** Above 0. Beyond the paper's setting it may be 0, where the common power is of no use. */
  readonly powerSlope: ArrayLike<number>;
  /** At least 0. */
  readonly powerOffset: ArrayLike<number>;
  /** From 0 to `rateSlope`. Absent means 0. Needs `weak-partner` or `independent`. */
  readonly ownSlope?: ArrayLike<number> | undefined;
  /** Above 0 and at most 1/g, wherever `ownSlope` is above 0. */
  readonly ownOffset?: ArrayLike<number> | undefined;
}

/** Problem (18): the most weighted nats, where in each slot the two users' terms add up to at most the slack. */
export interface Subproblem {
  /** The two users. */
  readonly users: readonly [SubproblemUser, SubproblemUser];
  /** Nats, for each slot. */
  readonly slack: ArrayLike<number>;
  /**
   * How many equal slots each entry stands for. Its rates and powers hold for that long, and its arrivals are their
   * sum. Absent means 1. Needs `epochs`.
   */
  readonly durations?: ArrayLike<number> | undefined;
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

/**
 * A method for the convex problem of one round, in place of the whole split between the users. It gets a
 * {@link Subproblem} with only those extras that it lists in `covers`, and returns finite series for both users. An
 * answer that overspends is cut to fit. Its prices are only a start for the proof, so zeros will do.
 */
export interface SubproblemSolver {
  /** Shown in results and messages. */
  readonly name: string;
  /** What it can take beyond the paper's setting. Default: nothing. */
  readonly covers?: readonly Trait[] | undefined;
  /** The parts that it is made of, if any, so that a refusal can name the one at fault. */
  readonly parts?:
    | {
        /** Schedules each user. */
        readonly inner: InnerSolver;
        /** Searches for the split. */
        readonly outer: OuterOptimizer;
      }
    | undefined;
  /** Solves it as well as the limits allow. */
  solve(subproblem: Subproblem, limits: SubproblemLimits): SubproblemSolution;
}
