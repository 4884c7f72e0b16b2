import { DecompositionParts, SubproblemSolver, Trait } from './decomp.js';
import { Pair, Problem, RadioFeature, Scenario, SolveOptions, Solver } from './model.js';
import { InnerSolver } from './waterfill.js';
export interface UserPoint {
  readonly rate: number;
  readonly commonPower: number;
  readonly receiverGain: number;
  readonly partnerGain: number;
  readonly independent?: boolean | undefined;
}
export interface Term {
  readonly rateSlope: number;
  readonly powerSlope: number;
  readonly powerOffset: number;
  readonly ownSlope?: number | undefined;
  readonly ownOffset?: number | undefined;
}
export interface SlotConstraint {
  readonly terms: Pair<Term>;
  readonly slack: number;
}
export interface Approximation {
  readonly name: string;
  readonly covers?: readonly Trait[] | undefined;
  around(point: Pair<UserPoint>): SlotConstraint;
}
export declare const paperTangent: Approximation;
export declare const approximations: Readonly<Record<string, Approximation>>;
export declare function checkApproximation(approximation: Approximation): string[];
export declare const MAX_SLOTS = 200;
export interface Obstacle extends Problem {
  readonly feature: Trait | RadioFeature | 'length' | 'energyCost';
  readonly part?: {
    readonly role: 'approximation' | 'subproblem solver' | 'inner solver' | 'outer optimizer';
    readonly name: string;
  };
}
export declare const innerTangent: Approximation;
export interface ScaParts {
  readonly approximation?: Approximation | undefined;
  readonly subproblem?: SubproblemSolver | undefined;
  readonly accelerate?: boolean | undefined;
  readonly name?: string | undefined;
}
export interface PublishedParts extends DecompositionParts {
  readonly approximation?: Approximation | undefined;
}
export interface ScaSolver extends Solver {
  obstacles(scenario: Scenario, options?: SolveOptions): Obstacle[];
}
export declare function successiveApproximation(parts?: ScaParts): ScaSolver;
export declare function publishedMethod(parts?: PublishedParts): ScaSolver;
export {};
