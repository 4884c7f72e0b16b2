import { Pair, Progress, Result, Scenario, Schedule, UserSchedule } from './model.js';
export type Theme = 'light' | 'dark';
export interface Appearance {
  readonly width?: number | undefined;
  readonly theme?: Theme | undefined;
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
  readonly x?: 'iteration' | 'seconds' | undefined;
  readonly optimum?: number | undefined;
}
export declare function convergenceChart(runs: readonly ConvergenceRun[], options?: ConvergenceChartOptions): Chart;
export declare function departureChart(scenario: Scenario, schedule: Schedule, options?: ChartOptions): Chart;
export declare function energyChart(scenario: Scenario, schedule: Schedule, options?: ChartOptions): Chart;
export declare function combineCharts(title: string, charts: readonly Chart[]): Chart;
export declare function scheduleFigure(scenario: Scenario, result: Result<UserSchedule>, options?: ChartOptions): Chart;
export declare function powerChart(scenario: Scenario, schedule: Schedule, options?: ChartOptions): Chart;
export declare function priceChart(scenario: Scenario, schedule: Schedule, options?: ChartOptions): Chart;
export interface RegionOutline {
  readonly name: string;
  readonly points: readonly Pair<number>[];
}
export interface RegionChartOptions extends ChartOptions {
  readonly current?: Pair<number> | undefined;
}
export declare function regionChart(regions: readonly RegionOutline[], options?: RegionChartOptions): Chart;
export interface DisplayUnit {
  readonly name: string;
  readonly size: number;
}
export declare function displayUnit(largest: number, base: string): DisplayUnit;
export {};
