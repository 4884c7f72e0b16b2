import * as Plot from '@observablehq/plot';
import { mapPair, type Pair, type Scenario, type Schedule } from '@coopmac/model';
import type { Chart, ChartOptions } from './chart.js';
import { defineChart } from './frame.js';
import { tooltip } from './panel.js';
import { checkLengths, spanName, timelineOf, type Span } from './timeline.js';
import { formatIn } from './units.js';
import { drawUserPanels } from './user-panels.js';

const ARRIVAL_DASH = '4 3';
const STOCK_OPACITY = 0.18;

/** A queue or a battery, as running totals. Entry i covers the first i slots. */
interface Store {
  /** Absent where the supply never ends. */
  readonly arrived: Float64Array | undefined;
  /** The arrivals that found room. */
  readonly kept: Float64Array | undefined;
  readonly used: Float64Array;
}

interface Wording {
  readonly base: string;
  readonly quantity: string;
  readonly arrived: string;
  readonly used: string;
  readonly stock: string;
}

function storeOf(arrivals: readonly number[] | undefined, use: ArrayLike<number>, capacity = Infinity): Store {
  const [arrived, kept, used] = [0, 1, 2].map(() => new Float64Array(use.length + 1));
  for (let slot = 0; slot < use.length; slot++) {
    const arrival = arrivals?.[slot] ?? 0;
    arrived[slot + 1] = arrived[slot] + arrival;
    kept[slot + 1] = Math.min(kept[slot] + arrival, used[slot] + capacity);
    used[slot + 1] = used[slot] + use[slot];
  }
  return { arrived: arrivals && arrived, kept: arrivals && kept, used };
}

/** Where the curves turn: `arrivals` and `uses` count the slots whose arrival, and whose use, has taken place. */
interface Corner {
  readonly time: number;
  readonly arrivals: number;
  readonly uses: number;
}

/** A slot's arrival is a step at its start. Over a longer span the steps are too small to see. */
function cornersOf(spans: readonly Span[]): Corner[] {
  const corners = spans.flatMap(({ first, end, from, to }) => [
    ...(end === first + 1 ? [{ time: from, arrivals: end, uses: first }] : []),
    { time: to, arrivals: end, uses: end },
  ]);
  return [{ time: 0, arrivals: 0, uses: 0 }, ...corners];
}

function storeChart(title: string, scenario: Scenario, stores: Pair<Store>, words: Wording): Chart {
  return defineChart(title, (canvas) => {
    const timeline = timelineOf(scenario, canvas);
    const corners = cornersOf(timeline.spans);
    const rows = drawUserPanels(canvas, timeline, {
      label: (unit) => `${words.quantity} so far (${unit})`,
      base: words.base,
      largest: mapPair(stores, ({ arrived, used }) => Math.max(arrived?.[scenario.slots] ?? 0, used[scenario.slots])),
      marks(user, color, unit) {
        const { arrived, kept, used } = stores[user];
        const arrival = (totals: Float64Array) => (corner: Corner) => totals[corner.arrivals] / unit.size;
        const use = (corner: Corner): number => used[corner.uses] / unit.size;
        const describe = (span: Span): string =>
          `${spanName(span)}, at the end\n` +
          (arrived ? `${words.arrived}: ${formatIn(arrived[span.end], unit)}\n` : '') +
          `${words.used}: ${formatIn(used[span.end], unit)}`;
        return [
          kept && Plot.areaY(corners, { x: 'time', y1: use, y2: arrival(kept), fill: color, opacity: STOCK_OPACITY }),
          arrived
            ? Plot.line(corners, { x: 'time', y: arrival(arrived), stroke: color, strokeDasharray: ARRIVAL_DASH })
            : Plot.text(['Backlogged'], { frameAnchor: 'top-left', dx: 4, dy: 6, fill: canvas.palette.muted }),
          Plot.line(corners, { x: 'time', y: use, stroke: color, strokeWidth: 2.25 }),
          tooltip(canvas, timeline.spans, Plot.pointerX, {
            x: (span) => span.to,
            y: (span) => used[span.end] / unit.size,
            title: describe,
          }),
        ];
      },
    });
    const color = canvas.palette.muted;
    const legend = [
      { label: words.used, shape: 'line', color },
      { label: words.arrived, shape: 'line', color, dash: ARRIVAL_DASH },
      { label: words.stock, shape: 'area', color, opacity: STOCK_OPACITY },
    ] as const;
    return { legend: stores.some((store) => store.arrived) ? legend : [legend[0]], rows };
  });
}

/** Each user's bits so far, arrived against sent. The gap between the two is its queue. */
export function departureChart(scenario: Scenario, schedule: Schedule, options: ChartOptions = {}): Chart {
  checkLengths(scenario, schedule);
  const stores = mapPair(scenario.users, ({ data }, user) => storeOf(data, schedule.users[user].bits));
  const words = { base: 'bit', quantity: 'Data', arrived: 'Arrived', used: 'Sent', stock: 'In the queue' };
  return storeChart(options.title ?? 'Data arrived and sent', scenario, stores, words);
}

/** Each user's joules so far, harvested against spent. The shading is its battery; a gap above that has overflowed. */
export function energyChart(scenario: Scenario, schedule: Schedule, options: ChartOptions = {}): Chart {
  checkLengths(scenario, schedule);
  const stores = mapPair(scenario.users, ({ energy, battery }, user) => {
    const { ownPower, commonPower } = schedule.users[user];
    const spent = energy.map((_, slot) => (ownPower[slot] + commonPower[slot]) * scenario.slotDuration);
    return storeOf(energy, spent, battery);
  });
  const words = { base: 'J', quantity: 'Energy', arrived: 'Harvested', used: 'Spent', stock: 'In the battery' };
  return storeChart(options.title ?? 'Energy harvested and spent', scenario, stores, words);
}
