import * as Plot from '@observablehq/plot';
import { replay, type QueueHistory, type Network, type NetworkSchedule } from '@coopmac/model';
import type { Chart, ChartOptions } from './chart.js';
import { defineChart } from './frame.js';
import { channelFlows, checkInputs } from './inputs.js';
import { tooltip } from './panel.js';
import { spanName, type Span, type Timeline } from './timeline.js';
import { formatIn } from './units.js';
import { drawUserPanels, usersWith, type UserContent } from './user-panels.js';

const ARRIVAL_DASH = '4 3';
const STOCK_OPACITY = 0.18;

/** A queue or a battery. Entry i of a running total covers the first i slots. */
interface Totals {
  readonly used: Float64Array;
  /** Absent where the supply never ends. */
  readonly supply?: { readonly arrived: Float64Array } & Pick<QueueHistory, 'available' | 'level'>;
}

interface Wording {
  readonly base: string;
  readonly quantity: string;
  readonly arrived: string;
  readonly used: string;
  readonly stock: string;
}

function runningTotal({ slots }: Network, amountIn: (slot: number) => number, initial = 0): Float64Array {
  const totals = new Float64Array(slots + 1).fill(initial);
  for (let slot = 0; slot < slots; slot++) totals[slot + 1] = totals[slot] + amountIn(slot);
  return totals;
}

/** Where the curves turn. */
interface Corner {
  readonly time: number;
  readonly arrived: number;
  readonly used: number;
  readonly stock: number;
}

/** A slot's arrival is a step at its start. Over a longer span the steps are too small to see. */
function cornersOf(spans: readonly Span[], { used, supply }: Totals): Corner[] {
  const initial = supply?.arrived[0] ?? 0;
  const corners = spans.flatMap(({ first, end, from, to }) => {
    const arrived = supply?.arrived[end] ?? 0;
    const after = { time: to, arrived, used: used[end], stock: supply?.level[end - 1] ?? 0 };
    if (end > first + 1) return [after];
    return [{ time: from, arrived, used: used[first], stock: supply?.available[first] ?? 0 }, after];
  });
  return [{ time: 0, arrived: initial, used: 0, stock: initial }, ...corners];
}

function storeChart(title: string, scenario: Network, stores: readonly Totals[], words: Wording): Chart {
  return defineChart(title, (canvas) => {
    const contentOf = (user: number, { spans }: Timeline): UserContent => {
      const { used, supply } = stores[user];
      const corners = cornersOf(spans, stores[user]);
      return {
        largest: Math.max(supply?.arrived[scenario.slots] ?? 0, used[scenario.slots]),
        marks(color, unit) {
          const use = (corner: Corner): number => corner.used / unit.size;
          const kept = (corner: Corner): number => (corner.used + corner.stock) / unit.size;
          const arrival = (corner: Corner): number => corner.arrived / unit.size;
          const describe = (span: Span): string =>
            `${spanName(span)}, at the end\n` +
            (supply ? `${words.arrived}: ${formatIn(supply.arrived[span.end], unit)}\n` : '') +
            `${words.used}: ${formatIn(used[span.end], unit)}`;
          return [
            supply
              ? [
                  Plot.areaY(corners, { x: 'time', y1: use, y2: kept, fill: color, opacity: STOCK_OPACITY }),
                  Plot.line(corners, { x: 'time', y: arrival, stroke: color, strokeDasharray: ARRIVAL_DASH }),
                ]
              : Plot.text(['Backlogged'], { frameAnchor: 'top-left', dx: 4, dy: 6, fill: canvas.palette.muted }),
            Plot.line(corners, { x: 'time', y: use, stroke: color, strokeWidth: canvas.compact ? 1.75 : 2.25 }),
            tooltip(canvas, spans, Plot.pointerX, {
              x: (span) => span.to,
              y: (span) => used[span.end] / unit.size,
              title: describe,
            }),
          ];
        },
      };
    };
    const users = usersWith(
      scenario,
      (user) => (stores[user].supply?.arrived ?? stores[user].used)[scenario.slots] > 0,
    );
    const color = canvas.palette.muted;
    const legend = [
      { label: words.used, shape: 'line', color },
      { label: words.arrived, shape: 'line', color, dash: ARRIVAL_DASH },
      { label: words.stock, shape: 'area', color, opacity: STOCK_OPACITY },
    ] as const;
    return {
      legend: users.some((user) => stores[user].supply) ? legend : [legend[0]],
      rows: drawUserPanels(canvas, scenario, {
        quantity: `${words.quantity} so far`,
        base: words.base,
        users,
        contentOf,
      }),
    };
  });
}

/** Each user's bits so far, arrived against sent. The shading is its queue; a gap above that was lost. */
export function departureChart(scenario: Network, schedule: NetworkSchedule, options: ChartOptions = {}): Chart {
  checkInputs('departureChart', scenario, schedule, options);
  const flows = channelFlows(scenario, schedule);
  const stores = replay(scenario, schedule).users.map(({ queue }, user): Totals => {
    const { data } = scenario.users[user];
    const { handedIn, handedOn } = flows.at(user) ?? {};
    const used = runningTotal(scenario, (slot) => schedule.users[user].bits[slot] + (handedOn?.[slot] ?? 0));
    const arrived = runningTotal(scenario, (slot) => (data?.[slot] ?? 0) + (handedIn?.[slot] ?? 0));
    return queue ? { used, supply: { ...queue, arrived } } : { used };
  });
  const arrived = flows.some(({ handedIn }) => handedIn.some(Boolean)) ? 'Arrived or handed in' : 'Arrived';
  const words = { base: 'bit', quantity: 'Data', arrived, used: 'Sent', stock: 'In the queue' };
  return storeChart(options.title ?? 'Data arrived and sent', scenario, stores, words);
}

/**
 * Each user's joules so far, harvested against spent. The shading is its battery; a gap above that was spilled, leaked
 * or lost in storing. The initial energy and what a partner or a beacon gives count as harvested, and what is passed on as spent.
 */
export function energyChart(scenario: Network, schedule: NetworkSchedule, options: ChartOptions = {}): Chart {
  checkInputs('energyChart', scenario, schedule, options);
  const played = replay(scenario, schedule).users;
  const passed = (user: number, slot: number): number => schedule.users[user].passedEnergy?.[slot] ?? 0;
  const flows = channelFlows(scenario, schedule);
  const stores = played.map(({ battery, energy: { initial } }, user): Totals => {
    const { energy } = scenario.users[user];
    const share = played.length === 2 ? (scenario.users[1 - user].transferEfficiency ?? 0) : 0;
    const received = (slot: number): number =>
      (share && share * passed(1 - user, slot)) + (flows.at(user)?.received[slot] ?? 0);
    const arrived = runningTotal(scenario, (slot) => energy[slot] + received(slot), initial);
    return {
      used: runningTotal(scenario, (slot) => battery.drawn[slot] + passed(user, slot)),
      supply: { ...battery, arrived },
    };
  });
  const passes = played.some(({ energy }) => energy.passedOn > 0);
  return storeChart(options.title ?? 'Energy harvested and spent', scenario, stores, {
    base: 'J',
    quantity: 'Energy',
    arrived: passes || played.some(({ energy }) => energy.received > 0) ? 'Harvested or received' : 'Harvested',
    used: passes ? 'Spent or passed on' : 'Spent',
    stock: scenario.users.some(({ bypass }) => bypass) ? 'Available' : 'In the battery',
  });
}
