import * as Plot from '@observablehq/plot';
import { phasesOf, presentUsers, SCHEME_MODES, type Mode, type Scenario, type Schedule } from '@coopmac/model';
import { axisFromZero } from './axes.js';
import type { Chart, ChartOptions } from './chart.js';
import { defineChart } from './frame.js';
import { checkInputs } from './inputs.js';
import { stack } from './layers.js';
import { layoutOf } from './layout.js';
import type { LegendEntry } from './legend.js';
import { drawPanel, tooltip } from './panel.js';
import { spanName, timelineOf } from './timeline.js';
import { formatPercent, largestOf } from './units.js';

/** A mode with less than this of the most used one's time is the solver's rounding. */
const NEGLIGIBLE = 1e-6;

const NAMES: Record<Mode, string> = {
  cooperative: 'Cooperative',
  independent: 'Independent',
  first: 'User 1 alone',
  second: 'User 2 alone',
};

/** The share of each slot that is spent in each mode. The radios sleep in the rest. The legend has the overall shares. */
export function modeChart(scenario: Scenario, schedule: Schedule, options: ChartOptions = {}): Chart {
  checkInputs('modeChart', scenario, schedule, options);
  const order = SCHEME_MODES.adaptive;
  const phases = phasesOf(scenario, schedule).toSorted((a, b) => order.indexOf(a.mode) - order.indexOf(b.mode));
  // Where a single link has one mode, which it is means nothing.
  const isPlain = presentUsers(scenario).length === 1 && phases.length === 1;
  return defineChart(options.title ?? 'Modes over time', (canvas) => {
    const { palette } = canvas;
    const { width, height, length } = layoutOf(canvas, 1);
    const timeline = timelineOf(scenario, length);
    const { spans } = timeline;
    const all = phases.map(({ mode, share }) => ({
      name: isPlain ? 'Sending' : NAMES[mode],
      overall: timeline.meanOver(share, { first: 0, end: scenario.slots }),
      heights: spans.map((span) => 100 * timeline.meanOver(share, span)),
      look: { fill: palette.modes[isPlain ? 'first' : mode] },
    }));
    const most = largestOf(all.map(({ overall }) => overall));
    const layers = all.filter(({ overall }) => overall > NEGLIGIBLE * most);
    const awake = spans.map((_, i) => layers.reduce((sum, { heights }) => sum + heights[i], 0));
    const asleep = 1 - layers.reduce((sum, { overall }) => sum + overall, 0);
    const panel = drawPanel(canvas, {
      width,
      height,
      x: timeline.xOfMeans,
      y: axisFromZero('Share of time (%)', most > 0 ? largestOf(awake) : 100),
      marks: [
        stack(timeline, layers),
        tooltip(canvas, [...spans.entries()], Plot.pointerX, {
          x: ([, span]) => (span.from + span.to) / 2,
          y: ([i]) => awake[i],
          title: ([i, span]) =>
            [spanName(span), ...layers.map(({ name, heights }) => `${name}: ${formatPercent(heights[i] / 100)}`)].join(
              '\n',
            ),
        }),
      ],
    });
    const entry = (name: string, share: number, color: string): LegendEntry => ({
      label: `${name} ${formatPercent(share)}`,
      shape: 'area',
      color,
    });
    const legend = layers.map(({ name, overall, look }) => entry(name, overall, look.fill));
    if (asleep > NEGLIGIBLE) legend.push({ ...entry('Asleep', asleep, palette.background), outline: palette.muted });
    return { legend, rows: [[panel]] };
  });
}
