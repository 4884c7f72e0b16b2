import { findDirection } from './direction.js';
import { allocatePoint, asVector, sumOfProducts, type Point } from './point.js';
import type { Chain } from './presolve.js';
import { allocateResiduals, measure } from './residuals.js';
import { startingPoint } from './start.js';
import { stepLength } from './step.js';
import { allocateSystem, linearize } from './system.js';

/** The share of the way to the boundary that a step may go. */
const BOUNDARY_SHARE = 0.99;
/** Each step leaves a new residual, since rates are not linear in power. The products must not fall far below it. */
const PRODUCTS_PER_ERROR = 0.1;
const MAX_STEPS = 200;
const SHORTEST_STEP = 1e-10;
/** Below this gap, rounding decides the steps. */
const SMALLEST_GAP = 1e-15;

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

export function followPath(chain: Chain): Path {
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
  const gap = (): number => (products + standing.error) / standing.objective;

  function advance(): boolean {
    linearize(chain, point, residuals, system);
    changes.fill(0);
    findDirection(linearization, 0, change);

    // The further the predictor gets, the lower the corrector aims.
    const reach = stepLength(point, change, 1);
    const left = Math.max(1 - reach + (reach * reach * sumOfProducts(chain.length, change)) / products, 0);
    const aim = Math.min(products, Math.max(left * left * left * products, PRODUCTS_PER_ERROR * standing.error));
    findDirection(linearization, aim / pairs, change);

    const step = stepLength(point, change, BOUNDARY_SHARE);
    if (!(step > SHORTEST_STEP && Number.isFinite(sumOfProducts(chain.length, change)))) return false;
    for (let at = 0; at < values.length; at++) values[at] += step * changes[at];
    standing = measure(chain, point, residuals);
    products = sumOfProducts(chain.length, point);
    return ++steps < MAX_STEPS && gap() > SMALLEST_GAP;
  }

  return { chain, point, gap, advance };
}
