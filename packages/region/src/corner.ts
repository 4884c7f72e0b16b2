// A user's corner. A zero weight finds that user's best and says nothing about the other. A tiny weight is no remedy:
// how tiny depends on the boundary, and the solver's own gap drowns it. So the corner is read off the polygons, at a
// level just below the user's best, and the edge that crosses that level is refined until they agree there.
import { DEFAULT_GAP, type Pair } from '@coopmac/model';
import { dot, hull, room, support, type Point } from './polygon.js';
import type { Sandwich } from './sandwich.js';
import { FINEST_GAP } from './series.js';

/** The share of its best that a user may lack at its corner. */
export const OWN_TOLERANCE = 1e-6;
/** The share of the other user's best by which it is proven, at the worst, to fill the room that this leaves. */
export const ROOM_TOLERANCE = 1e-4;
/** What the search aims for, as a share of the other user's best. */
const ROOM_AIM = ROOM_TOLERANCE / 10;

const ALONE: Pair<Pair<number>> = [
  [1, 0],
  [0, 1],
];

/** The most bits that one user has in a region. */
export const bestOf = (chain: readonly Point[], user: 0 | 1): number => support(chain, ALONE[user]);

/** Finds a user's best, with a bound that leaves nearly all of the tolerance to the corner. */
export function probeAlone(sandwich: Sandwich, user: 0 | 1, solveGap: number): void {
  sandwich.probe(ALONE[user], Math.min(solveGap, OWN_TOLERANCE / 1000), 0);
}

const otherThan = (user: 0 | 1): 0 | 1 => (user === 0 ? 1 : 0);

/** Solves until the polygons agree on the other user's room where `user` gives up the share `slack` of its best. */
export function refineCorner(sandwich: Sandwich, user: 0 | 1, slack: number): void {
  const other = otherThan(user);
  while (!sandwich.interrupted()) {
    const [inner, outer] = [sandwich.inner(), sandwich.outer()];
    const level = (1 - slack) * bestOf(inner, user);
    const aim = ROOM_AIM * bestOf(inner, other);
    const { point, weights } = room(inner, user, level);
    if (aim === 0 || (outer && room(outer, user, level).point[other] - point[other] <= aim)) return;
    // On a steep edge the other user's weight is small, and so is the gap that resolves its bits.
    const resolution = (weights[other] * aim) / 4;
    const gap = Math.min(Math.max(resolution / dot(weights, point), FINEST_GAP), DEFAULT_GAP);
    if (!sandwich.probe(weights, gap, resolution)) return;
  }
}

/** The vertex itself where the boundary has a kink. Where it curves, the slack buys the other user much more. */
function cornerOf(chain: readonly Point[], user: 0 | 1, slack: number): Point {
  const other = otherThan(user);
  const { point, vertex } = room(chain, user, (1 - slack) * bestOf(chain, user));
  return point[other] - vertex[other] <= ROOM_AIM * bestOf(chain, other) ? vertex : point;
}

/** The part of a chain from user 2's corner to user 1's. It is one point where that serves as both. */
export function betweenCorners(chain: readonly Point[], slack: number): Point[] {
  const [right, left] = [cornerOf(chain, 0, slack), cornerOf(chain, 1, slack)];
  const servesBoth = (point: Point): boolean =>
    ([0, 1] as const).every((user) => point[user] >= (1 - slack) * bestOf(chain, user));
  const single = [right, left].find(servesBoth);
  return single ? [single] : hull([left, ...chain.filter(([x]) => x > left[0] && x < right[0]), right]);
}

/** Whether the outer polygon proves that a point is this user's corner. */
export function isProvenCorner(corner: Point, outer: readonly Point[], user: 0 | 1): boolean {
  const other = otherThan(user);
  return (
    corner[user] >= (1 - OWN_TOLERANCE) * bestOf(outer, user) &&
    room(outer, user, corner[user]).point[other] - corner[other] <= ROOM_TOLERANCE * bestOf(outer, other)
  );
}
