import { Pair, Result, Scenario, Solver, StopReason } from './model.js';
export interface CompletionProgress {
  readonly solves: number;
  readonly seconds: number;
  readonly atLeast: number;
  readonly slots: number | null;
}
export interface CompletionOptions {
  readonly timeLimit?: number | undefined;
  readonly onProgress?: ((progress: CompletionProgress) => unknown) | undefined;
}
export interface Completion {
  readonly slots: number | null;
  readonly duration: number | null;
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
export {};
