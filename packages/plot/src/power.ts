import * as Plot from '@observablehq/plot';
import { mapPair, type Scenario, type Schedule } from '@coopmac/model';
import type { Chart, ChartOptions } from './chart.js';
import { defineChart } from './frame.js';
import { tooltip } from './panel.js';
import { checkLengths, meanOver, spanName, timelineOf, type Span } from './timeline.js';
import { formatIn, largestOf } from './units.js';
import { drawUserPanels } from './user-panels.js';

const COMMON_OPACITY = 0.38;
/** Beyond this, bars are too thin for gaps between them, and one outline makes a far smaller file. */
const MOST_BARS = 48;

interface Bar extends Span {
  readonly own: number;
  readonly common: number;
}

function layer(bars: Bar[], y1: (bar: Bar) => number, y2: (bar: Bar) => number, look: Plot.MarkOptions): Plot.Markish {
  if (bars.length <= MOST_BARS) {
    return Plot.rect(bars, { x1: 'from', x2: 'to', y1, y2, insetLeft: 1, insetRight: 1, ...look });
  }
  const last = bars[bars.length - 1];
  return Plot.areaY([...bars, { ...last, from: last.to }], { x: 'from', y1, y2, curve: 'step-after', ...look });
}

/** Each user's watts in each slot: for its own message, and on top of that for the joint beam. */
export function powerChart(scenario: Scenario, schedule: Schedule, options: ChartOptions = {}): Chart {
  checkLengths(scenario, schedule);
  return defineChart(options.title ?? 'Own and common power', (canvas) => {
    const timeline = timelineOf(scenario, canvas);
    const bars = mapPair(schedule.users, ({ ownPower, commonPower }) =>
      timeline.spans.map((span) => ({ ...span, own: meanOver(ownPower, span), common: meanOver(commonPower, span) })),
    );
    const rows = drawUserPanels(
      canvas,
      { ...timeline, x: timeline.xOfMeans },
      {
        label: (unit) => `Power (${unit})`,
        base: 'W',
        largest: mapPair(bars, (own) => largestOf(own.map((bar) => bar.own + bar.common))),
        marks(user, fill, unit) {
          const own = (bar: Bar): number => bar.own / unit.size;
          const whole = (bar: Bar): number => (bar.own + bar.common) / unit.size;
          return [
            layer(bars[user], () => 0, own, { fill }),
            layer(bars[user], own, whole, { fill, fillOpacity: COMMON_OPACITY }),
            tooltip(canvas, bars[user], Plot.pointerX, {
              x: (bar) => (bar.from + bar.to) / 2,
              y: whole,
              title: (bar) =>
                `${spanName(bar)}\nOwn: ${formatIn(bar.own, unit)}\nCommon: ${formatIn(bar.common, unit)}`,
            }),
          ];
        },
      },
    );
    const color = canvas.palette.muted;
    const legend = [
      { label: 'Own message', shape: 'area', color },
      { label: 'Common beam', shape: 'area', color, opacity: COMMON_OPACITY },
    ] as const;
    return { legend, rows };
  });
}
