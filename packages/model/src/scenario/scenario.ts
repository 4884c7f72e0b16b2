/** One value for each user: index 0 is user 1. */
export type Pair<T> = readonly [T, T];

/**
 * `cooperative` users overhear each other and beamform, `independent` is the ordinary multiple access channel, and in
 * `time-division` one user sends at a time. `adaptive` mixes all of these within each slot.
 */
export type Scheme = 'cooperative' | 'independent' | 'time-division' | 'adaptive';

/** A power gain, without unit: one number for all slots, or one for each. */
export type Gain = number | readonly number[];

/** One radio: what arrives at it, and how well it is heard. */
export interface User {
  /** Joules that arrive at the start of each slot. */
  readonly energy: readonly number[];
  /** Bits that arrive at the start of each slot. Absent for a backlogged user, whose queue never empties. */
  readonly data?: readonly number[] | undefined;
  /** Power gain from this user to the receiver. */
  readonly receiverGain: Gain;
  /** Power gain from this user to the other. */
  readonly partnerGain: Gain;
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
}

/**
 * A checked problem in SI units. The fields of real radios are absent where they were not given, and every other
 * default is filled in. It is plain data and a valid scenario file, so
 * `{ ...scenario, weights: [1, 0] }`, `JSON.stringify` and `structuredClone` all work on it.
 */
export interface Scenario {
  /** Format version. */
  readonly version: 1;
  /** Whether the users cooperate. */
  readonly scheme: Scheme;
  /** Priorities μ1 and μ2: not negative, not both zero. */
  readonly weights: Pair<number>;
  /** Seconds of each slot. Where there are `durations`, those count, and this is their mean. */
  readonly slotDuration: number;
  /** Seconds of each slot, where they differ. */
  readonly durations?: readonly number[] | undefined;
  /** Hertz. A slot carries `bandwidth · slotDuration · log2(1 + SNR)` bits. */
  readonly bandwidth: number;
  /** Watts of noise at the receiver. */
  readonly receiverNoise: number;
  /** Watts of noise at each user when it overhears the other. */
  readonly partnerNoise: number;
  /** The length of every series. */
  readonly slots: number;
  /** The two radios. */
  readonly users: Pair<User>;
}

/** Applies a function to both users' values. */
export function mapPair<T, U>(pair: Pair<T>, change: (value: T, user: 0 | 1) => U): [U, U] {
  return [change(pair[0], 0), change(pair[1], 1)];
}

/** The gain in a slot, counted from 0. */
export function gainAt(gain: Gain, slot: number): number {
  return typeof gain === 'number' ? gain : gain[slot];
}

/** Times that differ by less than this share count as equal. */
export const TIME_TOLERANCE = 1e-9;

/** The seconds of a slot, counted from 0. */
export function durationAt({ durations, slotDuration }: Scenario, slot: number): number {
  return durations ? durations[slot] : slotDuration;
}
