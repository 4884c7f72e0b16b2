import { Gain, Mode, Pair, Result, Scenario, Schedule, Scheme, SolveOptions, Solver, StopReason } from './model.js';
export type Limits = Pick<SolveOptions, 'gap' | 'timeLimit' | 'maxIterations'>;
export interface BurstRequest {
  readonly bits: number;
  readonly ownPower: number;
  readonly commonPower?: number | undefined;
  readonly share?: number | undefined;
  readonly mode?: Mode | undefined;
}
export interface Action extends BurstRequest {
  readonly more?: readonly BurstRequest[] | undefined;
  readonly passedEnergy?: number | undefined;
}
export interface Waiting {
  readonly bits: number;
  readonly age: number;
}
export interface Situation {
  readonly slot: number;
  readonly slotsLeft: number;
  readonly battery: Pair<number>;
  readonly queue: Pair<number>;
  readonly history: (slots?: number) => Scenario;
  readonly spend: (joules: Pair<number>, passed?: Pair<number>) => Pair<Action>;
}
export interface RadioSituation extends Situation {
  readonly seconds: number;
  readonly fresh: Pair<number>;
  readonly waiting: (user: number) => Waiting[];
  readonly timetable: (slots: number) => number[];
}
export interface Policy {
  readonly name: string;
  decide(now: Situation): Pair<Action>;
}
export interface Cuts {
  readonly battery: number;
  readonly queue: number;
  readonly channel: number;
  readonly peak?: number;
  readonly time?: number;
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
  readonly stop?: StopReason;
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
export interface CompareOptions extends Limits {
  readonly policies?: readonly Policy[] | undefined;
  readonly onProgress?: ((progress: ComparisonProgress) => void) | undefined;
}
export declare function compare(scenario: Scenario, solver: Solver, options?: CompareOptions): Comparison;
export interface DriftPlusPenaltyOptions {
  readonly tradeOff?: number | undefined;
}
export declare function driftPlusPenalty(options?: DriftPlusPenaltyOptions): Policy;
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
export interface RecedingHorizonOptions extends Limits {
  readonly horizon?: number | undefined;
  readonly forecast?: Forecast | undefined;
}
export declare function recedingHorizon(solver: Solver, options?: RecedingHorizonOptions): Policy;
export interface BuiltInOptions extends RecedingHorizonOptions, DriftPlusPenaltyOptions {
  readonly fraction?: number | undefined;
}
export declare function builtInPolicies(solver: Solver, options?: BuiltInOptions): Policy[];
export declare function followSchedule(schedule: Schedule): Policy;
export declare function spendAtOnce(): Policy;
export declare function fixedFraction(fraction?: number): Policy;
export interface UserRecord {
  readonly bits: readonly number[];
  readonly ownPower: readonly number[];
  readonly commonPower: readonly number[];
  readonly passedEnergy?: readonly number[] | undefined;
}
export interface Simulation extends Result<UserRecord> {
  readonly cuts: Cuts;
}
export interface SimulateOptions {
  readonly onSlot?: ((slotsDone: number) => unknown) | undefined;
  readonly timeLimit?: number | undefined;
}
export declare function simulate(scenario: Scenario, policy: Policy, options?: SimulateOptions): Simulation;
export interface TimeDivision extends Result<UserRecord> {
  readonly share: readonly number[];
  readonly timeDivisionBound: number | null;
}
export declare function timeDivision(scenario: Scenario, options?: Limits): TimeDivision;
export declare function independentUsers(scenario: Scenario): Scenario;
export declare function backloggedUsers(scenario: Scenario): Scenario;
export {};
