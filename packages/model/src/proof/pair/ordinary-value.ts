// V of the modes without cooperation, in closed form with the peak limits (docs/proof.md). s is a user's SNR at the
// receiver, c its price, and S the SNR at peak power. Values are in weighted nats, and infinite where sending is free.
// This is the best response of a group, tuned for one or two users: see slot-value.ts.
import type { SlotUser } from '../../channel/built-in/pair-response.js';

/** The maximum of w·ln(1 + s) − c·s over 0 ≤ s ≤ S. */
export function aloneValue({ w, lambda, h, peak }: SlotUser): number {
  const c = lambda / h;
  if (!(w > c)) return 0;
  const s = Math.min((w - c) / c, h * peak);
  return s < Infinity ? Math.max(w * Math.log1p(s) - c * s, 0) : Infinity;
}

/** The s at which d/(1 + s) + (1 − d)/(1 + s + S) = c: a quadratic in 1 + s, divided by S where that is large. */
function besideFullPartner(c: number, d: number, S: number): number {
  const square = c / Math.max(S, 1);
  const linear = c * Math.min(S, 1) - 1 / Math.max(S, 1);
  const constant = d * Math.min(S, 1);
  const discriminant = linear * linear + 4 * square * constant;
  const root =
    discriminant > 1e-280 ? Math.sqrt(discriminant) : Math.hypot(linear, 2 * Math.sqrt(square) * Math.sqrt(constant));
  return (linear > 0 ? (2 * constant) / (linear + root) : (root - linear) / (2 * square)) - 1;
}

/**
 * The worthier user is decoded last, so with w1 = 1 and d = 1 − w2 this is the maximum over 0 ≤ s ≤ S of
 * d·ln(1 + s1) + w2·ln(1 + s1 + s2) − c1·s1 − c2·s2.
 */
export function independentValue(one: SlotUser, other: SlotUser): number {
  const first = one.w >= other.w ? one : other;
  const second = first === one ? other : one;
  const scale = first.w;
  if (!(second.w > second.lambda / second.h)) return aloneValue(first);
  if (!(scale > first.lambda / first.h)) return aloneValue(second);
  const w2 = second.w / scale;
  const d = (scale - second.w) / scale;
  const c1 = first.lambda / first.h / scale;
  const c2 = second.lambda / second.h / scale;
  const S2 = second.h * second.peak;

  // At its best s2, user 2 is silent, between its limits, or at its peak. The slope in s1 is the median of the slopes
  // in those three cases, which all fall, so its root is the median of their roots.
  let s1 = (1 - c1) / c1;
  if (c1 > c2) {
    const between = (d - (c1 - c2)) / (c1 - c2);
    if (between < s1) s1 = Math.min(s1, Math.max(between, besideFullPartner(c1, d, S2)));
  }
  s1 = Math.min(Math.max(s1, 0), first.h * first.peak);
  const s2 = Math.min(Math.max((w2 - c2) / c2 - s1, 0), S2);
  if (!(s1 + s2 < Infinity)) return Infinity;
  const lead = d > 0 && s1 > 0 ? d * Math.log1p(s1) : 0;
  return scale * Math.max(lead + w2 * Math.log1p(s1 + s2) - c1 * s1 - c2 * s2, 0);
}
