import * as Plot from '@observablehq/plot';
import type { Axis } from './axes.js';
import { drawXAxis, drawYAxis, RIGHT_MARGIN, Y_AXIS_WIDTH, yTickCount } from './axis-marks.js';
import type { Canvas } from './frame.js';
import { FONT_SIZE, raiseExponent } from './text.js';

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
