import type { Point } from '../path/point.js';
import type { System } from './system.js';

// A rate x, like Q, s and a margin, holds for its phase's time T. Newton's method finds the change of the amount T·x,
// divided by T. A step usually follows that amount in a straight line, since the stores' balances are linear in it. But in
// a phase that is dying out, amount and time vanish together and their quotient is lost in the errors. There the step
// follows x itself, and the products aim at μ over the time that the phase will have.

/** A phase is dying where the predictor takes more than this share of its time, and of its data. */
const DYING = 0.5;
/** Where a time falls below this share, dividing by it would throw the rates far beyond their tangents. */
const LEAST_DIVISOR = 0.3;

/** Turns one phase's changes into those of x, Q, s and the margins, for a time that grows by this share. */
function divide(point: Point, change: Point, j: number, growth: number, scale: number): void {
  const { x, Q, s, margin } = point;
  const { x: dx, Q: dQ, s: ds, margin: dMargin } = change;
  for (let at = 2 * j; at < 2 * j + 2; at++) dx[at] = (dx[at] - growth * x[at]) * scale;
  for (let at = 3 * j; at < 3 * j + 3; at++) dQ[at] = (dQ[at] - growth * Q[at]) * scale;
  ds[j] = (ds[j] - growth * s[j]) * scale;
  if (margin.length === 0) return;
  for (let at = 2 * j; at < 2 * j + 2; at++) dMargin[at] = (dMargin[at] - growth * margin[at]) * scale;
}

/** Ends a direction, for the dying phases. */
export function divideDying({ point, shares: { decline } }: System, change: Point): void {
  const { time } = point;
  const { time: dTime } = change;
  for (let j = 0; j < time.length; j++) if (decline[j] > 0) divide(point, change, j, dTime[j] / time[j], 1);
}

/** Prepares a step of this length, for the others. */
export function divideAmounts({ point, shares: { decline } }: System, change: Point, step: number): void {
  const { time } = point;
  const { time: dTime } = change;
  for (let j = 0; j < time.length; j++) {
    const growth = dTime[j] / time[j];
    if (decline[j] === 0) divide(point, change, j, growth, 1 / Math.max(1 + step * growth, LEAST_DIVISOR));
  }
}

/** Finds the dying phases, and the share of its time that each will lose to a corrector that aims at μ. */
export function foreseeDeclines({ point, shares: { decline } }: System, mu: number, predictor: Point): void {
  const { x, time, regret } = point;
  const { x: dx, time: dTime } = predictor;
  for (let j = 0; j < time.length; j++) {
    const growth = dTime[j] / time[j];
    decline[j] = 0;
    if (!(growth < -DYING && dx[2 * j] + dx[2 * j + 1] < -DYING * (x[2 * j] + x[2 * j + 1]))) continue;
    // The time that has the product μ with the regret, when both move alike from where the predictor leaves them.
    const lead = Math.max(growth, -1) + 1 / 2;
    const kept = lead + Math.sqrt(lead * lead + mu / (time[j] * regret[j]));
    if (kept >= 1) continue;
    decline[j] = 1 - Math.max(kept, 1e-9);
    divide(point, predictor, j, growth, 1);
  }
}
