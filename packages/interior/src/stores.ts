import { bitsPerNat, type Scenario, type User } from '@coopmac/model';

/** A battery in joules, or a queue in bits. */
export interface Store {
  /** What arrives in each slot, of which at most the capacity counts. Empty for the queue of a backlogged user. */
  readonly arrivals: readonly number[];
  readonly capacity: number;
  /** Joules or bits in one of the solver's units. */
  readonly unit: number;
  /** The first slot in which it holds anything: 0 for a backlogged user, and the number of slots if it never does. */
  readonly opens: number;
}

/** Indexes of the four stores: battery 1, battery 2, queue 1, queue 2. User k has battery k and queue `QUEUE + k`. */
export const QUEUE = 2;
export const STORES = 4;

function store(arrivals: readonly number[], capacity: number, unit: number): Store {
  let opens = capacity > 0 ? 0 : arrivals.length;
  while (opens < arrivals.length && arrivals[opens] === 0) opens++;
  return { arrivals, capacity, unit, opens };
}

function batteryOf({ energy, battery = Infinity }: User): Store {
  let largest = 0;
  for (let slot = 0; slot < energy.length; slot++) if (energy[slot] > largest) largest = energy[slot];
  return store(energy, battery, Math.min(largest, battery) || 1);
}

/** The scenario's four stores. The solver counts data in nats, and each user's energy in its largest arrivals. */
export function storesOf(scenario: Scenario): Store[] {
  const queueOf = ({ data = [] }: User): Store => store(data, Infinity, bitsPerNat(scenario));
  return [...scenario.users.map(batteryOf), ...scenario.users.map(queueOf)];
}

/** The part of an arrival that a store can hold. Quicker than `Math.min`, which also looks for NaN and −0. */
export function clip(amount: number, capacity: number): number {
  return amount < capacity ? amount : capacity;
}
