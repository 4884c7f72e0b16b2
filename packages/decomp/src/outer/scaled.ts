import { Matrix } from 'ml-matrix';
import type { ConcaveProblem, OuterLimits } from './types.js';

/** A point in scaled coordinates, with the function there. Vectors are rows. */
export interface Sample {
  readonly at: Matrix;
  readonly value: number;
  readonly slope: Matrix;
}

/** A problem in coordinates where the start is 0 and every scale is 1. It counts evaluations and keeps the best. */
export interface ScaledProblem {
  readonly dimension: number;
  sample(at: Matrix): Sample;
  /** Whether the evaluations are used up. */
  exhausted(): boolean;
  best(): Sample;
  /** The best point in the problem's own coordinates. */
  bestPoint(): Float64Array;
}

/** The inner product of two rows. */
export function dot(left: Matrix, right: Matrix): number {
  let sum = 0;
  for (let i = 0; i < left.columns; i++) sum += left.get(0, i) * right.get(0, i);
  return sum;
}

/** The row `from + step · direction`. */
export function along(from: Matrix, step: number, direction: Matrix): Matrix {
  const row = new Matrix(1, from.columns);
  for (let i = 0; i < from.columns; i++) row.set(0, i, from.get(0, i) + step * direction.get(0, i));
  return row;
}

/** `row · matrix`. Unlike `mmul` it walks the matrix in the order in which it is stored. */
export function times(row: Matrix, matrix: Matrix): Matrix {
  const product = new Float64Array(matrix.columns);
  for (let i = 0; i < matrix.rows; i++) {
    const factor = row.get(0, i);
    for (let j = 0; j < product.length; j++) product[j] += factor * matrix.get(i, j);
  }
  return Matrix.rowVector(product);
}

/** Adds `factor · leftᵀ · right` in place, since a new matrix for each update would cost more than the function. */
export function addOuterProduct(matrix: Matrix, factor: number, left: Matrix, right: Matrix): void {
  const row = Float64Array.from(right.getRow(0));
  for (let i = 0; i < matrix.rows; i++) {
    const multiple = factor * left.get(0, i);
    for (let j = 0; j < row.length; j++) matrix.set(i, j, matrix.get(i, j) + multiple * row[j]);
  }
}

/** Scales a problem, and evaluates its start. */
export function scaled(problem: ConcaveProblem, { maxEvaluations }: OuterLimits): ScaledProblem {
  const { start, scale } = problem;
  const dimension = start.length;
  let evaluations = 0;

  function pointAt(at: Matrix): Float64Array {
    const point = new Float64Array(dimension);
    for (let i = 0; i < dimension; i++) point[i] = start[i] + scale[i] * at.get(0, i);
    return point;
  }

  function evaluate(at: Matrix): Sample {
    evaluations++;
    const { value, supergradient } = problem.evaluate(pointAt(at));
    const slope = new Matrix(1, dimension);
    for (let i = 0; i < dimension; i++) slope.set(0, i, supergradient[i] * scale[i]);
    return { at, value, slope };
  }

  let best = evaluate(new Matrix(1, dimension));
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
