import type { Chart, RenderOptions } from './chart.js';
import { InputError } from '@coopmac/model';
import { palettes, type Palette, type Pen } from './palette.js';
import { fitText, FONT_FAMILY, FONT_SIZE, xmlText, textWidth } from './text.js';

const DEFAULT_WIDTH = 760;
const MIN_WIDTH = 240;
const MARGIN = 12;
const TITLE_SIZE = 15;
const TITLE_HEIGHT = 30;
const LEGEND_ROW = 20;
const SWATCH = 22;

/** The render options with every default filled in. */
export interface Canvas {
  readonly document: Document;
  readonly width: number;
  readonly palette: Palette;
  readonly tooltips: boolean;
}

export interface LegendEntry extends Pen {
  readonly label: string;
  readonly shape: 'line' | 'area' | 'dot';
  readonly opacity?: number;
}

/** What goes under a chart's title: its legend, then rows of panels from left to right. */
export interface Drawing {
  readonly legend: readonly LegendEntry[];
  readonly rows: readonly (readonly SVGSVGElement[])[];
  readonly titleSize?: number;
}

type Attributes = Record<string, string | number | undefined>;

function create<Name extends keyof SVGElementTagNameMap>(
  { document }: Canvas,
  name: Name,
  attributes: Attributes,
  text?: string,
): SVGElementTagNameMap[Name] {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) element.setAttribute(key, String(value));
  }
  if (text !== undefined) element.textContent = text;
  return element;
}

function swatch(canvas: Canvas, { shape, color, dash, opacity }: LegendEntry, x: number, y: number): SVGElement {
  switch (shape) {
    case 'line':
      return create(canvas, 'path', {
        d: `M${x},${y}h${SWATCH}`,
        stroke: color,
        'stroke-width': 2,
        'stroke-dasharray': dash,
      });
    case 'area':
      return create(canvas, 'rect', { x, y: y - 6, width: SWATCH, height: 12, rx: 2, fill: color, opacity });
    case 'dot':
      return create(canvas, 'circle', { cx: x + SWATCH / 2, cy: y, r: 4.5, fill: color });
  }
}

/** Lays the entries out in as many rows as they need, and returns the y below them. */
function appendLegend(svg: SVGElement, canvas: Canvas, entries: readonly LegendEntry[], top: number): number {
  if (entries.length === 0) return top;
  const legend = svg.appendChild(create(canvas, 'g', { 'aria-label': 'legend' }));
  let x = MARGIN;
  let y = top + LEGEND_ROW / 2;
  for (const entry of entries) {
    const label = fitText(entry.label, canvas.width - 2 * MARGIN - SWATCH - 6);
    const width = Math.ceil(SWATCH + 6 + textWidth(label));
    if (x > MARGIN && x + width > canvas.width - MARGIN) [x, y] = [MARGIN, y + LEGEND_ROW];
    legend.append(swatch(canvas, entry, x, y), create(canvas, 'text', { x: x + SWATCH + 6, y: y + 4 }, label));
    x += width + 12;
  }
  return y + LEGEND_ROW / 2 + 2;
}

/** Places the panels side by side, and returns the y below them. */
function appendRow(svg: SVGElement, canvas: Canvas, panels: readonly SVGSVGElement[], top: number): number {
  let x = 0;
  let height = 0;
  for (const panel of panels) {
    svg.appendChild(create(canvas, 'g', { transform: `translate(${x},${top})` })).append(panel);
    x += Number(panel.getAttribute('width'));
    height = Math.max(height, Number(panel.getAttribute('height')));
  }
  return top + height;
}

/** A chart whose title, legend and panels make up one SVG element. Observable Plot would use HTML for the first two. */
export function defineChart(ownTitle: string, draw: (canvas: Canvas, options: RenderOptions) => Drawing): Chart {
  const render = (options: RenderOptions = {}): SVGSVGElement => {
    const { width = DEFAULT_WIDTH, theme = 'light', title = ownTitle, showTitle = true, tooltips = false } = options;
    if (!(width >= MIN_WIDTH && width < Infinity)) {
      throw new InputError(`A chart cannot be ${width} pixels wide. Give it ${MIN_WIDTH} or more.`);
    }
    const document = options.document ?? (typeof window === 'undefined' ? undefined : window.document);
    if (!document) throw new InputError('There is no page to draw in. Use toSvg of @coopmac/plot/svg.');
    const canvas = { document, width: Math.floor(width), palette: palettes[theme], tooltips };
    const { legend, rows, titleSize = TITLE_SIZE } = draw(canvas, options);

    const svg = create(canvas, 'svg', {
      role: 'img',
      'aria-label': xmlText(title),
      fill: canvas.palette.ink,
      'font-family': FONT_FAMILY,
      'font-size': FONT_SIZE,
    });
    const background = svg.appendChild(create(canvas, 'rect', { fill: canvas.palette.background }));
    let y = 4;
    if (showTitle) {
      const heading = fitText(title, (canvas.width - 2 * MARGIN) / 1.05, titleSize);
      svg.append(create(canvas, 'text', { x: MARGIN, y: 24, 'font-size': titleSize, 'font-weight': 700 }, heading));
      y += TITLE_HEIGHT;
    }
    y = appendLegend(svg, canvas, legend, y);
    for (const panels of rows) y = appendRow(svg, canvas, panels, y);
    for (const element of [svg, background]) {
      element.setAttribute('width', String(canvas.width));
      element.setAttribute('height', String(y));
    }
    svg.setAttribute('viewBox', `0 0 ${canvas.width} ${y}`);
    return svg;
  };
  return { title: ownTitle, render };
}
