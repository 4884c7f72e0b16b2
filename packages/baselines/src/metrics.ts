import { replay, total, type Network, type NetworkSchedule } from '@coopmac/model';
import { waitedBy } from './delay.js';
import type { Outage } from './simulator/outage.js';

/** The figures of one user, or of all. */
export interface UserMetrics {
  /** Bits that reach the receiver. */
  readonly bits: number;
  /**
   * Seconds from the start of the slot in which a bit arrived to the end of that in which it is delivered, oldest first,
   * as a mean over the delivered bits. A backlogged user's bits have none. It is `null` where no bit has one.
   */
  readonly delay: number | null;
  /** The share of the bits that arrived which a deadline or a buffer dropped. Those that wait at the end are not lost. */
  readonly lost: number;
  /** Joules drawn, for sending, listening and sleep. */
  readonly joules: number;
  /** Delivered bits, without weights, for each of those joules. It is `null` where none were drawn. */
  readonly efficiency: number | null;
  /** The share of the time that was spent down, below the reserve. It is 0 for every feasible schedule. */
  readonly downtime: number;
}

/** What {@link metrics} finds. */
export interface Metrics extends UserMetrics {
  /** Weighted bits that reach the receiver. */
  readonly bits: number;
  /** The share of the time in which any user was down. */
  readonly downtime: number;
  /** Each user's own figures. Its bits and their delay are those that reach the receiver from its queue. */
  readonly users: readonly UserMetrics[];
}

const ratio = (amount: number, base: number): number | null => (base > 0 ? amount / base : null);

/**
 * The figures of a feasible schedule or of a simulation, in O(N).
 *
 * @example
 * ```ts
 * import { metrics, simulate, spendAtOnce } from '@coopmac/baselines';
 * import { paperExample } from '@coopmac/model';
 *
 * const { delay, efficiency, users } = metrics(paperExample, simulate(paperExample, spendAtOnce()));
 * console.log(delay, efficiency, users[0].bits);
 * ```
 */
export function metrics(
  network: Network,
  schedule: NetworkSchedule & { readonly outage?: Outage | undefined },
): Metrics {
  const played = replay(network, schedule);
  const waited = waitedBy(network, schedule, played);
  const sums = played.users.map(({ data, queue, battery }, user) => ({
    bits: data.delivered,
    timed: waited[user].bits,
    waited: waited[user].seconds,
    dropped: data.expired + data.overflowed,
    // What a backlogged user delivers itself never arrived, and cannot be lost.
    arrived: queue ? data.arrived : (data.handedOn ?? 0),
    handedIn: data.handedIn ?? 0,
    joules: total(battery.drawn),
  }));
  const figures = (of: typeof sums, handedIn: number, downtime = 0): UserMetrics => {
    const sum = (name: keyof (typeof sums)[number]): number => total(of.map((each) => each[name]));
    return {
      bits: sum('bits'),
      delay: ratio(sum('waited'), sum('timed')),
      lost: ratio(sum('dropped'), sum('arrived') + handedIn) ?? 0,
      joules: sum('joules'),
      efficiency: ratio(sum('bits'), sum('joules')),
      downtime,
    };
  };
  const { outage } = schedule;
  return {
    ...figures(sums, 0, outage?.downtime),
    bits: total(sums.map(({ bits }, user) => network.weights[user] * bits)),
    users: sums.map((own, user) => figures([own], own.handedIn, outage?.users.at(user)?.downtime)),
  };
}
