// A first iterate well inside the program. Each slot spends a fair part of what it has, so every amount starts at its own
// scale, however far apart those are. A row with nothing at all gets a trace of supply, and is then like any other.
import { SLACK, type Columns } from '../program/columns.js';
import type { Path } from '../program/path.js';
import { TUNING } from '../tuning.js';
import type { Layout } from './layout.js';

/** Walks through the slots. Its lists are by place, for the slot in hand. */
class Spreader {
  /** What each row has, and what the columns take from it and put into it. */
  private readonly held: Float64Array;
  private readonly used: Float64Array;
  private readonly inflow: Float64Array;
  /** How many columns draw on each row, and what they may take in all. */
  private readonly sharers: Float64Array;
  private readonly budget: Float64Array;
  private readonly slack: Float64Array;
  /** The next of the program's carries. */
  private carry = 0;

  constructor(
    private readonly layout: Layout,
    private readonly path: Path,
  ) {
    const make = (): Float64Array => new Float64Array(layout.places.width);
    this.held = make();
    this.used = make();
    this.inflow = make();
    this.sharers = make();
    this.budget = make();
    this.slack = make();
  }

  /** The slots must come in order. */
  spread(slot: number): void {
    const { hasInflow, physics, places } = this.layout;
    const { first, start, row, value, kind, x } = this.path.columns;
    const base = slot * places.width;
    let others = first[slot];
    while (others < first[slot + 1] && kind[others] === SLACK) others++;
    this.supply(base);
    for (let e = start[others]; e < start[first[slot + 1]]; e++) if (value[e] > 0) this.sharers[row[e] - base]++;
    // What flows in can flow on, once for each user.
    for (let round = hasInflow ? physics.network.users.length : 0; round >= 0; round--) {
      this.setBudgets(slot, base);
      this.spend(others, first[slot + 1], base);
    }
    this.keepRest(base);
    for (let j = first[slot]; j < others; j++) x[j] = this.slack[row[start[j + 1] - 1] - base];
  }

  /** Adds each row's supply to what it holds, with a trace where that would be nothing. */
  private supply(base: number): void {
    const { exact, trace, counted, places, program } = this.layout;
    const { held, sharers, inflow } = this;
    for (let place = 0, n = base; place < places.width; place++, n++) {
      program.supply[n] = exact[n];
      held[place] += exact[n];
      sharers[place] = inflow[place] = 0;
      if (places.isLoss[place]) continue;
      const lesser = held[place] + (counted[n] < 1 ? Math.min(held[places.lossOf[place]], 0) : 0);
      // A user that is to be repaid may owe something for now, and then the start does not satisfy this row.
      const owes = exact[n] < 0 || lesser < 0;
      const lack = Math.max(trace[n], owes ? (Math.abs(exact[n]) - Math.min(lesser, 0)) / 100 : 0) - lesser;
      if (!(lack > 0)) continue;
      held[place] += lack;
      program.supply[n] += owes ? Math.min(lack, trace[n]) : lack;
    }
  }

  /** A slot may spend its part of what is held and a quarter of what arrives, or more where that would leak or spill. */
  private setBudgets(slot: number, base: number): void {
    const { exact, trace, counted, kept, room, isEmpty, places, program } = this.layout;
    const { held, inflow, budget } = this;
    const part = 1 / (program.slots - slot + 1);
    for (let place = 0, n = base; place < places.width; place++, n++) {
      budget[place] = Infinity;
      if (places.isLoss[place]) continue;
      const loss = places.lossOf[place];
      let most = held[place] + inflow[place];
      if (counted[n] < 1) most = Math.min(most, counted[n] * (most + held[loss] + inflow[loss]));
      const fair = most * Math.max(part, (1 - kept[n]) / 2) + (Math.max(exact[n], 0) + inflow[place]) / 4;
      budget[place] = Math.min(most / 2, Math.max(fair, (most - room[n] / 2) / 2));
      isEmpty[n] = most <= TUNING.traces * trace[n] ? 1 : 0;
    }
  }

  /** Gives each of these columns an equal part of its tightest budget. */
  private spend(from: number, to: number, base: number): void {
    const { start, row, value, x } = this.path.columns;
    const { used, inflow, budget, sharers } = this;
    for (let place = 0; place < used.length; place++) used[place] = inflow[place] = 0;
    for (let j = from; j < to; j++) {
      let amount = Infinity;
      for (let e = start[j]; e < start[j + 1]; e++) {
        const place = row[e] - base;
        if (value[e] > 0) amount = Math.min(amount, budget[place] / (sharers[place] * value[e]));
      }
      x[j] = amount;
      for (let e = start[j]; e < start[j + 1]; e++) {
        used[row[e] - base] += amount * value[e];
        if (value[e] < 0) inflow[row[e] - base] -= amount * value[e];
      }
    }
  }

  /** Divides what is left between each row's carry and its slack, which sets its price. */
  private keepRest(base: number): void {
    const { counted, kept, room, places, program } = this.layout;
    const { levels, prices } = this.path;
    const { held, used, budget, slack } = this;
    const carried = program.carries.row;
    for (let place = 0, n = base; place < places.width; place++, n++) {
      if (places.isLoss[place]) continue;
      const loss = counted[n] < 1 ? places.lossOf[place] : -1;
      const beyond = loss < 0 ? 0 : held[loss] - used[loss];
      const left = held[place] - used[place];
      const lesser = left + Math.min(beyond, 0);
      let level = 0;
      if (this.carry < carried.length && carried[this.carry] === n) {
        level = Math.min(room[n] / 2, lesser - Math.min(budget[place] / 2, lesser / 2));
        levels.level[this.carry] = level;
        levels.room[this.carry++] = room[n] < Infinity ? room[n] - level : 1;
      }
      slack[place] = left - level;
      prices[n] = 1 / slack[place];
      held[place] = kept[n] * level;
      if (loss < 0) continue;
      slack[loss] = slack[place] + beyond;
      prices[n] += prices[base + loss] = 1 / slack[loss];
      held[loss] = 0;
    }
  }
}

/** Sets the amounts of the path, and its prices for products x·z of 1. Marks the rows that are empty. */
export function spread(layout: Layout, path: Path): void {
  const spreader = new Spreader(layout, path);
  for (let slot = 0; slot < layout.program.slots; slot++) spreader.spread(slot);
}

/** Makes every product x·z of a spread path the same. */
export function centre(path: Path, product: number): void {
  const { columns, levels, prices, program } = path;
  for (let n = 0; n < prices.length; n++) prices[n] *= product;
  for (let j = 0; j < columns.count; j++) columns.z[j] = product / columns.x[j];
  for (let i = 0; i < levels.level.length; i++) {
    levels.cost[i] = product / levels.level[i];
    levels.rent[i] = program.carries.room[i] < Infinity ? product / levels.room[i] : 0;
  }
  path.gap = product * path.size;
}

/** Whether column j draws on an empty row, and no more than its traces. */
export function livesOnTrace({ isEmpty, trace }: Layout, { start, row, value, x }: Columns, j: number): boolean {
  for (let e = start[j]; e < start[j + 1]; e++) {
    if (isEmpty[row[e]] && value[e] > 0 && value[e] * x[j] <= TUNING.traces * trace[row[e]]) return true;
  }
  return false;
}
