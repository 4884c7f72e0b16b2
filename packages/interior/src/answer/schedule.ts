import { durationAt, type Scenario, type Schedule } from '@coopmac/model';
import type { Point } from '../path/point.js';
import type { Chain } from '../problem/presolve.js';
import { keptShare, QUEUE, STORES, type Store } from '../problem/stores.js';
import { Plan } from './plan.js';
import { pricesOf } from './prices.js';
import { Record } from './record.js';
import { TUNING } from '../tuning.js';

// An iterate may overdraw a store a little, or a lot if the solve was stopped early. Replaying it and cutting what cannot
// be met makes any iterate a feasible schedule.

const { OVERDRAFT, TRUST } = TUNING.answer;

/** One store as the slots pass, in joules or bits. */
class Level {
  private level = -0;
  /** Where the last walk ended. */
  private reached = NaN;
  /** The most by which it has ended a slot below zero, in its units, and the same for the last walk. */
  debt = 0;
  private owed = NaN;
  /** The useful units of all walks that were kept, and of the last. */
  useful = 0;
  private used = NaN;

  constructor(
    private readonly scenario: Scenario,
    private readonly store: Store,
    /** What it must hold after each slot, for the later ones that take more than they bring. */
    private readonly needs: Float64Array | undefined,
  ) {}

  /** What there is to take in this slot. */
  available(slot: number): number {
    const { arrivals, fresh, efficiency } = this.store;
    if (arrivals.length === 0) return Infinity;
    const stored = this.level + arrivals[slot] - (this.needs?.[slot] ?? 0);
    return fresh.length > 0 ? fresh[slot] + (stored < 0 ? stored / efficiency : stored) : stored;
  }

  /**
   * Whether the store can give so many units in each mean slot from `start` up to `end`, but for the rounding of `useful`
   * units. It moves only at `keep`.
   */
  walk(units: number, start: number, end: number, useful = units): boolean {
    const { scenario, store, needs } = this;
    const { durations, slotDuration } = scenario;
    const { arrivals, fresh, room, efficiency } = store;
    const [limited, hasFresh, leaks] = [room.length > 0, fresh.length > 0, store.leakage > 0];
    const taken = units * store.unit;
    let level = this.level;
    let lowest = 0;
    for (let slot = start; slot < end && slot < arrivals.length; slot++) {
      const out = durations ? taken * (durations[slot] / slotDuration) : taken;
      const net = hasFresh ? fresh[slot] - out : -out;
      level += arrivals[slot] + (net > 0 ? efficiency * net : net);
      const above = needs ? level - needs[slot] : level;
      if (above < lowest) lowest = above;
      if (limited && level > room[slot]) level = room[slot];
      if (leaks && level > 0) level *= keptShare(scenario, store, slot);
    }
    this.reached = level > 0 || needs ? level : 0;
    this.owed = needs ? -level / store.unit : 0;
    this.used = useful * (end - start);
    return lowest >= -OVERDRAFT * this.used * store.unit;
  }

  keep(): void {
    this.level = this.reached;
    this.useful += this.used;
    if (this.owed > this.debt) this.debt = this.owed;
  }
}

/** Sets the share of the plan that each store can afford in this slot. A giver comes first, since it may give less. */
function ration({ problem }: Chain, levels: readonly Level[], plan: Plan, slot: number, length: number): void {
  const { use, passed, afforded } = plan;
  for (let turn = 0; turn < STORES; turn++) {
    const index = turn < QUEUE && passed[1] > 0 ? 1 - turn : turn;
    let has = levels[index].available(slot) / (problem.stores[index].unit * length);
    let needs = use[index];
    if (index < QUEUE) {
      has += problem.passGain[1 - index] * passed[1 - index] * afforded[1 - index];
      needs += passed[index];
    }
    if (needs > has) afforded[index] = has > 0 ? has / needs : 0;
  }
}

/** The least levels from which a user that its partner can help stays alive, if it gets this share of the planned help. */
function needsOf(chain: Chain, plan: Plan, k: number, trust: number): Float64Array {
  const { scenario, stores, passGain, workspace } = chain.problem;
  const { arrivals, fresh, efficiency, unit } = stores[k];
  const needs = workspace.numbers(scenario.slots);
  for (let i = chain.epochs - 1; i >= 0; i--) {
    const help = (trust * passGain[1 - k] * Math.max(plan.netPass(i, 1 - k), 0) * unit) / chain.length[i];
    for (let slot = chain.starts[i + 1] - 1; slot >= chain.starts[i] && slot > 0; slot--) {
      const net = (fresh.length > 0 ? fresh[slot] : 0) + (help * durationAt(scenario, slot)) / scenario.slotDuration;
      const carried = needs[slot] - arrivals[slot] - (net > 0 ? efficiency * net : net);
      if (carried > 0) needs[slot - 1] = carried / keptShare(scenario, stores[k], slot - 1);
    }
  }
  return needs;
}

/** A feasible schedule close to the point, with its prices. */
export function scheduleOf(chain: Chain, point: Point): Schedule {
  const { scenario, stores, passGain } = chain.problem;
  const plan = new Plan(chain, point);
  for (let attempt = 0; ; attempt++) {
    const levels = stores.map((store, k) => {
      const isHelped = store.base !== undefined && passGain[1 - k] > 0;
      return new Level(scenario, store, isHelped ? needsOf(chain, plan, k, TRUST[attempt]) : undefined);
    });
    const record = replay(chain, plan, levels);
    const survives = levels.every(({ debt, useful }) => debt <= OVERDRAFT * Math.min(1, useful));
    if (survives || TRUST[attempt] === 0) return record.schedule(pricesOf(chain, point));
  }
}

function replay(chain: Chain, plan: Plan, levels: readonly Level[]): Record {
  const { scenario, passGain } = chain.problem;
  const { durations, slotDuration } = scenario;
  const record = new Record(chain);
  const [battery1, battery2, queue1, queue2] = levels;
  const affords = (start: number, end: number): boolean => {
    const { use, passed } = plan;
    // Far more may be passed to and fro than is ever drawn, so the rounding of that could outweigh all that is sent.
    const drawn1 = use[0] + (passed[0] > 0 ? Math.min(passed[0], use[1] / passGain[0]) : 0);
    const drawn2 = use[1] + (passed[1] > 0 ? Math.min(passed[1], use[0] / passGain[1]) : 0);
    const first = battery1.walk(use[0] + passed[0] - passGain[1] * passed[1], start, end, drawn1);
    const second = battery2.walk(use[1] + passed[1] - passGain[0] * passed[0], start, end, drawn2);
    const third = queue1.walk(use[QUEUE], start, end);
    return queue2.walk(use[QUEUE + 1], start, end) && first && second && third;
  };
  const keep = (): void => {
    for (const level of levels) level.keep();
  };

  for (let i = 0; i < chain.epochs; i++) {
    const end = chain.ends[i];
    let written = chain.starts[i];
    plan.fit(i);
    if (affords(written, end)) keep();
    else {
      for (let slot = written; slot < end; slot++) {
        if (!affords(slot, slot + 1)) {
          record.write(plan, written, slot);
          ration(chain, levels, plan, slot, durations ? durations[slot] / slotDuration : 1);
          plan.fit(i);
          affords(slot, slot + 1);
          record.write(plan, slot, (written = slot + 1));
          plan.afforded.fill(1);
          if (written < end) plan.fit(i);
        }
        keep();
      }
    }
    record.write(plan, written, end);
    if (end === chain.starts[i + 1]) continue;
    plan.rest();
    affords(end, chain.starts[i + 1]);
    keep();
    record.write(plan, end, chain.starts[i + 1]);
  }
  return record;
}
