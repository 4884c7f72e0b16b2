import * as Plot from '@observablehq/plot';
import { durationAt, replay, SCHEME_MODES, type Network, type NetworkSchedule } from '@coopmac/model';
import type { Chart, ChartOptions } from './chart.js';
import { defineChart } from './frame.js';
import { checkInputs } from './inputs.js';
import { stack } from './layers.js';
import { tooltip } from './panel.js';
import { spanName, type Timeline } from './timeline.js';
import { formatIn, largestOf } from './units.js';
import { drawUserPanels, usersWith, type UserContent } from './user-panels.js';

const COMMON_OPACITY = 0.38;

/**
 * The watts that each user radiates in each slot: for its own message, and on top of that for the joint beam. Where
 * the schedule has phases, these are means over the slot, sleep included. For packet radios it is all that
 * they draw.
 */
export function powerChart(scenario: Network, schedule: NetworkSchedule, options: ChartOptions = {}): Chart {
  checkInputs('powerChart', scenario, schedule, options);
  const isDrawn = scenario.users[0].packets !== undefined && !scenario.channel;
  const powers = isDrawn
    ? replay(scenario, schedule).users.map(({ battery: { drawn } }) => ({
        ownPower: drawn.map((joules, slot) => joules / durationAt(scenario, slot)),
        commonPower: drawn.map(() => 0),
      }))
    : schedule.users;
  const hasBeam =
    (!isDrawn && !scenario.channel && SCHEME_MODES[scenario.scheme].includes('cooperative')) ||
    powers.some(({ commonPower }) => largestOf(Array.from(commonPower)) > 0);
  const users = usersWith(scenario, (user) => largestOf(Array.from(powers[user].ownPower)) > 0);
  const title = isDrawn ? 'Power drawn' : hasBeam ? 'Own and common power' : 'Radiated power';
  return defineChart(options.title ?? title, (canvas) => {
    const contentOf = (user: number, timeline: Timeline): UserContent => {
      const { spans } = timeline;
      const { ownPower, commonPower } = powers[user];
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
              `${spanName(span)}\n${hasBeam ? 'Own' : 'Power'}: ${formatIn(own[i], unit)}` +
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
      rows: drawUserPanels(canvas, scenario, { quantity, base: 'W', users, showsMeans: true, contentOf }),
    };
  });
}
