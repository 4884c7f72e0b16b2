// What a node that must stay alive can spare. Measured from the level that it must keep, its battery is an ordinary one.
import type { Network, User } from '../scenario/scenario.js';
import { leastLevels } from './alive.js';
import { batteryRules, floorAt } from './store.js';
import { sleepEnergy, transferTo } from './taken.js';

/** A difference below this share of its terms is rounding. */
const ROUNDING = 1e-12;

/** Whether a user sleeps at a cost, or has a floor. */
export const mustSurvive = ({ sleepPower, reserve, finalCharge }: User): boolean =>
  Boolean(sleepPower) || Boolean(reserve) || Boolean(finalCharge);

/** One user's battery above its base, in joules, with one entry for each slot. */
export interface Spare {
  /** A level that no schedule ends the slot below: the least that survives or, where a partner can help, the floor. */
  readonly base: Float64Array;
  /** What a silent slot adds to the level above the base, if it began at the base. Only help can make it negative. */
  readonly gain: Float64Array;
  /** The most that can be left above the base after the slot, before its leak. More would spill. */
  readonly room: Float64Array;
}

export function spareOf(network: Network, user: number): Spare {
  const { slots } = network;
  const rules = batteryRules(network, user);
  const { arrivals, capacity, efficiency, bypass, retention, retentions } = rules;
  const isHelped = transferTo(network, user) > 0;
  const base = isHelped
    ? new Float64Array(slots).map((_, slot) => floorAt(rules, slot, slots))
    : leastLevels(network, user);
  const gain = new Float64Array(slots);
  const room = new Float64Array(slots);
  const less = (more: number, fewer: number): number => (Math.abs(more - fewer) <= ROUNDING * more ? 0 : more - fewer);
  let carried = rules.initial;
  for (let slot = 0; slot < slots; slot++) {
    const sleep = sleepEnergy(network, user, slot);
    const surplus = arrivals[slot] - sleep;
    const filled = bypass ? carried + arrivals[slot] : Math.min(carried + efficiency * arrivals[slot], capacity);
    const lost = bypass && surplus > 0 ? (1 - efficiency) * surplus : 0;
    const net = bypass && capacity === 0 ? less(filled, sleep) : less(filled, base[slot] + sleep + lost);
    gain[slot] = isHelped || net > 0 ? net : 0;
    room[slot] = capacity < Infinity ? Math.max(less(capacity, base[slot]), 0) : Infinity;
    const kept = retentions ? retentions[slot] : retention;
    if (slot > 0 && !bypass && capacity < Infinity) {
      const before = retentions ? retentions[slot - 1] : retention;
      const free = Math.max(less(capacity, filled), 0);
      if (before * room[slot - 1] > free) room[slot - 1] = free / before;
    }
    carried = kept * base[slot];
  }
  return { base, gain, room };
}

/** For each user, 1 in the slots where some schedule leaves it energy beyond what staying alive takes, and otherwise 0. */
export function spareSlots(network: Network): Uint8Array[] {
  const { slots, users } = network;
  const spares = users.map((_, user) => spareOf(network, user));
  const free = users.map(() => new Uint8Array(slots));
  for (let slot = 0; slot < slots; slot++) {
    for (let k = 0; k < users.length; k++) {
      const { gain, room } = spares[k];
      if (!(gain[slot] > 0 || (slot > 0 && free[k][slot - 1] === 1 && room[slot - 1] > 0))) continue;
      free[k][slot] = 1;
      if (users[k].transferEfficiency !== undefined) free[1 - k][slot] = 1;
    }
  }
  return free;
}
