import { mapPair, ownSnrPerWatt, receiverSnrPerWatt, type Scenario } from '@coopmac/model';
import { allocate } from './arrays.js';
import { clip, QUEUE, STORES, type Store } from './stores.js';

const WIDTHS = {
  /** Slots in the epoch. */
  length: 1,
  /** h: SNR at the receiver for each unit of power. */
  h: 2,
  /** 1/g: power for each unit of SNR of the user's own message. 0 marks a user whose rate is held at 0. */
  invG: 2,
  /** c = √(h1·h2) where the users can beamform, or else 0. */
  cross: 1,
  /** What arrives in each store during the epoch. */
  arrival: STORES,
  /** The highest level of each store after the epoch. 0 removes that level from the problem. */
  room: STORES,
};

/** The problem that the interior point method sees: one entry for each epoch, and a strictly feasible interior. */
export interface Chain extends Readonly<Record<keyof typeof WIDTHS, Float64Array>> {
  readonly epochs: number;
  /** The first slot of each epoch, and then the number of slots. */
  readonly starts: readonly number[];
  /** The weights, scaled so that the larger is 1. */
  readonly weight: readonly [number, number];
  /** 1 for a user with a queue, 0 for a backlogged one. */
  readonly queued: readonly [number, number];
  /** Whether any user can send in any epoch. If not, the optimum is 0. */
  readonly sends: boolean;
}

function fillStore(chain: Chain, store: Store, index: number): void {
  const { starts, epochs, arrival, room } = chain;
  const { arrivals, capacity, unit } = store;
  if (arrivals.length === 0) return;
  let most = 0;
  for (let i = 0; i < epochs; i++) {
    const at = STORES * i + index;
    if (starts[i] < store.opens) {
      // The equations keep one shape if an empty battery gets a unit that reaches nobody and cannot be saved.
      if (index < QUEUE) arrival[at] = 1;
      continue;
    }
    const end = starts[i + 1];
    let sum = 0;
    for (let slot = starts[i]; slot < end; slot++) sum += clip(arrivals[slot], capacity);
    arrival[at] = sum / unit;
    // The level must leave room for the next arrival. A limit that it cannot reach is dropped.
    const limit = end < arrivals.length ? capacity - clip(arrivals[end], capacity) : Infinity;
    room[at] = limit < most + sum ? limit / unit : Infinity;
    most = Math.min(most + sum, limit);
  }
}

/**
 * Merges the slots between `starts` into epochs, and removes exactly the variables that can only be zero. Gains must
 * be constant within an epoch, and no store may open inside one.
 */
export function presolve(scenario: Scenario, stores: readonly Store[], starts: readonly number[]): Chain {
  const epochs = starts.length - 1;
  const arrays = allocate(epochs, WIDTHS);
  const { length, h, invG, cross } = arrays;
  const heaviest = Math.max(...scenario.weights);
  const weight = [scenario.weights[0] / heaviest, scenario.weights[1] / heaviest] as const;
  const queued = mapPair(scenario.users, (user) => (user.data ? 1 : 0));
  let sends = false;

  for (let i = 0; i < epochs; i++) {
    const slot = starts[i];
    length[i] = starts[i + 1] - slot;
    for (let k = 0; k < 2; k++) {
      if (slot < stores[k].opens) continue;
      const watts = stores[k].unit / scenario.slotDuration;
      const g = ownSnrPerWatt(scenario, k, slot) * watts;
      h[2 * i + k] = receiverSnrPerWatt(scenario, k, slot) * watts;
      if (g > 0 && weight[k] > 0 && slot >= stores[QUEUE + k].opens) invG[2 * i + k] = 1 / g;
    }
    if (h[2 * i] + h[2 * i + 1] > 0 && invG[2 * i] + invG[2 * i + 1] > 0) sends = true;
    else {
      // Nothing is sent, so any gain will do. A positive one leaves the sum-rate constraint its slack.
      invG.fill(0, 2 * i, 2 * i + 2);
      h[2 * i] = 1;
      h[2 * i + 1] = 0;
    }
    if (scenario.scheme === 'cooperative') cross[i] = Math.sqrt(h[2 * i]) * Math.sqrt(h[2 * i + 1]);
  }

  const chain = { epochs, starts, weight, queued, sends, ...arrays };
  stores.forEach((store, index) => {
    fillStore(chain, store, index);
  });
  return chain;
}
