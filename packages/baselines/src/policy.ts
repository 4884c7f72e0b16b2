import type { Mode, Network, Pair, Scenario } from '@coopmac/model';

/** What one user sends in one mode, for a share of the present slot. The powers are those while it lasts. */
export interface BurstRequest {
  /** Bits to send. `Infinity` asks for as many as the queue and the channel allow. */
  readonly bits: number;
  /** Watts for the user's own message. */
  readonly ownPower: number;
  /** Watts for the joint beam. Default 0. Outside the cooperative mode there is no beam, and it adds to the own power. */
  readonly commonPower?: number | undefined;
  /** The share of the slot, from 0 to 1. Default 1. A mode that both users send in lasts for the longer of their shares. */
  readonly share?: number | undefined;
  /**
   * One of the scheme's modes. By default its first, or the user's own in time-division, or where that
   * spares a silent partner from waking.
   */
  readonly mode?: Mode | undefined;
}

/** What one user asks to do in the present slot. It sleeps in whatever its bursts and its partner's leave. */
export interface Action extends BurstRequest {
  /** Further bursts in the same slot, each in another mode. */
  readonly more?: readonly BurstRequest[] | undefined;
  /** Joules to give up to the partner, for a user that has a `transferEfficiency`. Default 0. */
  readonly passedEnergy?: number | undefined;
}

/** A mode of the channel for a part of the present slot. */
export interface PhaseRequest {
  /** The mode's name, such as `hop 1`, or `user 1 SF9` for a packet. */
  readonly mode: string;
  /** The share of the slot, from 0 to 1. Default 1. */
  readonly share?: number | undefined;
  /** For a packet radio, in place of `share`: how many packets. */
  readonly packets?: number | undefined;
  /** The mode's setting. Default: the empty one. */
  readonly setting?: readonly number[] | undefined;
}

/** What one user asks for on any channel. A mode with several senders is listed once, by any one of them. */
export interface ChannelAction {
  /** Everybody sleeps in what all users' phases leave. */
  readonly phases: readonly PhaseRequest[];
  /** Joules to give up to the partner, for a user that has a `transferEfficiency`. Default 0. */
  readonly passedEnergy?: number | undefined;
}

/** One action for each user. Bits and powers fit up to two users in the modes of a scheme, and phases fit any network. */
export type Actions = readonly (Action | ChannelAction)[];

/** What `spend` weighs in place of the weighted bits: it then makes Σ worth·bits − price·joules greatest. */
export interface SlotValues {
  /** For each user, the worth of a bit that leaves its queue. A bit that joins the queue costs as much. */
  readonly worth: readonly number[];
  /** For each user, the price of a joule. */
  readonly price: readonly number[];
}

/** Bits in a queue that arrived together. */
export interface Waiting {
  /** How many are left. */
  readonly bits: number;
  /** Seconds from their arrival to the start of the present slot. */
  readonly age: number;
}

/** All that a policy knows when it decides: the past and the present. Each value is the policy's own copy. */
export interface Situation {
  /** The present slot, counted from 0. */
  readonly slot: number;
  /** Slots until the end, the present one included. */
  readonly slotsLeft: number;
  /** Joules that each user can draw in this slot: what it holds with this slot's arrival, less its sleep and reserve. */
  readonly battery: Pair<number>;
  /** Bits that wait at each user, this slot's arrival included. `Infinity` for a backlogged user. */
  readonly queue: Pair<number>;
  /**
   * The scenario cut down to its latest `slots` slots, ending with the present one; by default, all so far. It has
   * their arrivals and gains, and the noise, weights and radios. It takes time in proportion to `slots`.
   */
  readonly history: (slots?: number) => Scenario;
  /**
   * The actions that send the most weighted bits in this slot for at most these joules from each user, after each has
   * passed on the joules in `passed`. They choose the modes, sleep where that pays, keep within every limit, and leave
   * unspent what the queues cannot use.
   */
  readonly spend: (joules: Pair<number>, passed?: Pair<number>) => Pair<Action>;
}

/** The {@link Situation} that the simulator gives, with what only real radios need. */
export interface RadioSituation extends Situation {
  /** The length of the present slot. */
  readonly seconds: number;
  /** The joules of `battery` that have bypassed the battery, and will suffer its loss and limit unless drawn now. */
  readonly fresh: Pair<number>;
  /** The queue of the user with this index by age, oldest first. It is empty for a backlogged user. */
  readonly waiting: (user: number) => Waiting[];
  /** The seconds of up to so many slots after the present one. Like `slotsLeft`, the timetable is known in advance. */
  readonly timetable: (slots: number) => number[];
}

/**
 * All that a policy knows of a network when it decides. Each list has one entry for each user. A single link has a second
 * user too, who has nothing, and whose entry may be left out of whatever the policy gives.
 */
export interface NetworkSituation extends Pick<
  RadioSituation,
  'slot' | 'slotsLeft' | 'seconds' | 'waiting' | 'timetable'
> {
  /** Joules that each user can draw in this slot: its `level`, less this slot's sleep and its reserve. */
  readonly battery: readonly number[];
  /** Joules that each user holds, this slot's arrival included. */
  readonly level: readonly number[];
  /** The joules of `level` that have bypassed the battery, and will suffer its loss and limit unless drawn now. */
  readonly fresh: readonly number[];
  /** Bits that wait at each user, this slot's arrival included. `Infinity` for a backlogged user. */
  readonly queue: readonly number[];
  /** The network cut down to its latest `slots` slots, ending with the present one; by default, all so far. */
  readonly history: (slots?: number) => Network;
  /**
   * The joules of `battery` that each user can draw and still sleep for so many seconds after this slot with no harvest,
   * leak included. Default 12 hours. Where the end comes sooner, it sleeps to the end and keeps its `finalCharge`.
   */
  readonly spare: (seconds?: number) => number[];
  /**
   * The actions that send the most weighted bits in this slot for at most these joules from each user, after each has
   * passed on the joules in `passed`. They are never cut, and leave unspent what the queues cannot use. Where bits are
   * handed on, they also move bits towards the receiver. Whole packets are found by rounding the best mix.
   */
  readonly spend: (joules: readonly number[], passed?: readonly number[], values?: SlotValues) => Actions;
}

/** A {@link Policy} for any number of users and any channel. The built-in policies run on those too. */
export interface NetworkPolicy {
  /** Shown in results and messages. */
  readonly name: string;
  /** Called once for each slot, in order. A policy that keeps state should start afresh where `now.slot` is 0. */
  decide(now: NetworkSituation): Actions;
}

/**
 * A rule that decides slot by slot, without knowing what will arrive. {@link simulate} runs one, and {@link compare} sets
 * it beside the optimum.
 *
 * **What it gets.** A {@link Situation} for each slot in turn: the batteries and queues once that slot's arrivals are in,
 * and the past. Nothing in it leads to a later arrival or gain, and changing it changes nothing in the simulation.
 *
 * **What it returns.** An {@link Action} for each of the two users, at once and not as a promise. A single link has a
 * second user too, who has nothing to spend. The easy way is to choose only the joules, and let `now.spend` find the modes,
 * powers and bits that make the most of them.
 *
 * **What is cut.** A request beyond the peak power, the slot, the duty cycle, the battery, the queue or the channel is cut to
 * fit, in that order, and counted in the result's `cuts`. So the result is feasible unless it has an `outage`. Power is spent even where the bits are cut.
 *
 * **What is a fault.** To throw, or to return NaN, a negative number, a mode outside the scheme or the wrong shape. The run
 * then ends with an `InputError` that names the policy and the slot.
 *
 * **State.** One policy may be run on many scenarios. If it remembers anything, it must start afresh in slot 0.
 *
 * @example
 * ```ts
 * import { simulate, type Policy } from '@coopmac/baselines';
 * import { paperExample } from '@coopmac/model';
 *
 * // Spend a third of each battery, or more where the end is too near to use the rest.
 * const thrifty: Policy = {
 *   name: 'thrifty',
 *   decide({ battery, slotsLeft, spend }) {
 *     const slots = Math.min(3, slotsLeft);
 *     return spend([battery[0] / slots, battery[1] / slots]);
 *   },
 * };
 * const { objective, cuts } = simulate(paperExample, thrifty);
 * console.log(objective, cuts);
 * ```
 */
export interface Policy {
  /** Shown in results and messages. */
  readonly name: string;
  /**
   * Called once for each slot, in order. A policy that keeps state should start afresh where `now.slot` is 0. It may
   * declare `now` as a {@link RadioSituation}.
   */
  decide(now: Situation): Pair<Action>;
}
