import * as Plot from '@observablehq/plot';
import type { Progress } from '@coopmac/model';
import type { Chart, ChartOptions } from './chart.js';
import { defineChart, type LegendEntry } from './frame.js';
import { penFor } from './palette.js';
import { axisFromZero, drawPanel, tooltip, type Axis } from './panel.js';
import { xmlText } from './text.js';
import { formatNumber, largestOf } from './units.js';

/** A logarithmic axis has no zero, and below this the distance is mostly rounding. */
const SMALLEST_DISTANCE = 1e-10;
const MOST_POINTS = 400;

/** One solve, as its observer saw it. */
export interface ConvergenceRun {
  /** Shown in the legend. */
  readonly name: string;
  /** What `onIteration` was given, in order. */
  readonly progress: readonly Progress[];
}

/** Options of {@link convergenceChart}. */
export interface ConvergenceChartOptions extends ChartOptions {
  /** What the x axis counts. Default `iteration`. Seconds are on a logarithmic axis, since methods differ so widely. */
  readonly x?: 'iteration' | 'seconds' | undefined;
  /** The known optimum in weighted bits, to draw the true distance from it. Without it, the proven gap is drawn. */
  readonly optimum?: number | undefined;
}

interface Point {
  readonly name: string;
  readonly x: number;
  readonly y: number;
}

const powerOfTen = (value: number): string => (value === 1 ? '1' : value.toExponential(0).replace('-', '−'));

/** Whole decades around the values. */
function logAxis(label: string, values: readonly number[], format: (value: number) => string): Axis {
  const powers = values.map(Math.log10);
  const high = Math.ceil(powers.reduce((a, b) => Math.max(a, b)));
  const low = Math.floor(powers.reduce((a, b) => Math.min(a, b), high - 1));
  const step = Math.ceil((high - low) / 6);
  const ticks = Array.from({ length: Math.floor((high - low) / step) + 1 }, (_, i) => 10 ** (high - i * step));
  return { label, scale: { type: 'log', domain: [10 ** low, 10 ** high] }, ticks, format };
}

function iterationAxis(iterations: readonly number[]): Axis {
  const format = (tick: number): string => (Number.isInteger(tick) ? formatNumber(tick) : '');
  return { ...axisFromZero('Iteration', Math.max(5, largestOf(iterations))), format };
}

/** The early points, where most happens, then evenly spaced ones up to the last. */
function thin(points: readonly Point[]): Point[] {
  const stride = Math.ceil(points.length / (MOST_POINTS / 2));
  return points.filter((_, i) => i < MOST_POINTS / 2 || (points.length - 1 - i) % stride === 0);
}

/** How fast several solves approach the optimum, as a fraction of it on a logarithmic axis that ends at 1e-10. */
export function convergenceChart(runs: readonly ConvergenceRun[], options: ConvergenceChartOptions = {}): Chart {
  const { x = 'iteration', optimum, title = 'Convergence' } = options;
  const distance = ({ objective, relativeGap }: Progress): number | null => {
    if (optimum === undefined) return relativeGap;
    return optimum > 0 ? (optimum - objective) / optimum : 0;
  };
  const lines = runs.map(({ name, progress }) =>
    thin(
      progress.flatMap((step) => {
        const y = distance(step);
        // A browser's clock is coarse enough to report no time at all.
        return y === null ? [] : [{ name, x: Math.max(step[x], 1e-4), y: Math.max(y, SMALLEST_DISTANCE) }];
      }),
    ),
  );
  const points = lines.flat();
  const xs = points.map((point) => point.x);
  const xAxis =
    x === 'seconds' ? logAxis('Time (s)', [...xs, 1e-2], (tick) => String(+tick.toPrecision(1))) : iterationAxis(xs);
  const yLabel = optimum === undefined ? 'Proven gap (fraction)' : 'Distance from the optimum (fraction)';
  const yAxis = logAxis(yLabel, [1, 1e-8, ...points.map((point) => point.y)], powerOfTen);

  return defineChart(title, (canvas) => {
    const { palette, width } = canvas;
    const marks = lines.map((line, i): Plot.Markish => {
      const { color, dash } = penFor(palette, i);
      return [
        Plot.line(line, {
          x: 'x',
          y: 'y',
          stroke: color,
          strokeWidth: 2,
          strokeDasharray: dash,
          strokeLinecap: 'butt',
        }),
        Plot.dot(line.slice(-1), { x: 'x', y: 'y', fill: color, r: 4 }),
      ];
    });
    const tips = tooltip(canvas, points, Plot.pointer, {
      x: (point) => point.x,
      y: (point) => point.y,
      title: (point) => `${xmlText(point.name)}\n${xAxis.label}: ${formatNumber(point.x)}\n${point.y.toExponential(1)}`,
    });
    const height = Math.round(Math.max(260, Math.min(width * 0.55, 400)));
    return {
      legend: runs.map(({ name }, i): LegendEntry => ({ label: name, shape: 'line', ...penFor(palette, i) })),
      rows: [[drawPanel(canvas, { width, height, x: xAxis, y: yAxis, marks: [marks, tips] })]],
    };
  });
}
