import type { Network } from '../scenario/scenario.js';

/** The built-in channels that a scenario can name in place of a scheme. */
export type ChannelName = 'broadcast' | 'multi-hop' | 'diamond';

/** What a mode does at one setting. */
export interface ModeOutcome {
  /** Bits a second for each stream. */
  rates: number[];
  /** Watts radiated by each user of the network. */
  powers: number[];
  /** Further watts that each user draws, whatever the setting. A negative one is power that the user receives. */
  draws?: number[] | undefined;
}

/** Bits on their way out of a user's queue. Users are counted from 0. */
export interface Stream {
  /** The user whose queue they leave. */
  from: number;
  /** The user whose queue they join. Absent where they reach the receiver. */
  to?: number | undefined;
}

/**
 * One thing that the radios can do in a share of a slot. A **setting** is a list of numbers, none negative, whose
 * meaning is the mode's own, such as its powers. A mode with neither `best` nor `range` has only the empty setting.
 */
export interface ChannelMode {
  /** Names it in results. The names of a channel's modes are distinct. */
  name: string;
  /** The users that send, counted from 0. They draw their `circuitPower`. */
  senders: number[];
  /** The users that listen. They draw their `circuitPower` and their `listenPower`. */
  listeners?: number[] | undefined;
  /** Where bits go. */
  streams: Stream[];
  /** For each user, the share of the mode's time that counts against its `dutyCycle`. By default 1 for a sender. */
  airtime?: number[] | undefined;
  /** The physics: something achievable, for every setting. */
  at(slot: number, setting: number[]): ModeOutcome;
  /**
   * The setting with the most Σ worth·rates − Σ price·powers, within each user's `peakPower`. There is a worth for each
   * stream, which may be negative, and a price above 0 for each user. The proof is as true as this function.
   */
  best?(slot: number, worth: number[], price: number[]): number[];
  /** Where `best` is found by a search: a value of that sum that no setting exceeds. The bound then uses this. */
  atMost?(slot: number, worth: number[], price: number[]): number;
  /** In place of `best`: the limits of one or two numbers, which are then searched. */
  range?: [number, number][] | undefined;
  /** That the profit is concave in the setting at any prices, so that the search finds the best and proves it. */
  concave?: boolean | undefined;
}

/**
 * What a slot can do. A slot is shared out among modes at settings, and all users sleep in what is left, so a channel
 * need not be convex. Give one to a network as `{ ...network, channel }`.
 *
 * @example
 * ```ts
 * import { checkChannel, paperExample, type Channel } from '@coopmac/model';
 *
 * // Users take turns at one speed: 1 Mbit/s for 5 mW. Such a mode needs no setting.
 * const channel: Channel = {
 *   name: 'one speed',
 *   modes: ({ users }) =>
 *     users.map((_, k) => ({
 *       name: `user ${k + 1}`,
 *       senders: [k],
 *       streams: [{ from: k }],
 *       at: () => ({ rates: [1e6], powers: users.map((_, j) => (j === k ? 0.005 : 0)) }),
 *     })),
 * };
 * console.log(checkChannel(channel, paperExample)); // []
 * ```
 */
export interface Channel {
  /** Shown in messages. */
  name: string;
  /** Its modes for this network. */
  modes(network: Network): ChannelMode[];
}
