import { durationAt } from '@coopmac/model';
import { bestPoint, type BestPoint } from '@coopmac/model/internal';
import type { Layout } from '../layout/layout.js';
import { Writer } from '../layout/writer.js';
import { Columns } from '../program/columns.js';
import type { Path } from '../program/path.js';
import { TUNING } from '../tuning.js';
import { Quote } from './quote.js';
import { askedModes } from './start.js';

interface Candidate {
  readonly mode: number;
  readonly point: BestPoint;
  /** What a whole slot of it earns beyond the price of that time. */
  readonly excess: number;
}

/** Asks each mode for its best at a path's prices, and draws up the path's next columns. */
export class Pricer {
  /** By how much the bound at the last prices exceeds that of the program. */
  excess = 0;
  /** A guess at what the new points will gain. */
  promise = 0;
  private next: Columns;
  private readonly asked: readonly number[];
  private readonly quote: Quote;
  private readonly writer: Writer;
  /** For each row of the slot in hand, what its columns move. */
  private readonly flow: Float64Array;
  /** For each mode, its share of that slot, and the least z of its points. */
  private readonly share: Float64Array;
  private readonly nearest: Float64Array;

  constructor(private readonly layout: Layout) {
    const { slots, width } = layout.program;
    this.asked = askedModes(layout);
    this.next = new Columns(this.asked.length > 0 ? slots : 0);
    this.quote = new Quote(layout);
    this.writer = new Writer(layout);
    this.flow = new Float64Array(width);
    this.share = new Float64Array(layout.physics.modes.length);
    this.nearest = new Float64Array(layout.physics.modes.length);
  }

  /** Leaves the path as it is. */
  price(path: Path, mayDrop: boolean): void {
    if (this.asked.length === 0) return;
    this.next.clear();
    this.excess = this.promise = 0;
    for (let slot = 0; slot < path.program.slots; slot++) {
      this.keepUseful(path.columns, slot, mayDrop);
      this.admit(slot, this.candidates(slot, path.prices), path);
      this.next.endSlot(slot);
    }
  }

  /** Gives the path the columns from the last `price`. */
  apply(path: Path): void {
    if (this.asked.length > 0) [path.columns, this.next] = [this.next, path.columns];
  }

  /** The most that column j can be without moving more in any row than the slot's columns do. */
  private reach({ start, row, value }: Columns, j: number, base: number): number {
    let most = 0;
    for (let e = start[j], end = start[j + 1]; e < end; e++) {
      const part = Math.abs(value[e]) / this.flow[row[e] - base];
      if (part > most) most = part;
    }
    return 1 / most;
  }

  /** Copies a slot's columns, but for points that have long had next to no part in any row. */
  private keepUseful(columns: Columns, slot: number, mayDrop: boolean): void {
    const { first, start, row, value, x, z, kind, idle } = columns;
    const { flow, share, nearest, next } = this;
    const { modes } = this.layout.physics;
    const base = slot * flow.length;
    flow.fill(0);
    share.fill(0);
    nearest.fill(Infinity);
    for (let j = first[slot]; j < first[slot + 1]; j++) {
      for (let e = start[j], end = start[j + 1]; e < end; e++) flow[row[e] - base] += Math.abs(value[e]) * x[j];
    }
    for (let j = first[slot]; j < first[slot + 1]; j++) {
      const mode = kind[j];
      const isIdle = mode >= 0 && !modes[mode].isFixed && x[j] < TUNING.idleShare * this.reach(columns, j, base);
      if (isIdle && mayDrop && idle[j] >= TUNING.idleRounds) continue;
      const copy = next.copy(columns, j);
      next.idle[copy] = isIdle ? idle[j] + 1 : 0;
      if (mode < 0) continue;
      share[mode] += x[j];
      if (z[j] < nearest[mode]) nearest[mode] = z[j];
    }
  }

  /** The best few points that pay, or that come much nearer to paying than those of their mode. */
  private candidates(slot: number, prices: Float64Array): Candidate[] {
    const { physics, places, energyCost } = this.layout;
    const quote = this.quote.ask(slot, prices);
    const seconds = durationAt(physics.network, slot);
    const rent = places.time < 0 ? 0 : prices[slot * places.width + places.time];
    const found: Candidate[] = [];
    let most = 0;
    for (const mode of this.asked) {
      const point = bestPoint(physics, physics.modes[mode], slot, quote, energyCost);
      const excess = seconds * point.profit - rent;
      most = Math.max(most, seconds * point.atMost - rent);
      const nearest = this.nearest[mode];
      if (!(excess > (nearest < Infinity ? -TUNING.near * nearest : 0))) continue;
      if (point.outcome.rates.some((rate) => rate > 0) || point.profit > 0) found.push({ mode, point, excess });
    }
    this.excess += most;
    return found.length > TUNING.perRound ? found.sort((a, b) => b.excess - a.excess).slice(0, TUNING.perRound) : found;
  }

  /** Each new point takes over a part of its mode's share, which disturbs the rows little since the points are close. */
  private admit(slot: number, candidates: readonly Candidate[], path: Path): void {
    const { next } = this;
    const product = path.gap / path.size;
    const base = slot * this.flow.length;
    let promise = 0;
    for (const { mode, point, excess } of candidates) {
      const j = this.writer.point(next, slot, mode, point.setting, point.outcome);
      const reach = this.reach(next, j, base);
      const share = this.share[mode];
      const amount = Math.min(TUNING.newShare * Math.min(reach, share), Infinity);
      const x = Math.max(amount, Math.min(product / Math.abs(excess), TUNING.minShare * reach));
      next.x[j] = x;
      next.z[j] = Math.max(TUNING.zScale * Math.abs(excess), product / x);
      for (let i = next.first[slot]; i < j; i++) if (next.kind[i] === mode) next.x[i] *= 1 - amount / share;
      promise = Math.max(promise, excess * (TUNING.weighted ? Math.max(reach, share) : 1));
    }
    this.promise += promise;
  }
}
