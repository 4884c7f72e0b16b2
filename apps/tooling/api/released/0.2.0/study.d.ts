import { Policy } from './baselines.js';
import * as decomp from './decomp.js';
import { FieldValue, Pair, Progress, Result, Scenario, SolveOptions, Solver, StopReason } from './model.js';
import * as sca from './sca.js';
import { InnerSolver } from './waterfill.js';
export type Goal = string | number;
export interface GoalOptions {
  readonly deliver?: Goal | undefined;
  readonly timeLimit?: number | undefined;
}
export interface Delivery {
  readonly goalBits: number;
  readonly deliveredBits: number;
  readonly shortfall: number;
  readonly shortfallByUser: Pair<number> | null;
}
export interface LeastEnergyProgress extends Pick<LeastEnergy, 'solves' | 'seconds'> {
  readonly joules: number;
  readonly atLeast: number;
}
export interface LeastEnergyOptions extends GoalOptions {
  readonly onProgress?: ((progress: LeastEnergyProgress) => unknown) | undefined;
}
export interface LeastEnergy extends Delivery {
  readonly joules: number | null;
  readonly atLeast: number | null;
  readonly joulesByUser: Pair<number>;
  readonly energyCost: number | null;
  readonly status: 'optimal' | 'approximate';
  readonly stop: Exclude<StopReason, 'iteration-limit'>;
  readonly solves: number;
  readonly seconds: number;
  readonly warnings: readonly string[];
  readonly result: Result;
}
export declare function leastEnergy(given: Scenario, solver: Solver, options?: LeastEnergyOptions): LeastEnergy;
export type SizeProgress = Pick<Sizing, 'value' | 'atLeast' | 'unit' | 'solves' | 'seconds'>;
export interface SizeOptions extends GoalOptions {
  readonly field: string;
  readonly onProgress?: ((progress: SizeProgress) => unknown) | undefined;
}
export interface Sizing extends Delivery {
  readonly field: string;
  readonly unit: string;
  readonly value: number | null;
  readonly atLeast: number | null;
  readonly status: 'optimal' | 'approximate';
  readonly stop: Exclude<StopReason, 'iteration-limit'>;
  readonly solves: number;
  readonly seconds: number;
  readonly warnings: readonly string[];
  readonly scenario: Scenario;
  readonly result: Result;
}
export declare function size(scenario: Scenario, solver: Solver, options: SizeOptions): Sizing;
export interface PolicyMaker {
  readonly name: string;
  policyFor(scenario: Scenario): Policy;
}
export type Contender = string | Policy | PolicyMaker;
export type Outcome =
  | number
  | {
      readonly bits: number;
      readonly relativeGap: number | null;
    }
  | {
      readonly error: string;
    };
export type SweepValue = number | string | boolean;
export interface SweepSettings extends Pick<SolveOptions, 'gap' | 'timeLimit' | 'maxIterations'> {
  readonly field: string;
  readonly values: string | readonly (string | Exclude<FieldValue, string>)[];
  readonly compare?: readonly Contender[] | undefined;
}
export interface SweepAxes {
  readonly field: string;
  readonly unit: string;
  readonly scale?: 'dB' | undefined;
  readonly values: readonly SweepValue[];
  readonly names: readonly string[];
}
export interface SweepPlan {
  readonly axes: SweepAxes;
  readonly tasks: readonly (readonly number[])[];
  check(draws: readonly Scenario[]): void;
  run(draw: Scenario | Scenario[], task: number): Outcome[];
}
export declare function planSweep(solver: Solver, settings: SweepSettings): SweepPlan;
export interface DrawOutcomes {
  readonly draw: number;
  readonly outcomes: readonly Outcome[];
}
export interface SweepRow {
  readonly value: SweepValue;
  readonly name: string;
  readonly count: number;
  readonly mean: number | null;
  readonly low: number | null;
  readonly high: number | null;
  readonly approximate: number;
  readonly failed: number;
}
export interface Sweep extends SweepAxes {
  readonly rows: readonly SweepRow[];
  readonly leftOut: readonly number[];
  readonly warnings: readonly string[];
  readonly draws: readonly DrawOutcomes[];
}
export declare function summarizeSweep(axes: SweepAxes, outcomes: readonly DrawOutcomes[]): Sweep;
export type SweepShard = SweepAxes & Pick<Sweep, 'draws'>;
export declare function isSweepShard(value: unknown): value is SweepShard;
export declare function mergeSweeps(shards: readonly SweepShard[]): Sweep;
export interface SweepProgress {
  readonly done: number;
  readonly total: number;
  readonly soFar: () => Sweep;
}
export interface SweepOptions extends SweepSettings {
  readonly onProgress?: ((progress: SweepProgress) => unknown) | undefined;
}
export declare function sweep(scenarios: Scenario | Iterable<Scenario>, solver: Solver, options: SweepOptions): Sweep;
export interface Parts {
  readonly approximation: sca.Approximation;
  readonly inner: decomp.InnerSolver;
  readonly outer: decomp.OuterOptimizer;
}
export type PartChoices = {
  readonly [Role in keyof Parts]?: readonly Parts[Role][] | undefined;
};
export interface Entrant extends sca.ScaSolver, Readonly<Record<keyof Parts, string>> {
  readonly method: 'sca' | 'published';
  readonly label: string;
}
export interface PartCheck {
  readonly name: string;
  readonly faults: string[];
}
export declare function entrants(choices?: PartChoices): Entrant[];
export declare function checkParts(choices: PartChoices): PartCheck[];
export interface RaceOptions extends Pick<SolveOptions, 'gap' | 'maxIterations' | 'timeLimit'> {
  readonly maxEvaluations?: number | undefined;
  readonly warmUp?: boolean | undefined;
  readonly onProgress?: ((laps: readonly Lap[]) => void) | undefined;
}
export interface Finish extends Pick<
  Result,
  'status' | 'stop' | 'objective' | 'upperBound' | 'relativeGap' | 'iterations' | 'evaluations' | 'seconds' | 'warnings'
> {
  readonly claimedObjective: number;
}
export interface Lap {
  readonly name: string;
  readonly progress: readonly Progress[];
  readonly finish?: Finish;
  readonly refusal?: string;
  readonly fault?: string;
}
export declare function race(scenario: Scenario, solvers: readonly Solver[], options?: RaceOptions): Lap[];
export type Effort = 'evaluations' | 'seconds';
export interface Profile {
  readonly name: string;
  readonly ratios: (number | null)[];
}
export declare function performanceProfile(races: readonly (readonly Lap[])[], effort?: Effort): Profile[];
export {};
