import { clip, type Store } from './stores.js';

// The most even use of one store, as a string pulled taut through the corridor between two curves of cumulative use:
// all that has arrived (the store is empty), and that less the capacity (it is full). A funnel finds it in O(N).

/** One wall of the funnel: the shortest path from the funnel's tip along one side of the corridor. */
interface Wall {
  /** 1 for the wall above the string, and −1 for the one below. */
  readonly side: number;
  readonly slot: number[];
  readonly used: number[];
  /** The vertices at the tip and at the far end. */
  first: number;
  last: number;
}

/** Positive where a point lies on the far side, from the string, of the line through this vertex and the next. */
function beyond(wall: Wall, vertex: number, slot: number, used: number): number {
  const run = wall.slot[vertex + 1] - wall.slot[vertex];
  const rise = wall.used[vertex + 1] - wall.used[vertex];
  return wall.side * ((used - wall.used[vertex]) * run - rise * (slot - wall.slot[vertex]));
}

/** Extends a wall to a point. Where that crosses the opposite wall, the string bends around that wall's vertices. */
function extend(wall: Wall, opposite: Wall, slot: number, used: number, bends: number[]): void {
  while (wall.last > wall.first && beyond(wall, wall.last - 1, slot, used) <= 0) wall.last--;
  if (wall.last === wall.first) {
    while (opposite.first < opposite.last && beyond(opposite, opposite.first, slot, used) > 0) {
      opposite.first++;
      wall.first = wall.last = 0;
      wall.slot[0] = opposite.slot[opposite.first];
      wall.used[0] = opposite.used[opposite.first];
      bends.push(wall.slot[0]);
    }
  }
  wall.last++;
  wall.slot[wall.last] = slot;
  wall.used[wall.last] = used;
}

/** Adds to `bends` each slot at which the use changes, for a store that holds `before` and gives out `used` in all. */
export function findBends(
  { arrivals, capacity }: Pick<Store, 'arrivals' | 'capacity'>,
  start: number,
  end: number,
  before: number,
  used: number,
  bends: number[],
): void {
  const empty: Wall = { side: 1, slot: [start], used: [0], first: 0, last: 0 };
  const full: Wall = { side: -1, slot: [start], used: [0], first: 0, last: 0 };
  let arrived = before + clip(arrivals[start], capacity);
  for (let slot = start + 1; slot < end; slot++) {
    // Use is never negative, so a store is emptiest just before an arrival, and fullest just after one.
    if (arrivals[slot] === 0) continue;
    extend(empty, full, slot, arrived, bends);
    arrived += clip(arrivals[slot], capacity);
    if (arrived > capacity) extend(full, empty, slot, arrived - capacity, bends);
  }
  extend(empty, full, end, used, bends);
  extend(full, empty, end, used, bends);
}
