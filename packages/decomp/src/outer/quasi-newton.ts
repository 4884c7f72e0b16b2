import { scaled, type Sample, type ScaledProblem } from './scaled.js';
import type { ConcaveProblem, OuterLimits, OuterSolution } from './types.js';
import { along, dot } from './vectors.js';

/** What a quasi-Newton method has learnt of the curvature: an estimate H of minus the inverse Hessian. */
export interface Curvature {
  /** H · slope. */
  direction(slope: Float64Array): Float64Array;
  /** Takes in a step s over which the slope fell by y, where sᵀy > 0. */
  learn(s: Float64Array, y: Float64Array, sy: number): void;
}

/** Makes an H that starts as the identity times `first`. */
export type Memory = (dimension: number, first: number) => Curvature;

/** The weak Wolfe conditions: a step keeps this share of the gain that the slope promised… */
const SUFFICIENT_GAIN = 1e-4;
/** …and ends where the slope is at most this share of what it was. */
const FLATTER = 0.9;
const MAX_TRIALS = 40;
/** The most that a trial step grows by, and the least share that it shrinks to. */
const [LONGER, SHORTEST] = [4, 0.1];
/** A step that loses no more than a tolerance over this still tells of the other side of a kink. */
const LOSSES_IN_TOLERANCE = 10;
/** A climb ends after a few steps that promise and gain nothing, or so many times more that only promise. */
const IDLE_PATIENCE = 10;
/** Many kinks take patience. But a climb is over once the later half of its steps gained only this share of the tolerance. */
const AT_REST = 0.05;
const FEWEST_STEPS = 8;
/** A climb that gains so many tolerances may have learnt kinks that no longer matter, so a fresh one follows it. */
const RESTART_GAIN = 1e4;

/**
 * A step that meets the weak Wolfe conditions. From a kink there may be none. The search then ends with a step that
 * loses next to nothing, and whose slope tells the method about the other side.
 */
function lineSearch(problem: ScaledProblem, from: Sample, direction: Float64Array, negligible: number): Sample {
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

    if (long === Infinity) step *= LONGER;
    else if (short > 0) step = (short + long) / 2;
    else step *= Math.max(SHORTEST, (0.5 * step * promise) / (step * promise - gain) || 0); // The top of a parabola.
  }
  return sample;
}

/** One climb from the best point so far, with no memory of curvature. */
function climb(problem: ScaledProblem, memory: Memory, tolerance: number): void {
  const { dimension } = problem;
  let here = problem.best();
  const steepest = here.slope.reduce((most, slope) => Math.max(most, Math.abs(slope)), 0);
  const curvature = memory(dimension, 1 / steepest);
  const patience = 5 + dimension / 4;
  let mark = here.value;
  const reached: number[] = [];
  for (let quiet = 0, idle = 0; quiet < patience && idle < IDLE_PATIENCE * patience && !problem.exhausted();) {
    const direction = curvature.direction(here.slope);
    const promise = dot(here.slope, direction);
    if (!(promise > 0 && promise < Infinity)) return;
    const next = lineSearch(problem, here, direction, tolerance / LOSSES_IN_TOLERANCE);
    if (next.value === -Infinity) return;
    const [s, y] = [along(next.at, -1, here.at), along(here.slope, -1, next.slope)];
    const sy = dot(s, y);
    if (sy > 0 && sy < Infinity) curvature.learn(s, y, sy);
    here = next;

    const steps = reached.push(problem.best().value);
    if (
      steps > FEWEST_STEPS &&
      reached[steps - 1] - reached[steps >> 1] < AT_REST * tolerance &&
      promise < AT_REST * tolerance
    )
      return;
    if (problem.best().value > mark + tolerance) [mark, quiet, idle] = [problem.best().value, 0, 0];
    else if (promise < tolerance) quiet++;
    else idle++;
  }
}

/** Climbs with this kind of memory, again and again while that pays. */
export function quasiNewton(original: ConcaveProblem, limits: OuterLimits, memory: Memory): OuterSolution {
  const problem = scaled(original, limits);
  const worthAnother = RESTART_GAIN * limits.tolerance;
  for (let before = -Infinity; problem.best().value > before + worthAnother && !problem.exhausted();) {
    before = problem.best().value;
    climb(problem, memory, limits.tolerance);
  }
  return { point: problem.bestPoint() };
}
