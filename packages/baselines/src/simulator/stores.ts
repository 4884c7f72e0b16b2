import { batteryRules, queueRules, Store, type StoreRules } from '@coopmac/model';
import { queuesOf, sleepEnergy } from '@coopmac/model/internal';
import { afterPassing, bitsOf, joulesOf, type Levels, type SlotPlan } from '../slot/plan.js';
import type { Radios } from '../slot/radios.js';

/**
 * A remainder below this share of the most that a store has held is rounding. Were it kept, a policy would spend ever
 * smaller parts of it, down to numbers that have no digits left.
 */
const DUST = 1e-15;
/** A battery that is below a floor by less than this share of the most that it has held is at that floor. */
const ROUNDING = 1e-9;

/** What the users hold once a slot's arrivals are in. A `battery` below 0 cannot pay for its sleep and keep its reserve. */
export interface Held extends Levels {
  /** Joules in each battery, and those that have bypassed it. */
  readonly stored: readonly number[];
  readonly fresh: readonly number[];
}

/** Every user's battery and queue. */
export interface Stores {
  /** Begins a slot with its arrivals. */
  open(slot: number): Held;
  /** Ends it, with what was done. */
  close(slot: number, plan: SlotPlan): void;
  /** Joules by which a user ended the latest slot below a floor, or 0. */
  shortOf(user: number, floor: number): number;
}

/** The model's store, swept of dust, and of debts: sleep draws nothing from an empty battery. */
class SweptStore extends Store {
  peak = 0;
  /** The level at the latest slot's end, before its leak. */
  ended = 0;

  override receive(slot: number): number {
    const available = super.receive(slot);
    this.peak = Math.max(this.peak, available);
    return available;
  }

  override take(slot: number, amount: number): number {
    this.peak = Math.max(this.peak, -amount);
    this.ended = super.take(slot, amount) + this.leaked;
    if (this.level <= DUST * this.peak) this.level = 0;
    return this.level;
  }
}

/** The most that can be taken from a battery in a slot that is to end with `kept` joules in it. */
export function takeable({ efficiency }: StoreRules, stored: number, fresh: number, kept: number): number {
  return stored >= kept ? stored + fresh - kept : fresh - (kept - stored) / efficiency;
}

/** Returns a function that gives the stores as they are before the first slot. */
export function storesOf({ network, pair, chooser }: Radios): () => Stores {
  const rules = network.users.map((_, user) => batteryRules(network, user));
  const waiting = pair ? pair.users.map((_, user) => queueRules(pair, user)) : queuesOf(chooser().physics);
  const nothing = rules.map(() => 0);
  return () => {
    const batteries = rules.map((each) => new SweptStore(each));
    const queues = waiting.map((each) => each && new SweptStore(each));
    return {
      open(slot) {
        const battery = batteries.map((store, user) => {
          store.receive(slot);
          const above = takeable(rules[user], store.level, store.fresh, rules[user].floor ?? 0);
          return above - sleepEnergy(network, user, slot);
        });
        return {
          battery,
          stored: batteries.map(({ level }) => level),
          fresh: batteries.map(({ fresh }) => fresh),
          queue: queues.map((queue) => queue?.receive(slot) ?? Infinity),
        };
      },
      close(slot, plan) {
        afterPassing(network, nothing, plan.passed).forEach((gained, user) => {
          batteries[user].take(slot, joulesOf(network, slot, plan, user) + sleepEnergy(network, user, slot) - gained);
          queues[user]?.take(slot, bitsOf(plan, user));
        });
      },
      shortOf(user, floor) {
        const { ended, peak } = batteries[user];
        return floor - ended > ROUNDING * peak ? floor - ended : 0;
      },
    };
  };
}
