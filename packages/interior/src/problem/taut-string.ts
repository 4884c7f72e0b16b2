import type { Store } from './stores.js';

// The most even use of one store, as a string pulled taut through the corridor between two curves of cumulative use:
// all that has arrived (the store is empty), and that less the room (it is full). A funnel finds it in O(N).

/** One wall of the funnel: the shortest path from the funnel's tip along one side of the corridor. */
class Wall {
  readonly slot = [0];
  readonly time = [-0];
  readonly used = [-0];
  /** The vertices at the tip and at the far end. */
  first = 0;
  last = 0;

  /** `side` is 1 for the wall above the string, and −1 for the one below. */
  constructor(readonly side: number) {}
}

/** Positive where a point lies on the far side, from the string, of the line through this vertex and the next. */
function beyond(wall: Wall, vertex: number, time: number, used: number): number {
  const run = wall.time[vertex + 1] - wall.time[vertex];
  const rise = wall.used[vertex + 1] - wall.used[vertex];
  return wall.side * ((used - wall.used[vertex]) * run - rise * (time - wall.time[vertex]));
}

/** Extends a wall to a point. Where that crosses the opposite wall, the string bends around that wall's vertices. */
function extend(wall: Wall, opposite: Wall, slot: number, time: number, used: number, bends: number[]): void {
  while (wall.last > wall.first && beyond(wall, wall.last - 1, time, used) <= 0) wall.last--;
  if (wall.last === wall.first) {
    while (opposite.first < opposite.last && beyond(opposite, opposite.first, time, used) > 0) {
      opposite.first++;
      wall.first = wall.last = 0;
      wall.time[0] = opposite.time[opposite.first];
      wall.used[0] = opposite.used[opposite.first];
      bends.push(opposite.slot[opposite.first]);
    }
  }
  wall.last++;
  wall.slot[wall.last] = slot;
  wall.time[wall.last] = time;
  wall.used[wall.last] = used;
}

/** One store in the slots from `start` up to `end`: it holds `before` at first, and gives out `used`, or else all. */
export interface Stretch {
  readonly store: Pick<Store, 'arrivals' | 'room'>;
  readonly durations: readonly number[] | undefined;
  readonly start: number;
  readonly end: number;
  readonly before: number;
  readonly used: number | undefined;
}

/** Extends the walls through the slots, and then to the stretch's end. */
function followWalls(
  { store, durations, start, end, before, used }: Stretch,
  empty: Wall,
  full: Wall,
  bends: number[],
): void {
  const { arrivals, room } = store;
  const limited = room.length > 0;
  let arrived = before + arrivals[start];
  let time = durations ? durations[start] : 1;
  // The string can bend around a wall only at a corner that points into the corridor. So the upper wall counts where more
  // arrives than in the slot before, and the lower one where it has risen.
  let pace = arrivals[start] / time;
  let forced = -0;
  for (let slot = start + 1; slot < end; slot++) {
    const arrival = arrivals[slot];
    const seconds = durations ? durations[slot] : 1;
    if (arrival > pace * seconds || (slot === start + 1 && arrival > 0))
      extend(empty, full, slot, time, arrived, bends);
    if (limited && arrived - room[slot - 1] > forced) {
      forced = arrived - room[slot - 1];
      extend(full, empty, slot, time, forced, bends);
    }
    pace = durations ? arrival / seconds : arrival;
    arrived += arrival;
    time += seconds;
  }
  extend(empty, full, end, time, used ?? arrived, bends);
  extend(full, empty, end, time, used ?? arrived, bends);
}

/** Adds to `bends` each slot at which the most even use changes. */
export function findBends(stretch: Stretch, bends: number[]): void {
  followWalls(stretch, new Wall(1), new Wall(-1), bends);
}
