import {
  allGoIn,
  checkOptions,
  checkScenario,
  checkSchedule,
  type Network,
  type NetworkSchedule,
} from '@coopmac/model';
import { flowsOf, isChannelPhase, physicsOf, type UserFlows } from '@coopmac/model/internal';
import type { Appearance, ChartOptions } from './chart.js';

const LOOKS = ['width', 'theme', 'compact', 'panelHeight', 'showTitle'] satisfies (keyof Appearance)[];

/** Refuses a misspelt option of a chart, and one that says how to draw it. `keys` are its options beside `title`. */
export function checkChartOptions(owner: string, options: ChartOptions, keys: readonly string[] = []): void {
  // A number is the index that `map` passes.
  if (typeof options === 'number') return;
  const elsewhere = allGoIn(LOOKS, (key) => `toSvg(chart, { ${key} }), toPdf or render`);
  checkOptions(options, { owner, keys: ['title', ...keys], elsewhere });
}

/** Refuses a misspelt option of a drawing. `keys` are those beside the {@link Appearance}. */
export function checkAppearance(owner: string, options: Appearance, keys: readonly string[] = []): void {
  if (typeof options !== 'number') checkOptions(options, { owner, keys: ['title', ...LOOKS, ...keys] });
}

/** Checks all that the chart of a schedule is given. */
export function checkInputs(owner: string, scenario: Network, schedule: NetworkSchedule, options: ChartOptions): void {
  checkScenario(scenario);
  checkSchedule(scenario, schedule);
  checkChartOptions(owner, options);
}

/** What a channel passes between the users in each slot: bits, and the energy of a beacon. Nothing without a channel. */
export function channelFlows(network: Network, { phases = [] }: NetworkSchedule): UserFlows[] {
  return network.channel ? flowsOf(physicsOf(network), phases.filter(isChannelPhase)) : [];
}
