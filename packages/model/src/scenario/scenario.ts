/** One value for each user: index 0 is user 1. */
export type Pair<T> = readonly [T, T];

/** `cooperative` users overhear each other and beamform; `independent` is the ordinary multiple access channel. */
export type Scheme = 'cooperative' | 'independent';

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
}

/**
 * A checked problem in SI units, with every default filled in. It is plain data and a valid scenario file, so
 * `{ ...scenario, weights: [1, 0] }`, `JSON.stringify` and `structuredClone` all work on it.
 */
export interface Scenario {
  /** Format version. */
  readonly version: 1;
  /** Whether the users cooperate. */
  readonly scheme: Scheme;
  /** Priorities μ1 and μ2: not negative, not both zero. */
  readonly weights: Pair<number>;
  /** Seconds. */
  readonly slotDuration: number;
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

/** The scenario made of slots `start` to `end − 1`, beginning with empty batteries and queues. */
export function sliceScenario(scenario: Scenario, start: number, end: number): Scenario {
  const sliceGain = (gain: Gain): Gain => (typeof gain === 'number' ? gain : gain.slice(start, end));
  const users = mapPair(scenario.users, (user) => ({
    ...user,
    energy: user.energy.slice(start, end),
    ...(user.data && { data: user.data.slice(start, end) }),
    receiverGain: sliceGain(user.receiverGain),
    partnerGain: sliceGain(user.partnerGain),
  }));
  return { ...scenario, slots: users[0].energy.length, users };
}
