import type { Trait } from '@coopmac/decomp';
import type { Pair } from '@coopmac/model';

/** One user in one slot at the point of expansion. */
export interface UserPoint {
  /** x, in nats. */
  readonly rate: number;
  /** q, in watts. It is above 0, except for a user that sits the slot out, whose rate is then 0 too. */
  readonly commonPower: number;
  /** h: the SNR at the receiver for each watt. */
  readonly receiverGain: number;
  /** g: the SNR at the partner for each watt. It is above h. */
  readonly partnerGain: number;
}

/** One user's term `rateSlope · (x − x0) − powerSlope · ln((q + powerOffset)/(q0 + powerOffset))`. */
export interface Term {
  /** Above 0, without unit. */
  readonly rateSlope: number;
  /** Above 0, in nats. */
  readonly powerSlope: number;
  /** At least 0, in watts. */
  readonly powerOffset: number;
}

/** A convex constraint in the form of (18): the two users' terms add up to at most the slack. */
export interface SlotConstraint {
  /** One for each user. That of a user who sits the slot out is ignored. */
  readonly terms: Pair<Term>;
  /** Nats. */
  readonly slack: number;
}

/** A rule that replaces one slot's sum-rate constraint (16) by a convex one that splits between the users. */
export interface Approximation {
  /** Shown in results and messages. */
  readonly name: string;
  /** Which of `weak-partner`, `zero-gain` and `independent` it can take. Default: none. */
  readonly covers?: readonly Trait[] | undefined;
  /** The constraint that stands for the true one near this point. */
  around(point: Pair<UserPoint>): SlotConstraint;
}

/** ρ = h/g. */
export const gainRatio = (user: UserPoint): number => user.receiverGain / user.partnerGain;

/** a = √(h·q): the user's amplitude in the joint beam. */
export const amplitude = (user: UserPoint): number => Math.sqrt(user.receiverGain * user.commonPower);

/** The SNR at the receiver, where each rate has just the own power that it needs (Lemma 1). */
export function receivedSnr([first, second]: Pair<UserPoint>): number {
  const own = gainRatio(first) * Math.expm1(first.rate) + gainRatio(second) * Math.expm1(second.rate);
  return own + (amplitude(first) + amplitude(second)) ** 2;
}

/** Nats by which the sum-rate constraint holds. Negative where it is broken. */
export const trueSlack = (point: Pair<UserPoint>): number =>
  Math.log1p(receivedSnr(point)) - point[0].rate - point[1].rate;
