import { findDirection } from './direction.js';
import { overshoot, overshootLength } from './overshoot.js';
import { allocatePoint, asVector, sumOfProducts, type Point } from './point.js';
import type { Chain } from './presolve.js';
import { allocateResiduals, measure } from './residuals.js';
import { startingPoint } from './start.js';
import { stepLength } from './step.js';
import { allocateSystem, linearize } from './system.js';

/** The share of the way to the boundary that a step may go. */
const BOUNDARY_SHARE = 0.99;
/** However short the predictor falls, the corrector aims at no more than this share of the products. */
const HIGHEST_AIM = 0.3;
/** Each step leaves a new residual, since rates are not linear in power. The products must not fall far below it. */
const PRODUCTS_PER_ERROR = 0.1;
const CAREFUL_PRODUCTS_PER_ERROR = 30;
/** Below this gap, and while the residuals are large, steps stay inside the boundary. */
const OVERSHOOT_GAP = 1e-6;
const MAX_STEPS = 300;
/** A path ends after so many steps that do not halve the gap. A careful one does so only when it is this close. */
const PATIENCE = 20;
const CLOSE = 1e-9;
const SHORTEST_STEP = 1e-10;

/** Mehrotra's predictor-corrector method on one chain of epochs. */
export interface Path {
  readonly chain: Chain;
  readonly point: Point;
  /** An estimate of the relative gap. Only `verify` proves one. */
  gap(): number;
  /** Takes one step, and says whether another can follow. */
  advance(): boolean;
}

function countPairs({ epochs, invG, room }: Chain): number {
  let pairs = 3 * epochs;
  for (let at = 0; at < invG.length; at++) if (invG[at] > 0) pairs++;
  for (let at = 0; at < room.length; at++) if (room[at] > 0) pairs += room[at] < Infinity ? 2 : 1;
  return pairs;
}

/** A careful path puts the residuals before the gap, and never overshoots. */
export function followPath(chain: Chain, careful = false): Path {
  const point = startingPoint(chain);
  const change = allocatePoint(chain.epochs);
  const residuals = allocateResiduals(chain.epochs);
  const system = allocateSystem(chain.epochs);
  const linearization = { chain, point, residuals, system };
  const pairs = countPairs(chain);
  const values = asVector(point);
  const changes = asVector(change);
  let standing = measure(chain, point, residuals);
  let products = sumOfProducts(chain.length, point);
  let steps = 0;
  let lastGain = { step: 0, gap: Infinity };
  const gap = (): number => (products + standing.error) / standing.objective;

  /** The sum of products to aim at: the further the predictor gets, the lower. Leaves the predictor in `change`. */
  function predict(): number {
    findDirection(linearization, 0, change);
    const reach = stepLength(point, change, 1);
    const left = Math.max(1 - reach + (reach * reach * sumOfProducts(chain.length, change)) / products, 0);
    return Math.min(left * left * left, HIGHEST_AIM) * products;
  }

  function advance(): boolean {
    linearize(chain, point, residuals, system);
    changes.fill(0);
    // Where the residuals lag, this step only centres, and needs no predictor.
    const floor = (careful ? CAREFUL_PRODUCTS_PER_ERROR : PRODUCTS_PER_ERROR) * standing.error;
    const aim = floor < products ? Math.max(predict(), floor) : products;
    findDirection(linearization, aim / pairs, change);

    const step = stepLength(point, change, BOUNDARY_SHARE);
    if (!(step > SHORTEST_STEP && Number.isFinite(sumOfProducts(chain.length, change)))) return false;
    const mayOvershoot = !careful && gap() > OVERSHOOT_GAP && standing.error < products;
    const bolder = mayOvershoot ? overshootLength(point, change, step) : 0;
    if (bolder > step) overshoot(chain, point, change, bolder);
    else for (let at = 0; at < values.length; at++) values[at] += step * changes[at];
    standing = measure(chain, point, residuals);
    products = sumOfProducts(chain.length, point);
    steps++;
    if ((careful && lastGain.gap > CLOSE) || gap() < lastGain.gap / 2) lastGain = { step: steps, gap: gap() };
    return steps < MAX_STEPS && steps < lastGain.step + PATIENCE && gap() > Number.EPSILON;
  }

  return { chain, point, gap, advance };
}
