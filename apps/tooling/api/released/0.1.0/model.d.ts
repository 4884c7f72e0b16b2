export type Pair<T> = readonly [T, T];
export type Scheme = 'cooperative' | 'independent';
export type Gain = number | readonly number[];
export interface User {
  readonly energy: readonly number[];
  readonly data?: readonly number[] | undefined;
  readonly receiverGain: Gain;
  readonly partnerGain: Gain;
  readonly battery?: number | undefined;
}
export interface Scenario {
  readonly version: 1;
  readonly scheme: Scheme;
  readonly weights: Pair<number>;
  readonly slotDuration: number;
  readonly bandwidth: number;
  readonly receiverNoise: number;
  readonly partnerNoise: number;
  readonly slots: number;
  readonly users: Pair<User>;
}
export declare function mapPair<T, U>(pair: Pair<T>, change: (value: T, user: 0 | 1) => U): [U, U];
export declare function gainAt(gain: Gain, slot: number): number;
export declare function sliceScenario(scenario: Scenario, start: number, end: number): Scenario;
export declare function bitsPerNat(scenario: Scenario): number;
export declare function receiverSnrPerWatt(scenario: Scenario, user: number, slot: number): number;
export declare function ownSnrPerWatt(scenario: Scenario, user: number, slot: number): number;
export declare function hasWeakPartnerLink(scenario: Scenario): boolean;
export declare function receivedSnr(own: number, common1: number, common2: number, cooperative: boolean): number;
export interface RateLimits {
  readonly each: Pair<number>;
  readonly sum: number;
}
export declare function rateLimits(
  scenario: Scenario,
  slot: number,
  ownPower: Pair<number>,
  commonPower: Pair<number>,
): RateLimits;
export interface Problem {
  readonly path: string;
  readonly message: string;
}
export declare class InputError extends Error {
  readonly name: string;
  readonly problems: readonly Problem[];
  constructor(problems: string | readonly Problem[], options?: ErrorOptions);
}
export declare const paperExample: Scenario;
export interface UserSchedule {
  readonly bits: ArrayLike<number>;
  readonly ownPower: ArrayLike<number>;
  readonly commonPower: ArrayLike<number>;
  readonly energyPrice?: ArrayLike<number> | undefined;
  readonly dataPrice?: ArrayLike<number> | undefined;
}
export interface Schedule {
  readonly users: Pair<UserSchedule>;
}
export interface UserResult extends UserSchedule {
  readonly bits: readonly number[];
  readonly ownPower: readonly number[];
  readonly commonPower: readonly number[];
  readonly energyPrice: readonly number[];
  readonly dataPrice: readonly number[];
}
export type StopReason = 'converged' | 'iteration-limit' | 'time-limit' | 'stalled' | 'cancelled';
export interface Result<Part extends UserSchedule = UserResult> extends Schedule {
  readonly version: 1;
  readonly method: string;
  readonly status: 'optimal' | 'approximate';
  readonly stop: StopReason;
  readonly objective: number;
  readonly upperBound: number | null;
  readonly relativeGap: number | null;
  readonly iterations: number;
  readonly seconds: number;
  readonly warnings: readonly string[];
  readonly users: Pair<Part>;
}
export declare function relativeGap(objective: number, upperBound: number | null): number | null;
export declare function total(series: ArrayLike<number>): number;
export declare const DEFAULT_GAP = 1e-8;
export interface Progress {
  readonly iteration: number;
  readonly seconds: number;
  readonly objective: number;
  readonly upperBound: number | null;
  readonly relativeGap: number | null;
  readonly claimedObjective?: number;
  readonly violation?: number;
}
export interface SolveOptions {
  readonly gap?: number | undefined;
  readonly maxIterations?: number | undefined;
  readonly timeLimit?: number | undefined;
  readonly onIteration?: ((progress: Progress) => unknown) | undefined;
}
export interface Solver {
  readonly name: string;
  solve(scenario: Scenario, options?: SolveOptions): Result;
}
export type Prices = Pick<UserSchedule, 'energyPrice' | 'dataPrice'>;
export declare function upperBound(scenario: Scenario, prices: Pair<Prices>): number | null;
export type Constraint = 'value' | 'energy' | 'data' | 'own-rate' | 'sum-rate';
export interface Violation {
  readonly constraint: Constraint;
  readonly slot: number;
  readonly user: 0 | 1 | null;
  readonly amount: number;
  readonly message: string;
}
export declare const FEASIBILITY_TOLERANCE = 1e-9;
export interface Verification {
  readonly feasible: boolean;
  readonly objective: number;
  readonly upperBound: number | null;
  readonly relativeGap: number | null;
  readonly delivered: Pair<number>;
  readonly violations: readonly Violation[];
}
export declare function verify(scenario: Scenario, schedule: Schedule): Verification;
export interface Run {
  readonly gap: number;
  proven(): boolean;
  outOfTime(): boolean;
  offer(schedule: Schedule): Verification;
  step(iterate?: Pick<Progress, 'claimedObjective' | 'violation'>): StopReason | undefined;
  warn(message: string): void;
  result(stop: StopReason): Result;
}
export declare function startRun(
  scenario: Scenario,
  method: string,
  options?: SolveOptions,
  defaultMaxIterations?: number,
): Run;
export declare function scenarioJsonSchema(): Record<string, unknown>;
export declare const LIMITS: {
  readonly slots: 2000000;
  readonly fileBytes: number;
  readonly resultBytes: number;
  readonly rows: 10000000;
  readonly columns: 16384;
  readonly depth: 32;
  readonly magnitude: 1e100;
};
export declare function parseScenario(json: unknown): Scenario;
export declare function parseSchedule(json: unknown): Schedule;
export type Column = string | number;
export interface TableOptions {
  readonly sheet?: string | number | undefined;
  readonly encoding?: string | undefined;
  readonly delimiter?: string | undefined;
  readonly decimal?: '.' | ',' | undefined;
  readonly skip?: number | undefined;
  readonly negative?: 'zero' | undefined;
  readonly missing?: 'zero' | 'previous' | 'interpolate' | 'drop' | undefined;
  readonly time?: Column | readonly Column[] | undefined;
  readonly step?: number | string | undefined;
  readonly dateOrder?: 'dmy' | 'mdy' | 'ymd' | undefined;
  readonly timeUnit?: string | undefined;
  readonly stamp?: 'start' | 'end' | undefined;
  readonly gaps?: 'zero' | 'hold' | undefined;
  readonly start?: string | number | undefined;
}
export interface SeriesFile extends TableOptions {
  readonly file: string;
  readonly column?: Column | undefined;
  readonly scale?: number | undefined;
  readonly unit?: string | undefined;
}
export declare function parseSeriesFile(json: unknown, path: string): SeriesFile;
export type QuantityKind = 'energy' | 'data' | 'power' | 'dataRate' | 'frequency' | 'time' | 'gain';
export interface Unit {
  readonly kind: QuantityKind;
  readonly logarithmic: boolean;
  readonly convert: (value: number) => number;
}
export declare function findUnit(symbol: string): Unit | undefined;
export declare function parseSeriesUnit(symbol: string, kind: QuantityKind, name: string): Unit;
export declare function parseQuantity(value: string | number, kind: QuantityKind, name: string): number;
export declare function printable(text: string): string;
export declare function quote(value: unknown): string;
export declare function closestName(written: string, names: readonly string[]): string | undefined;
export {};
