import { initialEnergyOf, type Network } from '../scenario/scenario.js';
import { queueCapacities } from './queue.js';
import { retention } from './supply.js';

/** What arrives at a battery in joules, or at a queue in bits, and how well it is kept. */
export interface StoreRules {
  /** What arrives at the start of each slot. */
  readonly arrivals: readonly number[];
  /** The level before the first arrival. */
  readonly initial: number;
  /** The most that it holds, or `Infinity`. */
  readonly capacity: number;
  /** The most that it holds in each slot, where that changes. It then replaces `capacity`. */
  readonly capacities: Float64Array | undefined;
  /** η: the share that survives being stored. */
  readonly efficiency: number;
  /** Whether an arrival may be used in its own slot without being stored. */
  readonly bypass: boolean;
  /** δ: the share of the level that is left after a slot. */
  readonly retention: number;
  /** δ of each slot, where that changes. It then replaces `retention`. */
  readonly retentions: Float64Array | undefined;
  /** The least level at the end of a slot, before its leak. Absent means 0. */
  readonly floor?: number | undefined;
  /** The same for the last slot. Absent means `floor`. */
  readonly finalFloor?: number | undefined;
}

/** The least level at the end of a slot, before its leak. */
export function floorAt({ floor = 0, finalFloor = floor }: StoreRules, slot: number, slots: number): number {
  return slot === slots - 1 ? finalFloor : floor;
}

/** Whether a store must ever hold more than nothing. */
export const hasFloor = ({ floor = 0, finalFloor = 0 }: StoreRules): boolean => floor > 0 || finalFloor > 0;

/** The rules of the battery of the user with this index. */
export function batteryRules(network: Network, user: number): StoreRules {
  const { energy, battery, storageEfficiency, bypass, leakage = 0, reserve = 0, finalCharge = 0 } = network.users[user];
  const { durations, slotDuration } = network;
  return {
    arrivals: energy,
    initial: initialEnergyOf(network.users[user]),
    capacity: battery ?? Infinity,
    capacities: undefined,
    efficiency: storageEfficiency ?? 1,
    bypass: bypass ?? false,
    retention: retention(leakage, slotDuration),
    retentions:
      durations && leakage > 0 ? new Float64Array(durations).map((seconds) => retention(leakage, seconds)) : undefined,
    floor: reserve * (battery ?? 0),
    finalFloor: Math.max(reserve, finalCharge) * (battery ?? 0),
  };
}

/** The rules of the queue of the user with this index, or `undefined` where it is backlogged. */
export function queueRules(network: Network, user: number): StoreRules | undefined {
  const { data } = network.users[user];
  if (!data) return undefined;
  return {
    arrivals: data,
    initial: 0,
    capacity: Infinity,
    capacities: queueCapacities(network, user),
    efficiency: 1,
    bypass: false,
    retention: 1,
    retentions: undefined,
    floor: 0,
    finalFloor: 0,
  };
}

/**
 * A battery in joules, or a queue in bits, one slot at a time: call `receive` and then `take` for each slot in order.
 *
 * @example
 * ```ts
 * import { batteryRules, paperExample, Store } from '@coopmac/model';
 *
 * const battery = new Store(batteryRules(paperExample, 0));
 * for (let slot = 0; slot < paperExample.slots; slot++) battery.take(slot, battery.receive(slot) / 2);
 * console.log(battery.level);
 * ```
 */
export class Store {
  /** What is stored. Below zero it is a debt, which later arrivals repay and no leak forgives. */
  level = 0;
  /** The part of this slot's arrival that bypasses the store. */
  fresh = 0;
  /** What did not fit in this slot. */
  spilled = 0;
  /** What storing cost in this slot. */
  storageLoss = 0;
  /** What leaked in this slot. */
  leaked = 0;
  private capacity = Infinity;

  /** Starts before the first slot. */
  constructor(private readonly rules: StoreRules) {
    this.level = rules.initial;
    this.capacity = rules.capacity;
  }

  /** Begins a slot with its arrival, and returns the most that may be taken in it. */
  receive(slot: number): number {
    const { arrivals, capacities, bypass } = this.rules;
    if (capacities) this.capacity = capacities[slot];
    this.spilled = this.storageLoss = this.leaked = 0;
    if (bypass) this.fresh = arrivals[slot];
    else this.put(arrivals[slot]);
    return this.level + this.fresh;
  }

  /**
   * Ends the slot. `amount` is what was drawn and passed on, less what the partner passed to it, so it may be negative.
   * Returns the level that is carried into the next slot, which is negative where too much was taken.
   */
  take(slot: number, amount: number): number {
    const net = this.fresh - amount;
    if (net > 0) this.put(net);
    else this.level += net;
    const { retention, retentions } = this.rules;
    const kept = retentions ? retentions[slot] : retention;
    if (kept < 1 && this.level > 0) {
      this.leaked = this.level * (1 - kept);
      this.level *= kept;
    }
    return this.level;
  }

  /** What does not fit is never stored, so it spills whole and suffers no storage loss. */
  private put(amount: number): void {
    const { efficiency } = this.rules;
    const level = this.level + efficiency * amount;
    let accepted = amount;
    if (level > this.capacity) {
      accepted = Math.min(amount, (this.capacity - this.level) / efficiency);
      this.spilled += amount - accepted;
      this.level = this.capacity;
    } else this.level = level;
    if (efficiency < 1) this.storageLoss += accepted * (1 - efficiency);
  }
}
