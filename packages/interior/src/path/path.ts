import { findDirection, linearize, measure } from '../newton/newton.js';
import { steadySolos } from '../newton/solos.js';
import { allocateSystem, type System } from '../newton/system.js';
import { divideAmounts } from '../newton/perspective.js';
import type { Chain } from '../problem/presolve.js';
import type { Guess } from '../warm/guess.js';
import { warmUp } from '../warm/warm-start.js';
import { loosenBeams, move, overshoot } from './move.js';
import { allocatePoint, sumOfProducts, type Point } from './point.js';
import { startingPoint } from './start.js';
import { longestInsideStep, longestRateStep } from './step.js';

/** The share of the way to the boundary that a step may go. */
const BOUNDARY_SHARE = 0.99;
/** However short the predictor falls, the corrector aims at no more than this share of the products. */
const HIGHEST_AIM = 0.3;
/** Each step leaves a new residual, since rates are not linear in power. The products must not fall far below it. */
const PRODUCTS_PER_ERROR = 0.1;
const CAREFUL_PRODUCTS_PER_ERROR = 30;
/** A step past the boundary is at most this multiple of the one that stays inside, and at most this long. */
const OVERSHOOT = 3;
const LONGEST_OVERSHOOT = 0.9;
/** Below this gap, and while the residuals exceed this multiple of the products, steps stay inside the boundary. */
const OVERSHOOT_GAP = 1e-6;
const OVERSHOOT_ERROR = 5;
/** A predictor that gets less far than this says little about the second-order terms, and is scaled down. */
const SHORTEST_REACH = 0.05;
/** Where the residuals exceed the share SHORT_ERROR of the products, that holds up to this reach. */
const SHORT_REACH = 0.3;
const SHORT_ERROR = 0.3;
/** A warm path gives way to a cold one at a step that is shorter than this. */
const SHORTEST_WARM_STEP = 0.01;
/** After a step this short, each beam's products are raised to this share of the mean. */
const JAMMED_STEP = 0.1;
const LOOSENED = 0.3;
const MAX_STEPS = 300;
/** A path ends after so many steps that do not halve the gap. A careful one does so only when it is this close. */
const PATIENCE = 20;
const CLOSE = 1e-9;
const SHORTEST_STEP = 1e-10;

/** The products that are driven to zero: those of the scalars that are there, and two for each Q. */
function countProducts({ all, pairs, s }: Point): number {
  let count = 2 * s.length;
  for (let at = pairs; at < 2 * pairs; at++) if (all[at] > 0) count++;
  return count;
}

/** Mehrotra's predictor-corrector method on one chain of epochs. A careful path puts the residuals before the gap. */
export class Path {
  readonly point: Point;
  readonly system: System;
  readonly change: Point;
  /** The worth of what the point sends, of its residuals and of its products. */
  sent = NaN;
  error = NaN;
  products = NaN;
  /** Where the exact finish keeps its base. */
  spare: Point | undefined;
  /** Whether it began near a guess. */
  readonly warm: boolean;
  private readonly count: number;
  /** Whether the system's residuals are those of another point. */
  private stale = false;
  private steps = 0;
  private lastGainStep = 0;
  private lastGainGap = Infinity;

  /** With a guess, it begins near that, at a gap of at least `warmGap`. */
  constructor(
    readonly chain: Chain,
    readonly careful: boolean,
    guess?: Guess,
    warmGap = 0,
  ) {
    const cold = startingPoint(chain);
    const other = allocatePoint(chain);
    this.point = guess ? other : cold;
    this.change = guess ? cold : other;
    this.count = countProducts(cold);
    this.system = allocateSystem(chain, this.point);
    this.warm = guess !== undefined && warmUp(this.system, cold, guess, warmGap);
    this.measure();
  }

  /** Goes back to a point that it has been at. */
  returnTo(point: Point, standing: Pick<Path, 'sent' | 'error' | 'products'>): void {
    this.point.all.set(point.all);
    ({ sent: this.sent, error: this.error, products: this.products } = standing);
    this.stale = true;
  }

  /** An estimate of the relative gap. Only `verify` proves one. */
  gap(): number {
    return (this.products + this.error) / this.sent;
  }

  /** Brings the residuals and the three worths up to date with the point. */
  measure(): void {
    ({ sent: this.sent, error: this.error } = measure(this.system));
    this.products = sumOfProducts(this.point.time, this.point);
    this.stale = false;
  }

  /** Builds and factors the Newton matrix, and clears the direction. */
  linearize(): void {
    if (this.stale) this.measure();
    linearize(this.system);
    this.change.all.fill(0);
  }

  /** Takes one step, and says whether another can follow. */
  advance(): boolean {
    const { chain, point, system, change, careful, products, error } = this;
    this.linearize();
    // Where the residuals lag, this step only centres, and needs no predictor.
    const floor = (careful ? CAREFUL_PRODUCTS_PER_ERROR : PRODUCTS_PER_ERROR) * error;
    const aim = floor < products ? Math.max(this.predict(), floor) : products;
    findDirection(system, aim / this.count, change);

    const longest = Math.min(1, longestRateStep(this.system, change));
    const inside = BOUNDARY_SHARE * longestInsideStep(point, change, longest / BOUNDARY_SHARE);
    // The sweep carries a NaN in any epoch back to the first.
    if (!(inside > (this.warm ? SHORTEST_WARM_STEP : SHORTEST_STEP) && Number.isFinite(change.price[0]))) return false;
    const mayOvershoot = !careful && this.gap() > OVERSHOOT_GAP && error < OVERSHOOT_ERROR * products;
    const step = Math.max(inside, mayOvershoot ? Math.min(OVERSHOOT * inside, LONGEST_OVERSHOOT, longest) : 0);
    if (chain.shared) divideAmounts(point, change, step);
    if (step > inside) overshoot(chain, point, change, step);
    else move(point.all, change.all, step);
    steadySolos(system);
    if (inside < JAMMED_STEP) loosenBeams(point, (LOOSENED * products) / this.count);
    this.measure();

    const steps = ++this.steps;
    if ((careful && this.lastGainGap > CLOSE) || this.gap() < this.lastGainGap / 2) {
      this.lastGainStep = steps;
      this.lastGainGap = this.gap();
    }
    return steps < MAX_STEPS && steps < this.lastGainStep + PATIENCE && this.gap() > Number.EPSILON;
  }

  /** The sum of products to aim at: the further the predictor gets, the lower. Leaves the predictor in `change`. */
  private predict(): number {
    const { point, change, products } = this;
    findDirection(this.system, 0, change);
    const reach = longestInsideStep(point, change, Math.min(1, longestRateStep(this.system, change)));
    const short = this.error > SHORT_ERROR * products ? SHORT_REACH : SHORTEST_REACH;
    if (reach < short) {
      move(change.all, change.all, reach / short - 1);
      return HIGHEST_AIM * products;
    }
    const left = Math.max(1 - reach + (reach * reach * sumOfProducts(point.time, change)) / products, 0);
    return Math.min(left * left * left, HIGHEST_AIM) * products;
  }
}
