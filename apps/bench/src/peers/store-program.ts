/** The batteries and queues of the conic program: one recursion each, which keeps the matrix banded. */
import { total } from '@coopmac/model';
import { addNonnegative, constant, sum, times, ZERO, type Affine, type ConicProgram } from './conic-program.js';

/** A battery or a queue, in a unit near its mean arrival. Each list has one entry for each slot. */
export interface StoreTerms {
  /** What enters at the start of the slot. None exceeds the capacity. */
  readonly arrivals: readonly number[];
  readonly capacities: readonly number[];
  /** The least level at the end of a slot, before its leak. */
  readonly floor: (slot: number) => number;
  /** What the slot takes out. It is negative where the slot puts something in. */
  readonly uses: readonly Affine[];
  /** Whether the slot's use can be negative. */
  readonly deposits: (slot: number) => boolean;
  /** η: the share that is kept of what a slot puts in. */
  readonly efficiency: number;
  /** δ: the share of the level that is left after the slot. */
  readonly retention: (slot: number) => number;
  /** Whether a slot may have to throw something away. Where it can always be used up, the balance is an equality. */
  readonly spills: boolean;
}

/** floor ≤ level ≤ δ·level before + arrival − max(use, η·use), with room left for the next arrival. */
export function addStore(program: ConicProgram, store: StoreTerms): void {
  const { arrivals, capacities, floor, uses, deposits, efficiency, retention, spills } = store;
  const inflow = total(arrivals) - total(uses.map((use) => use.constant));
  // A level wanders like a random walk, to about √N mean arrivals.
  const wander = inflow / Math.sqrt(arrivals.length);
  let before = ZERO;
  uses.forEach((use, slot) => {
    const isLast = slot + 1 === uses.length;
    const delta = retention(slot);
    const room = isLast
      ? Infinity
      : Math.min(capacities[slot + 1] - arrivals[slot + 1], delta * capacities[slot]) / delta;
    const held = sum(before, constant(arrivals[slot]));
    const isEmpty = held.constant === 0 && held.terms.length === 0 && !deposits(slot);
    const least = floor(slot);
    const isFree = room > least && !isEmpty;
    const above = isFree ? times(Math.max(1, Math.min(capacities[slot], wander)), addNonnegative(program)) : ZERO;
    const level = sum(constant(least), above);
    for (const factor of efficiency < 1 && deposits(slot) ? [1, efficiency] : [1]) {
      const balance = sum(held, times(-factor, use), times(-1, level));
      if (balance.terms.length > 0) (spills ? program.nonnegative : program.zero).push(balance);
    }
    if (isFree && room < Infinity) program.nonnegative.push(sum(constant(room), times(-1, level)));
    // What a floor holds beyond the room spills with the next arrival.
    before = times(delta, isFree ? level : constant(Math.min(least, room)));
  });
}
