import * as Plot from '@observablehq/plot';
import type { Axis } from './axes.js';
import type { Chart } from './chart.js';
import { defineChart, type Canvas } from './frame.js';
import type { LegendEntry } from './legend.js';
import { CROSS, errorBarPath, markerPath, MARKERS, type Marker } from './markers.js';
import { penFor, type Pen } from './palette.js';
import { drawPanel, soleHeight, tooltip } from './panel.js';
import { svgElement, xmlText } from './text.js';

const BAND_OPACITY = 0.18;
/** Pixels. Markers closer than this would hide their line and its dashes. */
const MARKER_SPACING = 20;

/** A point in the units of the axes. A `y` of NaN breaks its line, and so does a `low` of NaN its band. */
export interface LinePoint {
  readonly x: number;
  readonly y: number;
  readonly low?: number;
  readonly high?: number;
  /** Why it is crossed. Without a `y`, the cross lies on the x axis. */
  readonly caution?: string | undefined;
}

export interface Lines<Point extends LinePoint> {
  readonly lines: readonly {
    readonly name: string;
    readonly pen?: number | undefined;
    readonly points: readonly Point[];
  }[];
  readonly x: Axis;
  readonly y: Axis;
  /** How the points are joined. Those that stand `apart`, at whole numbers, have error bars in place of a band. */
  readonly join: 'linear' | 'step-after' | 'apart';
  /** What the bands or error bars mean, where there are any. */
  readonly interval?: string | undefined;
  /** What the crosses mean, where there are any. */
  readonly caution?: string | undefined;
  /** The tooltip of a point, below the name of its line. */
  describe(point: Point): string;
}

type Pixel = readonly [number, number];

/** Every point where there is room. Otherwise the last, and others at twice the least distance. */
function spaced(pixels: readonly Pixel[]): Pixel[] {
  const distance = (a: Pixel, b: Pixel): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
  if (pixels.every((pixel, i) => i === 0 || distance(pixel, pixels[i - 1]) >= MARKER_SPACING)) return [...pixels];
  const kept: Pixel[] = [];
  for (const pixel of pixels.toReversed()) {
    if (kept.length === 0 || distance(pixel, kept[kept.length - 1]) >= 2 * MARKER_SPACING) kept.push(pixel);
  }
  return kept;
}

function markers(canvas: Canvas, points: readonly LinePoint[], marker: Marker, color: string): Plot.RenderFunction {
  return (_, { x, y }) => {
    const pixels = points.map((point): Pixel => [Number(x?.(point.x)), Number(y?.(point.y))]);
    return svgElement(canvas.document, 'path', {
      'aria-label': 'markers',
      d: markerPath(marker, spaced(pixels)),
      fill: canvas.palette.background,
      stroke: color,
      'stroke-width': 1.25,
    });
  };
}

function crosses(canvas: Canvas, points: readonly LinePoint[]): Plot.RenderFunction {
  return (_, { x, y }, __, { height, marginBottom }) => {
    const pixels = points.map((point): Pixel => [
      Number(x?.(point.x)),
      Number.isNaN(point.y) ? height - marginBottom : Number(y?.(point.y)),
    ]);
    const { background: fill, alarm: stroke } = canvas.palette;
    return svgElement(canvas.document, 'path', {
      'aria-label': 'cautions',
      d: markerPath(CROSS, pixels),
      fill,
      stroke,
      'stroke-width': 1.25,
    });
  };
}

/** A band, and an error bar where a point has no neighbour to span one with. */
function intervals(canvas: Canvas, points: readonly LinePoint[], apart: boolean, { color }: Pen): Plot.Markish {
  const has = (point?: LinePoint): boolean => Number.isFinite(point?.low);
  const alone = points.filter((point, i) => has(point) && (apart || !(has(points[i - 1]) || has(points[i + 1]))));
  const errorBars: Plot.RenderFunction = (_, { x, y }) =>
    svgElement(canvas.document, 'path', {
      'aria-label': 'error bars',
      d: alone.map((at) => errorBarPath(Number(x?.(at.x)), Number(y?.(at.low)), Number(y?.(at.high)))).join(''),
      stroke: color,
      'stroke-width': 1.25,
    });
  return [
    apart ? null : Plot.areaY(points, { x: 'x', y1: 'low', y2: 'high', fill: color, fillOpacity: BAND_OPACITY }),
    alone.length === 0 ? null : errorBars,
  ];
}

/** Several named lines on one pair of axes. They differ in dashes and markers as well as in colour. */
export function lineChart<Point extends LinePoint>(title: string, chart: Lines<Point>): Chart {
  const { x, y, join, interval, caution } = chart;
  const apart = join === 'apart';
  const dodge = (i: number): number => (apart ? (0.6 * (i + 0.5)) / chart.lines.length - 0.3 : 0);
  return defineChart(title, (canvas) => {
    // The markers move on by one in each round, so that they do not repeat in step with the dashes.
    const lines = chart.lines.map(({ name, points, pen: chosen }, i) => {
      const pen = chosen ?? i;
      const placed = points.map((point) => ({ ...point, x: point.x + dodge(i), source: point, name }));
      const shown = placed.filter((point) => !Number.isNaN(point.y));
      return {
        name,
        placed,
        shown,
        marker: MARKERS[(pen + Math.floor(pen / MARKERS.length)) % MARKERS.length],
        ...penFor(canvas.palette, pen),
      };
    });
    const stroke = { x: 'x', y: 'y', strokeWidth: 1.75, strokeLinecap: 'butt' };
    const marks = [
      interval === undefined ? null : lines.map((line) => intervals(canvas, line.placed, apart, line)),
      apart
        ? null
        : lines.map(({ placed, color, dash }) =>
            Plot.line(placed, { ...stroke, curve: join, stroke: color, strokeDasharray: dash }),
          ),
      lines.map(({ shown, marker, color }) => markers(canvas, shown, marker, color)),
      caution === undefined
        ? null
        : crosses(
            canvas,
            lines.flatMap(({ placed }) => placed.filter((point) => point.caution)),
          ),
      tooltip(
        canvas,
        lines.flatMap((line) => line.shown),
        Plot.pointer,
        {
          x: (point) => point.x,
          y: (point) => point.y,
          title: ({ name, source }) => `${xmlText(name)}\n${chart.describe(source)}`,
        },
      ),
    ];
    const legend = lines.map(({ name, color, dash, marker }): LegendEntry => ({
      label: name,
      shape: apart ? 'dot' : 'line',
      color,
      dash,
      marker,
    }));
    if (interval !== undefined) {
      const look = apart ? ({ shape: 'interval' } as const) : ({ shape: 'area', opacity: BAND_OPACITY } as const);
      legend.push({ label: interval, color: canvas.palette.muted, ...look });
    }
    if (caution !== undefined)
      legend.push({ label: caution, shape: 'dot', color: canvas.palette.alarm, marker: CROSS });
    return {
      legend,
      rows: [[drawPanel(canvas, { width: canvas.width, height: soleHeight(canvas, 0.55), x, y, marks })]],
    };
  });
}
