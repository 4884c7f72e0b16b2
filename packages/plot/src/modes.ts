import * as Plot from '@observablehq/plot';
import { phasesOf, presentUsers, SCHEME_MODES, type Mode, type Network, type NetworkSchedule } from '@coopmac/model';
import { asScenario, isPairwise, physicsOf } from '@coopmac/model/internal';
import { axisFromZero } from './axes.js';
import type { Chart, ChartOptions } from './chart.js';
import { defineChart } from './frame.js';
import { checkInputs } from './inputs.js';
import { stack } from './layers.js';
import { layoutOf } from './layout.js';
import type { LegendEntry } from './legend.js';
import { drawPanel, tooltip } from './panel.js';
import { drawStrips } from './strips.js';
import { capitalized } from './text.js';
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

/** Stacked layers take the colours of the four modes of a scheme, which differ in grey too. More get a strip each. */
const LAYERS: readonly Mode[] = ['first', 'second', 'cooperative', 'independent'];
const MOST_STRIPS = 20;
/** Roughly the pixels that the strips' names take from the time axis. */
const BESIDE_STRIPS = 120;

interface Shares {
  readonly name: string;
  readonly share: ArrayLike<number>;
  /** Whose colour it has, if it is a mode of two users. */
  readonly mode?: Mode;
}

const sumOf = ({ slots }: Network, parts: readonly Pick<Shares, 'share'>[]): Float64Array =>
  new Float64Array(slots).map((_, slot) => parts.reduce((sum, { share }) => sum + share[slot], 0));

/** Each mode's share of each slot, at all its settings. */
function sharesOf(network: Network, schedule: NetworkSchedule): Shares[] {
  const { users } = schedule;
  const phases =
    schedule.phases ??
    (isPairwise(network) ? phasesOf(asScenario(network), { users: [users[0], users.at(1) ?? users[0]] }) : []);
  const names = isPairwise(network) ? SCHEME_MODES.adaptive : physicsOf(network).modes.map(({ name }) => name);
  const used = names.flatMap((name) => {
    const own = phases.filter(({ mode }) => mode === name);
    return own.length > 0 ? [{ name, share: sumOf(network, own) }] : [];
  });
  if (!isPairwise(network)) return used.map(({ name, share }) => ({ name: capitalized(name), share }));
  // Where a single link has one mode, which it is means nothing.
  if (presentUsers(network).length === 1 && used.length === 1) return [{ ...used[0], name: 'Sending' }];
  return used.map(({ name, share }) => ({ name: NAMES[name as Mode], share, mode: name as Mode }));
}

/**
 * The share of each slot that is spent in each mode, beside its share of all the time. The radios sleep in the rest. Up
 * to four modes are stacked. More get a strip each, and beyond twenty the least used share one.
 */
export function modeChart(scenario: Network, schedule: NetworkSchedule, options: ChartOptions = {}): Chart {
  checkInputs('modeChart', scenario, schedule, options);
  const modes = sharesOf(scenario, schedule);
  return defineChart(options.title ?? 'Modes over time', (canvas) => {
    const { palette } = canvas;
    const { width, height, length } = layoutOf(canvas, 1);
    const timeline = timelineOf(scenario, modes.length > LAYERS.length ? length - BESIDE_STRIPS : length);
    const { spans } = timeline;
    const measured = (mode: Shares): Shares & { overall: number; heights: number[] } => ({
      ...mode,
      overall: timeline.meanOver(mode.share, { first: 0, end: scenario.slots }),
      heights: spans.map((span) => 100 * timeline.meanOver(mode.share, span)),
    });
    const all = modes.map(measured);
    const most = largestOf(all.map(({ overall }) => overall));
    const used = all.filter(({ overall }) => overall > NEGLIGIBLE * most);
    if (used.length > LAYERS.length) {
      const rest =
        used.length > MOST_STRIPS ? used.toSorted((a, b) => b.overall - a.overall).slice(MOST_STRIPS - 1) : [];
      const others =
        rest.length > 0 ? [measured({ name: `${rest.length} other modes`, share: sumOf(scenario, rest) })] : [];
      return drawStrips(canvas, timeline, [...used.filter((mode) => !rest.includes(mode)), ...others]);
    }
    const layers = used.map((layer, at) => ({ ...layer, look: { fill: palette.modes[layer.mode ?? LAYERS[at]] } }));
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
