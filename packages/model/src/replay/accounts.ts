import type { Mode } from '../radio/modes.js';
import type { Pair } from '../scenario/scenario.js';

/** Where one user's joules came from and where they went. The first four fields add up to the other nine. */
export interface EnergyAccount {
  /** In the battery at the start. */
  readonly initial: number;
  /** All arrivals. */
  readonly harvested: number;
  /** From the partner, after the loss on the way. */
  readonly received: number;
  /** Drawn without ever having been there. For a feasible schedule this is rounding at most. */
  readonly overdrawn: number;
  /** Sent from the antenna. */
  readonly radiated: number;
  /** Lost in the amplifier. */
  readonly amplifier: number;
  /** Drawn for being awake. */
  readonly circuits: number;
  /** Drawn for overhearing the partner. */
  readonly listening: number;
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

/** Where one user's bits went. The first two fields add up to the other four. */
export interface DataAccount {
  /** All arrivals. For a backlogged user, what it delivered. */
  readonly arrived: number;
  /** Sent without ever having been there. For a feasible schedule this is rounding at most. */
  readonly overdrawn: number;
  /** Sent. */
  readonly delivered: number;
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
  /** Drawn by the amplifier, the circuits and listening. */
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
  /** Lost at the slot's start to a full buffer. */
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
export interface Replay {
  /** Each user's histories and accounts. */
  readonly users: Pair<UserReplay>;
  /** Seconds in each mode, and with both users asleep. They add up to the length of all slots. */
  readonly seconds: Readonly<Record<Mode | 'asleep', number>>;
}
