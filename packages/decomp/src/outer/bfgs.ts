import { Matrix } from 'ml-matrix';
import { addOuterProduct, along, dot, scaled, times, type Sample, type ScaledProblem } from './scaled.js';
import type { OuterOptimizer } from './types.js';

/** The weak Wolfe conditions: a step keeps this share of the gain that the slope promised… */
const SUFFICIENT_GAIN = 1e-4;
/** …and ends where the slope is at most this share of what it was. */
const FLATTER = 0.9;
const MAX_TRIALS = 40;
/** A climb that gains so many tolerances may have learnt kinks that no longer matter, so a fresh one follows it. */
const RESTART_GAIN = 1e3;

/**
 * A step that meets the weak Wolfe conditions. From a kink there may be none. The search then ends with a step that
 * loses next to nothing, and whose slope tells the method about the other side.
 */
function lineSearch(problem: ScaledProblem, from: Sample, direction: Matrix, negligible: number): Sample {
  const promise = dot(from.slope, direction);
  let [short, long, step] = [0, Infinity, 1];
  let sample = from;
  for (let trial = 0; trial < MAX_TRIALS && !problem.exhausted(); trial++) {
    sample = problem.sample(along(from.at, step, direction));
    const gain = sample.value - from.value;
    if (!(gain >= SUFFICIENT_GAIN * step * promise)) {
      if (gain >= -negligible && step * promise <= negligible) break;
      long = step;
    } else if (dot(sample.slope, direction) > FLATTER * promise) short = step;
    else break;

    if (long === Infinity) step *= 4;
    else if (short > 0) step = (short + long) / 2;
    else step *= Math.max(0.1, (0.5 * step * promise) / (step * promise - gain) || 0); // The top of a parabola.
  }
  return sample;
}

/** H ← (I − s·yᵀ/sᵀy)·H·(I − y·sᵀ/sᵀy) + s·sᵀ/sᵀy, for the step s and the fall y of the slope. */
function update(inverseHessian: Matrix, s: Matrix, y: Matrix): void {
  const curvature = dot(s, y);
  if (!(curvature > 0 && curvature < Infinity)) return;
  const hy = times(y, inverseHessian);
  const mixed = along(hy, -(1 + dot(y, hy) / curvature) / 2, s);
  addOuterProduct(inverseHessian, -1 / curvature, s, mixed);
  addOuterProduct(inverseHessian, -1 / curvature, mixed, s);
}

/** One climb from the best point so far, with no memory of curvature. */
function climb(problem: ScaledProblem, tolerance: number): void {
  const { dimension } = problem;
  let here = problem.best();
  const steepest = Matrix.abs(here.slope).max();
  const inverseHessian = Matrix.eye(dimension, dimension, 1 / steepest);
  const patience = 5 + dimension / 4;
  let mark = here.value;
  for (let quiet = 0, idle = 0; quiet < patience && idle < 10 * patience && !problem.exhausted();) {
    const direction = times(here.slope, inverseHessian);
    const promise = dot(here.slope, direction);
    if (!(promise > 0 && promise < Infinity)) return;
    const next = lineSearch(problem, here, direction, tolerance / 10);
    if (next.value === -Infinity) return;
    update(inverseHessian, along(next.at, -1, here.at), along(here.slope, -1, next.slope));
    here = next;

    if (problem.best().value > mark + tolerance) [mark, quiet, idle] = [problem.best().value, 0, 0];
    else if (promise < tolerance) quiet++;
    else idle++;
  }
}

/**
 * BFGS with a weak Wolfe line search. It is made for smooth functions, but also converges at kinks, which it learns
 * as directions of very high curvature. An iteration takes O(n²). This is the default.
 */
export const bfgs: OuterOptimizer = {
  name: 'bfgs',
  maximize(original, limits) {
    const problem = scaled(original, limits);
    const worthAnother = RESTART_GAIN * limits.tolerance;
    for (let before = -Infinity; problem.best().value > before + worthAnother && !problem.exhausted();) {
      before = problem.best().value;
      climb(problem, limits.tolerance);
    }
    return { point: problem.bestPoint() };
  },
};
