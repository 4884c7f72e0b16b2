import { batteryRules, durationAt, prefixedUnit, type Network } from '@coopmac/model';
import type { Stores } from './stores.js';

/** How a run failed to stay alive. Such a run meets no goal, and `verify` refuses it. */
export interface Outage {
  /** The share of the time in which any user was down: in a slot that ended below its reserve. */
  readonly downtime: number;
  /** One entry for each user. */
  readonly users: readonly {
    /** The share of the time in which it was down. */
    readonly downtime: number;
    /** The first such slot, counted from 0, or `null`. */
    readonly firstSlot: number | null;
    /** Joules by which it missed its `finalCharge`, or 0. */
    readonly finalShortfall: number;
  }[];
}

/** Keeps count of who was down. */
export interface Watch {
  /** Call it as each slot has closed. Returns who is down in it. */
  note(slot: number): boolean[];
  outage(): Outage | undefined;
}

export function startWatch(network: Network, stores: Stores): Watch {
  const rules = network.users.map((_, user) => batteryRules(network, user));
  const users = rules.map(() => ({ seconds: 0, firstSlot: null as number | null, finalShortfall: 0 }));
  let [anyDown, elapsed] = [0, 0];
  return {
    note(slot) {
      const seconds = durationAt(network, slot);
      const down = users.map((record, user) => {
        const { floor = 0, finalFloor = 0 } = rules[user];
        if (slot === network.slots - 1 && finalFloor > floor) record.finalShortfall = stores.shortOf(user, finalFloor);
        if (stores.shortOf(user, floor) === 0) return false;
        record.seconds += seconds;
        record.firstSlot ??= slot;
        return true;
      });
      elapsed += seconds;
      if (down.includes(true)) anyDown += seconds;
      return down;
    },
    outage: () =>
      anyDown > 0 || users.some(({ finalShortfall }) => finalShortfall > 0)
        ? {
            downtime: anyDown / elapsed,
            users: users.map(({ seconds, ...rest }) => ({ downtime: seconds / elapsed, ...rest })),
          }
        : undefined,
  };
}

const rounded = (value: number): number => Number(value.toPrecision(3));

/** An outage in sentences. */
export function outageWarnings(outage: Outage | undefined): string[] {
  return (outage?.users ?? []).flatMap(({ downtime, firstSlot, finalShortfall }, user) => {
    const { symbol, size } = prefixedUnit(finalShortfall, 'J');
    return [
      ...(firstSlot === null
        ? []
        : [`User ${user + 1} is down for ${rounded(100 * downtime)}% of the time, first in slot ${firstSlot + 1}.`]),
      ...(finalShortfall > 0
        ? [`User ${user + 1} misses its final charge by ${rounded(finalShortfall / size)} ${symbol}.`]
        : []),
    ];
  });
}
