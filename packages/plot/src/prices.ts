import * as Plot from '@observablehq/plot';
import {
  InputError,
  mapPair,
  presentUsers,
  replay,
  total,
  type Pair,
  type Scenario,
  type Schedule,
} from '@coopmac/model';
import type { Chart, ChartOptions } from './chart.js';
import { defineChart, type Canvas } from './frame.js';
import { axisFromZero } from './axes.js';
import { drawPanel, tooltip } from './panel.js';
import { checkInputs } from './inputs.js';
import { layoutOf } from './layout.js';
import { spanName, timelineOf, type Span } from './timeline.js';
import { formatIn, largestOf, displayUnit } from './units.js';
import { bitWorth, jouleWorth } from './worth.js';

/** The users' prices are often equal, so the second line lets the first show through. */
const DASHES = [undefined, '6 4'];

interface Worth {
  readonly label: string;
  readonly base: string;
  /** NaN where the price is only a limit. */
  readonly series: Pair<readonly number[]>;
  /** The axis reaches at least this far. */
  readonly leastTop: number;
}

function worthPanel(canvas: Canvas, scenario: Scenario, worth: Worth): SVGSVGElement {
  const { width, height, length } = layoutOf(canvas, 2);
  const timeline = timelineOf(scenario, length);
  const { spans } = timeline;
  const means = presentUsers(scenario).map((user) => {
    const known = worth.series[user].map((gain) => Number(!Number.isNaN(gain)));
    const gains = worth.series[user].map((gain) => gain || 0);
    return spans.map((span) => timeline.meanOver(gains, span) / timeline.meanOver(known, span));
  });
  const top = Math.max(worth.leastTop, largestOf(means.flat()));
  const unit = displayUnit(top, worth.base);
  const axis = axisFromZero(`${worth.label} (${unit.name})`, top / unit.size);
  const times = spans.flatMap((span) => [span.from, span.to]);
  const written = (mean: number): string => (Number.isNaN(mean) ? 'not known' : formatIn(mean, unit));
  const describe = ([i, span]: [number, Span]): string =>
    [spanName(span), ...means.map((own, user) => `User ${user + 1}: ${written(own[i])}`)].join('\n');
  return drawPanel(canvas, {
    width,
    height,
    headroom: true,
    x: timeline.xOfMeans,
    y: axis,
    heading: means.flat().some(Number.isNaN) ? { text: 'gap: only a limit', color: canvas.palette.muted } : undefined,
    marks: [
      means.map((own, user) =>
        Plot.line(times, {
          x: times,
          y: (_, i) => own[Math.floor(i / 2)] / unit.size,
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
 * The weighted bits that one more joule, and one more bit, would gain by arriving in each slot. Where a price is
 * only a limit on that gain, as where the user has no energy or no data, its line has a gap.
 */
export function priceChart(scenario: Scenario, schedule: Schedule, options: ChartOptions = {}): Chart {
  checkInputs('priceChart', scenario, schedule, options);
  const played = replay(scenario, schedule).users;
  const prices = mapPair(schedule.users, ({ energyPrice, dataPrice }, user) => {
    if (!energyPrice || !dataPrice) {
      throw new InputError("This schedule has no prices to draw. Use a solver's result, or draw another chart.");
    }
    if (energyPrice.length !== scenario.slots || dataPrice.length !== scenario.slots) {
      throw new InputError(`User ${user + 1}'s prices must have ${scenario.slots} slots. Use this scenario's result.`);
    }
    return {
      joule: jouleWorth(scenario, user, energyPrice, played[user].battery),
      bit: bitWorth(scenario, user, dataPrice, played[user].queue?.available),
    };
  });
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
        leastTop: negligible,
      }),
      worthPanel(canvas, scenario, {
        label: 'One more bit',
        base: 'bit/bit',
        series: mapPair(prices, ({ bit }) => bit),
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
