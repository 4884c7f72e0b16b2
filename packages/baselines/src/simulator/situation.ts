import { durationAt, presentUsers, quote, sliceScenario, type Network } from '@coopmac/model';
import { asScenario } from '@coopmac/model/internal';
import { checkCount, checkKeepBack, KEEP_BACK } from '../options.js';
import type { NetworkSituation, Waiting } from '../policy.js';
import { toActions } from '../slot/actions.js';
import { afterPassing } from '../slot/plan.js';
import type { Radios } from '../slot/radios.js';
import { bestPlan } from '../slot/spend.js';
import { sparing } from './spare.js';
import type { Held } from './stores.js';

/** The oldest bits leave first and are lost first, so a queue holds the latest arrivals. */
function waitingIn(network: Network, slot: number, data: readonly number[], queue: number): Waiting[] {
  const lots: Waiting[] = [];
  // What is left below this is rounding, and would be taken for bits older than any that wait.
  for (let [past, left, age] = [slot, queue, 0]; past >= 0 && left > 1e-12 * queue; past--) {
    if (past < slot) age += durationAt(network, past);
    if (data[past] > 0) lots.push({ bits: Math.min(data[past], left), age });
    left -= data[past];
  }
  // Bits that were handed in have lost their age.
  const handed = lots.reverse().reduce((rest, lot) => rest - lot.bits, queue);
  return handed > 1e-9 * queue ? [...lots, { bits: handed, age: 0 }] : lots;
}

/** A copy of the slots from `start` to before `end`. A slice has no final charge, but a policy may know of it. */
function historyOf(network: Network, start: number, end: number): Network {
  const past = sliceScenario(network, start, end);
  const users = past.users.map((radio, user) => {
    const { finalCharge, packets } = network.users[user];
    if (finalCharge === undefined && !packets) return radio;
    return { ...radio, finalCharge, packets: packets?.map((packet) => ({ ...packet })) };
  });
  return { ...past, users, weights: [...network.weights] };
}

const upTo = (asked: readonly number[], most: readonly number[]): number[] =>
  asked.map((each, user) => Math.min(each, Math.max(most[user], 0)));

/** Gives a policy's `spend` for a slot. */
function spending(radios: Radios): (slot: number, held: Held) => NetworkSituation['spend'] {
  const { network } = radios;
  const count = presentUsers(network).length;
  /** A list that a policy gave `spend`, checked. */
  const amounts = (what: string, given: unknown): number[] =>
    network.users.map((_, user) => {
      const asked = (given as Partial<unknown[]> | undefined)?.[user] ?? (user < count ? undefined : 0);
      if (typeof asked === 'number' && asked >= 0) return asked;
      throw new RangeError(
        `spend got ${quote(asked)} for user ${user + 1}. Give a list with the ${what} of each user, not negative.`,
      );
    });

  return (slot, { battery, queue }) =>
    (joules, offered, values) => {
      const passed = offered ? upTo(amounts('joules', offered), battery) : battery.map(() => 0);
      const budget = upTo(amounts('joules', joules), afterPassing(network, battery, passed));
      const checked = values && { worth: amounts('worth', values.worth), price: amounts('price', values.price) };
      const actions = toActions(radios, { ...bestPlan(radios, slot, { battery: budget, queue }, checked), passed });
      return network.users.length === 1 ? [...actions, { phases: [] }] : actions;
    };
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
  const spareOf = sparing(network);
  const spendIn = spending(radios);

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
        return bits === 0 || bits === Infinity ? [] : waitingIn(network, slot, shown.users[user].data ?? [], bits);
      },
      timetable(slots) {
        if (slots !== 0) checkCount('The length of a timetable', slots);
        return Array.from({ length: Math.min(slots, slotsLeft - 1) }, (_, ahead) =>
          durationAt(network, slot + 1 + ahead),
        );
      },
      history(slots = Infinity) {
        checkCount('The length of a history', slots);
        return historyOf(shown, Math.max(slot + 1 - slots, 0), slot + 1);
      },
      spare(seconds = KEEP_BACK) {
        checkKeepBack(seconds);
        return padded(spareOf(slot, held, seconds));
      },
      spend: spendIn(slot, held),
    };
  };
}
