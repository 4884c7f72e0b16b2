import { InputError, quote, type Progress } from '@coopmac/model';
import { countAxis, logAxis } from './axes.js';
import type { Chart, ChartOptions } from './chart.js';
import { checkChartOptions } from './inputs.js';
import { lineChart, type LinePoint } from './lines.js';
import { formatNumber } from './units.js';

/** A logarithmic axis has no zero, and below this the distance is mostly rounding. */
const SMALLEST_DISTANCE = 1e-10;
const MOST_POINTS = 400;

/** One solve, as its observer saw it. */
export interface ConvergenceRun {
  /** Shown in the legend. */
  readonly name: string;
  /** What `onIteration` was given, in order. */
  readonly progress: readonly Progress[];
  /** Which colour, dashes and marker it has, counted from 0. Default: its place in the list. */
  readonly pen?: number | undefined;
}

/** Options of {@link convergenceChart}. */
export interface ConvergenceChartOptions extends ChartOptions {
  /**
   * What the x axis counts. Default `iteration`. Evaluations and seconds are on a logarithmic axis, since methods
   * differ so widely. A method that counts no evaluations has no line against them.
   */
  readonly x?: 'iteration' | 'evaluations' | 'seconds' | undefined;
  /** The known optimum in weighted bits, to draw the true distance from it. Without it, the proven gap is drawn. */
  readonly optimum?: number | undefined;
}

const X_AXES = {
  iteration: { least: 0, axis: (xs: number[]) => countAxis('Iteration', xs) },
  evaluations: { least: 1, axis: (xs: number[]) => logAxis('Evaluations', xs.length > 0 ? xs : [10]) },
  // A browser's clock is coarse enough to report no time at all.
  seconds: { least: 1e-4, axis: (xs: number[]) => logAxis('Time (s)', [...xs, 1e-2]) },
};

/** The early points, where most happens, then evenly spaced ones up to the last. */
function thin(points: readonly LinePoint[]): LinePoint[] {
  const stride = Math.ceil(points.length / (MOST_POINTS / 2));
  return points.filter((_, i) => i < MOST_POINTS / 2 || (points.length - 1 - i) % stride === 0);
}

/** How fast several solves approach the optimum, as a fraction of it on a logarithmic axis that ends at 1e-10. */
export function convergenceChart(runs: readonly ConvergenceRun[], options: ConvergenceChartOptions = {}): Chart {
  checkChartOptions('convergenceChart', options, ['x', 'optimum']);
  const { x = 'iteration', optimum, title = 'Convergence' } = options;
  if (!Object.hasOwn(X_AXES, x))
    throw new InputError(`x is ${quote(x)}. Use one of ${Object.keys(X_AXES).join(', ')}.`);
  const distance = ({ objective, relativeGap }: Progress): number | null => {
    if (optimum === undefined) return relativeGap;
    return optimum > 0 ? (optimum - objective) / optimum : 0;
  };
  const pointOf = (step: Progress): LinePoint[] => {
    const [effort, y] = [step[x], distance(step)];
    if (effort === undefined || y === null) return [];
    return [{ x: Math.max(effort, X_AXES[x].least), y: Math.max(y, SMALLEST_DISTANCE) }];
  };
  const lines = runs.map(({ name, progress, pen }) => ({ name, pen, points: thin(progress.flatMap(pointOf)) }));
  const points = lines.flatMap((line) => line.points);
  const xAxis = X_AXES[x].axis(points.map((point) => point.x));
  const yLabel = optimum === undefined ? 'Proven gap (fraction)' : 'Distance from the optimum (fraction)';
  return lineChart(title, {
    lines,
    x: xAxis,
    y: logAxis(yLabel, [1, 1e-8, ...points.map((point) => point.y)]),
    join: 'linear',
    describe: (point) => `${xAxis.label}: ${formatNumber(point.x)}\n${point.y.toExponential(1)}`,
  });
}
