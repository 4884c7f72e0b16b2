import type { Network } from '../scenario/scenario.js';
import type { NetworkReplay } from './accounts.js';

/** Levels that differ by less than this share of the highest are the same, and the first of them counts. */
const TIE = 1e-7;

/** The least that a battery holds at the end of any slot, before its leak, which is where its `reserve` applies. */
export interface LowestCharge {
  /** The index of the first slot that ends so low, from 0. */
  readonly slot: number;
  /** What the battery holds then. */
  readonly joules: number;
  /** The same as a share of the `battery`, or `null` where that is unlimited or 0. */
  readonly share: number | null;
}

/** How low a user's battery gets in a schedule that was replayed, and when. Users are counted from 0. */
export function lowestCharge(network: Network, replayed: NetworkReplay, user: number): LowestCharge {
  const { level, leaked } = replayed.users[user].battery;
  const levels = level.map((joules, slot) => joules + leaked[slot]);
  const joules = levels.reduce((least, each) => Math.min(least, each));
  const tie = TIE * levels.reduce((most, each) => Math.max(most, each));
  const { battery } = network.users[user];
  return { slot: levels.findIndex((each) => each <= joules + tie), joules, share: battery ? joules / battery : null };
}
