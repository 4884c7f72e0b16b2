import type { Point } from './point.js';
import type { Chain } from './presolve.js';
import { definiteStep, longestRateStep } from './step.js';
import { STORES } from './stores.js';

// Far from the optimum, the worst of many epochs sets the step, so a longer horizon would need more iterations. Here the
// step goes past the boundary instead, and the few variables that would cross it are held back. That leaves residuals
// of the size of their products, which the next steps remove like any other.

/** The step is at most this multiple of the one that stays inside, and at most this long. */
const OVERSHOOT = 3;
const LONGEST = 0.9;
/** A variable that would keep less than this share of its distance to the boundary keeps the second share. */
const TOO_LITTLE = 0.05;
const KEPT = 0.2;

const POSITIVE = ['x', 'z', 's', 'level', 'levelPrice', 'headroom', 'headroomPrice'] as const;

/** The step to take in place of `inside`. Energy prices are not held back, so they must stay positive on their own. */
export function overshootLength(point: Point, change: Point, inside: number): number {
  let step = Math.min(OVERSHOOT * inside, LONGEST, longestRateStep(change));
  for (let epoch = 0; epoch < point.price.length; epoch += STORES) {
    for (let at = epoch; at < epoch + 2; at++) {
      if (change.price[at] < 0) step = Math.min(step, ((TOO_LITTLE - 1) * point.price[at]) / change.price[at]);
    }
  }
  return step;
}

/** κ: Z is positive definite for K below it. */
function highestSnrPrice({ h, cross }: Chain, price: Float64Array, i: number): number {
  const first = h[2 * i] / price[STORES * i];
  const second = h[2 * i + 1] / price[STORES * i + 1];
  return 1 / (cross[i] > 0 ? first + second : Math.max(first, second));
}

function movePositive(values: Float64Array, changes: Float64Array, step: number): void {
  for (let at = 0; at < values.length; at++) {
    const moved = values[at] + step * changes[at];
    values[at] = moved < TOO_LITTLE * values[at] ? KEPT * values[at] : moved;
  }
}

/** Moves the point by a step that may cross the boundary, and keeps it inside. */
export function overshoot(chain: Chain, point: Point, change: Point, step: number): void {
  const { epochs, h, cross, room } = chain;
  const { Q, Z, K, level, headroom, price } = point;
  for (let i = 0; i < epochs; i++) {
    const margin = 1 - K[i] / highestSnrPrice(chain, price, i);
    for (let at = STORES * i; at < STORES * (i + 1); at++) price[at] += step * change.price[at];
    const kappa = highestSnrPrice(chain, price, i);
    const moved = K[i] + step * change.K[i];
    if (moved < TOO_LITTLE * K[i]) K[i] = Math.min(KEPT * K[i], kappa * (1 - KEPT * margin));
    else K[i] = moved > kappa * (1 - TOO_LITTLE * margin) ? kappa * (1 - KEPT * margin) : moved;
    Z[3 * i] = price[STORES * i] - K[i] * h[2 * i];
    Z[3 * i + 1] = price[STORES * i + 1] - K[i] * h[2 * i + 1];
    Z[3 * i + 2] = -K[i] * cross[i];

    const wanted = step / (1 - TOO_LITTLE);
    const boundary = definiteStep(Q, change.Q, 3 * i, wanted);
    const beamStep = boundary < wanted ? (1 - KEPT) * boundary : step;
    for (let at = 3 * i; at < 3 * i + 3; at++) Q[at] += beamStep * change.Q[at];
  }
  for (const name of POSITIVE) movePositive(point[name], change[name], step);
  for (let at = 0; at < room.length; at++) {
    if (headroom[at] === 0) continue;
    const toFit = room[at] / (level[at] + headroom[at]);
    level[at] *= toFit;
    headroom[at] *= toFit;
  }
}
