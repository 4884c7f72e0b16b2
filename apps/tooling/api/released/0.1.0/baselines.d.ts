import { Gain, Pair, Result, Scenario, Scheme, Solver } from './model.js';
export interface Action {
  readonly bits: number;
  readonly ownPower: number;
  readonly commonPower?: number | undefined;
}
export interface Situation {
  readonly slot: number;
  readonly slotsLeft: number;
  readonly battery: Pair<number>;
  readonly queue: Pair<number>;
  readonly history: (slots?: number) => Scenario;
  readonly spend: (joules: Pair<number>) => Pair<Action>;
}
export interface Policy {
  readonly name: string;
  decide(now: Situation): Pair<Action>;
}
export interface Cuts {
  readonly battery: number;
  readonly queue: number;
  readonly channel: number;
}
export interface ComparisonRow {
  readonly name: string;
  readonly kind: 'optimum' | 'baseline' | 'policy';
  readonly scheme: Scheme;
  readonly objective: number;
  readonly bits: Pair<number>;
  readonly share: number | null;
  readonly upperBound: number | null;
  readonly cuts: Cuts | null;
  readonly seconds: number;
}
export interface Comparison {
  readonly rows: readonly ComparisonRow[];
  readonly warnings: readonly string[];
}
export interface ComparisonProgress {
  readonly name: string;
  readonly row: number;
  readonly rows: number;
  readonly slotsDone: number;
}
export interface CompareOptions {
  readonly policies?: readonly Policy[] | undefined;
  readonly onProgress?: ((progress: ComparisonProgress) => void) | undefined;
}
export declare function compare(scenario: Scenario, solver: Solver, options?: CompareOptions): Comparison;
export interface Outlook {
  readonly energy: readonly number[];
  readonly data?: readonly number[] | undefined;
  readonly receiverGain?: Gain | undefined;
  readonly partnerGain?: Gain | undefined;
}
export type Forecast = (now: Situation, slots: number) => Pair<Outlook>;
export declare function meanForecast(window?: number): Forecast;
export declare function periodicForecast(period?: number): Forecast;
export declare function perfectForecast(scenario: Scenario): Forecast;
export interface RecedingHorizonOptions {
  readonly horizon?: number | undefined;
  readonly forecast?: Forecast | undefined;
}
export declare function recedingHorizon(solver: Solver, options?: RecedingHorizonOptions): Policy;
export declare function spendAtOnce(): Policy;
export declare function fixedFraction(fraction?: number): Policy;
export interface UserRecord {
  readonly bits: readonly number[];
  readonly ownPower: readonly number[];
  readonly commonPower: readonly number[];
}
export interface Simulation extends Result<UserRecord> {
  readonly cuts: Cuts;
}
export interface SimulateOptions {
  readonly onSlot?: ((slotsDone: number) => unknown) | undefined;
}
export declare function simulate(scenario: Scenario, policy: Policy, { onSlot }?: SimulateOptions): Simulation;
export interface TimeDivision extends Result<UserRecord> {
  readonly share: readonly number[];
  readonly timeDivisionBound: number | null;
}
export declare function timeDivision(given: Scenario): TimeDivision;
export declare function independentUsers(scenario: Scenario): Scenario;
export declare function backloggedUsers(scenario: Scenario): Scenario;
export {};
