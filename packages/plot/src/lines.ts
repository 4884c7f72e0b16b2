import * as Plot from '@observablehq/plot';
import type { Axis } from './axes.js';
import type { Chart } from './chart.js';
import { defineChart, type LegendEntry } from './frame.js';
import { penFor } from './palette.js';
import { drawPanel, tooltip } from './panel.js';
import { xmlText } from './text.js';

const BAND_OPACITY = 0.16;

/** A point in the units of the axes. A `y` of NaN breaks its line, and so does a `low` of NaN its band. */
export interface LinePoint {
  readonly x: number;
  readonly y: number;
  readonly low?: number;
  readonly high?: number;
}

export interface Lines<Point extends LinePoint> {
  readonly lines: readonly { readonly name: string; readonly points: readonly Point[] }[];
  readonly x: Axis;
  readonly y: Axis;
  /** How the points are joined. Those that stand `apart` have error bars in place of a band. */
  readonly join: 'linear' | 'step-after' | 'apart';
  /** What the bands or error bars mean, where there are any. */
  readonly interval?: string | undefined;
  /** The tooltip of a point, below the name of its line. */
  describe(point: Point): string;
}

/** Several named lines on one pair of axes. */
export function lineChart<Point extends LinePoint>(title: string, chart: Lines<Point>): Chart {
  const { lines, x, y, join, interval } = chart;
  return defineChart(title, (canvas) => {
    const { palette, width } = canvas;
    const marks = lines.map(({ points }, i): Plot.Markish => {
      const { color, dash } = penFor(palette, i);
      return [
        interval === undefined
          ? null
          : Plot.areaY(points, { x: 'x', y1: 'low', y2: 'high', fill: color, fillOpacity: BAND_OPACITY }),
        join === 'apart'
          ? null
          : Plot.line(points, { x: 'x', y: 'y', curve: join, stroke: color, strokeDasharray: dash }),
        Plot.dot(points.slice(-1), { x: 'x', y: 'y', fill: color }),
      ];
    });
    const named = lines.flatMap(({ name, points }) => points.map((point) => ({ name, point })));
    const tips = tooltip(canvas, named, Plot.pointer, {
      x: ({ point }) => point.x,
      y: ({ point }) => point.y,
      title: ({ name, point }) => `${xmlText(name)}\n${chart.describe(point)}`,
    });
    const height = Math.round(Math.max(230, Math.min(width * 0.6, 400)));
    return {
      legend: lines.map(({ name }, i): LegendEntry => ({ label: name, shape: 'line', ...penFor(palette, i) })),
      rows: [[drawPanel(canvas, { width, height, x, y, marks: [marks, tips] })]],
    };
  });
}
