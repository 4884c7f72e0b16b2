import { TUNING } from '../tuning.js';
import { Band } from './band.js';
import type { Columns } from './columns.js';
import type { Program } from './program.js';

/** Amounts x and their reduced costs z, with the changes that a step makes to them. */
interface Pairs {
  x: Float64Array;
  z: Float64Array;
  dx: Float64Array;
  dz: Float64Array;
}

function pairsOf(count: number): Pairs {
  const make = (): Float64Array => new Float64Array(count);
  return { x: make(), z: make(), dx: make(), dz: make() };
}

/**
 * Mehrotra's primal-dual interior point method on a {@link Program}. Its columns may change between steps, and the
 * iterate need not satisfy the rows. A step aims each x·z at a target t. With y the rows' prices and D = x/z:
 *
 *     dz = aᵀ·dy + r,  where r = aᵀ·y − gain − z        dx = t/z − x − D·dz        A·D·Aᵀ·dy = A·(t/z − D·r) − supply
 *
 * A carry also pairs the room that it leaves with a rent w. For it, 1/D = z/x + w/room.
 *
 * No quantity is compared with one of another unit, so the program needs no scaling.
 */
export class Path {
  readonly prices: Float64Array;
  readonly levels: Pairs;
  /** A carry without a limit keeps a room of 1 and a rent of 0. */
  readonly rooms: Pairs;
  /** Σ x·z: the program's gap, once the rows hold. */
  gap = 0;
  /** The shares of the last step's direction that the amounts and the prices took. */
  primalLength = 1;
  dualLength = 1;
  private readonly band: Band;
  private readonly right: Float64Array;
  private readonly change: Float64Array;
  private readonly carryPairs: number;
  private readonly carryCost: Float64Array;
  private dx = new Float64Array(0);
  private dz = new Float64Array(0);
  private residual = new Float64Array(0);
  /** Σ dx·z, Σ x·dz and Σ dx·dz of the last direction. */
  private byPrimal = 0;
  private byDual = 0;
  private byBoth = 0;

  constructor(
    readonly program: Program,
    public columns: Columns,
  ) {
    const { supply, carries } = program;
    this.prices = new Float64Array(supply.length);
    this.right = new Float64Array(supply.length);
    this.change = new Float64Array(supply.length);
    this.levels = pairsOf(carries.row.length);
    this.rooms = pairsOf(carries.row.length);
    this.carryCost = new Float64Array(carries.row.length);
    this.carryPairs = carries.room.reduce((count, room) => count + (room < Infinity ? 2 : 1), 0);
    this.band = new Band(program);
  }

  /** The number of products x·z. */
  get size(): number {
    return this.columns.count + this.carryPairs;
  }

  /** Takes a step towards a smaller gap, but none below `least`. Returns false, and stays, where rounding forbids it. */
  step(least: number): boolean {
    const { columns, band, right, change } = this;
    if (this.dx.length < columns.count) {
      this.dx = new Float64Array(columns.x.length);
      this.dz = new Float64Array(columns.x.length);
      this.residual = new Float64Array(columns.x.length);
    }
    const before = this.weighCarries() + this.factor();
    band.solve(right, change);
    this.direct(true);
    const share = Math.min(1, Math.max(0, this.gapAfter(before) / before));
    const target = Math.max(share ** TUNING.power * before, least) / this.size;
    this.aim(target);
    band.solve(right, change);
    this.direct(false);
    if (!Number.isFinite(this.gapAfter(before))) return false;
    this.primalLength = Math.min(1, TUNING.toBoundary * this.primalLength);
    this.dualLength = Math.min(1, TUNING.toBoundary * this.dualLength);
    this.gap = this.move();
    return true;
  }

  /** What the amounts miss of the rows' supplies, either way, at the rows' prices. */
  unmet(): number {
    const { supply, width, carries } = this.program;
    const { count, start, row, value, x } = this.columns;
    const { right: left, levels, prices } = this;
    left.set(supply);
    for (let j = 0; j < count; j++) for (let e = start[j]; e < start[j + 1]; e++) left[row[e]] -= value[e] * x[j];
    for (let i = 0; i < carries.row.length; i++) {
      left[carries.row[i]] -= levels.x[i];
      left[carries.row[i] + width] += carries.kept[i] * levels.x[i];
    }
    let sum = 0;
    for (let n = 0; n < left.length; n++) sum += Math.abs(left[n] * prices[n]);
    return sum;
  }

  private gapAfter(before: number): number {
    const primal = Math.min(1, this.primalLength);
    const dual = Math.min(1, this.dualLength);
    return before + primal * this.byPrimal + dual * this.byDual + primal * dual * this.byBoth;
  }

  /** Begins the right side for targets of 0, with the carries. Returns their Σ x·z. */
  private weighCarries(): number {
    const { supply, width, carries } = this.program;
    const { row, kept } = carries;
    const { prices, right, levels, rooms, carryCost } = this;
    const { carried } = this.band;
    for (let n = 0; n < supply.length; n++) right[n] = -supply[n];
    let gap = 0;
    for (let i = 0; i < row.length; i++) {
      const n = row[i];
      const weight = 1 / (levels.z[i] / levels.x[i] + rooms.z[i] / rooms.x[i]);
      const cost = prices[n] - kept[i] * prices[n + width];
      const amount = levels.x[i] - weight * cost;
      carried[n] = weight;
      carryCost[i] = cost;
      right[n] += amount;
      right[n + width] -= kept[i] * amount;
      gap += levels.x[i] * levels.z[i] + rooms.x[i] * rooms.z[i];
    }
    return gap;
  }

  /** Adds the columns to that right side and to the normal equations, and factors those. Returns their Σ x·z. */
  private factor(): number {
    const { slots, width } = this.program;
    const { first, start, row, value, gain, x, z } = this.columns;
    const { band, prices, right, residual } = this;
    const { front } = band;
    let gap = 0;
    front.fill(0);
    for (let slot = 0; slot < slots; slot++) {
      const shift = slot * width * (width + 1);
      for (let j = first[slot], last = first[slot + 1]; j < last; j++) {
        const from = start[j];
        const to = start[j + 1];
        const weight = x[j] / z[j];
        let cost = 0;
        for (let e = from; e < to; e++) cost += value[e] * prices[row[e]];
        const unmet = cost - gain[j] - z[j];
        residual[j] = unmet;
        gap += x[j] * z[j];
        for (let e = from; e < to; e++) {
          const weighted = weight * value[e];
          const line = row[e] * width - shift;
          right[row[e]] -= weighted * unmet;
          for (let other = from; other <= e; other++) front[line + row[other]] += weighted * value[other];
        }
      }
      band.eliminate(slot);
    }
    return gap;
  }

  /** Moves the targets from 0 to `target` less the first direction's dx·dz. Leaves t/z in dx, and for carries t/x in dz. */
  private aim(target: number): void {
    const { count, start, row, value, z } = this.columns;
    const { right, dx, dz, levels, rooms } = this;
    const { width, carries } = this.program;
    const { carried } = this.band;
    // The products of a direction that soon meets a boundary say little about the step that will be taken.
    const length = Math.min(1, this.primalLength) * Math.min(1, this.dualLength);
    const trust = length > TUNING.trusted ? 1 : length ** TUNING.trustPower;
    for (let j = 0; j < count; j++) {
      const amount = (target - trust * dx[j] * dz[j]) / z[j];
      dx[j] = amount;
      for (let e = start[j], end = start[j + 1]; e < end; e++) right[row[e]] += amount * value[e];
    }
    for (let i = 0; i < carries.row.length; i++) {
      const n = carries.row[i];
      levels.dz[i] = (target - trust * levels.dx[i] * levels.dz[i]) / levels.x[i];
      if (rooms.z[i] > 0) rooms.dz[i] = (target - trust * rooms.dx[i] * rooms.dz[i]) / rooms.x[i];
      const amount = carried[n] * (levels.dz[i] - rooms.dz[i]);
      right[n] += amount;
      right[n + width] -= carries.kept[i] * amount;
    }
  }

  /** Works out the direction from its dy, and how far it can be followed. */
  private direct(isFirst: boolean): void {
    const { count, start, row, value, x, z } = this.columns;
    const { change, dx, dz, residual, levels, rooms, carryCost } = this;
    const { width, carries } = this.program;
    const { carried } = this.band;
    let primal = 2;
    let dual = 2;
    let byPrimal = 0;
    let byDual = 0;
    let byBoth = 0;
    for (let j = 0; j < count; j++) {
      let toCost = residual[j];
      for (let e = start[j], end = start[j + 1]; e < end; e++) toCost += value[e] * change[row[e]];
      const toAmount = (isFirst ? 0 : dx[j]) - x[j] * (1 + toCost / z[j]);
      dx[j] = toAmount;
      dz[j] = toCost;
      if (x[j] + primal * toAmount < 0) primal = -x[j] / toAmount;
      if (z[j] + dual * toCost < 0) dual = -z[j] / toCost;
      byPrimal += toAmount * z[j];
      byDual += x[j] * toCost;
      byBoth += toAmount * toCost;
    }
    for (let i = 0; i < carries.row.length; i++) {
      const n = carries.row[i];
      const level = levels.x[i];
      const cost = levels.z[i];
      const aimed = isFirst ? 0 : levels.dz[i];
      const aimedRent = isFirst ? 0 : rooms.dz[i];
      const toLevel = carried[n] * (aimed - aimedRent - carryCost[i] - change[n] + carries.kept[i] * change[n + width]);
      const toCost = aimed - cost * (1 + toLevel / level);
      levels.dx[i] = toLevel;
      levels.dz[i] = toCost;
      if (level + primal * toLevel < 0) primal = -level / toLevel;
      if (cost + dual * toCost < 0) dual = -cost / toCost;
      byPrimal += toLevel * cost;
      byDual += level * toCost;
      byBoth += toLevel * toCost;
      const rent = rooms.z[i];
      if (rent === 0) continue;
      const room = rooms.x[i];
      const toRent = aimedRent - rent * (1 - toLevel / room);
      rooms.dx[i] = -toLevel;
      rooms.dz[i] = toRent;
      if (room - primal * toLevel < 0) primal = room / toLevel;
      if (rent + dual * toRent < 0) dual = -rent / toRent;
      byPrimal -= toLevel * rent;
      byDual += room * toRent;
      byBoth -= toLevel * toRent;
    }
    this.primalLength = primal;
    this.dualLength = dual;
    this.byPrimal = byPrimal;
    this.byDual = byDual;
    this.byBoth = byBoth;
  }

  /** Follows the direction, and returns the new Σ x·z. */
  private move(): number {
    const { prices, change, dualLength, columns, dx, dz } = this;
    const carries = this.levels.x.length;
    for (let n = 0; n < prices.length; n++) prices[n] += dualLength * change[n];
    const ofColumns = this.movePairs({ x: columns.x, z: columns.z, dx, dz }, columns.count);
    return ofColumns + this.movePairs(this.levels, carries) + this.movePairs(this.rooms, carries);
  }

  private movePairs({ x, z, dx, dz }: Pairs, count: number): number {
    const { primalLength, dualLength } = this;
    let gap = 0;
    for (let j = 0; j < count; j++) {
      x[j] += primalLength * dx[j];
      z[j] += dualLength * dz[j];
      gap += x[j] * z[j];
    }
    return gap;
  }
}
