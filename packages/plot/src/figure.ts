import { InputError, quote, type NetworkResult, type Network, type UserSchedule } from '@coopmac/model';
import { dataAccountChart, energyAccountChart } from './accounts.js';
import type { Chart, ChartOptions } from './chart.js';
import { departureChart, energyChart } from './cumulative.js';
import { defineChart, LOWEST_PANEL, PANEL_HEIGHT } from './frame.js';
import { checkChartOptions } from './inputs.js';
import { batteryChart, queueChart } from './levels.js';
import { modeChart } from './modes.js';
import { powerChart } from './power.js';
import { priceChart } from './prices.js';
import { displayUnit, formatIn } from './units.js';

/** Pixels: the 9 inches of a journal's page, less the figure's title. */
const PAGE_HEIGHT = 840;
/** Pixels of a compact chart's title, legend and time axis. */
const AROUND_PANEL = 104;

/** A chart that a {@link scheduleFigure} can hold. */
export type ScheduleChartName =
  'data' | 'energy' | 'power' | 'modes' | 'prices' | 'battery' | 'queue' | 'energy-account' | 'data-account';

const CHARTS: Record<ScheduleChartName, typeof powerChart> = {
  data: departureChart,
  energy: energyChart,
  power: powerChart,
  modes: modeChart,
  prices: priceChart,
  battery: batteryChart,
  queue: queueChart,
  'energy-account': energyAccountChart,
  'data-account': dataAccountChart,
};

/** Options of {@link scheduleFigure}. */
export interface ScheduleFigureOptions extends ChartOptions {
  /**
   * From top to bottom. Default: `data` and `energy`, `battery` for nodes that must stay alive, `power` but for packet
   * radios, and `modes` and `prices` where the result has them.
   */
  readonly charts?: readonly ScheduleChartName[] | undefined;
}

/** Several charts as one, each under its own title, from top to bottom. */
export function combineCharts(title: string, charts: readonly Chart[]): Chart {
  const fitting = Math.max(
    LOWEST_PANEL,
    Math.min(PANEL_HEIGHT, Math.floor(PAGE_HEIGHT / charts.length) - AROUND_PANEL),
  );
  return defineChart(title, ({ compact }, options) => {
    const { panelHeight = compact ? fitting : undefined } = options;
    return {
      hasSubtitles: true,
      legend: [],
      rows: charts.map((chart) => [chart.render({ ...options, panelHeight, title: undefined, showTitle: true })]),
    };
  });
}

function usualCharts(
  network: Network,
  { users, phases, upperBound }: NetworkResult<UserSchedule>,
): ScheduleChartName[] {
  const isPriced = typeof network.channel !== 'object' || upperBound !== null;
  const names: ScheduleChartName[] = ['data', 'energy'];
  if (network.users.some(({ sleepPower, reserve, finalCharge }) => sleepPower ?? reserve ?? finalCharge))
    names.push('battery');
  if (!network.users[0].packets) names.push('power');
  if (phases) names.push('modes');
  if (users.every((user) => user.energyPrice && user.dataPrice) && isPriced) names.push('prices');
  return names;
}

/** A whole result in one figure. Where only one of the `charts` is asked for, it is that chart alone. */
export function scheduleFigure(
  scenario: Network,
  result: NetworkResult<UserSchedule>,
  options: ScheduleFigureOptions = {},
): Chart {
  checkChartOptions('scheduleFigure', options, ['charts']);
  const { charts: names = usualCharts(scenario, result), title } = options;
  const unknown = names.find((name) => !Object.hasOwn(CHARTS, name));
  if (unknown !== undefined || names.length === 0) {
    const fault = unknown === undefined ? 'charts is empty' : `There is no chart ${quote(unknown)}`;
    throw new InputError(`${fault}. Choose from ${Object.keys(CHARTS).join(', ')}.`);
  }
  if (names.length === 1) return CHARTS[names[0]](scenario, result, { title });
  const amount = formatIn(result.objective, displayUnit(result.objective, 'bit'));
  const weighted = scenario.weights.every((weight) => weight === 1) ? '' : ' (weighted)';
  const verdict = result.status === 'optimal' ? 'Optimal schedule' : 'Schedule, not proven optimal';
  return combineCharts(
    title ?? `${verdict}: ${amount}${weighted}`,
    names.map((name) => CHARTS[name](scenario, result)),
  );
}
