import { bitsPerNat, type Scenario } from '@coopmac/model';

/** A battery or a queue, slot by slot, in the solver's units. */
export interface Store {
  /** What arrives in each slot, clipped to the capacity. Empty for the queue of a backlogged user. */
  readonly arrivals: Float64Array;
  /** Infinite where the store can never be full. */
  readonly capacity: number;
  /** Joules or bits in one unit. */
  readonly unit: number;
  /** The first slot in which it holds anything: 0 for a backlogged user, and the number of slots if it never does. */
  readonly opens: number;
}

/** Indexes of the four stores: battery 1, battery 2, queue 1, queue 2. User k has battery k and queue `QUEUE + k`. */
export const QUEUE = 2;
export const STORES = 4;

function store(series: readonly number[], capacity: number, unit: number): Store {
  const arrivals = new Float64Array(series.length);
  const limit = capacity / unit;
  let opens = series.length;
  let sum = 0;
  for (let slot = series.length - 1; slot >= 0; slot--) {
    const amount = series[slot] / unit;
    arrivals[slot] = amount < limit ? amount : limit;
    sum += arrivals[slot];
    if (arrivals[slot] > 0) opens = slot;
  }
  return { arrivals, capacity: sum > limit ? limit : Infinity, unit, opens };
}

function largest(series: readonly number[]): number {
  let most = 0;
  for (let slot = 0; slot < series.length; slot++) if (series[slot] > most) most = series[slot];
  return most;
}

/** The scenario's four stores. Data is in nats, and each user's energy in units of its largest arrival. */
export function storesOf(scenario: Scenario): Store[] {
  const { users } = scenario;
  return [
    ...users.map(({ energy, battery = Infinity }) => store(energy, battery, Math.min(largest(energy), battery) || 1)),
    ...users.map(({ data = [] }) => store(data, Infinity, bitsPerNat(scenario))),
  ];
}

/** The highest level after a slot at which the next arrival does not spill. */
export function roomAfter({ arrivals, capacity }: Store, slot: number): number {
  return slot + 1 < arrivals.length ? capacity - arrivals[slot + 1] : Infinity;
}
