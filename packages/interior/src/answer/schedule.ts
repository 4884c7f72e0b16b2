import type { Scenario, Schedule } from '@coopmac/model';
import type { Point } from '../path/point.js';
import type { Chain } from '../problem/presolve.js';
import { keptShare, QUEUE, STORES, type Store } from '../problem/stores.js';
import { Plan } from './plan.js';
import { pricesOf } from './prices.js';
import { Record } from './record.js';

// An iterate may overdraw a store a little, or a lot if the solve was stopped early. Replaying it and cutting what cannot
// be met makes any iterate a feasible schedule.

/** An overdraft of this share of an epoch's use is rounding, and far inside what `verify` allows. */
const ROUNDING = 1e-12;

/** One store as the slots pass, in joules or bits. */
class Level {
  private level = -0;
  /** What is taken in a mean slot, less what the partner passes. */
  private taken = NaN;
  private lowest = NaN;

  constructor(
    private readonly scenario: Scenario,
    private readonly store: Store,
  ) {}

  /** Follows a plan that takes so many units in a mean slot, for an epoch of this length. */
  follow(units: number, length: number): void {
    this.taken = units * this.store.unit;
    this.lowest = -ROUNDING * Math.abs(this.taken) * length;
    if (this.level < 0) this.level = 0;
  }

  /** What there is to take in this slot. */
  available(slot: number): number {
    const { arrivals, fresh } = this.store;
    if (arrivals.length === 0) return Infinity;
    return fresh.length > 0 ? this.level + arrivals[slot] + fresh[slot] : this.level + arrivals[slot];
  }

  affords(slot: number, length: number): boolean {
    return this.available(slot) - this.taken * length >= this.lowest;
  }

  pass(slot: number, length: number): void {
    const { store } = this;
    const { arrivals, fresh, room } = store;
    if (arrivals.length === 0) return;
    const net = fresh.length > 0 ? fresh[slot] - this.taken * length : -this.taken * length;
    let level = this.level + arrivals[slot] + (net > 0 ? store.efficiency * net : net);
    if (room.length > 0 && level > room[slot]) level = room[slot];
    this.level = store.leakage > 0 ? level * keptShare(this.scenario, store, slot) : level;
  }
}

/** Sets the share of the plan that each store can afford in this slot. A giver comes first, since it may give less. */
function ration({ problem }: Chain, levels: readonly Level[], plan: Plan, slot: number, length: number): void {
  const { use, passed, afforded } = plan;
  for (let turn = 0; turn < STORES; turn++) {
    const index = turn < QUEUE && passed[1] > 0 ? 1 - turn : turn;
    let has = Math.max(levels[index].available(slot), 0) / (problem.stores[index].unit * length);
    let needs = use[index];
    if (index < QUEUE) {
      has += problem.passGain[1 - index] * passed[1 - index] * afforded[1 - index];
      needs += passed[index];
    }
    if (needs > has) afforded[index] = has / needs;
  }
}

/** A feasible schedule close to the point, with its prices. */
export function scheduleOf(chain: Chain, point: Point): Schedule {
  const { scenario, stores, passGain } = chain.problem;
  const { durations, slotDuration } = scenario;
  const plan = new Plan(chain, point);
  const record = new Record(chain);
  const levels = stores.map((store) => new Level(scenario, store));
  const [battery1, battery2, queue1, queue2] = levels;
  const follow = (i: number): void => {
    const { use, passed } = plan;
    plan.fit(i);
    battery1.follow(use[0] + passed[0] - passGain[1] * passed[1], chain.length[i]);
    battery2.follow(use[1] + passed[1] - passGain[0] * passed[0], chain.length[i]);
    queue1.follow(use[QUEUE], chain.length[i]);
    queue2.follow(use[QUEUE + 1], chain.length[i]);
  };

  for (let i = 0; i < chain.epochs; i++) {
    const end = chain.starts[i + 1];
    let written = chain.starts[i];
    follow(i);
    for (let slot = written; slot < end; slot++) {
      const length = durations ? durations[slot] / slotDuration : 1;
      const energy = battery1.affords(slot, length) && battery2.affords(slot, length);
      const short = !(energy && queue1.affords(slot, length) && queue2.affords(slot, length));
      if (short) {
        record.write(plan, written, slot);
        ration(chain, levels, plan, slot, length);
        follow(i);
        record.write(plan, slot, (written = slot + 1));
        plan.afforded.fill(1);
      }
      battery1.pass(slot, length);
      battery2.pass(slot, length);
      queue1.pass(slot, length);
      queue2.pass(slot, length);
      if (short && written < end) follow(i);
    }
    record.write(plan, written, end);
  }
  return record.schedule(pricesOf(chain, point));
}
