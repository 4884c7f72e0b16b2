import * as Plot from '@observablehq/plot';
import { drawXAxis, RIGHT_MARGIN } from './axis-marks.js';
import type { Canvas, Drawing } from './frame.js';
import { closed } from './layers.js';
import { plotSvg, tooltip } from './panel.js';
import { textWidth, wrapText } from './text.js';
import { spanName, type Timeline } from './timeline.js';
import { formatPercent, largestOf } from './units.js';

/** A share of time, as one row of {@link drawStrips}. */
export interface Strip {
  readonly name: string;
  /** Of all the time, from 0 to 1. */
  readonly overall: number;
  /** Of each span, in per cent. */
  readonly heights: readonly number[];
}

/** Pixels between strips. */
const GAP = 4;
/** The most of the width that the names take. */
const NAMES_SHARE = 0.4;
/** Pixels from one line of a name to the next. */
const LINE = 13;

/** One low strip over time for each of many things, with its name beside it, so that none needs a colour of its own. */
export function drawStrips(canvas: Canvas, timeline: Timeline, strips: readonly Strip[]): Drawing {
  const { width, margin, compact, palette } = canvas;
  const names = strips.map(({ name }) => wrapText(name, NAMES_SHARE * width));
  const thickness = Math.max(compact ? 12 : 18, ...names.map(({ length }) => (length > 1 ? length * LINE : 0)));
  const top = largestOf(strips.flatMap(({ heights }) => heights));
  const rows = strips.map((strip, row) => ({
    ...strip,
    figure: formatPercent(strip.overall),
    foot: (row + 1) * (thickness + GAP),
  }));
  const marginLeft = margin + Math.ceil(largestOf(names.flat().map((line) => textWidth(line)))) + 6;
  const marginRight = Math.max(
    RIGHT_MARGIN,
    margin + Math.ceil(largestOf(rows.map(({ figure }) => textWidth(figure)))) + 6,
  );
  const height = rows.length * (thickness + GAP) + GAP;
  const axis = drawXAxis(canvas, timeline.xOfMeans, width - marginLeft - marginRight);
  const middle = ({ foot }: { foot: number }): number => foot - thickness / 2;
  const labels = names.flatMap((lines, row) =>
    lines.map((text, at) => ({ text, y: middle(rows[row]) + LINE * (at - (lines.length - 1) / 2) })),
  );
  const cells = rows.map((row) => timeline.spans.map((span, i) => ({ ...span, row, percent: row.heights[i] })));
  const fill = palette.modes.first;
  const panel = plotSvg(canvas, {
    width,
    height: height + axis.size,
    marginTop: 0,
    marginRight,
    marginBottom: axis.size,
    marginLeft,
    x: { ...timeline.x.scale, label: null },
    y: { domain: [height, 0], axis: null },
    marks: [
      axis.marks,
      Plot.rect(rows, { y1: 'foot', y2: ({ foot }: { foot: number }) => foot - thickness, fill: palette.grid }),
      cells.map((own, row) =>
        Plot.areaY(closed(own), {
          x: 'from',
          y1: rows[row].foot,
          y2: ({ percent }: { percent: number }) => rows[row].foot - (thickness * percent) / top,
          curve: 'step-after',
          fill,
        }),
      ),
      Plot.text(labels, { y: 'y', text: 'text', frameAnchor: 'left', textAnchor: 'end', dx: -6 }),
      Plot.text(rows, {
        y: middle,
        text: 'figure',
        frameAnchor: 'right',
        textAnchor: 'start',
        dx: 6,
        fill: palette.muted,
      }),
      tooltip(canvas, cells.flat(), Plot.pointer, {
        x: ({ from, to }) => (from + to) / 2,
        y: ({ row }) => middle(row),
        title: (cell) => `${spanName(cell)}\n${cell.row.name}: ${formatPercent(cell.percent / 100)}`,
      }),
    ],
  });
  const label = `Full height is ${formatPercent(top / 100)} of a slot. On the right: the share of all the time`;
  return { legend: [{ label, shape: 'area', color: fill }], rows: [[panel]] };
}
