import type { Mode } from '../radio/modes.js';
import type { Pair } from '../scenario/scenario.js';

/** What one user sends in each slot. */
export interface Transmission<Series extends ArrayLike<number> = ArrayLike<number>> {
  /** Bits sent. */
  readonly bits: Series;
  /** Watts for the user's own message (the paper's p12 and p21). */
  readonly ownPower: Series;
  /** Watts for the joint beam (the paper's pU1 and pU2). */
  readonly commonPower: Series;
}

/** The part of each slot that is spent in one mode. Its powers are those while it lasts. */
export interface Phase<Series extends ArrayLike<number> = ArrayLike<number>> {
  /** Who is awake, and whether they cooperate. */
  readonly mode: Mode;
  /** The share of each slot, from 0 to 1. Both users sleep in what all phases leave. */
  readonly share: Series;
  /** What each user sends during that share. */
  readonly users: Pair<Transmission<Series>>;
}

/**
 * The part of each slot that is spent in one mode of a channel, at one setting. A mode may have several entries. This is
 * the form of a phase for more than two users, for packet radios, and wherever the network has a `channel`.
 */
export interface ChannelPhase<Series extends ArrayLike<number> = ArrayLike<number>> {
  /** The name of the mode. */
  readonly mode: string;
  /** The share of each slot, from 0 to 1. All users sleep in what all phases leave. */
  readonly share: Series;
  /** The mode's setting in each slot. It may be empty where the share is 0. */
  readonly setting: readonly (readonly number[])[];
}

/**
 * What one user does in each slot. Where a schedule has phases, these are the slot's total bits and its mean powers.
 * The prices are optional, and prove how good the schedule is.
 */
export interface UserSchedule extends Transmission {
  /** Joules that the user gives up to its partner. */
  readonly passedEnergy?: ArrayLike<number> | undefined;
  /** Weighted bits per joule. */
  readonly energyPrice?: ArrayLike<number> | undefined;
  /** Weighted bits per bit. */
  readonly dataPrice?: ArrayLike<number> | undefined;
  /** Weighted bits per second on air. */
  readonly airtimePrice?: ArrayLike<number> | undefined;
}

/** All that `verify` needs. Every result is one. */
export interface NetworkSchedule {
  /** What each user does. Its `bits` are those that reach the receiver from its queue. */
  readonly users: readonly UserSchedule[];
  /** How each slot is shared out. All entries have one form. */
  readonly phases?: readonly (Phase | ChannelPhase)[] | undefined;
}

/** A schedule of two users in the modes of a scheme. Every {@link Result} is one. */
export interface Schedule extends NetworkSchedule {
  /** What each user does. */
  readonly users: Pair<UserSchedule>;
  /** One entry for each mode in use. Without it the scheme's first mode fills each slot that has any bits or power. */
  readonly phases?: readonly Phase[] | undefined;
}

/** One user's part of a {@link Result}, with one entry for each slot. */
export interface UserResult extends UserSchedule {
  /** Bits sent. */
  readonly bits: readonly number[];
  /** Watts for the user's own message. */
  readonly ownPower: readonly number[];
  /** Watts for the joint beam. All zeros in the independent scheme. */
  readonly commonPower: readonly number[];
  /** Joules that the user gives up to its partner. Present only where the scenario has energy transfer. */
  readonly passedEnergy?: readonly number[] | undefined;
  /** The multiplier of energy, in weighted bits per joule: one more arriving joule gains at most this. */
  readonly energyPrice: readonly number[];
  /** The multiplier of data, in weighted bits per bit. All zeros for a backlogged user. */
  readonly dataPrice: readonly number[];
  /** The multiplier of the duty cycle, in weighted bits per second on air. Present only where a user has one. */
  readonly airtimePrice?: readonly number[] | undefined;
}

/** Why a solve ended. */
export type StopReason = 'converged' | 'iteration-limit' | 'time-limit' | 'stalled' | 'cancelled';

/** A feasible schedule and what is proven about it. Plain data: `JSON.stringify` gives the result file. */
export interface NetworkResult<Part extends UserSchedule = UserResult> extends NetworkSchedule {
  /** Format version. */
  readonly version: 1;
  /** What produced it. */
  readonly method: string;
  /** `optimal` only when `verify` proves the gap that was asked for. */
  readonly status: 'optimal' | 'approximate';
  /** Why the solve ended. */
  readonly stop: StopReason;
  /** Weighted bits delivered, less the charge for energy where there is an `energyCost`. */
  readonly objective: number;
  /** The option of that name, where it was above 0. `verify` needs it to prove this result again. */
  readonly energyCost?: number | undefined;
  /** Weighted bits that no schedule exceeds, or `null` without a finite bound. */
  readonly upperBound: number | null;
  /** `(upperBound − objective) / upperBound`, or `null` without a finite bound. */
  readonly relativeGap: number | null;
  /** Iterations of the method's main loop. */
  readonly iterations: number;
  /** How often the outer optimizer evaluated its function, for a method that has one. */
  readonly evaluations?: number | undefined;
  /** Wall-clock seconds, the proof included. */
  readonly seconds: number;
  /** What the user should know about this answer. */
  readonly warnings: readonly string[];
  /** The schedule and its prices. */
  readonly users: readonly Part[];
  /** How each slot is shared out. Absent where one or two users are in their scheme's first mode all the time. */
  readonly phases?: readonly (Phase<readonly number[]> | ChannelPhase<readonly number[]>)[] | undefined;
}

/**
 * The result of two users in the modes of a scheme. With a `channel` or with packets, its phases are
 * {@link ChannelPhase | channel phases}: read such a result as a {@link NetworkResult}.
 */
export interface Result<Part extends UserSchedule = UserResult> extends NetworkResult<Part> {
  /** The schedule and its prices. */
  readonly users: Pair<Part>;
  /** One entry for each mode in use. Absent where the scheme's first mode fills every slot. */
  readonly phases?: readonly Phase<readonly number[]>[] | undefined;
}

/** `(upperBound − objective) / upperBound`: 0 where both are 0, never negative, and `null` without a bound. */
export function relativeGap(objective: number, upperBound: number | null): number | null {
  if (upperBound === null) return null;
  return upperBound > objective ? (upperBound - objective) / upperBound : 0;
}

/** The sum of a series, in its unit. */
export function total(series: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < series.length; i++) sum += series[i];
  return sum;
}
