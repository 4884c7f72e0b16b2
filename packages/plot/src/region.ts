import * as Plot from '@observablehq/plot';
import type { Pair } from '@coopmac/model';
import type { Chart, ChartOptions } from './chart.js';
import { defineChart } from './frame.js';
import { checkChartOptions } from './inputs.js';
import type { LegendEntry } from './legend.js';
import { penFor } from './palette.js';
import { axisFromZero } from './axes.js';
import { drawPanel, soleHeight, tooltip } from './panel.js';
import { xmlText } from './text.js';
import { formatIn, largestOf, displayUnit } from './units.js';

/** A departure region, as the chart needs it. */
export interface RegionOutline {
  /** Shown in the legend. */
  readonly name: string;
  /** Bits of user 1 and user 2 along the boundary, from user 2's corner to user 1's. */
  readonly points: readonly Pair<number>[];
}

/** Options of {@link regionChart}. */
export interface RegionChartOptions extends ChartOptions {
  /** Marks the bits that one schedule delivers for user 1 and user 2. */
  readonly current?: Pair<number> | undefined;
}

/** The boundary continued to both axes, since a user can always send less. */
function toAxes(points: readonly Pair<number>[]): Pair<number>[] {
  return points.length === 0 ? [] : [[0, points[0][1]], ...points, [points[points.length - 1][0], 0]];
}

/** The pairs of bits that can be delivered, for one or more schemes. The first region has the solid line. */
export function regionChart(regions: readonly RegionOutline[], options: RegionChartOptions = {}): Chart {
  checkChartOptions('regionChart', options, ['current']);
  const { current, title = regions.length === 1 ? 'Departure region' : 'Departure regions' } = options;
  const marked = current ? [{ name: 'This schedule', point: current }] : [];
  const named = [...marked, ...regions.flatMap(({ name, points }) => points.map((point) => ({ name, point })))];
  const largest = [0, 1].map((user) => largestOf(named.map(({ point }) => point[user])));
  const units = largest.map((bits) => displayUnit(bits, 'bit'));
  const axes = units.map(({ name, size }, user) =>
    axisFromZero(`User ${user + 1} delivers (${name})`, largest[user] / size),
  );
  const place = {
    x: (point: Pair<number>) => point[0] / units[0].size,
    y: (point: Pair<number>) => point[1] / units[1].size,
  };

  return defineChart(title, (canvas) => {
    const { palette, width } = canvas;
    const outlines = regions.map(({ points }, i): Plot.Markish => {
      const { color, dash } = penFor(palette, i);
      const boundary = toAxes(points);
      const isOrigin = points.every((point) => point[0] === 0 && point[1] === 0);
      return [
        Plot.area(boundary, { x1: place.x, y1: 0, y2: place.y, fill: color, fillOpacity: 0.09 }),
        Plot.line(boundary, {
          ...place,
          stroke: color,
          strokeWidth: 2,
          strokeDasharray: dash,
          strokeLinecap: 'butt',
        }),
        isOrigin ? Plot.dot(points, { ...place, fill: color, r: 4 }) : null,
      ];
    });
    const panel = drawPanel(canvas, {
      width,
      height: soleHeight(canvas, 0.7),
      x: axes[0],
      y: axes[1],
      marks: [
        outlines.toReversed(),
        current && Plot.dot([current], { ...place, r: 6.5, fill: palette.ink, stroke: palette.background }),
        tooltip(canvas, named, Plot.pointer, {
          x: ({ point }) => place.x(point),
          y: ({ point }) => place.y(point),
          title: ({ name, point }) =>
            [xmlText(name), ...point.map((bits, k) => `User ${k + 1}: ${formatIn(bits, units[k])}`)].join('\n'),
        }),
      ],
    });
    const legend = [
      ...regions.map(({ name }, i): LegendEntry => ({ label: name, shape: 'line', ...penFor(palette, i) })),
      ...marked.map(({ name }): LegendEntry => ({ label: name, shape: 'dot', color: palette.ink })),
    ];
    return { legend, rows: [[panel]] };
  });
}
