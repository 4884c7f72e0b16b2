import type { ConcaveProblem, OuterLimits } from './types.js';

/** A point in scaled coordinates, with the function there. */
export interface Sample {
  readonly at: Float64Array;
  readonly value: number;
  readonly slope: Float64Array;
}

/** A problem in coordinates where the start is 0 and every scale is 1. It counts evaluations and keeps the best. */
export interface ScaledProblem {
  readonly dimension: number;
  sample(at: Float64Array): Sample;
  /** Whether the evaluations are used up. */
  exhausted(): boolean;
  best(): Sample;
  /** The best point in the problem's own coordinates. */
  bestPoint(): Float64Array;
}

/** Scales a problem, and evaluates its start. */
export function scaled(problem: ConcaveProblem, { maxEvaluations }: OuterLimits): ScaledProblem {
  const { start, scale } = problem;
  const dimension = start.length;
  let evaluations = 0;

  function pointAt(at: Float64Array): Float64Array {
    const point = new Float64Array(dimension);
    for (let i = 0; i < dimension; i++) point[i] = start[i] + scale[i] * at[i];
    return point;
  }

  function evaluate(at: Float64Array): Sample {
    evaluations++;
    const { value, supergradient } = problem.evaluate(pointAt(at));
    const slope = new Float64Array(dimension);
    for (let i = 0; i < dimension; i++) slope[i] = supergradient[i] * scale[i];
    return { at, value, slope };
  }

  let best = evaluate(new Float64Array(dimension));
  return {
    dimension,
    sample(at) {
      const sample = evaluate(at);
      if (sample.value > best.value) best = sample;
      return sample;
    },
    exhausted: () => evaluations >= maxEvaluations,
    best: () => best,
    bestPoint: () => pointAt(best.at),
  };
}
