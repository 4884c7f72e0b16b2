import * as Plot from '@observablehq/plot';
import type { Axis } from './axes.js';
import type { Canvas } from './frame.js';
import { FONT_SIZE, LINE_HEIGHT, raiseExponent, textWidth, wrapLabel, xmlText } from './text.js';
import { formatTick, largestOf } from './units.js';

/** Pixels beside a panel's frame that its y axis takes, unless the ticks or the label are unusually long. */
export const Y_AXIS_WIDTH = 50;
/** The same where the panel on the left has the axis. */
export const SHARED_AXIS_WIDTH = 4;
/** Pixels to the right of the frame, for half of the last tick's label. */
export const RIGHT_MARGIN = 14;

/** Names a panel. */
export interface Heading {
  readonly text: string;
  readonly color: string;
}

/** One pair of axes and what is drawn between them. */
export interface Panel {
  /** Pixels, with the axes. */
  readonly width: number;
  /** Pixels between the axes. */
  readonly height: number;
  readonly x: Axis;
  readonly y: Axis;
  readonly marks: Plot.Markish[];
  /** Stands above the right end. */
  readonly heading?: Heading | undefined;
  /** Whether to keep room for a heading all the same, so as to stay level with a neighbour. */
  readonly headroom?: boolean;
  /** Whether the y axis is left to the panel on the left, which has the same. */
  readonly sharesY?: boolean;
}

/** Runs Observable Plot, and leaves out its style sheet, which is written for a plot that is not inside another SVG. */
export function plotSvg({ document, palette }: Canvas, options: Plot.PlotOptions): SVGSVGElement {
  const svg = Plot.plot({ ...options, document, figure: false }) as SVGSVGElement;
  svg.querySelector('style')?.remove();
  for (const inherited of ['class', 'font-family', 'font-size']) svg.removeAttribute(inherited);
  svg.setAttribute('color', palette.ink);
  svg.setAttribute('overflow', 'visible');
  for (const text of svg.querySelectorAll('text')) if (text.textContent === '') text.remove();
  svg.querySelectorAll('[aria-label$="tick label"] text').forEach(raiseExponent);
  return svg;
}

/** Shows the `title` of the row nearest to the pointer, where the page asks for that. */
export function tooltip<Row>(
  { tooltips, palette }: Canvas,
  rows: readonly Row[],
  pointer: typeof Plot.pointer,
  channels: Record<'x' | 'y', (row: Row) => number> & { title: (row: Row) => string },
): Plot.Markish {
  if (!tooltips) return null;
  const look = {
    fill: palette.background,
    stroke: palette.muted,
    fontSize: FONT_SIZE,
    lineHeight: 1.3,
    pathFilter: 'none',
  };
  // An inner <svg> hears the pointer only where something is painted.
  return [Plot.frame({ fill: 'transparent' }), Plot.tip(rows, pointer({ ...channels, ...look }))];
}

/** The marks of an axis, and the pixels that it takes outside the frame. */
interface DrawnAxis {
  readonly marks: Plot.Markish[];
  readonly size: number;
}

/** The widest label of the ticks. Where Plot chooses them, that of a typical one. */
function tickWidth({ ticks, scale, format = formatTick }: Axis): number {
  const [low, high] = scale.domain as number[];
  const shown =
    ticks ??
    [high, high - (high - low) / 4].map((value) => {
      const step = 10 ** Math.floor(Math.log10((high - low) / 4));
      return Math.round(value / step) * step;
    });
  return Math.max(0, ...shown.map((tick) => textWidth(format(tick))));
}

const labelLook = ({ palette }: Canvas): Plot.TextOptions => ({
  fill: palette.ink,
  lineHeight: LINE_HEIGHT / FONT_SIZE,
});

/** The x axis under a frame of so many pixels. Its ticks slant where their words would touch. */
export function drawXAxis(canvas: Canvas, axis: Axis, length: number): DrawnAxis {
  const { muted } = canvas.palette;
  const { ticks, minorTicks, format = formatTick } = axis;
  const widest = tickWidth(axis);
  const slants = ticks !== undefined && (widest + 2) * ticks.length > length;
  const below = 22 + (slants ? Math.ceil(0.5 * widest) : 0) + (axis.scale.type === 'log' ? 3 : 0);
  const label = wrapLabel(axis.label, length + 2 * RIGHT_MARGIN);
  const marks = [
    Plot.axisX({
      ticks:
        ticks ?? Math.max(Math.min(3, length / (1.6 * (widest + 4))), Math.floor(length / Math.max(55, 2 * widest))),
      tickFormat: (tick: number) => xmlText(format(tick)),
      tickSize: 4,
      tickPadding: axis.scale.type === 'log' ? 7 : 3,
      tickRotate: slants ? -35 : 0,
      color: muted,
    }),
    minorTicks && Plot.axisX(minorTicks, { text: null, tickSize: 2, color: muted }),
    Plot.frame({ anchor: 'bottom', stroke: muted }),
    Plot.text([label.join('\n')], { ...labelLook(canvas), frameAnchor: 'bottom', lineAnchor: 'top', dy: below }),
  ];
  return { marks, size: below + label.length * LINE_HEIGHT + (canvas.compact ? 1 : 6) };
}

/** Roughly how many ticks suit a y axis of so many pixels. */
const yTickCount = (length: number): number => Math.min(5, Math.max(2.5, length / 30));

function drawYAxis(canvas: Canvas, axis: Axis, length: number, shared: boolean): DrawnAxis {
  const { muted, grid } = canvas.palette;
  const ticks = axis.ticks ?? yTickCount(length);
  const lines = Plot.gridY({ ticks, stroke: grid, strokeOpacity: 1 });
  if (shared) return { marks: [lines], size: SHARED_AXIS_WIDTH };
  const label = wrapLabel(axis.label, length + 44);
  const size = canvas.margin + label.length * LINE_HEIGHT + Math.max(33, Math.ceil(tickWidth(axis)) + 9);
  // A label that is longer than the axis hangs over its foot, where there is room.
  const dy = Math.max(0, (largestOf(label.map((line) => textWidth(line))) - length) / 2 - 8);
  const along = { frameAnchor: 'left', textAnchor: 'middle', lineAnchor: 'top', rotate: -90 } as const;
  const marks = [
    lines,
    Plot.axisY({ ticks, tickFormat: axis.format ?? formatTick, tickSize: 3, tickPadding: 3, color: muted }),
    axis.minorTicks && Plot.axisY(axis.minorTicks, { text: null, tickSize: 2, color: muted }),
    Plot.frame({ anchor: 'left', stroke: muted }),
    Plot.text([label.join('\n')], { ...labelLook(canvas), ...along, dy, dx: canvas.margin + 1 - size }),
  ];
  return { marks, size };
}

export function drawPanel(canvas: Canvas, panel: Panel): SVGSVGElement {
  const { width, height, x, y, marks, heading, headroom = heading !== undefined, sharesY = false } = panel;
  const left = drawYAxis(canvas, y, height, sharesY);
  const bottom = drawXAxis(canvas, x, width - left.size - RIGHT_MARGIN);
  const marginTop = headroom ? 18 : 12;
  return plotSvg(canvas, {
    width,
    height: marginTop + height + bottom.size,
    marginTop,
    marginRight: RIGHT_MARGIN,
    marginBottom: bottom.size,
    marginLeft: left.size,
    x: { ...x.scale, label: null },
    y: { ...y.scale, nice: y.scale.nice ? yTickCount(height) : false, label: null, axis: null },
    marks: [
      left.marks,
      bottom.marks,
      heading && Plot.text([heading.text], { frameAnchor: 'top-right', dy: -14, fill: heading.color, fontWeight: 700 }),
      marks,
    ],
  });
}

/** The height between the axes of a chart's only panel. */
export function soleHeight({ width }: Canvas, aspect: number): number {
  return Math.round(Math.max(170, Math.min(aspect * (width - Y_AXIS_WIDTH), 620 * aspect)));
}
