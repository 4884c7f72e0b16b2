import type { Mode } from '../radio/modes.js';
import type { Pair } from '../scenario/scenario.js';

/** Where one user's joules came from and where they went. The first four fields add up to the others. */
export interface EnergyAccount {
  /** In the battery at the start. */
  readonly initial: number;
  /** All arrivals. */
  readonly harvested: number;
  /** From the partner, after the loss on the way, and from the channel, as from a beacon. */
  readonly received: number;
  /** Drawn without ever having been there. For a feasible schedule this is rounding at most. */
  readonly overdrawn: number;
  /** Sent from the antenna. */
  readonly radiated: number;
  /** Lost in the amplifier. */
  readonly amplifier: number;
  /** Drawn for being awake. */
  readonly circuits: number;
  /** Drawn for overhearing others. */
  readonly listening: number;
  /** Drawn all the time. Present only with a `sleepPower`. */
  readonly sleep?: number;
  /** Drawn for sending packets. Present only for a packet radio. */
  readonly packets?: number;
  /** The `draws` of your own channel. Present only with one. */
  readonly channel?: number;
  /** Lost on the way into the battery. */
  readonly storageLoss: number;
  /** Lost while in the battery. */
  readonly leaked: number;
  /** Lost to a full battery. */
  readonly spilled: number;
  /** Given up to the partner. */
  readonly passedOn: number;
  /** In the battery at the end. */
  readonly left: number;
}

/** Where one user's bits went. `arrived`, `handedIn` and `overdrawn` add up to the others. */
export interface DataAccount {
  /** All arrivals. For a backlogged user, what it delivered. */
  readonly arrived: number;
  /** Sent without ever having been there. For a feasible schedule this is rounding at most. */
  readonly overdrawn: number;
  /** Brought to the receiver. */
  readonly delivered: number;
  /** From other users' queues. Present only where the channel hands bits on. */
  readonly handedIn?: number;
  /** Into other users' queues. Present only where the channel hands bits on. */
  readonly handedOn?: number;
  /** Lost to the deadline. */
  readonly expired: number;
  /** Lost to a full buffer. */
  readonly overflowed: number;
  /** In the queue at the end. */
  readonly left: number;
}

/** A battery in each slot, in joules. */
export interface BatteryHistory {
  /** What could be drawn or passed on: the level after the arrival, and any harvest that bypasses the battery. */
  readonly available: readonly number[];
  /** Drawn for sending, listening and sleep. */
  readonly drawn: readonly number[];
  /** Lost to a full battery. */
  readonly spilled: readonly number[];
  /** Lost on the way into the battery. */
  readonly storageLoss: readonly number[];
  /** Lost while in the battery. */
  readonly leaked: readonly number[];
  /** The level at the slot's end, never below 0. */
  readonly level: readonly number[];
}

/** A queue in each slot, in bits. */
export interface QueueHistory {
  /** What could be sent: the level after the arrival and the losses. */
  readonly available: readonly number[];
  /** Lost at the slot's start, because their deadline comes before its end. */
  readonly expired: readonly number[];
  /** Lost in the slot to a full buffer. */
  readonly overflowed: readonly number[];
  /** The level at the slot's end, never below 0. */
  readonly level: readonly number[];
}

/** What became of one user's energy and data. */
export interface UserReplay {
  /** Its battery, slot by slot. */
  readonly battery: BatteryHistory;
  /** Its queue, slot by slot. Absent for a backlogged user. */
  readonly queue?: QueueHistory | undefined;
  /** Its joules over all slots. */
  readonly energy: EnergyAccount;
  /** Its bits over all slots. */
  readonly data: DataAccount;
}

/** What a schedule does to the batteries and queues. It is plain data. */
export interface NetworkReplay {
  /** Each user's histories and accounts. */
  readonly users: readonly UserReplay[];
  /** Seconds in each mode by its name, and under `asleep` those in none. They add up to the length of all slots. */
  readonly seconds: Readonly<Record<string, number>>;
}

/** What a schedule of two users does. */
export interface Replay extends NetworkReplay {
  /** Each user's histories and accounts. */
  readonly users: Pair<UserReplay>;
  /** Seconds in each mode, and with both users asleep. They add up to the length of all slots. */
  readonly seconds: Readonly<Record<Mode | 'asleep', number>>;
}
