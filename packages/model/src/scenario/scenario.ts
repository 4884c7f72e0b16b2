import type { Channel, ChannelName } from '../channel/channel.js';

/** One value for each user: index 0 is user 1. */
export type Pair<T> = readonly [T, T];

/**
 * `cooperative` users overhear each other and beamform, `independent` is the ordinary multiple access channel, and in
 * `time-division` one user sends at a time. `adaptive` mixes all of these within each slot.
 */
export type Scheme = 'cooperative' | 'independent' | 'time-division' | 'adaptive';

/** A power gain, without unit: one number for all slots, or one for each. */
export type Gain = number | readonly number[];

/** One way in which a packet radio can send, with what it costs. */
export interface Packet {
  /** Such as `SF9`. A user's packets have distinct names. */
  readonly name: string;
  /** Bits of the user's data in one packet. */
  readonly payload: number;
  /** Seconds on air. */
  readonly airtime: number;
  /** Joules for one packet, all told: waking, sending, and waiting for an answer. */
  readonly energy: number;
  /** Watts radiated. It is needed only beside `sensitivity`. */
  readonly power?: number | undefined;
  /** The least watts that a listener must get. Absent where the packet is always heard. */
  readonly sensitivity?: number | undefined;
  /** What `airtime` was worked out from, if it was: LoRa's spreading factor, its hertz, and the bits of its header. */
  readonly lora?:
    | {
        /** From 7 to 12. */
        readonly spreadingFactor: number;
        /** Hertz. */
        readonly bandwidth: number;
        /** Bits that are sent beside the payload. */
        readonly header: number;
      }
    | undefined;
  /** What `energy` was worked out from, if it was: the watts drawn while on air. */
  readonly draw?: number | undefined;
  /** Joules on top of that. Absent means 0. */
  readonly overhead?: number | undefined;
}

/** One radio: what arrives at it, and how well it is heard. */
export interface User {
  /** Joules that arrive at the start of each slot. */
  readonly energy: readonly number[];
  /** Bits that arrive at the start of each slot. Absent for a backlogged user, whose queue never empties. */
  readonly data?: readonly number[] | undefined;
  /** Power gain from this user to the receiver. */
  readonly receiverGain: Gain;
  /** Power gain from this user to any other. */
  readonly partnerGain: Gain;
  /** Power gain from this user to each user, in their order. It replaces `partnerGain`, and its own entry is ignored. */
  readonly partnerGains?: readonly Gain[] | undefined;
  /** Capacity in joules. Absent where it is unlimited. */
  readonly battery?: number | undefined;
  /** Watts that own and common power together never exceed. Absent where there is no limit. */
  readonly peakPower?: number | undefined;
  /** Watts drawn whenever the user is awake. Absent means 0. */
  readonly circuitPower?: number | undefined;
  /** Watts drawn on top of that while it overhears its partner. Absent means 0. */
  readonly listenPower?: number | undefined;
  /** The share of the amplifier's power that is radiated. Absent means 1. */
  readonly amplifierEfficiency?: number | undefined;
  /** Joules in the battery before the first arrival. Absent means 0. */
  readonly initialEnergy?: number | undefined;
  /** η: the share of a joule that survives being stored. Absent means 1. */
  readonly storageEfficiency?: number | undefined;
  /** Whether a slot's harvest may be spent in that slot without being stored. Absent means false. */
  readonly bypass?: boolean | undefined;
  /** Per second: the battery's level falls by the factor exp(−leakage · τ) in a slot of τ seconds. Absent means 0. */
  readonly leakage?: number | undefined;
  /** α: the user may pass energy to its partner, who gets this share of it. Absent where it may not. */
  readonly transferEfficiency?: number | undefined;
  /** Seconds. Bits that cannot leave so soon after they arrive are lost. Absent where they wait for ever. */
  readonly deadline?: number | undefined;
  /** Bits that the queue holds. The oldest beyond that are lost. Absent where it is unlimited. */
  readonly buffer?: number | undefined;
  /** Watts drawn all the time, asleep or awake: one number, or one for each slot. Absent means 0. */
  readonly sleepPower?: number | readonly number[] | undefined;
  /** `initialEnergy` as a share of `battery`. At most one of the two is given. */
  readonly initialCharge?: number | undefined;
  /** The share of `battery` that must be left at the end of every slot, before its leak. Absent means 0. */
  readonly reserve?: number | undefined;
  /** The same for the last slot. Absent means 0. */
  readonly finalCharge?: number | undefined;
  /** The share of each slot in which the user may be a sender. Absent means 1. */
  readonly dutyCycle?: number | undefined;
  /** The ways in which a packet radio can send. Absent for a radio at Shannon's rates. */
  readonly packets?: readonly Packet[] | undefined;
  /** Volts. They only let a current stand for this user's powers, and a charge for its energies. */
  readonly voltage?: number | undefined;
}

/**
 * A checked problem in SI units, with any number of users. The fields of real radios are absent where they were not
 * given, and every other default is filled in. Unless it has a {@link Channel} of your own, it is plain data and a valid
 * scenario file, so `{ ...network, weights: [1, 0] }`, `JSON.stringify` and `structuredClone` all work on it.
 */
export interface Network {
  /** Format version. */
  readonly version: 1;
  /** Whether the users cooperate. A `channel` sets it aside. */
  readonly scheme: Scheme;
  /** What a slot can do, in place of the scheme: a built-in channel by its name, or your own. */
  readonly channel?: ChannelName | Channel | undefined;
  /** Named numbers or series, for your own channel to read. */
  readonly parameters?: Readonly<Record<string, number | readonly number[]>> | undefined;
  /** Each user's priority μ: not negative, and not all zero. */
  readonly weights: readonly number[];
  /** Seconds of each slot. Where there are `durations`, those count, and this is their mean. */
  readonly slotDuration: number;
  /** Seconds of each slot, where they differ. */
  readonly durations?: readonly number[] | undefined;
  /** A file's `slotDuration` that its `durations` contradict. It only gives a warning. */
  readonly ignoredSlotDuration?: number | undefined;
  /** Hertz. A slot carries `bandwidth · slotDuration · log2(1 + SNR)` bits. */
  readonly bandwidth: number;
  /** Watts of noise at the receiver. */
  readonly receiverNoise: number;
  /** Watts of noise at each user when it overhears the other. */
  readonly partnerNoise: number;
  /** The length of every series. */
  readonly slots: number;
  /** The radios. */
  readonly users: readonly User[];
}

/** A {@link Network} of exactly two users, as in the paper. */
export interface Scenario extends Network {
  /** Priorities μ1 and μ2: not negative, not both zero. */
  readonly weights: Pair<number>;
  /** The two radios. */
  readonly users: Pair<User>;
}

/**
 * Applies a function to both users' values.
 *
 * @internal
 */
export function mapPair<T, U>(pair: Pair<T>, change: (value: T, user: 0 | 1) => U): [U, U] {
  return [change(pair[0], 0), change(pair[1], 1)];
}

/** The gain in a slot, counted from 0. */
export function gainAt(gain: Gain, slot: number): number {
  return typeof gain === 'number' ? gain : gain[slot];
}

/**
 * Times that differ by less than this share count as equal.
 *
 * @internal
 */
export const TIME_TOLERANCE = 1e-9;

/** The seconds of a slot, counted from 0. */
export function durationAt({ durations, slotDuration }: Network, slot: number): number {
  return durations ? durations[slot] : slotDuration;
}

/** The gain from one user to another, by their indexes. */
export function gainBetween({ users }: Network, from: number, to: number): Gain {
  return users[from].partnerGains?.[to] ?? users[from].partnerGain;
}

/** Joules in a user's battery before the first arrival, whichever field gives them. */
export function initialEnergyOf({ initialEnergy, initialCharge, battery }: User): number {
  return initialEnergy ?? (initialCharge && battery ? initialCharge * battery : 0);
}
