import { findDirection, linearize, measure } from '../newton/newton.js';
import { steadySolos } from '../newton/solos.js';
import { allocateSystem, type System } from '../newton/system.js';
import { divideAmounts } from '../newton/perspective.js';
import type { Chain } from '../problem/presolve.js';
import type { Guess } from '../warm/guess.js';
import { moveInside, placeGuess } from '../warm/warm-start.js';
import { move, overshoot } from './move.js';
import { allocatePoint, sumOfProducts, type Point } from './point.js';
import { startingPoint } from './start.js';
import { longestInsideStep, longestRateStep } from './step.js';
import { TUNING } from '../tuning.js';

const {
  BOUNDARY_SHARE,
  HIGHEST_AIM,
  SHORT_REACH,
  PRODUCTS_PER_ERROR,
  CAREFUL_PRODUCTS_PER_ERROR,
  OVERSHOOT,
  LONGEST_OVERSHOOT,
  MAX_STEPS,
  SHORTEST_STEP,
  PATIENCE,
  CLOSE,
} = TUNING.path;
const { RIGHT_GUESS, WARM_PRODUCTS, SHORTEST_WARM_STEP } = TUNING.warm;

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
  readonly warm: boolean = false;
  /** The guess itself, on the boundary, where it seems to be the optimum already. */
  rightGuess: Point | undefined;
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
    if (guess) {
      const { sent, shortfall } = placeGuess(this.system, cold, guess);
      if (shortfall < RIGHT_GUESS * sent) (this.rightGuess = allocatePoint(chain)).all.set(this.point.all);
      this.warm = moveInside(this.system, cold, Math.max(WARM_PRODUCTS * shortfall, warmGap * sent));
    }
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
    const step = careful ? inside : Math.max(inside, Math.min(OVERSHOOT * inside, LONGEST_OVERSHOOT, longest));
    if (chain.shared) divideAmounts(point, change, step);
    if (step > inside) overshoot(chain, point, change, step);
    else move(point.all, change.all, step);
    steadySolos(system);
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
    if (reach < SHORT_REACH) {
      move(change.all, change.all, reach / SHORT_REACH - 1);
      return HIGHEST_AIM * products;
    }
    const left = Math.max(1 - reach + (reach * reach * sumOfProducts(point.time, change)) / products, 0);
    return Math.min(left * left * left, HIGHEST_AIM) * products;
  }
}
