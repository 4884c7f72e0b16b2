import type { Trait } from '@coopmac/decomp';
import type { Pair } from '@coopmac/model';

/** One user in one slot at the point of expansion. */
export interface UserPoint {
  /** x, in nats. */
  readonly rate: number;
  /** q, in watts. It is above 0, except where h is 0, and for a user that sits the slot out, whose rate is 0 too. */
  readonly commonPower: number;
  /** h: the SNR at the receiver for each watt. It is above 0, unless the part covers `zero-gain`. */
  readonly receiverGain: number;
  /** g: the SNR at the partner for each watt. It is above h, unless the part covers more. At 0 the user cannot send. */
  readonly partnerGain: number;
  /** Set for a part that covers `independent`. Then g = h, the powers make no beam, and q is what the sum rate takes. */
  readonly independent?: boolean | undefined;
}

/**
 * One user's term `rateSlope · (x − x0) − powerSlope · ln((q + powerOffset)/(q0 + powerOffset))`, and optionally a curved
 * part `−ownSlope · ln((p + ownOffset)/(p0 + ownOffset))`, where p = (e^x − 1)/g is the own power of the rate.
 */
export interface Term {
  /** Above 0, without unit. Beyond the paper's setting both slopes may be 0, which leaves the user free. */
  readonly rateSlope: number;
  /** Above 0, in nats. It is 0 where h is 0. */
  readonly powerSlope: number;
  /** At least 0, in watts. */
  readonly powerOffset: number;
  /** From 0 to `rateSlope`, in nats. Default 0. It needs a `powerSlope` above 0. */
  readonly ownSlope?: number | undefined;
  /** Above 0 and at most 1/g, in watts. It is needed only with an `ownSlope`. */
  readonly ownOffset?: number | undefined;
}

/** A convex constraint in the form of (18): the two users' terms add up to at most the slack. */
export interface SlotConstraint {
  /** One for each user. That of a user who sits the slot out is ignored. */
  readonly terms: Pair<Term>;
  /** Nats. */
  readonly slack: number;
}

/**
 * A rule that replaces one slot's sum-rate constraint (16) by a convex one that splits between the users. With
 * ρ = h/g, the true constraint is `x1 + x2 ≤ ln S`, where
 *
 * `S = 1 + ρ1·(e^x1 − 1) + ρ2·(e^x2 − 1) + (√(h1·q1) + √(h2·q2))²`.
 *
 * **What it gets.** Both users of one slot at the point of expansion, once for each slot in each round. That point may
 * leave the constraint slack. A user with no energy yet sits the slot out, with x = q = 0.
 *
 * **What it returns.** A {@link Term} for each user and a slack, at once and not as a promise. The next iterate keeps the
 * sum of the terms within the slack. A number that is missing or out of range ends the solve with an error in its name.
 *
 * **When the rounds converge.** It must touch the true constraint at the point, have its slopes there, and allow nothing
 * that it forbids. {@link checkApproximation} tests these three. Iterates that break the true constraint are cut back,
 * so a careless approximation costs quality and never feasibility.
 *
 * **What it covers.** It gets only cooperative slots with 0 < ρ < 1, unless `covers` lists `weak-partner` (ρ ≥ 1),
 * `zero-gain` or `independent`. Otherwise such a scenario is refused in its name. Batteries and length do not concern it.
 *
 * @example
 * ```ts
 * import { paperExample } from '@coopmac/model';
 * import { successiveApproximation, type Approximation } from '@coopmac/sca';
 *
 * // The tangent of ln S in the rates and in the logarithms of the common powers.
 * const condensation: Approximation = {
 *   name: 'condensation',
 *   around([one, two]) {
 *     const own = (user: typeof one) => (user.receiverGain / user.partnerGain) * Math.exp(user.rate);
 *     const amplitude = (user: typeof one) => Math.sqrt(user.receiverGain * user.commonPower);
 *     const beam = amplitude(one) + amplitude(two);
 *     const S = 1 + own(one) * -Math.expm1(-one.rate) + own(two) * -Math.expm1(-two.rate) + beam ** 2;
 *     const term = (user: typeof one) => ({
 *       rateSlope: 1 - own(user) / S,
 *       powerSlope: (amplitude(user) * beam) / S,
 *       powerOffset: 0,
 *     });
 *     return { terms: [term(one), term(two)], slack: Math.log(S) - one.rate - two.rate };
 *   },
 * };
 * console.log(successiveApproximation({ approximation: condensation }).solve(paperExample, { gap: 1e-4 }).status);
 * ```
 */
export interface Approximation {
  /** Shown in results and messages. */
  readonly name: string;
  /** Which of `weak-partner`, `zero-gain` and `independent` it can take. Default: none. */
  readonly covers?: readonly Trait[] | undefined;
  /** The constraint that stands for the true one near this point. */
  around(point: Pair<UserPoint>): SlotConstraint;
}

/** ρ = h/g, or 0 for a user that cannot send. */
export const gainRatio = (user: UserPoint): number => (user.partnerGain > 0 ? user.receiverGain / user.partnerGain : 0);

/** Whether the user can send or help in this slot. One that the receiver cannot hear sends through its partner. */
export const takesPart = (user: UserPoint): boolean =>
  user.commonPower > 0 || (user.receiverGain === 0 && user.partnerGain > 0);

/** Whether a slot is of the kind that the paper treats. */
export const inPaperSetting = (point: Pair<UserPoint>): boolean =>
  point.every((user) => !user.independent && user.receiverGain > 0 && user.receiverGain < user.partnerGain);

/** a = √(h·q): the user's amplitude in the joint beam. */
export const amplitude = (user: UserPoint): number => Math.sqrt(user.receiverGain * user.commonPower);

/** The SNR at the receiver, where each rate has just the own power that it needs (Lemma 1). */
export function receivedSnr([first, second]: Pair<UserPoint>): number {
  const own = gainRatio(first) * Math.expm1(first.rate) + gainRatio(second) * Math.expm1(second.rate);
  const [a1, a2] = [amplitude(first), amplitude(second)];
  return own + (first.independent ? a1 * a1 + a2 * a2 : (a1 + a2) ** 2);
}

/** Nats by which the sum-rate constraint holds. Negative where it is broken. */
export const trueSlack = (point: Pair<UserPoint>): number =>
  Math.log1p(receivedSnr(point)) - point[0].rate - point[1].rate;
