// With a share s of the slot's constraint, the rate x takes the power m(x) of (30):
//
//   m(x) = (e^x − 1)/g + q(x),    q(x) = max(0, q0 + Q·(e^d − 1)),    d = (T(x) − s)/b,
//   T(x) = c·(x − x0) − w·ln((e^x − 1 + δ)/(e^x0 − 1 + δ)).
//
// (x0, q0) is the point of expansion, c, b and w are the slopes of the term, Q = q0 + powerOffset and δ = g·ownOffset.
// Where T falls at first, so may m. The user then radiates the power of a higher rate than it sends, so m is held flat.
// Where b = 0 no power buys share, and T(x) ≤ s is a ceiling on the rate.

import { rateAtLevel } from './slot-rate.js';
import type { SubproblemUser } from './subproblem.js';

/** Shares are clamped to this many power slopes, far beyond any use, so that nothing overflows. */
const FARTHEST = 1e100;
/** A rate, in nats, that no radio reaches. */
const HIGHEST_RATE = 300;

/** m(x) of one user in one slot, at a share that can be changed. All is for one unit of time. */
export class SlotCost {
  readonly g: number;
  readonly logG: number;
  readonly x0: number;
  readonly c: number;
  readonly b: number;
  readonly w: number;
  readonly delta: number;
  /** ln(Q/b). */
  readonly logGrowth: number;
  /** At this d the common power leaves 0. */
  readonly lowest: number;
  /** The rate at which T is least. */
  readonly turn: number;
  private readonly q0: number;
  private readonly Q: number;
  private readonly own0: number;
  /** With less share the user is far in debt, and sends nothing even on a loan. The cost goes on along its tangent. */
  private readonly leastShare: number;
  private readonly leastTerm: number;

  share = NaN;
  /** m(0). */
  idle = NaN;
  /** Up to this rate, m stays at m(0). */
  flat = NaN;
  ceiling = NaN;
  /** m′(0). */
  ground = NaN;
  /** Share that the user lacks even for silence, and cannot buy. */
  lack = NaN;
  /** Whether q is 0 at the turn. */
  reachesZero = false;
  /** Where it then leaves 0, before the turn and beyond it, with the slope of m on the far side. NaN until it is needed. */
  readonly kinks = [0, 1].map(() => ({ rate: NaN, level: NaN }));
  /** Where the last search for a rate ended. */
  lastRate = NaN;
  /** Where each search for a rate begins. It moves only with the share, so that one level always gives one rate. */
  firstRate = NaN;
  private idleWithinReach = NaN;
  private idleGrowth = NaN;

  /** @param reach - A common power that the user could never pay for. */
  constructor(user: SubproblemUser, slot: number, reach: number) {
    this.g = user.ownGain[slot];
    this.logG = Math.log(this.g);
    this.x0 = this.lastRate = user.rate[slot];
    this.c = user.rateSlope[slot];
    this.b = user.powerSlope[slot];
    this.w = this.g > 0 ? (user.ownSlope?.[slot] ?? 0) : 0;
    this.delta = Math.min(1, this.g * (user.ownOffset?.[slot] ?? 0));
    this.q0 = user.commonPower[slot];
    this.Q = this.q0 + user.powerOffset[slot];
    this.own0 = Math.expm1(this.x0);
    this.logGrowth = Math.log(this.Q / this.b);
    this.lowest = Math.log1p(-this.q0 / this.Q);
    const { c, w, delta } = this;
    this.turn = w > c * delta ? Math.min(Math.log1p((w - c * delta) / Math.max(c - w, 0)), HIGHEST_RATE) : 0;
    this.leastTerm = this.term(this.turn);
    this.leastShare = this.leastTerm - this.b * Math.log1p(reach / this.Q);
  }

  /** T(x). */
  term(x: number): number {
    const straight = this.c * (x - this.x0);
    if (this.w === 0) return straight;
    const own = Math.expm1(x);
    const change = (own - this.own0) / (this.own0 + this.delta);
    return (
      straight - this.w * (change > -0.5 ? Math.log1p(change) : Math.log((own + this.delta) / (this.own0 + this.delta)))
    );
  }

  /** T′(x). */
  termSlope(x: number): number {
    if (this.w === 0) return this.c;
    const own = Math.expm1(x);
    return this.c - (this.w * (1 + own)) / (own + this.delta);
  }

  /** d(x). */
  exponent(x: number): number {
    return (this.term(x) - this.share) / this.b;
  }

  private ownPower(x: number): number {
    return x > 0 ? Math.expm1(x) / this.g : 0;
  }

  private q(x: number): number {
    if (this.b === 0) return 0;
    const d = this.exponent(x);
    return this.Q === this.q0 ? this.Q * Math.exp(d) : Math.max(0, this.q0 + this.Q * Math.expm1(d));
  }

  /** −dq/ds, from the right in x. */
  private growth(x: number): number {
    if (this.b === 0) return 0;
    const d = this.exponent(x);
    return d >= this.lowest ? Math.exp(d + this.logGrowth) : 0;
  }

  setShare(share: number): void {
    const { b, c, g } = this;
    this.firstRate = this.lastRate;
    this.flat = this.lack = 0;
    this.ceiling = g > 0 ? Infinity : 0;
    if (b === 0) {
      const most = c > 0 ? this.x0 + share / c : Infinity;
      this.ceiling = Math.max(0, Math.min(most, this.ceiling));
      this.lack = most < 0 ? -c * Math.max(most, -FARTHEST) : 0;
      this.idle = this.idleWithinReach = this.idleGrowth = 0;
      this.ground = this.ceiling > 0 ? 1 / g : Infinity;
      return;
    }
    const wanted = Math.max(-FARTHEST * b, Math.min(share, FARTHEST * b));
    this.share = Math.max(wanted, this.leastShare);
    this.reachesZero = this.leastTerm - this.share < b * this.lowest;
    this.kinks[0].rate = this.kinks[1].rate = NaN;
    this.idleGrowth = this.growth(0);
    this.ground = 1 / g + this.termSlope(0) * this.idleGrowth;
    if (!(this.ground > 0)) {
      this.flat = rateAtLevel(this, 0, -Infinity);
      this.idleGrowth = this.growth(this.flat);
      this.ground = 0;
    }
    this.idle = this.idleWithinReach = this.ownPower(this.flat) + this.q(this.flat);
    if (this.share > wanted) this.idle += this.idleGrowth * (this.share - wanted);
  }

  /** m(x) − m(0). */
  energy(x: number): number {
    if (x <= this.flat) return 0;
    return x > this.ceiling ? Infinity : Math.max(0, Math.expm1(x) / this.g + (this.q(x) - this.idleWithinReach));
  }

  /** m′(x), from the right. */
  slope(x: number): number {
    if (x <= 0 || x < this.flat) return this.ground;
    return x >= this.ceiling ? Infinity : Math.max(0, Math.exp(x) / this.g + this.termSlope(x) * this.growth(x));
  }

  /** All the power that is not the own power of this rate. */
  commonPower(x: number): number {
    return x > this.flat ? this.q(x) : Math.max(0, this.idle - this.ownPower(x));
  }

  /** What one more nat of share is worth at the energy price λ, where a nat of rate is worth μ − γ. */
  sharePrice(x: number, lambda: number, worth: number): number {
    if (this.b === 0) {
      const capped = this.g > 0 && this.ceiling < HIGHEST_RATE;
      return capped ? Math.max(0, worth - (lambda * Math.exp(this.ceiling)) / this.g) / this.c : 0;
    }
    if (lambda === 0) return 0;
    // The prices say whether it sends: the search for the best loan can leave a crumb of rate in a dry slot.
    const dry = this.ground > 0 && (x === 0 || worth < lambda * this.ground);
    if (dry || this.share === this.leastShare) return lambda * this.idleGrowth;
    // λ·growth. From λ·m′(x) = μ − γ comes the same without the noise of a steep exponential, and also at the kink.
    // But that divides by T′, which is 0 at the turn.
    const radiated = Math.max(x, this.flat);
    const slope = this.termSlope(radiated);
    const tilt = Math.abs(slope) / Math.min(this.b, 1);
    const direct = tilt < 1e-7 || (tilt < 1e-2 && this.exponent(radiated) > this.lowest + 1e-6);
    if (direct) return lambda * this.growth(radiated);
    return Math.max(0, (worth - (lambda * Math.exp(radiated)) / this.g) / slope);
  }
}
