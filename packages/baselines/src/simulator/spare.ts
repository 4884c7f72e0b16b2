// What a node can draw and still sleep through a time without harvest.
import { batteryRules, durationAt, gainAt, type Network } from '@coopmac/model';
import { sleepEnergy } from '@coopmac/model/internal';
import { takeable, type Held } from './stores.js';

/** Sums of the first so many slots' amounts. */
function runningSums(slots: number, amount: (slot: number) => number): Float64Array {
  const sums = new Float64Array(slots + 1);
  for (let slot = 0; slot < slots; slot++) sums[slot + 1] = sums[slot] + amount(slot);
  return sums;
}

/** Gives the joules that each user can draw and still sleep for so many seconds after a slot, with no harvest. */
export function sparing(network: Network): (slot: number, held: Held, seconds: number) => number[] {
  const { slots, users } = network;
  const rules = users.map((_, user) => batteryRules(network, user));
  const elapsed = runningSums(slots, (slot) => durationAt(network, slot));
  const slept = users.map(({ sleepPower }, user) =>
    typeof sleepPower === 'object' ? runningSums(slots, (slot) => sleepEnergy(network, user, slot)) : undefined,
  );
  return (slot, { battery, stored, fresh }, seconds) =>
    users.map(({ sleepPower = 0, leakage = 0 }, user) => {
      const { floor = 0, finalFloor = 0, capacity } = rules[user];
      const toEnd = elapsed[slots] - elapsed[slot + 1];
      const span = Math.min(seconds, toEnd);
      // A sleep power that varies is not known ahead. It is taken to be as now, or its mean so far if that is more.
      const watts = Math.max(gainAt(sleepPower, slot), (slept[user]?.[slot + 1] ?? 0) / elapsed[slot + 1]);
      const needed = (toEnd <= seconds ? finalFloor : floor) + watts * span;
      if (needed === 0) return Math.max(battery[user], 0);
      // A slot's leak follows its floor, so the present slot leaks too, and the last one does not.
      const leaking = span > 0 ? span + Math.max(durationAt(network, slot) - durationAt(network, slots - 1), 0) : 0;
      const kept = Math.min(needed * Math.exp(leakage * leaking), capacity);
      return Math.max(takeable(rules[user], stored[user], fresh[user], kept) - sleepEnergy(network, user, slot), 0);
    });
}
