import * as Plot from '@observablehq/plot';
import { SCHEME_MODES, type Scenario, type Schedule } from '@coopmac/model';
import type { Chart, ChartOptions } from './chart.js';
import { defineChart } from './frame.js';
import { checkInputs } from './inputs.js';
import { stack } from './layers.js';
import { tooltip } from './panel.js';
import { spanName, type Timeline } from './timeline.js';
import { formatIn, largestOf } from './units.js';
import { drawUserPanels, type UserContent } from './user-panels.js';

const COMMON_OPACITY = 0.38;

/**
 * The watts that each user radiates in each slot: for its own message, and on top of that for the joint beam. Where
 * the schedule has phases, these are means over the slot, sleep included.
 */
export function powerChart(scenario: Scenario, schedule: Schedule, options: ChartOptions = {}): Chart {
  checkInputs('powerChart', scenario, schedule, options);
  const hasBeam =
    SCHEME_MODES[scenario.scheme].includes('cooperative') ||
    schedule.users.some(({ commonPower }) => largestOf(Array.from(commonPower)) > 0);
  return defineChart(options.title ?? (hasBeam ? 'Own and common power' : 'Radiated power'), (canvas) => {
    const contentOf = (user: 0 | 1, timeline: Timeline): UserContent => {
      const { spans } = timeline;
      const { ownPower, commonPower } = schedule.users[user];
      const [own, common] = [ownPower, commonPower].map((watts) => spans.map((span) => timeline.meanOver(watts, span)));
      return {
        largest: largestOf(own.map((watts, i) => watts + common[i])),
        marks: (fill, unit) => [
          stack(timeline, [
            { heights: own.map((watts) => watts / unit.size), look: { fill } },
            { heights: common.map((watts) => watts / unit.size), look: { fill, fillOpacity: COMMON_OPACITY } },
          ]),
          tooltip(canvas, [...spans.entries()], Plot.pointerX, {
            x: ([, span]) => (span.from + span.to) / 2,
            y: ([i]) => (own[i] + common[i]) / unit.size,
            title: ([i, span]) =>
              `${spanName(span)}\nOwn: ${formatIn(own[i], unit)}` +
              (hasBeam ? `\nCommon: ${formatIn(common[i], unit)}` : ''),
          }),
        ],
      };
    };
    const quantity = schedule.phases ? 'Mean power' : 'Power';
    const color = canvas.palette.muted;
    const legend = [
      { label: 'Own message', shape: 'area', color },
      { label: 'Common beam', shape: 'area', color, opacity: COMMON_OPACITY },
    ] as const;
    return {
      legend: hasBeam ? legend : [],
      rows: drawUserPanels(canvas, scenario, { quantity, base: 'W', showsMeans: true, contentOf }),
    };
  });
}
