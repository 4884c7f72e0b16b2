import { InputError, quote } from '@coopmac/model';
import { logAxis, type Axis } from './axes.js';
import type { Chart, ChartOptions } from './chart.js';
import { checkChartOptions } from './inputs.js';
import { lineChart, type LinePoint } from './lines.js';
import { formatNumber, largestOf } from './units.js';

/** How one method fared in a contest. */
export interface ProfileLine {
  /** Shown in the legend. */
  readonly name: string;
  /** For each scenario, its effort over the least of any method: 1 or more. `null` or infinite where it failed. */
  readonly ratios: readonly (number | null)[];
}

/** Options of {@link profileChart}. */
export interface ProfileChartOptions extends ChartOptions {
  /** What was compared, such as `evaluations` or `time`. Default `effort`. */
  readonly effort?: string | undefined;
}

const isSolved = (ratio: number | null): ratio is number => ratio !== null && ratio !== Infinity;

/** The percentage that is solved from each ratio on, up to `end`. */
function steps({ name, ratios }: ProfileLine, end: number): LinePoint[] {
  const solved = ratios.filter(isSolved).sort((a, b) => a - b);
  const wrong = solved.find((ratio) => !(ratio >= 1));
  if (wrong !== undefined) {
    throw new InputError(`${quote(name)} has the ratio ${wrong}. Divide each effort by the least on its scenario.`);
  }
  const counts = new Map([[1, 0], ...solved.map((ratio, i) => [ratio, i + 1] as const), [end, solved.length]]);
  return Array.from(counts, ([x, count]) => ({ x, y: (100 * count) / Math.max(1, ratios.length) }));
}

/** The performance profile of Dolan and Moré: the share of scenarios solved within each multiple of the least effort. */
export function profileChart(lines: readonly ProfileLine[], options: ProfileChartOptions = {}): Chart {
  checkChartOptions('profileChart', options, ['effort']);
  const { effort = 'effort', title = 'Performance profile' } = options;
  // The axis goes on beyond the last step, so that the share solved in the end can be read.
  const end =
    10 ** Math.ceil(Math.log10(1.05 * largestOf([1, ...lines.flatMap(({ ratios }) => ratios.filter(isSolved))])));
  const y: Axis = { label: 'Scenarios solved (%)', scale: { domain: [0, 100] } };
  return lineChart(title, {
    lines: lines.map((line) => ({ name: line.name, points: steps(line, end) })),
    x: logAxis(`Ratio to the best method’s ${effort}`, [1, end]),
    y,
    join: 'step-after',
    describe: (point) => `${formatNumber(point.y)}% within ${formatNumber(point.x)} times the best`,
  });
}
