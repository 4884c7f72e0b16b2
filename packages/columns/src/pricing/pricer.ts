import type { Layout } from '../layout/layout.js';
import { Writer } from '../layout/writer.js';
import { Columns } from '../program/columns.js';
import type { Path } from '../program/path.js';
import { TUNING } from '../tuning.js';
import { askedModes, Bidding, type Bid } from './bidding.js';

/** Draws up a path's next columns: those that are still of use, and the points that pay at its prices. */
export class Pricer {
  /** By how much the bound at the last prices exceeds that of the program. */
  excess = 0;
  /** A guess at what the new points will gain. */
  promise = 0;
  private next: Columns | undefined;
  private readonly bidding: Bidding;
  private readonly writer: Writer;
  /** For each row of the slot in hand, what its columns move. */
  private readonly flow: Float64Array;
  /** For each mode in that slot, the least z of its points. */
  private readonly nearest: Float64Array;

  constructor(private readonly layout: Layout) {
    const { slots, width } = layout.program;
    this.next = askedModes(layout).length > 0 ? new Columns(slots) : undefined;
    this.bidding = new Bidding(layout);
    this.writer = new Writer(layout);
    this.flow = new Float64Array(width);
    this.nearest = new Float64Array(layout.physics.modes.length);
  }

  /** Leaves the path as it is. */
  price(path: Path): void {
    const { next, bidding } = this;
    if (!next) return;
    next.clear();
    this.excess = this.promise = 0;
    const product = path.gap / path.size;
    for (let slot = 0; slot < path.program.slots; slot++) {
      this.keepUseful(path.columns, slot, next);
      let promise = 0;
      for (const bid of bidding.at(slot, path.prices))
        promise = Math.max(promise, this.admit(bid, slot, product, next));
      this.excess += bidding.excess;
      this.promise += promise;
      next.endSlot(slot);
    }
  }

  /** Gives the path the columns from the last `price`. */
  apply(path: Path): void {
    if (this.next) [path.columns, this.next] = [this.next, path.columns];
  }

  /** The most that column j can be without moving more in any row than the slot's columns do. */
  private reach({ start, row, value }: Columns, j: number, slot: number): number {
    const { flow } = this;
    let most = 0;
    for (let e = start[j], end = start[j + 1]; e < end; e++) {
      const part = Math.abs(value[e]) / flow[row[e] - slot * flow.length];
      if (part > most) most = part;
    }
    return 1 / most;
  }

  /** Copies a slot's columns, but for idle points. Each mode keeps one, or the prices would forget that it is there. */
  private keepUseful(columns: Columns, slot: number, next: Columns): void {
    const { first, start, row, value, x, z, kind } = columns;
    const { flow, nearest } = this;
    const base = slot * flow.length;
    const [from, to] = [first[slot], first[slot + 1]];
    for (let place = 0; place < flow.length; place++) flow[place] = 0;
    for (let j = from; j < to; j++) {
      for (let e = start[j], end = start[j + 1]; e < end; e++) flow[row[e] - base] += Math.abs(value[e]) * x[j];
      if (kind[j] >= 0) nearest[kind[j]] = Infinity;
    }
    for (let j = from; j < to; j++) if (kind[j] >= 0 && z[j] < nearest[kind[j]]) nearest[kind[j]] = z[j];
    let kept = from;
    for (let j = from; j < to; j++) {
      if (kind[j] < 0 || z[j] === nearest[kind[j]] || x[j] >= TUNING.idleShare * this.reach(columns, j, slot)) continue;
      next.append(columns, kept, j);
      kept = j + 1;
    }
    next.append(columns, kept, to);
  }

  /**
   * Adds a point with x·z at `product`, and returns what it promises. It takes over a part of its mode's share, which
   * disturbs the rows little since the points are close. Those that it beats have their z raised by as much.
   */
  private admit({ mode, setting, outcome, excess }: Bid, slot: number, product: number, next: Columns): number {
    const j = this.writer.point(next, slot, mode, setting, outcome);
    const { first, kind, x, z } = next;
    let share = 0;
    for (let i = first[slot]; i < j; i++) if (kind[i] === mode) share += x[i];
    const reach = this.reach(next, j, slot);
    const taken = TUNING.newShare * Math.min(reach, share);
    x[j] = Math.max(taken, Math.min(product / excess, reach));
    z[j] = product / x[j];
    for (let i = first[slot]; i < j; i++) {
      if (kind[i] !== mode) continue;
      x[i] *= 1 - taken / share;
      z[i] += Math.min(excess, (TUNING.mostLift * product) / share);
    }
    return excess * Math.max(reach, share);
  }
}
