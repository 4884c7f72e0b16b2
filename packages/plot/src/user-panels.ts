import type * as Plot from '@observablehq/plot';
import { presentUsers, type Network } from '@coopmac/model';
import { axisFromZero } from './axes.js';
import type { Canvas } from './frame.js';
import { layoutOf } from './layout.js';
import { userColor } from './palette.js';
import { drawPanel } from './panel.js';
import { capitalized } from './text.js';
import { timelineOf, type Timeline } from './timeline.js';
import { displayUnit, largestOf, type DisplayUnit } from './units.js';

/** A shared axis would flatten a user whose values are this many times smaller than another's. */
const OWN_AXIS_RATIO = 8;

export interface UserPanels {
  /** What the y axis measures, and its SI unit. */
  readonly quantity: string;
  readonly base: string;
  /** Whether the panels show means over the spans of their timeline. */
  readonly showsMeans?: boolean;
  /** By default those that are present. */
  readonly users?: readonly number[];
  contentOf(user: number, timeline: Timeline): UserContent;
}

export interface UserContent {
  /** The top of the user's values, in the SI unit. */
  readonly largest: number;
  marks(color: string, unit: DisplayUnit): Plot.Markish[];
}

/** The users that have any of something. A channel may leave some with none by design, as a broadcast does with energy. */
export function usersWith(network: Network, hasAny: (user: number) => boolean): number[] {
  const present = presentUsers(network);
  return network.channel && present.some(hasAny) ? present.filter(hasAny) : present;
}

/** One panel over time for each user, on the same y axis where all stay readable. */
export function drawUserPanels(canvas: Canvas, scenario: Network, panels: UserPanels): SVGSVGElement[][] {
  const { users = presentUsers(scenario) } = panels;
  const layout = layoutOf(canvas, users.length);
  const { columns } = layout;
  const timeline = timelineOf(scenario, layout.length);
  const contents = users.map((user) => panels.contentOf(user, timeline));
  const most = largestOf(contents.map(({ largest }) => largest));
  const tops = contents.map(({ largest }) => (largest > 0 && largest * OWN_AXIS_RATIO < most ? largest : most));
  const sharing = tops.every((top) => top === most) ? layout.sharing : 0;
  const x = panels.showsMeans ? timeline.xOfMeans : timeline.x;
  const isGrid = users.length > 2;
  return layout.arrange(
    users.map((user, place) => {
      const unit = displayUnit(tops[place], panels.base);
      const color = userColor(canvas.palette, user);
      const isFirst = place % columns === 0;
      // A low panel has room for a short label only.
      const quantity = isGrid ? capitalized(panels.quantity.replace(/^Mean | so far$/, '')) : panels.quantity;
      return drawPanel(canvas, {
        width: layout.width + (isFirst ? (columns - 1) * sharing : -sharing),
        height: layout.height,
        x: isGrid && place + columns < users.length ? { ...x, label: '' } : x,
        y: axisFromZero(`${quantity} (${unit.name})`, tops[place] / unit.size),
        sharesY: !isFirst && sharing > 0,
        heading: presentUsers(scenario).length > 1 ? { text: `User ${user + 1}`, color } : undefined,
        marks: contents[place].marks(color, unit),
      });
    }),
  );
}
