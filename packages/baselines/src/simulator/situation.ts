import { batteryRules, durationAt, gainAt, presentUsers, quote, sliceScenario, type Network } from '@coopmac/model';
import { asScenario, sleepEnergy } from '@coopmac/model/internal';
import { checkCount, checkKeepBack, KEEP_BACK } from '../options.js';
import type { NetworkSituation, Waiting } from '../policy.js';
import { toActions } from '../slot/actions.js';
import { afterPassing } from '../slot/plan.js';
import { bestPlan, type Radios } from '../slot/spend.js';
import { takeable, type Held } from './stores.js';

/** The oldest bits leave first and are lost first, so a queue holds the latest arrivals. */
function waitingIn(network: Network, slot: number, data: readonly number[], queue: number): Waiting[] {
  const lots: Waiting[] = [];
  // What is left below this is rounding, and would be taken for bits older than any that wait.
  for (let [past, left, age] = [slot, queue, 0]; past >= 0 && left > 1e-12 * queue; past--) {
    if (past < slot) age += durationAt(network, past);
    if (data[past] > 0) lots.push({ bits: Math.min(data[past], left), age });
    left -= data[past];
  }
  return lots.reverse();
}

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

/**
 * Gives what a policy sees in each slot. The network stays inside the closures, and they hand out only copies of the
 * slots up to the present.
 */
export function situations(radios: Radios): (slot: number, held: Held) => NetworkSituation {
  const { network } = radios;
  const isLink = network.users.length === 1;
  const shown = isLink ? asScenario(network) : network;
  const padded = (list: number[]): number[] => (isLink ? [...list, 0] : list);
  const count = presentUsers(network).length;
  const spareOf = sparing(network);
  /** A list that a policy gave `spend`, checked. */
  const amounts = (what: string, given: unknown): number[] =>
    network.users.map((_, user) => {
      const asked = (given as Partial<unknown[]> | undefined)?.[user] ?? (user < count ? undefined : 0);
      if (typeof asked === 'number' && asked >= 0) return asked;
      throw new RangeError(
        `spend got ${quote(asked)} for user ${user + 1}. Give a list with the ${what} of each user, not negative.`,
      );
    });

  return (slot, held) => {
    const { battery, queue, stored, fresh } = held;
    const slotsLeft = network.slots - slot;
    return {
      slot,
      slotsLeft,
      seconds: durationAt(network, slot),
      battery: padded(battery.map((joules) => Math.max(joules, 0))),
      level: padded(stored.map((joules, user) => joules + fresh[user])),
      fresh: padded([...fresh]),
      queue: padded([...queue]),
      waiting(user) {
        if (!(Number.isInteger(user) && user >= 0 && user < shown.users.length)) {
          throw new RangeError(
            `waiting got ${String(user)}. Give a user's index, from 0 to ${shown.users.length - 1}.`,
          );
        }
        const bits = queue.at(user) ?? 0;
        if (bits === 0 || bits === Infinity) return [];
        const lots = waitingIn(network, slot, shown.users[user].data ?? [], bits);
        // Bits that were handed in have lost their age.
        const handed = lots.reduce((rest, lot) => rest - lot.bits, bits);
        return handed > 1e-9 * bits ? [...lots, { bits: handed, age: 0 }] : lots;
      },
      timetable(slots) {
        if (slots !== 0) checkCount('The length of a timetable', slots);
        return Array.from({ length: Math.min(slots, slotsLeft - 1) }, (_, ahead) =>
          durationAt(network, slot + 1 + ahead),
        );
      },
      history(slots = Infinity) {
        checkCount('The length of a history', slots);
        const past = sliceScenario(shown, Math.max(slot + 1 - slots, 0), slot + 1);
        const users = past.users.map((radio, user) => {
          const { finalCharge, packets } = shown.users[user];
          if (finalCharge === undefined && !packets) return radio;
          return { ...radio, finalCharge, packets: packets?.map((packet) => ({ ...packet })) };
        });
        return { ...past, users, weights: [...shown.weights] };
      },
      spare(seconds = KEEP_BACK) {
        checkKeepBack(seconds);
        return padded(spareOf(slot, held, seconds));
      },
      spend(joules, offered, values) {
        const upTo = (asked: number[], most: readonly number[]): number[] =>
          asked.map((each, user) => Math.min(each, Math.max(most[user], 0)));
        const passed = offered ? upTo(amounts('joules', offered), battery) : battery.map(() => 0);
        const budget = upTo(amounts('joules', joules), afterPassing(network, battery, passed));
        const checked = values && { worth: amounts('worth', values.worth), price: amounts('price', values.price) };
        const actions = toActions(radios, { ...bestPlan(radios, slot, { battery: budget, queue }, checked), passed });
        return isLink ? [...actions, { phases: [] }] : actions;
      },
    };
  };
}
