import { Pair, Progress, Result, Scenario, Schedule, UserSchedule } from './model.js';
export type Theme = 'light' | 'dark';
export interface Appearance {
  readonly width?: number | undefined;
  readonly theme?: Theme | undefined;
  readonly compact?: boolean | undefined;
  readonly panelHeight?: number | undefined;
  readonly title?: string | undefined;
  readonly showTitle?: boolean | undefined;
}
export interface RenderOptions extends Appearance {
  readonly document?: Document | undefined;
  readonly tooltips?: boolean | undefined;
}
export interface Chart {
  readonly title: string;
  render(options?: RenderOptions): SVGSVGElement;
}
export interface ChartOptions {
  readonly title?: string | undefined;
}
export declare function energyAccountChart(scenario: Scenario, schedule: Schedule, options?: ChartOptions): Chart;
export declare function dataAccountChart(scenario: Scenario, schedule: Schedule, options?: ChartOptions): Chart;
export interface ComparisonBar {
  readonly name: string;
  readonly objective: number;
}
export interface ComparisonChartOptions extends ChartOptions {
  readonly optimum?: number | undefined;
}
export declare function comparisonChart(bars: readonly ComparisonBar[], options?: ComparisonChartOptions): Chart;
export interface ConvergenceRun {
  readonly name: string;
  readonly progress: readonly Progress[];
}
export interface ConvergenceChartOptions extends ChartOptions {
  readonly x?: 'iteration' | 'evaluations' | 'seconds' | undefined;
  readonly optimum?: number | undefined;
}
export declare function convergenceChart(runs: readonly ConvergenceRun[], options?: ConvergenceChartOptions): Chart;
export declare function departureChart(scenario: Scenario, schedule: Schedule, options?: ChartOptions): Chart;
export declare function energyChart(scenario: Scenario, schedule: Schedule, options?: ChartOptions): Chart;
export type ScheduleChartName =
  'data' | 'energy' | 'power' | 'modes' | 'prices' | 'battery' | 'queue' | 'energy-account' | 'data-account';
export interface ScheduleFigureOptions extends ChartOptions {
  readonly charts?: readonly ScheduleChartName[] | undefined;
}
export declare function combineCharts(title: string, charts: readonly Chart[]): Chart;
export declare function scheduleFigure(
  scenario: Scenario,
  result: Result<UserSchedule>,
  options?: ScheduleFigureOptions,
): Chart;
export declare function batteryChart(scenario: Scenario, schedule: Schedule, options?: ChartOptions): Chart;
export declare function queueChart(scenario: Scenario, schedule: Schedule, options?: ChartOptions): Chart;
export declare function modeChart(scenario: Scenario, schedule: Schedule, options?: ChartOptions): Chart;
export declare function powerChart(scenario: Scenario, schedule: Schedule, options?: ChartOptions): Chart;
export declare function priceChart(scenario: Scenario, schedule: Schedule, options?: ChartOptions): Chart;
export interface ProfileLine {
  readonly name: string;
  readonly ratios: readonly (number | null)[];
}
export interface ProfileChartOptions extends ChartOptions {
  readonly effort?: string | undefined;
}
export declare function profileChart(lines: readonly ProfileLine[], options?: ProfileChartOptions): Chart;
export interface RegionOutline {
  readonly name: string;
  readonly points: readonly Pair<number>[];
}
export interface RegionChartOptions extends ChartOptions {
  readonly current?: Pair<number> | undefined;
}
export declare function regionChart(regions: readonly RegionOutline[], options?: RegionChartOptions): Chart;
export interface SweepPoint {
  readonly value: number | string | boolean;
  readonly name: string;
  readonly mean: number | null;
  readonly low?: number | null | undefined;
  readonly high?: number | null | undefined;
}
export interface SweepChartOptions extends ChartOptions {
  readonly field: string;
  readonly unit?: string | undefined;
  readonly scale?: 'linear' | 'log' | 'dB' | undefined;
  readonly yScale?: 'linear' | 'log' | undefined;
}
export declare function sweepChart(rows: readonly SweepPoint[], given: SweepChartOptions): Chart;
export interface DisplayUnit {
  readonly name: string;
  readonly size: number;
}
export declare function displayUnit(largest: number, base: string): DisplayUnit;
export {};
