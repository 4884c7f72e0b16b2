import * as Plot from '@observablehq/plot';
import type { Chart, ChartOptions } from './chart.js';
import { defineChart } from './frame.js';
import { plotSvg } from './panel.js';
import { fitText, textWidth } from './text.js';
import { formatIn, formatNumber, largestOf, displayUnit } from './units.js';

const ROW_HEIGHT = 43;
const BAR_HEIGHT = 11;
const MARGINS = { marginTop: 6, marginRight: 18, marginBottom: 42, marginLeft: 14 };

/** One bar of a comparison. */
export interface ComparisonBar {
  /** Written above the bar. */
  readonly name: string;
  /** Weighted bits delivered. */
  readonly objective: number;
}

/** Options of {@link comparisonChart}. */
export interface ComparisonChartOptions extends ChartOptions {
  /** The weighted bits that count as 100%. Default: those of the first bar. */
  readonly optimum?: number | undefined;
}

/** The weighted bits of several schemes or policies, each with its share of the optimum. */
export function comparisonChart(bars: readonly ComparisonBar[], options: ComparisonChartOptions = {}): Chart {
  const { optimum = bars.at(0)?.objective ?? 0, title = 'The optimum and its baselines' } = options;
  const largest = Math.max(optimum, largestOf(bars.map((bar) => bar.objective)));
  const unit = displayUnit(largest, 'bit');
  const figures = bars.map(
    ({ objective }) =>
      formatIn(objective, unit) + (optimum > 0 ? ` · ${((100 * objective) / optimum).toFixed(1)}%` : ''),
  );
  const highlighted = bars.findIndex((bar) => bar.objective === optimum);

  return defineChart(title, (canvas) => {
    const { palette, width } = canvas;
    const room = width - MARGINS.marginLeft - MARGINS.marginRight;
    // Rows are placed by index, in pixels, since two may have the same name.
    const bottom = (_: unknown, row: number): number => (row + 1) * ROW_HEIGHT - 8;
    const top = (_: unknown, row: number): number => bottom(_, row) - BAR_HEIGHT;
    const end = largest > 0 ? largest / unit.size : 1;
    const above = { y: top, dy: -10 };
    const panel = plotSvg(canvas, {
      ...MARGINS,
      width,
      height: MARGINS.marginTop + Math.max(1, bars.length) * ROW_HEIGHT + MARGINS.marginBottom,
      x: { domain: [0, end], label: null },
      y: { domain: [Math.max(1, bars.length) * ROW_HEIGHT, 0], axis: null },
      marks: [
        Plot.axisX({ ticks: Math.floor(width / 80), tickFormat: formatNumber, tickSize: 4, color: palette.muted }),
        Plot.frame({ anchor: 'bottom', stroke: palette.muted }),
        Plot.text([`Weighted bits delivered (${unit.name})`], { frameAnchor: 'bottom', dy: 35, fill: palette.muted }),
        Plot.rect(bars, { x1: 0, x2: end, y1: top, y2: bottom, fill: palette.grid, rx: 2 }),
        Plot.rect(bars, {
          x1: 0,
          x2: (bar: ComparisonBar) => bar.objective / unit.size,
          y1: top,
          y2: bottom,
          fill: (_, row) => (row === highlighted ? palette.series[0] : palette.muted),
          rx: 2,
        }),
        Plot.text(bars, {
          ...above,
          frameAnchor: 'left',
          text: (bar: ComparisonBar, row) => fitText(bar.name, room - textWidth(figures[row]) - 8),
        }),
        Plot.text(figures, { ...above, frameAnchor: 'right', fill: palette.muted, fontVariant: 'tabular-nums' }),
      ],
    });
    return { legend: [], rows: [[panel]] };
  });
}
