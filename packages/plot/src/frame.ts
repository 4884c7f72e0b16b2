import { InputError } from '@coopmac/model';
import type { Chart, RenderOptions } from './chart.js';
import { checkAppearance } from './inputs.js';
import { appendLegend, type LegendEntry } from './legend.js';
import { palettes, type Palette } from './palette.js';
import { FONT_FAMILY, FONT_SIZE, svgElement, wrapText, xmlText } from './text.js';

const DEFAULT_WIDTH = 760;
const MIN_WIDTH = 240;
export const PANEL_HEIGHT = 150;
export const LOWEST_PANEL = 56;
/** Bold letters are wider by up to this factor. */
const BOLD = 1.08;

/** The render options with every default filled in. */
export interface Canvas {
  readonly document: Document;
  readonly width: number;
  /** Pixels that titles and legends keep from the sides. */
  readonly margin: number;
  readonly compact: boolean;
  readonly panelHeight: number;
  readonly palette: Palette;
  readonly tooltips: boolean;
}

/** What goes under a chart's title: its legend, then rows of panels from left to right. */
export interface Drawing {
  readonly legend: readonly LegendEntry[];
  readonly rows: readonly (readonly SVGSVGElement[])[];
  /** Whether the rows have titles of their own, above which this one must stand out. */
  readonly hasSubtitles?: boolean;
}

function canvasOf(options: RenderOptions): Canvas {
  const {
    width = DEFAULT_WIDTH,
    theme = 'light',
    compact = false,
    tooltips = false,
    panelHeight = PANEL_HEIGHT,
  } = options;
  if (!(width >= MIN_WIDTH && width < Infinity)) {
    throw new InputError(`A chart cannot be ${width} pixels wide. Give it ${MIN_WIDTH} or more: an inch has 96.`);
  }
  if (!(panelHeight >= LOWEST_PANEL && panelHeight < Infinity)) {
    throw new InputError(`A panel cannot be ${panelHeight} pixels high. Give panelHeight ${LOWEST_PANEL} or more.`);
  }
  if (!(theme in palettes)) throw new InputError(`A chart has no theme "${theme}". Use "light" or "dark".`);
  const document = options.document ?? (typeof window === 'undefined' ? undefined : window.document);
  if (!document) throw new InputError('There is no page to draw in. Use toSvg of @coopmac/plot/svg.');
  return {
    document,
    width: Math.floor(width),
    margin: compact ? 3 : 12,
    compact,
    panelHeight,
    palette: palettes[theme],
    tooltips,
  };
}

/** Writes the title in as many lines as it needs, and returns the y below them. */
function appendTitle(svg: SVGElement, canvas: Canvas, title: string, hasSubtitles: boolean): number {
  const { document, width, margin, compact } = canvas;
  const [ordinary, large] = compact ? [FONT_SIZE, 14] : [15, 19];
  const size = hasSubtitles ? large : ordinary;
  let y = compact ? 1 : 6;
  for (const line of wrapText(title, (width - 2 * margin) / BOLD, size)) {
    y += Math.round(1.2 * size);
    svg.append(svgElement(document, 'text', { x: margin, y, 'font-size': size, 'font-weight': 700 }, line));
  }
  return y + (compact ? 4 : 10);
}

/** Places the panels side by side, and returns the y below them. */
function appendRow(svg: SVGElement, canvas: Canvas, panels: readonly SVGSVGElement[], top: number): number {
  let x = 0;
  let height = 0;
  for (const panel of panels) {
    // The chart is one image to a screen reader, so the labels that Observable Plot gives its marks have no role.
    const attributes = { transform: `translate(${x},${top})`, 'aria-hidden': 'true' };
    svg.appendChild(svgElement(canvas.document, 'g', attributes)).append(panel);
    x += Number(panel.getAttribute('width'));
    height = Math.max(height, Number(panel.getAttribute('height')));
  }
  return top + height;
}

/** A chart whose title, legend and panels make up one SVG element. Observable Plot would use HTML for the first two. */
export function defineChart(ownTitle: string, draw: (canvas: Canvas, options: RenderOptions) => Drawing): Chart {
  const render = (options: RenderOptions = {}): SVGSVGElement => {
    checkAppearance('render', options, ['document', 'tooltips']);
    const { title = ownTitle, showTitle = true } = options;
    const canvas = canvasOf(options);
    const { legend, rows, hasSubtitles = false } = draw(canvas, options);

    const svg = svgElement(canvas.document, 'svg', {
      role: 'img',
      'aria-label': xmlText(title || ownTitle),
      fill: canvas.palette.ink,
      'font-family': FONT_FAMILY,
      'font-size': FONT_SIZE,
    });
    const background = svg.appendChild(svgElement(canvas.document, 'rect', { fill: canvas.palette.background }));
    let y = showTitle && title !== '' ? appendTitle(svg, canvas, title, hasSubtitles) : 4;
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
