import type { Point } from '../path/point.js';
import { TUNING } from '../tuning.js';

// A rate x, like Q, s and a margin, holds for its phase's time T. Newton's method finds the change of the amount T·x,
// divided by T. A step follows that amount in a straight line, since the stores' balances are linear in it.

const { LEAST_DIVISOR } = TUNING.path;

/** Turns the changes of the phases' amounts into those of x, Q, s and the margins, for a step of this length. */
export function divideAmounts({ time, x, Q, s, margin }: Point, change: Point, step: number): void {
  const { time: dTime, x: dx, Q: dQ, s: ds, margin: dMargin } = change;
  for (let j = 0; j < time.length; j++) {
    const growth = dTime[j] / time[j];
    const scale = 1 / Math.max(1 + step * growth, LEAST_DIVISOR);
    for (let at = 2 * j; at < 2 * j + 2; at++) dx[at] = (dx[at] - growth * x[at]) * scale;
    for (let at = 3 * j; at < 3 * j + 3; at++) dQ[at] = (dQ[at] - growth * Q[at]) * scale;
    ds[j] = (ds[j] - growth * s[j]) * scale;
    if (margin.length === 0) continue;
    for (let at = 2 * j; at < 2 * j + 2; at++) dMargin[at] = (dMargin[at] - growth * margin[at]) * scale;
  }
}
