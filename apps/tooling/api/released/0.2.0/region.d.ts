import { Pair, Prices, Result, Scenario, SolveOptions, Solver, StopReason, Verification } from './model.js';
export declare const FINEST_GAP = 1e-11;
export declare const GOAL_TOLERANCE = 1e-7;
export interface Checked extends Verification {
  readonly result: Result;
}
export interface Series {
  solve(scenario: Scenario, options?: Omit<SolveOptions, 'timeLimit'>): Checked;
  decide(scenario: Scenario, needed: number, start?: Result): Checked;
  through(solver: Solver): Series;
  heed(answer: unknown): void;
  interruption(): Extract<StopReason, 'cancelled' | 'time-limit'> | undefined;
  effort(): {
    solves: number;
    seconds: number;
  };
}
export declare function startSeries(solver: Solver, timeLimit?: number): Series;
export interface ExactFinish {
  readonly scenario: Scenario;
  readonly result: Result;
  readonly atLeast: number;
  readonly status: 'optimal' | 'approximate';
}
export declare function lengthOf({ durations, slots, slotDuration }: Scenario): number;
export interface CompletionProgress {
  readonly solves: number;
  readonly seconds: number;
  readonly atLeast: number;
  readonly slots: number | null;
}
export interface CompletionOptions {
  readonly timeLimit?: number | undefined;
  readonly momentSolver?: Solver | undefined;
  readonly onProgress?: ((progress: CompletionProgress) => unknown) | undefined;
}
export interface Completion {
  readonly slots: number | null;
  readonly duration: number | null;
  readonly time: number | null;
  readonly exact: ExactFinish | null;
  readonly atLeast: number;
  readonly dataBits: number;
  readonly deliveredBits: number;
  readonly shortfall: number;
  readonly status: 'optimal' | 'approximate';
  readonly stop: Exclude<StopReason, 'iteration-limit'>;
  readonly solves: number;
  readonly seconds: number;
  readonly warnings: readonly string[];
  readonly result: Result | null;
}
export declare function completionTime(scenario: Scenario, solver: Solver, options?: CompletionOptions): Completion;
export interface RegionProgress {
  readonly solves: number;
  readonly seconds: number;
  readonly relativeGap: number | null;
}
export interface RegionOptions {
  readonly gap?: number | undefined;
  readonly timeLimit?: number | undefined;
  readonly onProgress?: ((progress: RegionProgress) => unknown) | undefined;
}
export interface Region {
  readonly points: readonly Pair<number>[];
  readonly relativeGap: number | null;
  readonly best: Pair<number>;
  readonly outer: readonly Pair<number>[] | null;
  readonly status: 'optimal' | 'approximate';
  readonly stop: Exclude<StopReason, 'iteration-limit'>;
  readonly method: string;
  readonly solves: number;
  readonly seconds: number;
  readonly warnings: readonly string[];
}
export declare function departureRegion(scenario: Scenario, solver: Solver, options?: RegionOptions): Region;
export interface Range {
  readonly least: number;
  readonly includesLeast: boolean;
  readonly most: number;
}
export interface Family extends Range {
  at(value: number): Scenario;
  readonly first: number;
  carry?(prices: Pair<Prices>, from: number, to: number): Pair<Prices>[];
  tighten?(value: number, result: Result): number;
}
export interface Threshold {
  readonly value: number | null;
  readonly atLeast: number;
  readonly ceiling: number;
  readonly best: Checked & {
    readonly value: number;
  };
}
export declare function findThreshold(
  family: Family,
  needed: number,
  tolerance: number,
  series: Series,
  afterSolve?: (bracket: Threshold) => void,
): Threshold;
export {};
