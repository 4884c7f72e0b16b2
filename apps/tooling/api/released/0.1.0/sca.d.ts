import { DecompositionParts, SubproblemSolver } from './decomp.js';
import { Pair, Solver } from './model.js';
import { InnerSolver } from './waterfill.js';
export interface UserPoint {
  readonly rate: number;
  readonly commonPower: number;
  readonly receiverGain: number;
  readonly partnerGain: number;
}
export interface Term {
  readonly rateSlope: number;
  readonly powerSlope: number;
  readonly powerOffset: number;
}
export interface SlotConstraint {
  readonly terms: Pair<Term>;
  readonly slack: number;
}
export interface Approximation {
  readonly name: string;
  around(point: Pair<UserPoint>): SlotConstraint;
}
export declare const innerTangent: Approximation;
export declare const paperTangent: Approximation;
export declare const approximations: Readonly<Record<string, Approximation>>;
export declare function checkApproximation(approximation: Approximation): string[];
export declare const MAX_SLOTS = 200;
export interface ScaParts {
  readonly approximation?: Approximation | undefined;
  readonly subproblem?: SubproblemSolver | undefined;
  readonly accelerate?: boolean | undefined;
  readonly name?: string | undefined;
}
export interface PublishedParts extends DecompositionParts {
  readonly approximation?: Approximation | undefined;
}
export declare function successiveApproximation(parts?: ScaParts): Solver;
export declare function publishedMethod(parts?: PublishedParts): Solver;
export {};
