// A network's channel, made ready for the proof, the solvers and the simulator, whichever way the network gives it.
import { refuseAt } from '../errors.js';
import { queueRules, type StoreRules } from '../radio/store.js';
import { markPowered } from '../radio/supply.js';
import { LIMITS } from '../scenario/limits.js';
import type { Network } from '../scenario/scenario.js';
import { quote } from '../wording.js';
import { zeros, type BuiltInMode, type Response } from './built-in/mode.js';
import { packetModes } from './built-in/packets.js';
import { schemeModes } from './built-in/schemes.js';
import { TOPOLOGIES } from './built-in/topologies.js';
import type { ChannelMode, ModeOutcome, Stream } from './channel.js';
import { guardedModes, isAmount } from './guard.js';
import { searchRange } from './search.js';

/** A mode with its defaults filled in, and with one way to ask for its best. */
export interface PricedMode extends Pick<BuiltInMode, 'name' | 'senders' | 'streams' | 'range' | 'packets' | 'beam'> {
  readonly listeners: readonly number[];
  /** For each user, the share of the mode's time that it is on air. */
  readonly airtime: readonly number[];
  /** For each user, the watts that its circuits and its listening draw. */
  readonly waking: readonly number[];
  /** Whether another mode does all that this one does, so that pricing may skip it. */
  readonly redundant: boolean;
  /** Whether it has only the empty setting. */
  readonly isFixed: boolean;
  readonly isBuiltIn: boolean;
  /** Whether what `best` finds bounds every setting. */
  readonly proves: boolean;
  /** Whether this is one of its settings. */
  accepts(setting: unknown): boolean;
  /** Its answer may be shared between calls, so do not change it. */
  at(slot: number, setting: number[]): ModeOutcome;
  /** Every price must be above 0. */
  best(slot: number, worth: number[], price: number[]): Response;
}

/** What the slots of a network can do. */
export interface Physics {
  readonly network: Network;
  /** The name of its channel or scheme. */
  readonly name: string;
  readonly modes: readonly PricedMode[];
  /** Whether every mode does. */
  readonly proves: boolean;
  /** Whether bits go from one user's queue into another's. */
  readonly handsOn: boolean;
  /** For each user, whether bits join its queue from another's. */
  readonly handed: readonly boolean[];
}

/** Σ worth·rates − Σ price·powers. */
export function marginOf({ rates, powers }: ModeOutcome, worth: readonly number[], price: readonly number[]): number {
  let sum = 0;
  for (let stream = 0; stream < rates.length; stream++) sum += worth[stream] * rates[stream];
  for (let user = 0; user < powers.length; user++) sum -= price[user] * powers[user];
  return sum;
}

const NO_SETTING: Response = { setting: [] };

function responder(mode: ChannelMode & Partial<BuiltInMode>): PricedMode['best'] | undefined {
  const { range, concave = false } = mode;
  if (mode.respond) return mode.respond.bind(mode);
  if (mode.best) {
    return (slot, worth, price) => ({
      setting: mode.best?.(slot, worth, price) ?? [],
      atMost: mode.atMost?.(slot, worth, price),
    });
  }
  return (
    range && ((slot, worth, price) => searchRange((x) => marginOf(mode.at(slot, x), worth, price), range, concave))
  );
}

function pricedMode({ users }: Network, mode: ChannelMode & Partial<BuiltInMode>): PricedMode {
  const { name, senders, listeners = [], streams, range, packets, redundant = false } = mode;
  const best = responder(mode);
  const size = mode.size ?? range?.length ?? (best ? undefined : 0);
  const fits = (value: number, at: number): boolean =>
    isAmount(value) && (!range || (value >= range[at][0] && value <= range[at][1]));
  return {
    name,
    senders,
    listeners,
    streams,
    range,
    packets,
    redundant,
    airtime: mode.airtime ?? users.map((_, user) => Number(senders.includes(user))),
    waking: users.map(({ circuitPower = 0, listenPower = 0 }, user) =>
      listeners.includes(user) ? circuitPower + listenPower : senders.includes(user) ? circuitPower : 0,
    ),
    isFixed: !best,
    isBuiltIn: mode.size !== undefined,
    proves: !range || mode.concave === true,
    accepts: (setting) => Array.isArray(setting) && setting.length === (size ?? setting.length) && setting.every(fits),
    at: mode.at.bind(mode),
    best: best ?? (() => NO_SETTING),
    beam: mode.beam?.bind(mode),
  };
}

function modesOf(network: Network): ChannelMode[] {
  const { channel, users } = network;
  if (typeof channel === 'object') return guardedModes(channel, network);
  if (channel !== undefined) return TOPOLOGIES[channel](network);
  return users[0].packets ? packetModes(network) : schemeModes(network);
}

const isHanded = (modes: readonly { streams: Stream[] }[], user: number): boolean =>
  modes.some(({ streams }) => streams.some(({ to }) => to === user));

/** Throws an `InputError` for a channel that does not fit the network, or that has too many modes for its slots. */
export function physicsOf(network: Network): Physics {
  const { channel, scheme, slots, users } = network;
  const name = typeof channel === 'object' ? channel.name : (channel ?? scheme);
  const modes = modesOf(network);
  if (modes.length * slots > LIMITS.modeSlots) {
    const size = `${quote(name)} has ${modes.length} modes here, which times ${slots} slots is over the limit of ${LIMITS.modeSlots}`;
    refuseAt(
      'slots',
      `${size}. Use at most ${Math.floor(LIMITS.modeSlots / modes.length)} slots, or fewer users or modes.`,
    );
  }
  const handed = users.map((_, user) => channel !== undefined && isHanded(modes, user));
  users.forEach(({ data, deadline, buffer }, user) => {
    const path = `users[${user}]`;
    if (handed[user] && deadline !== undefined) {
      const cause = `the channel ${quote(name)} hands this user bits, whose age is not kept`;
      refuseAt(`${path}.deadline`, `${path}.deadline cannot hold: ${cause}. Leave it out, or give a "buffer".`);
    }
    if (!handed[user] && !data && buffer !== undefined) {
      refuseAt(
        `${path}.buffer`,
        `${path}.buffer needs data, but this user is backlogged. Give it "data", or leave it out.`,
      );
    }
  });
  const priced = modes.map((mode) => pricedMode(network, mode));
  return {
    network,
    name,
    modes: priced,
    proves: priced.every(({ proves }) => proves),
    handsOn: handed.includes(true),
    handed,
  };
}

/** Each user's queue, or `undefined` where it is backlogged. A user that is handed bits never is. */
export function queuesOf({ network, handed }: Physics): (StoreRules | undefined)[] {
  const users = network.users.map((user, k) =>
    handed[k] && !user.data ? { ...user, data: zeros(network.slots) } : user,
  );
  const filled = handed.includes(true) ? { ...network, users } : network;
  return users.map((_, user) => queueRules(filled, user));
}

/** For each user, 1 in the slots where some schedule leaves it any energy, that of a beacon included. */
export function poweredUsers({ network, modes }: Physics): Uint8Array[] {
  const powered = network.users.map(() => new Uint8Array(network.slots));
  const price = network.users.map(() => 1);
  for (const mode of modes) {
    const worth = zeros(mode.streams.length);
    for (let slot = 0; slot < network.slots && !mode.isBuiltIn; slot++) {
      const setting = mode.range?.map(([low]) => low) ?? mode.best(slot, worth, price).setting;
      mode.at(slot, setting).draws?.forEach((watts, user) => watts < 0 && (powered[user][slot] = 1));
    }
  }
  markPowered(network, powered);
  return powered;
}
