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

/**
 * A method that maximises a concave function. It knows nothing about radios, and so covers every scenario.
 * `primalDecomposition({ outer })` calls it at least once in each round, to share out the users' common constraint.
 *
 * **What it gets.** A {@link ConcaveProblem} with one coordinate for each slot or epoch in which both users take part.
 * The function is finite everywhere, falls steeply in places, and often has kinks at its maximum. Its coordinates differ
 * in size by many orders, so steps should be measured in `scale`. The arrays are the optimizer's own to change.
 *
 * **What it returns.** The best point that it found, at once and not as a promise. It must maximise: to wrap a library
 * that minimises, negate both the value and the supergradient. The best feasible point that it ever evaluated is what
 * the round uses, so a careless optimizer costs quality and never feasibility.
 *
 * **When it stops.** It should return once less than `limits.tolerance` is left to gain. Past `limits.maxEvaluations`,
 * or the solve's time limit, `evaluate` throws to end the search: let that error pass. Any other error, or a point
 * that is not finite, ends the solve with an error in the optimizer's name. {@link checkOuterOptimizer} tests it.
 *
 * @example
 * ```ts
 * import { checkOuterOptimizer, type OuterOptimizer } from '@coopmac/decomp';
 *
 * // Steps of one length along the slope, in stages. A stage that went straight on makes the next one's longer.
 * const stages: OuterOptimizer = {
 *   name: 'stages',
 *   maximize({ start, scale, evaluate }, { tolerance }) {
 *     let [point, best] = [start, { point: start, value: -Infinity }];
 *     for (let length = 1, steepness = Infinity; length * steepness > tolerance; ) {
 *       const from = point;
 *       for (let step = 0; step < 50 && steepness > 0; step++) {
 *         const { value, supergradient } = evaluate(point);
 *         if (value > best.value) best = { point, value };
 *         const slope = supergradient.map((each, i) => each * scale[i]);
 *         steepness = Math.hypot(...slope);
 *         point = point.map((each, i) => each + (length * scale[i] * slope[i]) / (steepness || 1));
 *       }
 *       const distance = Math.hypot(...point.map((each, i) => (each - from[i]) / scale[i]));
 *       length *= distance > 25 * length ? 2 : distance < 1.5 * length ? 0.5 : 1;
 *     }
 *     return best;
 *   },
 * };
 * console.log(checkOuterOptimizer(stages)); // []
 * ```
 */
export interface OuterOptimizer {
  /** Shown in results and messages. */
  readonly name: string;
  /** The most coordinates that it can take, if there is a limit. A larger problem is refused in its name. */
  readonly maxDimension?: number | undefined;
  /** Searches until more is not worth it. */
  maximize(problem: ConcaveProblem, limits: OuterLimits): OuterSolution;
}
