import * as Plot from '@observablehq/plot';
import {
  InputError,
  mapPair,
  poweredSlots,
  presentUsers,
  total,
  type Pair,
  type Scenario,
  type Schedule,
  type User,
} from '@coopmac/model';
import type { Chart, ChartOptions } from './chart.js';
import { defineChart, type Canvas } from './frame.js';
import { axisFromZero } from './axes.js';
import { drawPanel, tooltip } from './panel.js';
import { checkInputs } from './inputs.js';
import { layoutOf } from './layout.js';
import { spanName, timelineOf, type Span } from './timeline.js';
import { formatIn, largestOf, displayUnit } from './units.js';

/** The users' prices are often equal, so the second line lets the first show through. */
const DASHES = [undefined, '6 4'];

/**
 * An arrival counts only as far as it fits: it gains the lower of the prices on its two sides, or nothing. That needs a
 * battery that takes every arrival and loses nothing. For another, the price itself is the limit.
 */
function jouleWorth(user: User, price: ArrayLike<number>): number[] {
  const { energy, battery = Infinity, bypass = false, storageEfficiency = 1, leakage = 0 } = user;
  if (bypass || storageEfficiency < 1 || leakage > 0) return Array.from(price);
  return energy.map((arrival, slot) => (arrival >= battery ? 0 : Math.min(price[slot], price[Math.max(0, slot - 1)])));
}

interface Worth {
  readonly label: string;
  readonly base: string;
  readonly series: Pair<readonly number[]>;
  /** Slots before these do not set the scale. */
  readonly scaleFrom: Pair<number>;
  /** The axis reaches at least this far. */
  readonly leastTop: number;
}

function worthPanel(canvas: Canvas, scenario: Scenario, worth: Worth): SVGSVGElement {
  const { width, height, length } = layoutOf(canvas, 2);
  const timeline = timelineOf(scenario, length);
  const { spans } = timeline;
  const means = presentUsers(scenario).map((user) => spans.map((span) => timeline.meanOver(worth.series[user], span)));
  const inScale = means.flatMap((own, user) => own.filter((_, i) => spans[i].first >= worth.scaleFrom[user]));
  const highest = Math.max(worth.leastTop, largestOf(inScale));
  const overflows = largestOf(means.flat()) > 1.25 * highest;
  const top = overflows ? 1.25 * highest : Math.max(highest, largestOf(means.flat()));
  const unit = displayUnit(top, worth.base);
  const axis = axisFromZero(`${worth.label} (${unit.name})`, top / unit.size);
  const times = [...spans.map((span) => span.from), spans[spans.length - 1].to];
  const written = (mean: number): string => (mean > top ? 'off the scale' : formatIn(mean, unit));
  const describe = ([i, span]: [number, Span]): string =>
    [spanName(span), ...means.map((own, user) => `User ${user + 1}: ${written(own[i])}`)].join('\n');
  return drawPanel(canvas, {
    width,
    height,
    headroom: true,
    x: timeline.xOfMeans,
    y: { ...axis, scale: { ...axis.scale, clamp: true } },
    heading: overflows ? { text: 'top: off scale', color: canvas.palette.muted } : undefined,
    marks: [
      means.map((own, user) =>
        Plot.line(times, {
          x: times,
          y: (_, i) => own[Math.min(i, own.length - 1)] / unit.size,
          curve: 'step-after',
          stroke: canvas.palette.users[user],
          strokeWidth: spans.length > 100 ? 1.5 : 2.25,
          strokeDasharray: DASHES[user],
          strokeLinecap: 'butt',
        }),
      ),
      tooltip(canvas, [...spans.entries()], Plot.pointerX, {
        x: ([, span]) => (span.from + span.to) / 2,
        y: ([i]) => largestOf(means.map((own) => own[i])) / unit.size,
        title: describe,
      }),
    ],
  });
}

/**
 * The most weighted bits that one more joule, and one more bit, would gain by arriving in each slot. Before a user's
 * first harvest a joule can be worth any amount: there its line runs along the top of the chart.
 */
export function priceChart(scenario: Scenario, schedule: Schedule, options: ChartOptions = {}): Chart {
  checkInputs('priceChart', scenario, schedule, options);
  const prices = mapPair(schedule.users, ({ energyPrice, dataPrice }, user) => {
    if (!energyPrice || !dataPrice) {
      throw new InputError("This schedule has no prices to draw. Use a solver's result, or draw another chart.");
    }
    if (energyPrice.length !== scenario.slots || dataPrice.length !== scenario.slots) {
      throw new InputError(`User ${user + 1}'s prices must have ${scenario.slots} slots. Use this scenario's result.`);
    }
    return {
      joule: jouleWorth(scenario.users[user], energyPrice),
      // A price may exceed the weight, but no bit is worth more than that.
      bit: Array.from(dataPrice, (price) => Math.min(price, scenario.weights[user])),
    };
  });
  const firstHarvest = mapPair(poweredSlots(scenario), (powered) =>
    powered.includes(1) ? powered.indexOf(1) : Infinity,
  );
  // Where energy is plentiful its price is the solver's rounding error, which must not fill the chart.
  const sent = total(mapPair(schedule.users, ({ bits }, user) => scenario.weights[user] * total(bits)));
  const harvested = total(mapPair(scenario.users, ({ energy, initialEnergy = 0 }) => initialEnergy + total(energy)));
  const negligible = harvested > 0 ? (0.01 * sent) / harvested : 0;
  return defineChart(options.title ?? 'What one more joule or bit would gain', (canvas) => {
    const panels = [
      worthPanel(canvas, scenario, {
        label: 'One more joule',
        base: 'bit/J',
        series: mapPair(prices, ({ joule }) => joule),
        scaleFrom: firstHarvest,
        leastTop: negligible,
      }),
      worthPanel(canvas, scenario, {
        label: 'One more bit',
        base: 'bit/bit',
        series: mapPair(prices, ({ bit }) => bit),
        scaleFrom: [0, 0],
        leastTop: Math.max(...scenario.weights),
      }),
    ];
    const legend = mapPair(
      canvas.palette.users,
      (color, user) => ({ label: `User ${user + 1}`, shape: 'line', color, dash: DASHES[user] }) as const,
    );
    return { legend: presentUsers(scenario).length > 1 ? legend : [], rows: layoutOf(canvas, 2).arrange(panels) };
  });
}
