import { gainAt, gainBetween, type Network, type Packet } from '../../scenario/scenario.js';
import type { ChannelMode } from '../channel.js';

/** A best setting, and where a search found it, a value of Σ worth·rates − Σ price·powers that none exceeds. */
export interface Response {
  readonly setting: number[];
  readonly atMost?: number | undefined;
}

/**
 * A mode of ours. Its settings hold the rates, and the powers where the rates leave those open. They come from a convex
 * set, so the mean of several gives the same bits for no more energy.
 */
export interface BuiltInMode extends ChannelMode {
  /** How many numbers a setting has. */
  readonly size: number;
  /** Whether another mode does all that this one does, at no more cost. */
  readonly redundant?: boolean;
  /** The packet of the sender, and then that of its relay. */
  readonly packets?: readonly { readonly user: number; readonly packet: Packet }[];
  /** `best` and `atMost` from one search. */
  respond?(slot: number, worth: number[], price: number[]): Response;
  /** Each sender's watts for the joint beam. */
  beam?(setting: readonly number[]): number[];
}

/** Bits a second in one nat of rate. */
export const bitRate = ({ bandwidth }: Network): number => bandwidth / Math.LN2;

/** The SNR for each watt that a user sends: h at the receiver, or g at the user `to`. */
export function snrPerWatt(network: Network, slot: number, from: number, to?: number): number {
  return to === undefined
    ? gainAt(network.users[from].receiverGain, slot) / network.receiverNoise
    : gainAt(gainBetween(network, from, to), slot) / network.partnerNoise;
}

export function zeros(length: number): number[] {
  const list = new Array<number>(length);
  for (let at = 0; at < length; at++) list[at] = 0;
  return list;
}

/** Adds an item to a list in order of falling key, after its equals. For a few items this is far faster than `sort`. */
export function insertFalling<T>(items: T[], keys: number[], item: T, key: number): void {
  let at = items.length;
  for (; at > 0 && keys[at - 1] < key; at--) {
    items[at] = items[at - 1];
    keys[at] = keys[at - 1];
  }
  items[at] = item;
  keys[at] = key;
}

/** Users as a name shows them: `1+3`. */
export const numbered = (users: readonly number[]): string => users.map((user) => user + 1).join('+');
