/** A concave function at one point. */
export interface Evaluation {
  /** The function's value. */
  value: number;
  /** The slope of a plane that touches the function here and is nowhere below it: the gradient, where there is one. */
  supergradient: Float64Array;
}

/** A concave function to maximise. It is finite everywhere, and may have kinks. */
export interface ConcaveProblem {
  /** Where to begin. Its length, at least 1, is the dimension. */
  readonly start: Float64Array;
  /** A sensible first step along each coordinate. */
  readonly scale: Float64Array;
  /** The function. It neither keeps nor changes the point, and the caller may keep or change what it returns. */
  evaluate(point: ArrayLike<number>): Evaluation;
}

/** When an {@link OuterOptimizer} should stop. */
export interface OuterLimits {
  /** A gain in value below this is not worth more search. */
  readonly tolerance: number;
  /** Past this, or past the time limit, `evaluate` throws and the best point so far is used. */
  readonly maxEvaluations: number;
}

/** What an {@link OuterOptimizer} returns. */
export interface OuterSolution {
  /** The best point that it found. */
  point: ArrayLike<number>;
  /** A value that the function does not exceed, where the method proves one. */
  upperBound?: number;
}

/** A method that maximises a concave function. It knows nothing about radios. */
export interface OuterOptimizer {
  /** Shown in results and messages. */
  readonly name: string;
  /** The most coordinates that it can take, if there is a limit. A larger problem is refused in its name. */
  readonly maxDimension?: number | undefined;
  /** Searches until more is not worth it. */
  maximize(problem: ConcaveProblem, limits: OuterLimits): OuterSolution;
}
