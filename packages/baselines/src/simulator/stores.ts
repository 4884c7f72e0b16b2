import { batteryRules, mapPair, queueRules, Store, type Pair, type Scenario } from '@coopmac/model';
import { afterPassing, drawnIn, sentIn, type Levels, type SlotPlan } from '../slot/plan.js';

/**
 * A remainder below this share of the most that a store has held is rounding. Were it kept, a policy would spend ever
 * smaller parts of it, down to numbers that have no digits left.
 */
const DUST = 1e-15;

/** Both users' batteries and queues. */
export interface Stores {
  /** Begins a slot with its arrivals. `fresh` is the part of `battery` that has bypassed it. */
  open(slot: number): Levels & { readonly fresh: Pair<number> };
  /** Ends it, with what was done. */
  close(slot: number, plan: SlotPlan): void;
}

/** The model's store, swept of dust. */
class SweptStore extends Store {
  private peak = 0;

  override receive(slot: number): number {
    const available = super.receive(slot);
    this.peak = Math.max(this.peak, available);
    return available;
  }

  override take(slot: number, amount: number): number {
    this.peak = Math.max(this.peak, -amount);
    if (super.take(slot, amount) <= DUST * this.peak) this.level = 0;
    return this.level;
  }
}

export function startStores(scenario: Scenario): Stores {
  const batteries = mapPair(scenario.users, (_, user) => new SweptStore(batteryRules(scenario, user)));
  const queues = mapPair(scenario.users, (_, user) => {
    const rules = queueRules(scenario, user);
    return rules && new SweptStore(rules);
  });
  return {
    open: (slot) => ({
      battery: mapPair(batteries, (battery) => battery.receive(slot)),
      fresh: mapPair(batteries, ({ fresh }) => fresh),
      queue: mapPair(queues, (queue) => queue?.receive(slot) ?? Infinity),
    }),
    close(slot, { phases, passed }) {
      afterPassing(scenario, [0, 0], passed).forEach((gained, user) => {
        batteries[user].take(slot, drawnIn(scenario, slot, phases, user) - gained);
        queues[user]?.take(slot, sentIn(phases, user));
      });
    },
  };
}
