import { RIGHT_MARGIN, SHARED_AXIS_WIDTH, Y_AXIS_WIDTH } from './axis-marks.js';
import { LOWEST_PANEL, type Canvas } from './frame.js';

/** The size of panels over time. */
export interface Layout {
  /** Pixels, with the axes. */
  readonly width: number;
  /** Pixels between the axes. */
  readonly height: number;
  /** Pixels along the time axis. */
  readonly length: number;
  /** Panels in a row. */
  readonly columns: number;
  /** What each later panel of a row gives up to the first, where they can share a y axis. Otherwise 0. */
  readonly sharing: number;
  /** Puts the panels in rows. */
  arrange(panels: SVGSVGElement[]): SVGSVGElement[][];
}

/** Pixels of a panel's width: one of two, one of many, and in print. */
const NARROWEST = { ofTwo: 260, ofMany: 170, compact: 150 };
const MOST_COLUMNS = 4;
/** The height of a panel in a grid of several rows, as a share of the usual one. */
const IN_GRID = 0.55;

/** `narrowest` is for panels that need more width than those over time. */
export function layoutOf({ width: whole, compact, panelHeight }: Canvas, panels: number, narrowest?: number): Layout {
  const least = narrowest ?? NARROWEST[compact ? 'compact' : panels > 2 ? 'ofMany' : 'ofTwo'];
  const rows = Math.ceil(panels / Math.max(1, Math.min(MOST_COLUMNS, Math.floor(whole / least))));
  const columns = Math.ceil(panels / rows);
  const width = Math.floor(whole / columns);
  return {
    width,
    height: panels > 2 && rows > 1 ? Math.max(LOWEST_PANEL, Math.round(IN_GRID * panelHeight)) : panelHeight,
    length: width - Y_AXIS_WIDTH - RIGHT_MARGIN,
    columns,
    sharing: columns > 1 && (compact || panels > 2) ? Math.floor((Y_AXIS_WIDTH - SHARED_AXIS_WIDTH) / columns) : 0,
    arrange: (drawn) => Array.from({ length: rows }, (_, row) => drawn.slice(row * columns, (row + 1) * columns)),
  };
}
