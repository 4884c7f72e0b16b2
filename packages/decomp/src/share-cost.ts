// With a share s of the slot's constraint, the rate x takes the power m(x) of (30):
//
//   m(x) = (e^x − 1)/g + q(x),    q(x) = max(0, q0 + Q·(e^d − 1)),    d = k·(x − x0) − s/b,
//
// where (x0, q0) is the point of expansion, b is the power slope, k = rateSlope/b and Q = q0 + powerOffset.

import type { InvertibleCost } from '@coopmac/waterfill';
import type { SubproblemUser } from './subproblem.js';

/** m(x) − m(0) for one user, at shares that can be changed. */
export interface ShareCost extends InvertibleCost {
  /** m(0) for each slot. */
  readonly idle: Float64Array;
  setShare(share: number, slot: number): void;
  /** q(x). */
  commonPower(rate: number, slot: number): number;
  /** What one more nat of share is worth at the energy price λ, where a nat of rate is worth μ − γ. */
  sharePrice(rate: number, lambda: number, worth: number, slot: number): number;
}

/** Shares are clamped to this many power slopes, far beyond any use, so that nothing overflows. */
const FARTHEST = 1e100;
const MAX_NEWTON_STEPS = 60;

/** The cost of one user in a subproblem. Its slots are counted from the first that the user takes part in. */
export function shareCost(user: SubproblemUser, allEnergy: number, cheapestLoan: number): ShareCost {
  const own = (series: ArrayLike<number>): Float64Array => Float64Array.from(series).slice(user.from);
  const [g, x0, q0, b] = [user.ownGain, user.rate, user.commonPower, user.powerSlope].map(own);
  const k = own(user.rateSlope).map((slope, slot) => slope / b[slot]);
  const Q = own(user.powerOffset).map((offset, slot) => q0[slot] + offset);
  /** Past this d the user is far in debt and sends nothing even on a loan. The exponential goes on along its tangent. */
  const highest = Q.map((each, slot) => Math.log1p((4 * allEnergy + user.weight / (cheapestLoan * k[slot])) / each));
  /** At this d the common power leaves 0. */
  const lowest = Q.map((each, slot) => Math.log1p(-q0[slot] / each));
  const logG = g.map(Math.log);
  const logKQ = k.map((each, slot) => Math.log(each * Q[slot]));

  const shift = new Float64Array(g.length);
  const idle = new Float64Array(g.length);
  const idleWithinReach = new Float64Array(g.length);
  const lastRate = x0.slice();
  let lastLevel = NaN;
  let logLevel = NaN;

  const exponent = (rate: number, slot: number): number => k[slot] * (rate - x0[slot]) - shift[slot];

  function commonPower(rate: number, slot: number): number {
    const d = exponent(rate, slot);
    return Q[slot] === q0[slot] ? Q[slot] * Math.exp(d) : Math.max(0, q0[slot] + Q[slot] * Math.expm1(d));
  }

  /** dq/dd, from the right. */
  function growth(rate: number, slot: number): number {
    const d = exponent(rate, slot);
    return d >= lowest[slot] ? Q[slot] * Math.exp(d) : 0;
  }

  return {
    idle,
    commonPower: (rate, slot) => (rate > 0 ? commonPower(rate, slot) : idle[slot]),
    energy: (rate, slot) => Math.expm1(rate) / g[slot] + Math.max(0, commonPower(rate, slot) - idleWithinReach[slot]),
    slope: (rate, slot) => (rate === 0 ? 1 : Math.exp(rate)) / g[slot] + k[slot] * growth(rate, slot),

    setShare(share, slot) {
      const wanted = Math.max(-FARTHEST, Math.min(share / b[slot], FARTHEST));
      shift[slot] = Math.max(wanted, -k[slot] * x0[slot] - highest[slot]);
      idle[slot] = idleWithinReach[slot] = commonPower(0, slot);
      if (shift[slot] > wanted) idle[slot] += growth(0, slot) * (shift[slot] - wanted);
    },

    rateAt(level, slot) {
      if (level !== lastLevel) logLevel = Math.log((lastLevel = level));
      const byOwnPower = logLevel + logG[slot];
      const steep = k[slot];
      const kink = x0[slot] + (lowest[slot] + shift[slot]) / steep;
      const most = Math.min(byOwnPower, x0[slot] + (logLevel - logKQ[slot] + shift[slot]) / steep);
      if (most <= kink) return Math.max(0, Math.min(byOwnPower, kink));

      // Newton's method on ln m′(x), which is convex and nearly straight. `most` is to the right of the root.
      let rate = Math.min(lastRate[slot], most);
      for (let step = 0; step < MAX_NEWTON_STEPS; step++) {
        const alone = Math.exp(rate - byOwnPower);
        const common = Math.exp(exponent(rate, slot) + logKQ[slot] - logLevel);
        const next = Math.min(most, rate - (Math.log(alone + common) * (alone + common)) / (alone + steep * common));
        const change = Math.abs(next - rate);
        rate = next >= -Infinity ? next : most;
        if (change * Math.max(steep, 1) < 1e-7 || change <= Number.EPSILON * Math.abs(rate)) break;
      }
      lastRate[slot] = rate;
      return Math.max(0, kink, rate);
    },

    sharePrice(rate, lambda, worth, slot) {
      if (lambda === 0) return 0;
      // λ·(dq/dd)/b. For a user that sends, λ·m′(x) = μ − γ gives the same without the noise of a steep exponential.
      // The prices say whether it sends: the search for the best loan can leave a crumb of rate in a dry slot.
      const idleGrowth = growth(0, slot);
      if (rate === 0 || worth < lambda * (1 / g[slot] + k[slot] * idleGrowth)) return (lambda * idleGrowth) / b[slot];
      return Math.max(0, worth - (lambda * Math.exp(rate)) / g[slot]) / (k[slot] * b[slot]);
    },
  };
}
