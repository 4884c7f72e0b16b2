export type Pair<T> = readonly [T, T];
export type Scheme = 'cooperative' | 'independent' | 'time-division' | 'adaptive';
export type Gain = number | readonly number[];
export interface User {
  readonly energy: readonly number[];
  readonly data?: readonly number[] | undefined;
  readonly receiverGain: Gain;
  readonly partnerGain: Gain;
  readonly battery?: number | undefined;
  readonly peakPower?: number | undefined;
  readonly circuitPower?: number | undefined;
  readonly listenPower?: number | undefined;
  readonly amplifierEfficiency?: number | undefined;
  readonly initialEnergy?: number | undefined;
  readonly storageEfficiency?: number | undefined;
  readonly bypass?: boolean | undefined;
  readonly leakage?: number | undefined;
  readonly transferEfficiency?: number | undefined;
  readonly deadline?: number | undefined;
  readonly buffer?: number | undefined;
}
export interface Scenario {
  readonly version: 1;
  readonly scheme: Scheme;
  readonly weights: Pair<number>;
  readonly slotDuration: number;
  readonly durations?: readonly number[] | undefined;
  readonly bandwidth: number;
  readonly receiverNoise: number;
  readonly partnerNoise: number;
  readonly slots: number;
  readonly users: Pair<User>;
}
export declare function mapPair<T, U>(pair: Pair<T>, change: (value: T, user: 0 | 1) => U): [U, U];
export declare function gainAt(gain: Gain, slot: number): number;
export declare const TIME_TOLERANCE = 1e-9;
export declare function durationAt({ durations, slotDuration }: Scenario, slot: number): number;
export type Mode = 'cooperative' | 'independent' | 'first' | 'second';
export declare const SCHEME_MODES: Readonly<Record<Scheme, readonly Mode[]>>;
export declare const SCHEMES: readonly Scheme[];
export declare const MODES: readonly Mode[];
export declare function firstMode(scheme: Scheme): Mode;
export declare function isAwake(mode: Mode, user: number): boolean;
export declare function wakingPower({ circuitPower, listenPower }: User, mode: Mode): number;
export declare function bitsPerNat(scenario: Scenario, slot?: number): number;
export declare function receiverSnrPerWatt(scenario: Scenario, user: number, slot: number): number;
export declare function ownSnrPerWatt(scenario: Scenario, user: number, slot: number, mode?: Mode): number;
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
  mode?: Mode,
  share?: number,
): RateLimits;
export interface Transmission<Series extends ArrayLike<number> = ArrayLike<number>> {
  readonly bits: Series;
  readonly ownPower: Series;
  readonly commonPower: Series;
}
export interface Phase<Series extends ArrayLike<number> = ArrayLike<number>> {
  readonly mode: Mode;
  readonly share: Series;
  readonly users: Pair<Transmission<Series>>;
}
export interface UserSchedule extends Transmission {
  readonly passedEnergy?: ArrayLike<number> | undefined;
  readonly energyPrice?: ArrayLike<number> | undefined;
  readonly dataPrice?: ArrayLike<number> | undefined;
}
export interface Schedule {
  readonly users: Pair<UserSchedule>;
  readonly phases?: readonly Phase[] | undefined;
}
export interface UserResult extends UserSchedule {
  readonly bits: readonly number[];
  readonly ownPower: readonly number[];
  readonly commonPower: readonly number[];
  readonly passedEnergy?: readonly number[] | undefined;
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
  readonly energyCost?: number | undefined;
  readonly upperBound: number | null;
  readonly relativeGap: number | null;
  readonly iterations: number;
  readonly evaluations?: number | undefined;
  readonly seconds: number;
  readonly warnings: readonly string[];
  readonly users: Pair<Part>;
  readonly phases?: readonly Phase<readonly number[]>[] | undefined;
}
export declare function relativeGap(objective: number, upperBound: number | null): number | null;
export declare function total(series: ArrayLike<number>): number;
export declare function phasesOf(scenario: Scenario, schedule: Schedule): readonly Phase[];
export declare function queueCapacities(scenario: Scenario, user: number): Float64Array | undefined;
export interface StoreRules {
  readonly arrivals: readonly number[];
  readonly initial: number;
  readonly capacity: number;
  readonly capacities: Float64Array | undefined;
  readonly efficiency: number;
  readonly bypass: boolean;
  readonly retention: number;
  readonly retentions: Float64Array | undefined;
}
export declare function batteryRules(scenario: Scenario, user: number): StoreRules;
export declare function queueRules(scenario: Scenario, user: number): StoreRules | undefined;
export declare class Store {
  private readonly rules;
  level: number;
  fresh: number;
  spilled: number;
  storageLoss: number;
  leaked: number;
  private capacity;
  constructor(rules: StoreRules);
  receive(slot: number): number;
  take(slot: number, amount: number): number;
  private put;
}
export interface EnergyAccount {
  readonly initial: number;
  readonly harvested: number;
  readonly received: number;
  readonly overdrawn: number;
  readonly radiated: number;
  readonly amplifier: number;
  readonly circuits: number;
  readonly listening: number;
  readonly storageLoss: number;
  readonly leaked: number;
  readonly spilled: number;
  readonly passedOn: number;
  readonly left: number;
}
export interface DataAccount {
  readonly arrived: number;
  readonly overdrawn: number;
  readonly delivered: number;
  readonly expired: number;
  readonly overflowed: number;
  readonly left: number;
}
export interface BatteryHistory {
  readonly available: readonly number[];
  readonly drawn: readonly number[];
  readonly spilled: readonly number[];
  readonly storageLoss: readonly number[];
  readonly leaked: readonly number[];
  readonly level: readonly number[];
}
export interface QueueHistory {
  readonly available: readonly number[];
  readonly expired: readonly number[];
  readonly overflowed: readonly number[];
  readonly level: readonly number[];
}
export interface UserReplay {
  readonly battery: BatteryHistory;
  readonly queue?: QueueHistory | undefined;
  readonly energy: EnergyAccount;
  readonly data: DataAccount;
}
export interface Replay {
  readonly users: Pair<UserReplay>;
  readonly seconds: Readonly<Record<Mode | 'asleep', number>>;
}
export declare function replay(scenario: Scenario, schedule: Schedule): Replay;
declare const IDEAL: {
  readonly peakPower: undefined;
  readonly circuitPower: 0;
  readonly listenPower: 0;
  readonly amplifierEfficiency: 1;
  readonly initialEnergy: 0;
  readonly storageEfficiency: 1;
  readonly bypass: false;
  readonly leakage: 0;
  readonly transferEfficiency: undefined;
  readonly deadline: undefined;
  readonly buffer: undefined;
};
export type RadioFeature = keyof typeof IDEAL | 'durations' | 'time-division' | 'adaptive';
export declare function radioFeatures({ users, scheme, durations, slotDuration }: Scenario): RadioFeature[];
export declare function presentUsers({ users: [, partner] }: Scenario): (0 | 1)[];
export interface Problem {
  readonly path: string;
  readonly message: string;
  readonly line?: number;
  readonly option?: string;
  readonly choices?: readonly unknown[];
}
export declare class InputError extends Error {
  readonly name: string;
  readonly problems: readonly Problem[];
  constructor(problems: string | readonly Problem[], options?: ErrorOptions);
}
export declare const paperExample: Scenario;
export type SeriesField = 'durations' | 'energy' | 'data' | 'receiverGain' | 'partnerGain';
export declare function mapSeries(
  scenario: Scenario,
  change: (series: readonly number[], field: SeriesField, user: 0 | 1 | undefined) => readonly number[],
): Scenario;
export declare function sliceScenario(scenario: Scenario, start: number, end: number): Scenario;
export declare function scenarioWarnings(scenario: Scenario): string[];
export declare function retention(leakage: number, seconds: number): number;
export declare function poweredSlots(scenario: Scenario): Pair<Uint8Array>;
export declare const DEFAULT_GAP = 1e-8;
export interface Progress {
  readonly iteration: number;
  readonly seconds: number;
  readonly objective: number;
  readonly upperBound: number | null;
  readonly relativeGap: number | null;
  readonly evaluations?: number;
  readonly claimedObjective?: number;
  readonly violation?: number;
}
export interface SolveOptions {
  readonly gap?: number | undefined;
  readonly maxIterations?: number | undefined;
  readonly timeLimit?: number | undefined;
  readonly start?: Schedule | undefined;
  readonly energyCost?: number | undefined;
  readonly onIteration?: ((progress: Progress) => unknown) | undefined;
}
export declare const SOLVE_OPTIONS: readonly (keyof SolveOptions)[];
export interface Solver {
  readonly name: string;
  solve(scenario: Scenario, options?: SolveOptions): Result;
}
export type ProofOptions = Pick<SolveOptions, 'energyCost'>;
export declare function checkSolveOptions(options: SolveOptions): void;
export type Prices = Pick<UserSchedule, 'energyPrice' | 'dataPrice'>;
export declare function upperBound(scenario: Scenario, prices: Pair<Prices>, options?: ProofOptions): number | null;
export declare function checkSchedule({ slots }: Scenario, schedule: Schedule): void;
export declare function checkScenario(scenario: Scenario): void;
export interface OptionRules {
  readonly owner: string;
  readonly keys: readonly string[];
  readonly elsewhere?: Readonly<Record<string, string>> | undefined;
}
export declare function checkOptions(options: unknown, rules: OptionRules): void;
export declare function allGoIn(keys: readonly string[], place: (key: string) => string): Record<string, string>;
export declare const FEASIBILITY_TOLERANCE = 1e-9;
export type Constraint =
  | 'value'
  | 'energy'
  | 'data'
  | 'own-rate'
  | 'sum-rate'
  | 'peak-power'
  | 'transfer'
  | 'share'
  | 'mode'
  | 'asleep'
  | 'total-bits'
  | 'mean-power';
export interface Violation {
  readonly constraint: Constraint;
  readonly slot: number;
  readonly user: 0 | 1 | null;
  readonly phase?: number;
  readonly mode?: Mode;
  readonly amount: number;
  readonly message: string;
}
export interface Verification {
  readonly feasible: boolean;
  readonly objective: number;
  readonly upperBound: number | null;
  readonly relativeGap: number | null;
  readonly delivered: Pair<number>;
  readonly charge?: number;
  readonly violations: readonly Violation[];
}
export declare function verify(scenario: Scenario, schedule: Schedule, options?: ProofOptions): Verification;
export interface Run {
  readonly gap: number;
  proven(): boolean;
  outOfTime(): boolean;
  offer(
    schedule: Schedule,
    choice?: {
      readonly preferred?: boolean | undefined;
    },
  ): Verification;
  offerPrices(prices: Pair<Prices>): number | null;
  step(iterate?: Pick<Progress, 'claimedObjective' | 'violation' | 'evaluations'>): StopReason | undefined;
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
  readonly table?: number | undefined;
  readonly header?: boolean | undefined;
  readonly across?: boolean | undefined;
  readonly comments?: boolean | undefined;
  readonly skip?: number | undefined;
  readonly negative?: 'zero' | undefined;
  readonly missing?: 'zero' | 'previous' | 'interpolate' | 'drop' | undefined;
  readonly markers?: readonly (number | string)[] | undefined;
  readonly where?: Readonly<Record<string, string | number>> | undefined;
  readonly cumulative?: boolean | undefined;
  readonly events?: boolean | undefined;
  readonly area?: number | string | undefined;
  readonly efficiency?: number | string | undefined;
  readonly time?: Column | readonly Column[] | undefined;
  readonly step?: number | string | undefined;
  readonly dateOrder?: 'dmy' | 'mdy' | 'ymd' | undefined;
  readonly timeFormat?: string | undefined;
  readonly timeZone?: string | undefined;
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
export declare function squareMetres(area: unknown): number;
export declare function parseSeriesFile(json: unknown, path: string): SeriesFile;
export type QuantityKind =
  'energy' | 'data' | 'power' | 'dataRate' | 'frequency' | 'time' | 'gain' | 'share' | 'leakage';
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
export interface PrefixedUnit {
  readonly symbol: string;
  readonly size: number;
}
export declare function prefixedUnit(value: number, unit: string): PrefixedUnit;
export type FieldName = Exclude<keyof Scenario, 'version' | 'users'> | keyof User;
export interface FieldDescription {
  readonly name: FieldName;
  readonly ofUser: boolean;
  readonly user: 0 | 1 | undefined;
  readonly kind: QuantityKind | undefined;
  readonly unit: string;
  readonly label: string;
  readonly isSeries: boolean;
}
export declare function describeField(field: string): FieldDescription;
export interface Factor {
  readonly factor: number;
}
export type FieldValue = number | Factor | readonly number[] | string | boolean | null;
export declare const isFactor: (value: unknown) => value is Factor;
export declare function parseFieldValue(field: string, value: FieldValue): FieldValue;
export interface Setting {
  readonly field: string;
  readonly value: FieldValue;
}
export declare function parseSetting(text: string): Setting;
export declare function setFields(scenario: Scenario, settings: readonly (Setting | string)[]): Scenario;
export declare function setField(scenario: Scenario, field: string, value: FieldValue): Scenario;
export declare function getField(
  scenario: Scenario,
  field: string,
): number | readonly number[] | string | boolean | undefined;
export {};
