import { Pair, Scenario, Scheme } from './model.js';
export type Seed = number | readonly number[];
export interface DrawOptions {
  readonly slots: number;
  readonly seed?: Seed | undefined;
}
export interface BurstShape {
  readonly activity?: number | undefined;
  readonly burstLength?: number | undefined;
}
export interface BurstyOptions extends DrawOptions, BurstShape {
  readonly mean: number;
}
export declare function burstyArrivals(options: BurstyOptions): number[];
export interface FadingOptions extends DrawOptions {
  readonly mean?: number | undefined;
  readonly correlation?: number | undefined;
}
export declare function rayleighFading(options: FadingOptions): number[];
export interface Sky {
  readonly daylight?: number | undefined;
  readonly cloudiness?: number | undefined;
}
export interface SolarOptions extends DrawOptions, Sky {
  readonly slotDuration: number;
  readonly meanPower: number;
}
export declare function solarArrivals(options: SolarOptions): number[];
export type PerUser = number | Pair<number>;
export interface ScenarioOptions extends BurstShape, Sky {
  readonly seed?: Seed | undefined;
  readonly slots?: number | undefined;
  readonly slotDuration?: number | undefined;
  readonly energy?: 'bursty' | 'solar' | undefined;
  readonly data?: 'bursty' | 'backlogged' | undefined;
  readonly fading?: 'none' | 'rayleigh' | undefined;
  readonly correlation?: number | undefined;
  readonly meanPower?: PerUser | undefined;
  readonly meanRate?: PerUser | undefined;
  readonly receiverGain?: PerUser | undefined;
  readonly partnerGain?: PerUser | undefined;
  readonly battery?: PerUser | undefined;
  readonly bandwidth?: number | undefined;
  readonly receiverNoise?: number | undefined;
  readonly partnerNoise?: number | undefined;
  readonly scheme?: Scheme | undefined;
  readonly weights?: Pair<number> | undefined;
}
export declare function generateScenario(options?: ScenarioOptions): Scenario;
export declare function generateScenarios(count: number, options?: ScenarioOptions): Generator<Scenario, void>;
export {};
