// A network that ends early: after some whole slots, or at a moment inside the last of them.
import { durationAt, mapSeries, sliceScenario, total, type Network } from '@coopmac/model';
import { keepingAlive } from './alive.js';

/**
 * Seconds of all slots together.
 *
 * @internal
 */
export function lengthOf({ durations, slots, slotDuration }: Network): number {
  return durations ? total(durations) : slots * slotDuration;
}

/** A moment inside a slot after which some arrival is past its deadline. */
export interface Expiry {
  /** Seconds from the start. */
  readonly time: number;
  readonly bits: number;
}

/** The ways in which a network can end early, all at equal weights, and all leaving what its nodes need to live on. */
export interface Cuts {
  /** The seconds that so many slots last. */
  timeOf(slots: number): number;
  /** So many slots, of which the last ends at `time` if that is given. */
  at(slots: number, time?: number): Network;
  /**
   * Those inside the last of so many slots, in order. A slot that is cut off before one may still send that arrival,
   * which the whole slot may not. So the optimum rises with the time only from one of them to the next.
   */
  expiries(slots: number): readonly Expiry[];
}

/** Times that differ by less than this share are one. */
const ROUNDING = 1e-12;

function expiriesBySlots({ users }: Network, ends: Float64Array): Map<number, Expiry[]> {
  const found = new Map<number, Expiry[]>();
  for (const { data = [], deadline = Infinity } of users) {
    for (let arrival = 0, slots = 1; arrival < data.length; arrival++) {
      const time = ends[arrival] + deadline;
      while (slots < ends.length && time >= ends[slots] * (1 - ROUNDING)) slots++;
      if (slots === ends.length) break;
      if (data[arrival] === 0 || time <= ends[slots - 1] * (1 + ROUNDING)) continue;
      if (!found.has(slots)) found.set(slots, []);
      found.get(slots)?.push({ time, bits: data[arrival] });
    }
  }
  for (const list of found.values()) list.sort((a, b) => a.time - b.time);
  return found;
}

export function cutsOf(network: Network): Cuts {
  const ends = new Float64Array(network.slots + 1);
  for (let slots = 1; slots < ends.length; slots++)
    ends[slots] = network.durations ? ends[slots - 1] + network.durations[slots - 1] : slots * network.slotDuration;
  const expiries = expiriesBySlots(network, ends);
  const alive = keepingAlive(network);
  const weights = network.users.map(() => 1);
  return {
    timeOf: (slots) => ends[slots],
    expiries: (slots) => expiries.get(slots) ?? [],
    at(slots, time = Infinity) {
      const whole: Network = { ...sliceScenario(network, 0, slots), weights };
      if (time >= ends[slots]) return alive(whole);
      const durations = Array.from({ length: slots }, (_, slot) => durationAt(network, slot));
      durations[slots - 1] = time - ends[slots - 1];
      return alive(mapSeries({ ...whole, durations }, (series) => series));
    },
  };
}
