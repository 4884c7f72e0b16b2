import { allGoIn, checkOptions, checkScenario, checkSchedule, type Scenario, type Schedule } from '@coopmac/model';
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
export function checkInputs(owner: string, scenario: Scenario, schedule: Schedule, options: ChartOptions): void {
  checkScenario(scenario);
  checkSchedule(scenario, schedule);
  checkChartOptions(owner, options);
}
