import { InnerSolver, checkInnerSolver, innerSolvers, minimumOfTwo, oneLevel } from './waterfill.js';
export interface Evaluation {
  value: number;
  supergradient: Float64Array;
}
export interface ConcaveProblem {
  readonly start: Float64Array;
  readonly scale: Float64Array;
  evaluate(point: ArrayLike<number>): Evaluation;
}
export interface OuterLimits {
  readonly tolerance: number;
  readonly maxEvaluations: number;
}
export interface OuterSolution {
  point: ArrayLike<number>;
  upperBound?: number;
}
export interface OuterOptimizer {
  readonly name: string;
  readonly maxDimension?: number | undefined;
  maximize(problem: ConcaveProblem, limits: OuterLimits): OuterSolution;
}
export declare function checkOuterOptimizer(outer: OuterOptimizer): string[];
export declare function minimisingFault(outer: OuterOptimizer): string | undefined;
export declare const bfgs: OuterOptimizer;
export declare const limitedMemoryBfgs: OuterOptimizer;
export declare const proximalBundle: OuterOptimizer;
export declare const coordinateSearch: OuterOptimizer;
export declare const ellipsoid: OuterOptimizer;
export declare const outerOptimizers: Readonly<Record<string, OuterOptimizer>>;
export declare const supergradientAscent: OuterOptimizer;
export declare class PluginError extends Error {
  readonly name: string;
  constructor(
    role: string,
    part: {
      readonly name: string;
    },
    fault: string,
    options?: ErrorOptions,
  );
  static guard<T>(
    role: string,
    part: {
      readonly name: string;
    },
    call: () => T,
  ): T;
  static requireShape(role: string, part: unknown, method: string): void;
  static requireNumbers(
    role: string,
    part: {
      readonly name: string;
    },
    what: string,
    series: unknown,
    length: number,
  ): void;
}
export type Trait = 'battery' | 'weak-partner' | 'zero-gain' | 'independent' | 'epochs';
export interface SubproblemUser {
  readonly weight: number;
  readonly from: number;
  readonly energy: ArrayLike<number>;
  readonly data?: ArrayLike<number> | undefined;
  readonly battery?: ArrayLike<number> | undefined;
  readonly ownGain: ArrayLike<number>;
  readonly rate: ArrayLike<number>;
  readonly commonPower: ArrayLike<number>;
  readonly rateSlope: ArrayLike<number>;
  readonly powerSlope: ArrayLike<number>;
  readonly powerOffset: ArrayLike<number>;
  readonly ownSlope?: ArrayLike<number> | undefined;
  readonly ownOffset?: ArrayLike<number> | undefined;
}
export interface Subproblem {
  readonly users: readonly [SubproblemUser, SubproblemUser];
  readonly slack: ArrayLike<number>;
  readonly durations?: ArrayLike<number> | undefined;
}
export interface SubproblemLimits {
  readonly tolerance: number;
  outOfTime(): boolean;
}
export interface UserSolution {
  readonly rate: ArrayLike<number>;
  readonly commonPower: ArrayLike<number>;
  readonly energyPrice: ArrayLike<number>;
  readonly dataPrice: ArrayLike<number>;
}
export interface SubproblemSolution {
  readonly users: readonly [UserSolution, UserSolution];
  readonly evaluations?: number | undefined;
}
export interface SubproblemSolver {
  readonly name: string;
  readonly covers?: readonly Trait[] | undefined;
  readonly parts?:
    | {
        readonly inner: InnerSolver;
        readonly outer: OuterOptimizer;
      }
    | undefined;
  solve(subproblem: Subproblem, limits: SubproblemLimits): SubproblemSolution;
}
export interface DecompositionParts {
  readonly inner?: InnerSolver | undefined;
  readonly outer?: OuterOptimizer | undefined;
  readonly maxEvaluations?: number | undefined;
}
export declare function primalDecomposition(parts?: DecompositionParts): SubproblemSolver;
export { InnerSolver, checkInnerSolver, innerSolvers, minimumOfTwo, oneLevel };
export {};
