import * as Plot from '@observablehq/plot';
import { batteryRules, replay, type Network, type NetworkSchedule } from '@coopmac/model';
import { rangeOf } from './axes.js';
import type { Chart, ChartOptions } from './chart.js';
import { defineChart } from './frame.js';
import { checkInputs } from './inputs.js';
import type { LegendEntry } from './legend.js';
import { tooltip } from './panel.js';
import { spanName, type Timeline } from './timeline.js';
import { formatIn, largestOf } from './units.js';
import { drawUserPanels, usersWith, type UserContent } from './user-panels.js';

const RANGE_OPACITY = 0.25;
const CAPACITY_DASH = '2 3';
const RESERVE_OPACITY = 0.22;
/** A capacity this many times above the highest level would flatten the levels, and is left out. */
const FARTHEST_CAPACITY = 3;

/** Levels below this share of all that passes through a store are the solver's rounding, and must not fill the chart. */
const NEGLIGIBLE = 1e-6;

/** A store at the end of each slot. */
interface Levels {
  /** Absent for a backlogged user's queue. */
  readonly level: readonly number[] | undefined;
  readonly initial: number;
  /** All that it gets, over all slots. */
  readonly supply: number;
  readonly capacity: number | undefined;
  /** What must be left at the end of every slot, and of the last. */
  readonly floor?: number | undefined;
  readonly finalFloor?: number | undefined;
}

function levelChart(
  title: string,
  scenario: Network,
  stores: readonly Levels[],
  quantity: string,
  base: string,
): Chart {
  return defineChart(title, (canvas) => {
    const { muted, alarm } = canvas.palette;
    const legend = new Map<string, Omit<LegendEntry, 'label'>>();
    const contentOf = (user: number, timeline: Timeline): UserContent => {
      const { level, initial, supply, capacity = Infinity, floor = 0, finalFloor = 0 } = stores[user];
      if (!level)
        return { largest: 0, marks: () => [Plot.text(['Backlogged'], { frameAnchor: 'middle', fill: muted })] };
      const isMerged = timeline.spans.length < scenario.slots;
      const points = timeline.spans.map((span) => {
        const [low, high] = rangeOf(level.slice(span.first, span.end));
        const time = span.end > span.first + 1 ? (span.from + span.to) / 2 : span.to;
        return { name: spanName(span), time, low, high, mean: timeline.meanOver(level, span) };
      });
      points.unshift({ name: 'At the start', time: 0, low: initial, high: initial, mean: initial });
      const highest = largestOf(points.map(({ high }) => high));
      const ceilings = capacity > 0 && capacity <= FARTHEST_CAPACITY * highest ? [capacity] : [];
      legend.set(isMerged ? 'Mean' : 'At the end of each slot', { shape: 'line', color: muted });
      if (isMerged) legend.set('Least to most', { shape: 'area', color: muted, opacity: RANGE_OPACITY });
      if (ceilings.length > 0) legend.set('Capacity', { shape: 'line', color: muted, dash: CAPACITY_DASH });
      if (floor > 0) legend.set('Reserve', { shape: 'area', color: alarm, opacity: RESERVE_OPACITY });
      const ends = finalFloor > floor ? [timeline.spans[timeline.spans.length - 1].to] : [];
      if (ends.length > 0) legend.set('Final charge', { shape: 'dot', color: alarm });
      return {
        largest: Math.max(highest, finalFloor, NEGLIGIBLE * supply, ...ceilings),
        marks(color, unit) {
          const y = (key: 'low' | 'high' | 'mean') => (point: (typeof points)[number]) => point[key] / unit.size;
          return [
            floor > 0
              ? Plot.rect([floor / unit.size], { y1: 0, y2: Plot.identity, fill: alarm, opacity: RESERVE_OPACITY })
              : null,
            isMerged
              ? Plot.areaY(points, { x: 'time', y1: y('low'), y2: y('high'), fill: color, opacity: RANGE_OPACITY })
              : null,
            Plot.ruleY(ceilings, {
              y: (most: number) => most / unit.size,
              stroke: muted,
              strokeWidth: 1.5,
              strokeDasharray: CAPACITY_DASH,
            }),
            Plot.line(points, { x: 'time', y: y('mean'), stroke: color }),
            Plot.dot(ends, { x: Plot.identity, y: () => finalFloor / unit.size, r: 3.5, fill: alarm }),
            tooltip(canvas, points, Plot.pointerX, {
              x: ({ time }) => time,
              y: y('mean'),
              title: ({ name, mean }) => `${name}\n${formatIn(mean, unit)}`,
            }),
          ];
        },
      };
    };
    const users = usersWith(scenario, (user) => stores[user].initial + stores[user].supply > 0);
    const rows = drawUserPanels(canvas, scenario, { quantity, base, users, showsMeans: true, contentOf });
    return { legend: Array.from(legend, ([label, look]) => ({ label, ...look })), rows };
  });
}

/** The joules in each user's battery at the end of each slot, its reserve, and its capacity where the level comes near it. */
export function batteryChart(scenario: Network, schedule: NetworkSchedule, options: ChartOptions = {}): Chart {
  checkInputs('batteryChart', scenario, schedule, options);
  const stores = replay(scenario, schedule).users.map(({ battery, energy }, user): Levels => {
    const { floor, finalFloor } = batteryRules(scenario, user);
    return {
      // A floor holds before the slot's leak.
      level: floor || finalFloor ? battery.level.map((joules, slot) => joules + battery.leaked[slot]) : battery.level,
      initial: energy.initial,
      supply: energy.harvested + energy.received,
      capacity: scenario.users[user].battery,
      floor,
      finalFloor,
    };
  });
  return levelChart(options.title ?? 'Battery level', scenario, stores, 'Battery', 'J');
}

/** The bits in each user's queue at the end of each slot, and its buffer where the queue comes near it. */
export function queueChart(scenario: Network, schedule: NetworkSchedule, options: ChartOptions = {}): Chart {
  checkInputs('queueChart', scenario, schedule, options);
  const stores = replay(scenario, schedule).users.map(({ queue, data }, user) => ({
    level: queue?.level,
    initial: 0,
    supply: data.arrived + (data.handedIn ?? 0),
    capacity: scenario.users[user].buffer,
  }));
  return levelChart(options.title ?? 'Queue length', scenario, stores, 'Queue', 'bit');
}
