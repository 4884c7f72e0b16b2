import { RIGHT_MARGIN, SHARED_AXIS_WIDTH, Y_AXIS_WIDTH } from './axis-marks.js';
import type { Canvas } from './frame.js';

/** The size of one or two panels over time. */
export interface Layout {
  /** Pixels, with the axes. */
  readonly width: number;
  /** Pixels between the axes. */
  readonly height: number;
  /** Pixels along the time axis. */
  readonly length: number;
  /** What the left panel takes of the right one's width, where they can share a y axis. Otherwise 0. */
  readonly sharing: number;
  /** Puts the panels side by side, or one above the other. */
  arrange(panels: SVGSVGElement[]): SVGSVGElement[][];
}

export function layoutOf({ width: whole, compact, panelHeight }: Canvas, panels: number): Layout {
  const sideBySide = panels > 1 && whole >= (compact ? 300 : 520);
  const width = sideBySide ? Math.floor(whole / 2) : whole;
  return {
    width,
    height: panelHeight,
    length: width - Y_AXIS_WIDTH - RIGHT_MARGIN,
    sharing: sideBySide && compact ? (Y_AXIS_WIDTH - SHARED_AXIS_WIDTH) / 2 : 0,
    arrange: (drawn) => (sideBySide ? [drawn] : drawn.map((panel) => [panel])),
  };
}
