import type * as Plot from '@observablehq/plot';
import { presentUsers, type Scenario } from '@coopmac/model';
import { axisFromZero } from './axes.js';
import type { Canvas } from './frame.js';
import { layoutOf } from './layout.js';
import { drawPanel } from './panel.js';
import { timelineOf, type Timeline } from './timeline.js';
import { displayUnit, largestOf, type DisplayUnit } from './units.js';

/** A shared axis would flatten a user whose values are this many times smaller than the other's. */
const OWN_AXIS_RATIO = 8;

export interface UserPanels {
  /** What the y axis measures, and its SI unit. */
  readonly quantity: string;
  readonly base: string;
  /** Whether the panels show means over the spans of their timeline. */
  readonly showsMeans?: boolean;
  contentOf(user: 0 | 1, timeline: Timeline): UserContent;
}

export interface UserContent {
  /** The top of the user's values, in the SI unit. */
  readonly largest: number;
  marks(color: string, unit: DisplayUnit): Plot.Markish[];
}

/** One panel over time for each user, on the same y axis where both stay readable. */
export function drawUserPanels(canvas: Canvas, scenario: Scenario, panels: UserPanels): SVGSVGElement[][] {
  const users = presentUsers(scenario);
  const layout = layoutOf(canvas, users.length);
  const timeline = timelineOf(scenario, layout.length);
  const contents = users.map((user) => panels.contentOf(user, timeline));
  const both = largestOf(contents.map(({ largest }) => largest));
  const tops = contents.map(({ largest }) => (largest > 0 && largest * OWN_AXIS_RATIO < both ? largest : both));
  const sharing = tops[0] === tops[1] ? layout.sharing : 0;
  return layout.arrange(
    users.map((user) => {
      const unit = displayUnit(tops[user], panels.base);
      const color = canvas.palette.users[user];
      return drawPanel(canvas, {
        width: layout.width + (user === 0 ? sharing : -sharing),
        height: layout.height,
        x: panels.showsMeans ? timeline.xOfMeans : timeline.x,
        y: axisFromZero(`${panels.quantity} (${unit.name})`, tops[user] / unit.size),
        sharesY: user === 1 && sharing > 0,
        heading: users.length > 1 ? { text: `User ${user + 1}`, color } : undefined,
        marks: contents[user].marks(color, unit),
      });
    }),
  );
}
