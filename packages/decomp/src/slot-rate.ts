// The rate at which m′(x) = e^x/g + T′(x)·(Q/b)·e^d reaches a level, in the symbols of slot-cost.ts.

import type { SlotCost } from './slot-cost.js';

const MAX_STEPS = 100;
/** A Newton step that changes no exponent by more than this leaves an error of its square. */
const SETTLED = 1e-7;
/** Beyond this exponent, a ratio of two powers may overflow. */
const OVERFLOWING = 600;
/** A power that is smaller by this exponent is lost in rounding. */
const UNSEEN = 40;

/** For a straight T: Newton's method on ln m′(x), which is convex and nearly straight. */
function onStraightTerm(cost: SlotCost, logLevel: number): number {
  const { x0, b, c, share } = cost;
  const byOwnPower = logLevel + cost.logG;
  const steep = c / b;
  const offset = cost.logGrowth + (c === 1 ? 0 : Math.log(c)) - logLevel - share / b;
  const kink = x0 + (b * cost.lowest + share) / c;
  // Either power alone reaches the level to the right of the root.
  const most = Math.min(byOwnPower, x0 - offset / steep);
  if (most <= kink) return Math.min(byOwnPower, kink);

  let x = Math.min(cost.firstRate, most);
  for (let step = 0; step < MAX_STEPS; step++) {
    const own = Math.exp(x - byOwnPower);
    const common = Math.exp(steep * (x - x0) + offset);
    const next = Math.min(most, x - (Math.log(own + common) * (own + common)) / (own + steep * common));
    const change = Math.abs(next - x);
    x = next >= -Infinity ? next : most;
    if (change * Math.max(steep, 1) < SETTLED || change <= Number.EPSILON * Math.abs(x)) break;
  }
  cost.lastRate = x;
  return Math.max(kink, x);
}

/**
 * The root between two rates, as if q could be negative. The common power's part of m′ has the sign of T′, and joins
 * whichever side of the equation keeps it positive, so that Newton's method can work on the logarithm of their ratio.
 */
function smoothRoot(cost: SlotCost, level: number, from: number, to: number): number {
  const { b, c, w, delta, g, logG, logGrowth } = cost;
  let low = from;
  let high = to;
  let x = cost.firstRate > low && cost.firstRate < high ? cost.firstRate : from < cost.turn ? low : high;
  for (let step = 0; step < MAX_STEPS; step++) {
    const snr = Math.expm1(x);
    const pull = (w * (1 + snr)) / (snr + delta);
    const slope = c - pull;
    const bend = (pull * (1 - delta)) / (snr + delta);
    // Both parts are measured in the larger of e^x/g and (Q/b)·e^d, so that nothing overflows.
    const lead = cost.exponent(x) + logGrowth - (x - logG);
    const own = lead > 0 ? Math.exp(-lead) : 1;
    const growth = lead > 0 ? 1 : Math.exp(lead);
    const target = (level * g * own) / (1 + snr);
    const common = slope * growth;
    const commonSlope = (bend + (slope * slope) / b) * growth;
    const above = slope > 0 ? own + common : own;
    const below = slope > 0 ? target : target - common;
    const excess = lead > OVERFLOWING ? (slope > 0 ? lead : -lead) : Math.log(above / below);
    const rise = slope > 0 ? (own + commonSlope) / above : 1 + commonSlope / below;

    if (excess > 0) high = x;
    else low = x;
    const next = x - excess / rise;
    const change = Math.abs(next - x);
    const settled =
      change * Math.max(rise, Math.abs(slope) / b, 1 / (snr + delta)) < SETTLED && Math.abs(excess) < SETTLED;
    if (settled || change <= Number.EPSILON * x || high - low <= Number.EPSILON * high) {
      return Number.isNaN(next) ? x : Math.max(low, Math.min(next, high));
    }
    if (next > low && next < high && (step < 8 || step % 2 === 0)) x = next;
    else if (step < 4 && next >= high && high === to) x = to;
    else if (step < 4 && next <= low && low === from) x = from;
    else x = (low + high) / 2;
  }
  return x;
}

/** Where q leaves 0, before the turn or beyond it. T is convex, so Newton's method never passes that point from outside. */
function kinkOf(cost: SlotCost, beyond: boolean): number {
  const target = cost.share + cost.b * cost.lowest;
  let x = 0;
  if (beyond) for (let reach = 1; cost.term((x = cost.turn + reach)) < target;) reach *= 2;
  for (let step = 0; step < MAX_STEPS; step++) {
    const excess = cost.term(x) - target;
    const change = excess / cost.termSlope(x);
    if (!(excess > 0) || !Number.isFinite(change)) break;
    x -= change;
    if (Math.abs(change) <= 1e-9 * Math.min(x, 1)) break;
  }
  return x;
}

function onCurvedTerm(cost: SlotCost, level: number, logLevel: number): number {
  const byOwnPower = Math.max(0, logLevel + cost.logG);
  // The common power holds the rate back beyond the turn, and pushes it on before.
  const beyond = byOwnPower >= cost.turn;
  const kink = cost.kinks[beyond ? 1 : 0];
  const d = cost.exponent(byOwnPower);
  if (d <= cost.lowest || d + cost.logGrowth < logLevel - UNSEEN) return byOwnPower;
  let from = cost.turn;
  if (cost.reachesZero) {
    if (Number.isNaN(kink.rate)) {
      kink.rate = kinkOf(cost, beyond);
      kink.level = Math.exp(kink.rate) / cost.g + cost.termSlope(kink.rate) * Math.exp(cost.lowest + cost.logGrowth);
    }
    if (beyond ? level <= kink.level : level >= kink.level) return kink.rate;
    from = kink.rate;
  }
  return (cost.lastRate = smoothRoot(cost, level, Math.min(from, byOwnPower), Math.max(from, byOwnPower)));
}

/** The rate, from 0 to the ceiling, at which the cost's slope reaches this level. */
export function rateAtLevel(cost: SlotCost, level: number, logLevel: number): number {
  if (level === Infinity) return cost.ceiling;
  if (cost.b === 0) return Math.max(0, Math.min(logLevel + cost.logG, cost.ceiling));
  return Math.max(0, cost.w === 0 ? onStraightTerm(cost, logLevel) : onCurvedTerm(cost, level, logLevel));
}
