import * as Plot from '@observablehq/plot';
import { drawXAxis, RIGHT_MARGIN } from './axis-marks.js';
import type { Canvas } from './frame.js';
import { plotSvg, type Heading } from './panel.js';
import { FONT_SIZE, LINE_HEIGHT, textWidth, wrapText } from './text.js';
import { formatIn, formatPercent, type DisplayUnit } from './units.js';

/** A horizontal bar with its name and its amount above it, so that it needs neither a legend nor a colour. */
export interface Bar {
  readonly name: string;
  /** In the SI unit. */
  readonly amount: number;
  readonly color: string;
}

export interface BarPanel {
  readonly width: number;
  readonly bars: readonly Bar[];
  /** What the bars measure. */
  readonly quantity: string;
  readonly unit: DisplayUnit;
  /** The amount that counts as 100%. */
  readonly whole: number;
  readonly heading?: Heading | undefined;
}

export function drawBars(canvas: Canvas, { width, bars, quantity, unit, whole, heading }: BarPanel): SVGSVGElement {
  const { palette, compact } = canvas;
  const [thickness, gap] = compact ? [8, 6] : [11, 14];
  const marginLeft = canvas.margin + 2;
  const room = width - marginLeft - RIGHT_MARGIN;
  // Rows are placed in pixels, since two may have the same name and a long name takes several lines.
  let height = 0;
  const rows = bars.map(({ name, amount, color }) => {
    const figure = formatIn(amount, unit) + (whole > 0 ? ` · ${formatPercent(amount / whole)}` : '');
    const lines = wrapText(name, room - textWidth(figure) - 8);
    const top = height + lines.length * LINE_HEIGHT + 3;
    height = top + thickness + gap;
    return { text: lines.join('\n'), figure, color, end: amount / unit.size, top, bottom: top + thickness };
  });
  height ||= 40;
  const end = Math.max(whole / unit.size, ...rows.map((row) => row.end)) || 1;
  const scale = { domain: [0, end] };
  const axis = drawXAxis(canvas, { label: `${quantity} (${unit.name})`, scale }, room);
  const above = { y: 'top', dy: -5, lineAnchor: 'bottom', lineHeight: LINE_HEIGHT / FONT_SIZE } as const;
  const across = { x1: 0, y1: 'top', y2: 'bottom', rx: 2 };
  const marginTop = heading ? 20 : 4;
  return plotSvg(canvas, {
    width,
    height: marginTop + height + axis.size,
    marginTop,
    marginRight: RIGHT_MARGIN,
    marginBottom: axis.size,
    marginLeft,
    x: { ...scale, label: null },
    y: { domain: [height, 0], axis: null },
    marks: [
      axis.marks,
      heading && Plot.text([heading.text], { frameAnchor: 'top-left', dy: -14, fill: heading.color, fontWeight: 700 }),
      Plot.rect(rows, { ...across, x2: end, fill: palette.grid }),
      Plot.rect(rows, { ...across, x2: 'end', fill: 'color' }),
      Plot.text(rows, { ...above, frameAnchor: 'left', text: 'text' }),
      Plot.text(rows, { ...above, frameAnchor: 'right', text: 'figure', fill: palette.muted }),
    ],
  });
}
