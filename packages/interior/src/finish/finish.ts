import { findDirection } from '../newton/newton.js';
import { QUEUE, STORES } from '../problem/stores.js';
import type { Path } from '../path/path.js';
import { allocatePoint, type Point } from '../path/point.js';
import { Settler } from './settle.js';
import { TUNING } from '../tuning.js';

// An interior point is accurate only to about the square root of its gap. Once it shows which stores are empty and which
// rates are zero, full Newton steps on those equations give true zeros and all digits. A wrong guess shows as a value
// below zero, and is changed for the next step. This may fail, and the path then goes on as if nothing had happened.

const { TRACE_GAP, LARGEST_TRACE, NEARLY_GAP, ARRIVED_GAP, STEADY, ARRIVED_CROSSING, MOST_STEPS, ASTRAY, NEGLIGIBLE } =
  TUNING.finish;

/** Sets each price that has all but reached one of its limits, 0 or a bit's weight, to that limit. */
function roundPrices({ chain, point: { price } }: Path, { price: base }: Point): void {
  const { weight } = chain.problem;
  for (let at = 0; at < price.length; at++) {
    if (price[at] <= NEGLIGIBLE * base[at]) price[at] = 0;
    else if (at % STORES >= QUEUE) {
      const most = weight[at & 1];
      if (most - price[at] <= NEGLIGIBLE * Math.abs(most - base[at]) + 4 * Number.EPSILON * most) price[at] = most;
    }
  }
}

/** The optimum of the path's chain, on the boundary, or `undefined` where it was not found. The path keeps its point. */
export function finish(path: Path, giveUp: () => boolean): Point | undefined {
  const { chain, point, system, change, sent, error, products } = path;
  const base = (path.spare ??= allocatePoint(chain));
  base.all.set(point.all);
  const baseGap = path.gap();
  const trace = Math.min(TRACE_GAP / baseGap, LARGEST_TRACE);
  const settler = new Settler(chain, point, base);
  let arrived = false;
  for (let steps = 0; steps < MOST_STEPS && !arrived && !giveUp(); steps++) {
    path.linearize();
    findDirection(system, 0, change);
    const before = steps > 0 ? path.gap() : Infinity;
    settler.settle(change, trace);
    path.measure();
    if (!(path.gap() < ASTRAY * baseGap && path.sent > 0)) break;
    const settled = (before < NEARLY_GAP && path.gap() < ARRIVED_GAP) || Math.abs(path.gap() / before - 1) < STEADY;
    arrived = settled && settler.crossing < ARRIVED_CROSSING;
  }
  if (arrived) {
    change.all.fill(0);
    settler.settle(change, 0);
    roundPrices(path, base);
  }
  change.all.set(point.all);
  path.returnTo(base, { sent, error, products });
  return arrived ? change : undefined;
}
