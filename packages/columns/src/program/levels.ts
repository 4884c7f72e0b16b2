import type { Direction, Stride } from './direction.js';
import type { Program } from './program.js';

/**
 * The carries' part of the iterate and of a step. A level has a reduced cost, and the room that it leaves has a rent. So
 * with targets t and u for those two products, and a the carry's entries:
 *
 *     1/D = cost/level + rent/room        dlevel = D·(t/level − u/room − aᵀ·(y + dy))
 *
 * A carry without a limit keeps a room of 1 and a rent of 0.
 */
export class Levels {
  readonly level: Float64Array;
  readonly cost: Float64Array;
  readonly room: Float64Array;
  readonly rent: Float64Array;
  /** The number of products. */
  readonly size: number;
  private readonly dLevel: Float64Array;
  private readonly dCost: Float64Array;
  private readonly dRent: Float64Array;
  /** aᵀ·y: by how much the price falls from the carry's row to the next slot's. */
  private readonly fall: Float64Array;
  private readonly perLevel: Float64Array;
  private readonly perRoom: Float64Array;
  private readonly row: Int32Array;
  private readonly kept: Float64Array;
  private readonly width: number;

  /** `weights` gets D, by row. */
  constructor(
    { carries, width }: Program,
    private readonly weights: Float64Array,
  ) {
    const make = (): Float64Array => new Float64Array(carries.row.length);
    this.level = make();
    this.cost = make();
    this.room = make();
    this.rent = make();
    this.size = carries.room.reduce((count, room) => count + (room < Infinity ? 2 : 1), 0);
    this.dLevel = make();
    this.dCost = make();
    this.dRent = make();
    this.fall = make();
    this.perLevel = make();
    this.perRoom = make();
    this.row = carries.row;
    this.kept = carries.kept;
    this.width = width;
  }

  /** Works out D, and adds to the right side for targets of 0. Returns Σ x·z. */
  weigh(prices: Float64Array, right: Float64Array): number {
    const { level, cost, room, rent, dCost, dRent, fall, perLevel, perRoom, weights, row, kept, width } = this;
    let gap = 0;
    for (let i = 0; i < row.length; i++) {
      const n = row[i];
      perLevel[i] = 1 / level[i];
      perRoom[i] = rent[i] > 0 ? 1 / room[i] : 0;
      weights[n] = 1 / (cost[i] * perLevel[i] + rent[i] * perRoom[i]);
      fall[i] = prices[n] - kept[i] * prices[n + width];
      dCost[i] = dRent[i] = 0;
      const amount = level[i] - weights[n] * fall[i];
      right[n] += amount;
      right[n + width] -= kept[i] * amount;
      gap += level[i] * cost[i] + room[i] * rent[i];
    }
    return gap;
  }

  /** Moves the targets to `target` less `trust` times the last direction's products. Leaves t/level and u/room in place of it. */
  aim(target: number, trust: number, right: Float64Array): void {
    const { dLevel, dCost, dRent, perLevel, perRoom, weights, row, kept, width } = this;
    for (let i = 0; i < row.length; i++) {
      const n = row[i];
      const cost = (target - trust * dLevel[i] * dCost[i]) * perLevel[i];
      const rent = (target + trust * dLevel[i] * dRent[i]) * perRoom[i];
      const amount = weights[n] * (cost - rent);
      dCost[i] = cost;
      dRent[i] = rent;
      right[n] += amount;
      right[n + width] -= kept[i] * amount;
    }
  }

  /** Works out the direction from its dy. */
  direct(change: Float64Array, direction: Direction): void {
    const { level, cost, room, rent, dLevel, dCost, dRent, fall, perLevel, perRoom, weights, row, kept, width } = this;
    for (let i = 0; i < row.length; i++) {
      const n = row[i];
      const toLevel = weights[n] * (dCost[i] - dRent[i] - fall[i] - change[n] + kept[i] * change[n + width]);
      dLevel[i] = toLevel;
      direction.add(level[i], cost[i], toLevel, (dCost[i] -= cost[i] * (1 + toLevel * perLevel[i])));
      if (rent[i] > 0) direction.add(room[i], rent[i], -toLevel, (dRent[i] -= rent[i] * (1 - toLevel * perRoom[i])));
    }
  }

  /** Returns the new Σ x·z. */
  move(primal: Stride, dual: Stride): number {
    const { level, cost, room, rent, dLevel, dCost, dRent } = this;
    let gap = 0;
    for (let i = 0; i < level.length; i++) {
      let rise = primal.change(level[i], dLevel[i]);
      if (rent[i] > 0) {
        if (rise > 0) rise = -primal.change(room[i], -dLevel[i]);
        gap += (room[i] -= rise) * (rent[i] += dual.change(rent[i], dRent[i]));
      }
      gap += (level[i] += rise) * (cost[i] += dual.change(cost[i], dCost[i]));
    }
    return gap;
  }

  /** Takes what the levels use from what is left in each row. */
  subtractFrom(left: Float64Array): void {
    const { level, row, kept, width } = this;
    for (let i = 0; i < row.length; i++) {
      left[row[i]] -= level[i];
      left[row[i] + width] += kept[i] * level[i];
    }
  }
}
