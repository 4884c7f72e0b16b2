import * as Plot from '@observablehq/plot';
import type { Axis } from './axes.js';
import type { Canvas } from './frame.js';
import { FONT_SIZE } from './text.js';
import { formatNumber } from './units.js';

export const PANEL_MARGINS = { marginTop: 28, marginRight: 18, marginBottom: 42, marginLeft: 46 };

/** One pair of axes and what is drawn between them. */
export interface Panel {
  readonly width: number;
  readonly height: number;
  readonly x: Axis;
  readonly y: Axis;
  readonly marks: Plot.Markish[];
  /** Stands opposite the label of the y axis. */
  readonly heading?: { readonly text: string; readonly color: string } | undefined;
}

/** Runs Observable Plot, and leaves out its style sheet, which is written for a plot that is not inside another SVG. */
export function plotSvg({ document, palette }: Canvas, options: Plot.PlotOptions): SVGSVGElement {
  const svg = Plot.plot({ ...options, document, figure: false }) as SVGSVGElement;
  svg.querySelector('style')?.remove();
  for (const inherited of ['class', 'font-family', 'font-size']) svg.removeAttribute(inherited);
  svg.setAttribute('color', palette.ink);
  svg.setAttribute('overflow', 'visible');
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

export function drawPanel(canvas: Canvas, { width, height, x, y, marks, heading }: Panel): SVGSVGElement {
  const { muted, grid } = canvas.palette;
  const xTicks = x.ticks ?? Math.max(3, Math.floor(width / 80));
  const yTicks = y.ticks ?? 5;
  const label = (text: string, options: Plot.TextOptions): Plot.Markish =>
    Plot.text([text], { fill: muted, ...options });
  const corner = { frameAnchor: 'top-left', dx: 12 - PANEL_MARGINS.marginLeft, dy: -22 } as const;
  return plotSvg(canvas, {
    ...PANEL_MARGINS,
    width,
    height,
    x: { ...x.scale, label: null },
    y: { ...y.scale, label: null },
    marks: [
      Plot.gridY({ ticks: yTicks, stroke: grid, strokeOpacity: 1 }),
      Plot.axisY({ ticks: yTicks, tickFormat: y.format ?? formatNumber, tickSize: 0, tickPadding: 7, color: muted }),
      Plot.axisX({ ticks: xTicks, tickFormat: x.format ?? formatNumber, tickSize: 4, color: muted }),
      Plot.frame({ anchor: 'bottom', stroke: muted }),
      label(x.label, { frameAnchor: 'bottom', dy: 35 }),
      label(y.label, corner),
      heading && label(heading.text, { frameAnchor: 'top-right', dy: -22, fill: heading.color, fontWeight: 700 }),
      marks,
    ],
  });
}
