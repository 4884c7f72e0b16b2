import { drawBars } from './bars.js';
import type { Chart, ChartOptions } from './chart.js';
import { defineChart } from './frame.js';
import { checkChartOptions } from './inputs.js';
import { largestOf, displayUnit } from './units.js';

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
  checkChartOptions('comparisonChart', options, ['optimum']);
  const { optimum = bars.at(0)?.objective ?? 0, title = 'The optimum and its baselines' } = options;
  const unit = displayUnit(largestOf([optimum, ...bars.map((bar) => bar.objective)]), 'bit');
  const highlighted = bars.findIndex((bar) => bar.objective === optimum);
  return defineChart(title, (canvas) => {
    const { palette, width } = canvas;
    const rows = bars.map(({ name, objective }, row) => ({
      name,
      amount: objective,
      color: row === highlighted ? palette.series[0] : palette.muted,
    }));
    const panel = drawBars(canvas, { width, bars: rows, quantity: 'Weighted bits delivered', unit, whole: optimum });
    return { legend: [], rows: [[panel]] };
  });
}
