import type { Pair, Scenario } from '@coopmac/model';

/** What one user asks to do in the present slot. */
export interface Action {
  /** Bits to send. `Infinity` asks for as many as the queue and the channel allow. */
  readonly bits: number;
  /** Watts for the user's own message. */
  readonly ownPower: number;
  /** Watts for the joint beam. Default 0. Independent users have no beam, and add it to their own power. */
  readonly commonPower?: number | undefined;
}

/** All that a policy knows when it decides: the past and the present. Each value is the policy's own copy. */
export interface Situation {
  /** The present slot, counted from 0. */
  readonly slot: number;
  /** Slots until the deadline, the present one included. */
  readonly slotsLeft: number;
  /** Joules that each user holds, this slot's arrival included. */
  readonly battery: Pair<number>;
  /** Bits that wait at each user, this slot's arrival included. `Infinity` for a backlogged user. */
  readonly queue: Pair<number>;
  /**
   * The scenario cut down to its latest `slots` slots, ending with the present one; by default, all so far. It has
   * their arrivals and gains, and the noise, weights and battery capacities. It takes time in proportion to `slots`.
   */
  readonly history: (slots?: number) => Scenario;
  /**
   * The actions that send the most weighted bits in this slot for at most these joules from each user. They keep within
   * the batteries, the queues and the channel, and leave unspent what the queues cannot use.
   */
  readonly spend: (joules: Pair<number>) => Pair<Action>;
}

/** A rule that decides slot by slot, without knowing what will arrive. */
export interface Policy {
  /** Shown in results and messages. */
  readonly name: string;
  /** Called once for each slot, in order. A policy that keeps state should start afresh where `now.slot` is 0. */
  decide(now: Situation): Pair<Action>;
}
