import * as Plot from '@observablehq/plot';
import type { Axis } from './axes.js';
import type { Canvas } from './frame.js';
import { FONT_SIZE, LINE_HEIGHT, textWidth, wrapLabel, xmlText } from './text.js';
import { formatTick, largestOf } from './units.js';

/** Pixels beside a panel's frame that its y axis takes, unless the ticks or the label are unusually long. */
export const Y_AXIS_WIDTH = 50;
/** The same where the panel on the left has the axis. */
export const SHARED_AXIS_WIDTH = 4;
/** Pixels to the right of the frame, for half of the last tick's label. */
export const RIGHT_MARGIN = 14;

/** The marks of an axis, and the pixels that it takes outside the frame. */
interface DrawnAxis {
  readonly marks: Plot.Markish[];
  readonly size: number;
}

/** The widest label of the ticks. Where Plot chooses them, that of a typical one. */
function tickWidth({ ticks, scale, format = formatTick }: Axis): number {
  const [low, high] = scale.domain as number[];
  // A rounded axis may end at the next power of ten, which has one more digit.
  const end = scale.nice && high > 0 ? Math.min(10 ** Math.ceil(Math.log10(high)), 2 * high) : high;
  const shown =
    ticks ??
    [end, high - (high - low) / 4].map((value) => {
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
  const label = axis.label === '' ? [] : wrapLabel(axis.label, length + 2 * RIGHT_MARGIN);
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
export const yTickCount = (length: number): number => Math.min(5, Math.max(2.5, length / 30));

/** The y axis beside a frame of so many pixels, or only its grid where it is `shared`. */
export function drawYAxis(canvas: Canvas, axis: Axis, length: number, shared: boolean): DrawnAxis {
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
