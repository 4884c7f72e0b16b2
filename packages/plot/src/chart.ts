/** The colours of a chart. Both sets are safe for colour-blind readers. */
export type Theme = 'light' | 'dark';

/** How a chart should look. */
export interface Appearance {
  /** Pixels, 240 or more. An inch has 96. The height follows, and panels stack where they would be cramped. Default 760. */
  readonly width?: number | undefined;
  /** Default `light`. */
  readonly theme?: Theme | undefined;
  /** For print: narrow margins, and the users side by side, so that a whole schedule fits a column. Default false. */
  readonly compact?: boolean | undefined;
  /** Pixels between the axes of a panel over time. Default 150. A compact figure lowers them until it fits a page. */
  readonly panelHeight?: number | undefined;
  /** Replaces the chart's title in this drawing. */
  readonly title?: string | undefined;
  /** Whether to draw the title, which a page or a caption may already give. Default true. */
  readonly showTitle?: boolean | undefined;
}

/** The appearance of a chart, and the page to draw it for. */
export interface RenderOptions extends Appearance {
  /** Creates the elements. Default: the browser's own. */
  readonly document?: Document | undefined;
  /** Whether to show the values under the pointer. Default false. */
  readonly tooltips?: boolean | undefined;
}

/** A picture that is not yet drawn. Render it in a page, or pass it to `toSvg` of `@coopmac/plot/svg`. */
export interface Chart {
  /** The heading, and the name that a screen reader gives. */
  readonly title: string;
  /** Draws one self-contained `<svg>` element, with the title and the legend inside it. */
  render(options?: RenderOptions): SVGSVGElement;
}

/** What every chart accepts. */
export interface ChartOptions {
  /** Replaces the chart's own title. */
  readonly title?: string | undefined;
}
