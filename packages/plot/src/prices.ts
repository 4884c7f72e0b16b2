import * as Plot from '@observablehq/plot';
import { InputError, presentUsers, replay, total, type Network, type NetworkSchedule } from '@coopmac/model';
import { initialEnergyOf } from '@coopmac/model/internal';
import type { Chart, ChartOptions } from './chart.js';
import { defineChart, type Canvas } from './frame.js';
import { axisFromZero } from './axes.js';
import { drawPanel, tooltip } from './panel.js';
import { checkInputs } from './inputs.js';
import { layoutOf } from './layout.js';
import { spanName, timelineOf, type Span, type Timeline } from './timeline.js';
import { formatIn, largestOf, displayUnit, type DisplayUnit } from './units.js';
import { drawUserPanels, usersWith } from './user-panels.js';
import { bitWorth, jouleWorth } from './worth.js';

/** The users' prices are often equal, so the second line lets the first show through. */
const DASHES = [undefined, '6 4'];

interface Worth {
  readonly label: string;
  readonly base: string;
  /** NaN where the price is only a limit. */
  readonly series: readonly (readonly number[])[];
  /** The axis reaches at least this far. */
  readonly leastTop: number;
}

/** The mean over each span of the gains that are known. */
function meansOf(series: readonly number[], timeline: Timeline): number[] {
  const known = series.map((gain) => Number(!Number.isNaN(gain)));
  const gains = series.map((gain) => gain || 0);
  return timeline.spans.map((span) => timeline.meanOver(gains, span) / timeline.meanOver(known, span));
}

function steps(
  { spans }: Timeline,
  means: readonly number[],
  unit: DisplayUnit,
  stroke: string,
  dash?: string,
): Plot.Markish {
  const times = spans.flatMap((span) => [span.from, span.to]);
  return Plot.line(times, {
    x: times,
    y: (_, i) => means[Math.floor(i / 2)] / unit.size,
    stroke,
    strokeWidth: spans.length > 100 ? 1.5 : 2.25,
    strokeDasharray: dash,
    strokeLinecap: 'butt',
  });
}

const written = (mean: number, unit: DisplayUnit): string => (Number.isNaN(mean) ? 'not known' : formatIn(mean, unit));

/** More than two lines of steps would tangle, so each user gets a panel. */
function worthGrid(canvas: Canvas, scenario: Network, worth: Worth, users: readonly number[]): SVGSVGElement[][] {
  return drawUserPanels(canvas, scenario, {
    quantity: worth.label.replace('One more', 'A'),
    base: worth.base,
    showsMeans: true,
    users,
    contentOf(user, timeline) {
      const means = meansOf(worth.series[user], timeline);
      return {
        largest: Math.max(worth.leastTop, largestOf(means)),
        marks: (color, unit) => [
          steps(timeline, means, unit, color),
          tooltip(canvas, [...timeline.spans.entries()], Plot.pointerX, {
            x: ([, span]) => (span.from + span.to) / 2,
            y: ([i]) => (means[i] || 0) / unit.size,
            title: ([i, span]) => `${spanName(span)}\n${written(means[i], unit)}`,
          }),
        ],
      };
    },
  });
}

function worthPanel(canvas: Canvas, scenario: Network, worth: Worth): SVGSVGElement {
  const { width, height, length } = layoutOf(canvas, 2);
  const timeline = timelineOf(scenario, length);
  const { spans } = timeline;
  const means = presentUsers(scenario).map((user) => meansOf(worth.series[user], timeline));
  const top = Math.max(worth.leastTop, largestOf(means.flat()));
  const unit = displayUnit(top, worth.base);
  const axis = axisFromZero(`${worth.label} (${unit.name})`, top / unit.size);
  const describe = ([i, span]: [number, Span]): string =>
    [spanName(span), ...means.map((own, user) => `User ${user + 1}: ${written(own[i], unit)}`)].join('\n');
  return drawPanel(canvas, {
    width,
    height,
    headroom: true,
    x: timeline.xOfMeans,
    y: axis,
    heading: means.flat().some(Number.isNaN) ? { text: 'gap: only a limit', color: canvas.palette.muted } : undefined,
    marks: [
      means.map((own, user) => steps(timeline, own, unit, canvas.palette.users[user], DASHES[user])),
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
export function priceChart(scenario: Network, schedule: NetworkSchedule, options: ChartOptions = {}): Chart {
  checkInputs('priceChart', scenario, schedule, options);
  const played = replay(scenario, schedule).users;
  const prices = played.map(({ battery, queue }, user) => {
    const { energyPrice, dataPrice } = schedule.users.at(user) ?? {};
    if (!energyPrice || !dataPrice) {
      throw new InputError("This schedule has no prices to draw. Use a solver's result, or draw another chart.");
    }
    if (energyPrice.length !== scenario.slots || dataPrice.length !== scenario.slots) {
      throw new InputError(`User ${user + 1}'s prices must have ${scenario.slots} slots. Use this scenario's result.`);
    }
    return {
      joule: jouleWorth(scenario, user, energyPrice, battery),
      bit: bitWorth(scenario, user, dataPrice, queue?.available),
    };
  });
  // Where energy is plentiful its price is the solver's rounding error, which must not fill the chart.
  const sent = total(played.map(({ data }, user) => scenario.weights[user] * data.delivered));
  const harvested = total(scenario.users.map((user) => initialEnergyOf(user) + total(user.energy)));
  const joules: Worth = {
    label: 'One more joule',
    base: 'bit/J',
    series: prices.map(({ joule }) => joule),
    leastTop: harvested > 0 ? (0.01 * sent) / harvested : 0,
  };
  const bits: Worth = {
    label: 'One more bit',
    base: 'bit/bit',
    series: prices.map(({ bit }) => bit),
    leastTop: Math.max(...scenario.weights),
  };
  const users = presentUsers(scenario);
  return defineChart(options.title ?? 'What one more joule or bit would gain', (canvas) => {
    if (users.length > 2) {
      const powered = usersWith(scenario, (user) => joules.series[user].some((gain) => !Number.isNaN(gain)));
      const queued = users.filter((user) => bits.series[user].some((gain) => gain > 1e-6 * bits.leastTop));
      const hasGap = [...powered.map((user) => joules.series[user]), ...queued.map((user) => bits.series[user])].some(
        (series) => series.some(Number.isNaN),
      );
      return {
        legend: hasGap
          ? [{ label: 'A gap: the price is only a limit', shape: 'line', color: canvas.palette.muted, dash: '9 10' }]
          : [],
        rows: [
          ...worthGrid(canvas, scenario, joules, powered),
          ...(queued.length > 0 ? worthGrid(canvas, scenario, bits, queued) : []),
        ],
      };
    }
    const legend = users.map(
      (user) =>
        ({ label: `User ${user + 1}`, shape: 'line', color: canvas.palette.users[user], dash: DASHES[user] }) as const,
    );
    const panels = [joules, bits].map((worth) => worthPanel(canvas, scenario, worth));
    return { legend: users.length > 1 ? legend : [], rows: layoutOf(canvas, 2).arrange(panels) };
  });
}
