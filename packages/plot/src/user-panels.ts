import type * as Plot from '@observablehq/plot';
import { mapPair, type Pair } from '@coopmac/model';
import type { Canvas } from './frame.js';
import { axisFromZero } from './axes.js';
import { drawPanel } from './panel.js';
import type { Timeline } from './timeline.js';
import { displayUnit, type DisplayUnit } from './units.js';

/** A shared axis would flatten a user whose values are this many times smaller than the other's. */
const OWN_AXIS_RATIO = 8;

export interface UserPanels {
  /** The label of the y axis, given the name of its unit. */
  label(unit: string): string;
  /** The SI unit. */
  readonly base: string;
  /** The top of each user's values, in that unit. */
  readonly largest: Pair<number>;
  marks(user: 0 | 1, color: string, unit: DisplayUnit): Plot.Markish[];
}

/** One panel over time for each user, on the same y axis where both stay readable. */
export function drawUserPanels(canvas: Canvas, timeline: Timeline, panels: UserPanels): SVGSVGElement[][] {
  const both = Math.max(...panels.largest);
  return timeline.arrange(
    mapPair(panels.largest, (own, user) => {
      const top = own > 0 && own * OWN_AXIS_RATIO < both ? own : both;
      const unit = displayUnit(top, panels.base);
      const color = canvas.palette.users[user];
      return drawPanel(canvas, {
        ...timeline,
        y: axisFromZero(panels.label(unit.name), top / unit.size),
        heading: { text: `User ${user + 1}`, color },
        marks: panels.marks(user, color, unit),
      });
    }),
  );
}
