import type { Result, Scenario, UserSchedule } from '@coopmac/model';
import type { Chart, ChartOptions } from './chart.js';
import { departureChart, energyChart } from './cumulative.js';
import { defineChart } from './frame.js';
import { powerChart } from './power.js';
import { priceChart } from './prices.js';
import { formatIn, displayUnit } from './units.js';

/** Several charts as one, each under its own title, from top to bottom. */
export function combineCharts(title: string, charts: readonly Chart[]): Chart {
  return defineChart(title, (_, options) => ({
    hasSubtitles: true,
    legend: [],
    rows: charts.map((chart) => [chart.render({ ...options, title: undefined, showTitle: true })]),
  }));
}

/** A whole result in one figure: data, energy, power and, where it has them, prices. */
export function scheduleFigure(scenario: Scenario, result: Result<UserSchedule>, options: ChartOptions = {}): Chart {
  const hasPrices = result.users.every((user) => user.energyPrice && user.dataPrice);
  const charts = [departureChart, energyChart, powerChart, ...(hasPrices ? [priceChart] : [])];
  const amount = formatIn(result.objective, displayUnit(result.objective, 'bit'));
  const weighted = scenario.weights.every((weight) => weight === 1) ? '' : ' (weighted)';
  const verdict = result.status === 'optimal' ? 'Optimal schedule' : 'Schedule, not proven optimal';
  return combineCharts(
    options.title ?? `${verdict}: ${amount}${weighted}`,
    charts.map((chart) => chart(scenario, result)),
  );
}
