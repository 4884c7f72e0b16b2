import type { Canvas } from './frame.js';
import { errorBarPath, markerPath, type Marker } from './markers.js';
import type { Pen } from './palette.js';
import { LINE_HEIGHT, svgElement, textWidth, wrapText } from './text.js';

const GAP = 5;
const SWATCH_WIDTHS = { line: 28, area: 14, dot: 14, interval: 14 };

export interface LegendEntry extends Pen {
  readonly label: string;
  readonly shape: keyof typeof SWATCH_WIDTHS;
  readonly opacity?: number;
  /** The colour of an area's edge. */
  readonly outline?: string;
  /** Drawn on the line, or in place of the dot. */
  readonly marker?: Marker;
}

function swatch({ document, palette }: Canvas, entry: LegendEntry, x: number, y: number): SVGElement[] {
  const { shape, color, dash, opacity, outline, marker } = entry;
  const width = SWATCH_WIDTHS[shape];
  if (shape === 'area') {
    return [
      svgElement(document, 'rect', { x, y: y - 5, width, height: 10, rx: 1, fill: color, opacity, stroke: outline }),
    ];
  }
  if (shape === 'interval')
    return [
      svgElement(document, 'path', {
        d: errorBarPath(x + width / 2, y - 5, y + 5),
        stroke: color,
        'stroke-width': 1.25,
      }),
    ];
  const line = { d: `M${x},${y}h${width}`, stroke: color, 'stroke-width': 1.75, 'stroke-dasharray': dash };
  const lines = shape === 'line' ? [svgElement(document, 'path', line)] : [];
  if (marker) {
    const look = { fill: palette.background, stroke: color, 'stroke-width': 1.25 };
    return [...lines, svgElement(document, 'path', { d: markerPath(marker, [[x + width / 2, y]]), ...look })];
  }
  return shape === 'dot' ? [svgElement(document, 'circle', { cx: x + width / 2, cy: y, r: 4.5, fill: color })] : lines;
}

/** Lays the entries out between two margins, in as many rows as they need, and returns the y below them. */
export function appendLegend(svg: SVGElement, canvas: Canvas, entries: readonly LegendEntry[], top: number): number {
  if (entries.length === 0) return top;
  const { document, margin, compact } = canvas;
  const legend = svg.appendChild(svgElement(document, 'g', { 'aria-label': 'legend' }));
  const row = compact ? 15 : 20;
  let [x, y, bottom] = [margin, top, top];
  for (const entry of entries) {
    const indent = SWATCH_WIDTHS[entry.shape] + GAP;
    const lines = wrapText(entry.label, canvas.width - 2 * margin - indent);
    const width = indent + Math.ceil(Math.max(...lines.map((line) => textWidth(line))));
    if (x > margin && x + width > canvas.width - margin) [x, y] = [margin, bottom];
    legend.append(...swatch(canvas, entry, x, y + row / 2));
    for (const [i, line] of lines.entries()) {
      legend.append(svgElement(document, 'text', { x: x + indent, y: y + row / 2 + 4 + i * LINE_HEIGHT }, line));
    }
    bottom = Math.max(bottom, y + row + (lines.length - 1) * LINE_HEIGHT);
    x += width + (compact ? 8 : 12);
  }
  return bottom + 2;
}
