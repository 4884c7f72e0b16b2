import { TUNING } from '../tuning.js';
import { Band } from './band.js';
import type { Columns } from './columns.js';
import { Direction, Stride } from './direction.js';
import { Levels } from './levels.js';
import type { Program } from './program.js';

/** Adds a multiple of one series to another. */
function addTo(sum: Float64Array, factor: number, series: Float64Array): void {
  for (let at = 0; at < sum.length; at++) sum[at] += factor * series[at];
}

function weighedSize(amounts: Float64Array, prices: Float64Array): number {
  let sum = 0;
  for (let n = 0; n < amounts.length; n++) sum += Math.abs(amounts[n] * prices[n]);
  return sum;
}

/**
 * Mehrotra's primal-dual interior point method on a {@link Program}. Its columns may change between steps, and the
 * iterate need not satisfy the rows. A step aims each x·z at a target t. With y the rows' prices and D = x/z:
 *
 *     dz = aᵀ·dy + r,  where r = aᵀ·y − gain − z        dx = t/z − x − D·dz        A·D·Aᵀ·dy = A·(t/z − D·r) − supply
 *
 * No quantity is compared with one of another unit, so the program needs no scaling. Each method has one loop, which lets
 * the engine compile it during its first call.
 */
export class Path {
  readonly prices: Float64Array;
  readonly levels: Levels;
  /** Σ x·z: the program's gap, once the rows hold. */
  gap = NaN;
  private readonly direction = new Direction();
  private readonly band: Band;
  private readonly right: Float64Array;
  private readonly change: Float64Array;
  /** For each column: dx, which first holds t/z, and dz, r and 1/z. */
  private dx = new Float64Array(0);
  private dz = new Float64Array(0);
  private residual = new Float64Array(0);
  private perCost = new Float64Array(0);

  constructor(
    readonly program: Program,
    public columns: Columns,
  ) {
    this.prices = new Float64Array(program.supply.length);
    this.right = new Float64Array(program.supply.length);
    this.change = new Float64Array(program.supply.length);
    this.band = new Band(program);
    this.levels = new Levels(program, this.band.carried);
  }

  /** The number of products x·z. */
  get size(): number {
    return this.columns.count + this.levels.size;
  }

  /** Takes a step towards a smaller gap, but none below `least`. Returns false, and stays, where rounding forbids it. */
  step(least: number): boolean {
    const { levels, direction } = this;
    const gap = this.predict();
    const reach = [Math.min(direction.primal, 1), Math.min(direction.dual, 1)] as const;
    const left = Math.min(1, Math.max(0, 1 + direction.gapChange(...reach) / gap));
    const target = Math.max(left ** 3 * gap, least) / this.size;
    const trust = (reach[0] * reach[1]) ** TUNING.trustPower;
    this.aim(target, trust);
    levels.aim(target, trust, this.right);
    this.direct();
    const [primal, dual] = [new Stride(direction.primal), new Stride(direction.dual)];
    if (!Number.isFinite(direction.gapChange(primal.length, dual.length))) return false;
    addTo(this.prices, dual.length, this.change);
    this.gap = this.move(primal, dual) + levels.move(primal, dual);
    return true;
  }

  /** For each column, the share of its amount that a step to a gap of 0 would leave: near 0 if the optimum has none of it. */
  outlook(): Float64Array {
    const { count, x } = this.columns;
    this.predict();
    return this.dx.subarray(0, count).map((change, j) => 1 + change / x[j]);
  }

  /** Does some work from this iterate, and returns to it. The work must first give the path columns of its own. */
  detour<T>(work: () => T): T {
    const { columns, gap, levels } = this;
    const series = [this.prices, levels.level, levels.cost, levels.room, levels.rent];
    const saved = series.map((each) => each.slice());
    const found = work();
    for (const [at, each] of series.entries()) each.set(saved[at]);
    [this.columns, this.gap] = [columns, gap];
    return found;
  }

  /** What the amounts miss of the rows' supplies, either way, at the rows' prices. */
  unmet(): number {
    const { right: left } = this;
    left.set(this.program.supply);
    this.columns.subtractFrom(left);
    this.levels.subtractFrom(left);
    return weighedSize(left, this.prices);
  }

  /** Factors the normal equations, and works out the direction to a gap of 0. Returns Σ x·z. */
  private predict(): number {
    this.makeRoom();
    addTo(this.right.fill(0), -1, this.program.supply);
    const gap = this.levels.weigh(this.prices, this.right) + this.factor();
    this.direct();
    return gap;
  }

  private makeRoom(): void {
    const { count, x } = this.columns;
    if (this.dx.length >= count) return;
    this.dx = new Float64Array(x.length);
    this.dz = new Float64Array(x.length);
    this.residual = new Float64Array(x.length);
    this.perCost = new Float64Array(x.length);
  }

  /** Adds the columns to the right side for targets of 0 and to the normal equations, and factors those. Returns Σ x·z. */
  private factor(): number {
    const { slots, width } = this.program;
    const { first, start, row, value, gain, x, z } = this.columns;
    const { band, prices, right, dx, residual, perCost } = this;
    const { front } = band;
    let gap = 0;
    front.fill(0);
    for (let slot = 0; slot < slots; slot++) {
      const shift = slot * width * (width + 1);
      for (let j = first[slot], last = first[slot + 1]; j < last; j++) {
        const from = start[j];
        const to = start[j + 1];
        const weight = x[j] * (perCost[j] = 1 / z[j]);
        let cost = 0;
        for (let e = from; e < to; e++) cost += value[e] * prices[row[e]];
        const unmet = cost - gain[j] - z[j];
        residual[j] = unmet;
        dx[j] = 0;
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

  /** Moves the columns' targets to `target` less `trust` times the last direction's dx·dz. */
  private aim(target: number, trust: number): void {
    const { count, start, row, value } = this.columns;
    const { right, dx, dz, perCost } = this;
    for (let j = 0, e = 0; j < count; j++) {
      const amount = (target - trust * dx[j] * dz[j]) * perCost[j];
      dx[j] = amount;
      for (const end = start[j + 1]; e < end; e++) right[row[e]] += amount * value[e];
    }
  }

  /** Works out the direction for the present right side. */
  private direct(): void {
    const { band, levels, direction, right, change } = this;
    band.solve(right, change);
    direction.clear();
    levels.direct(change, direction);
    this.directColumns();
  }

  private directColumns(): void {
    const { count, start, row, value, x, z } = this.columns;
    const { direction, change, dx, dz, residual, perCost } = this;
    for (let j = 0, e = 0; j < count; j++) {
      let toCost = residual[j];
      for (const end = start[j + 1]; e < end; e++) toCost += value[e] * change[row[e]];
      dz[j] = toCost;
      direction.add(x[j], z[j], (dx[j] -= x[j] * (1 + toCost * perCost[j])), toCost);
    }
  }

  /** Moves the columns, and returns their new Σ x·z. */
  private move(primal: Stride, dual: Stride): number {
    const { count, x, z } = this.columns;
    const { dx, dz } = this;
    let gap = 0;
    for (let j = 0; j < count; j++) gap += (x[j] += primal.change(x[j], dx[j])) * (z[j] += dual.change(z[j], dz[j]));
    return gap;
  }
}
