import { parseQuantity, quote, total, type Network, type Pair } from '@coopmac/model';
import { physicsOf, refuseAt } from '@coopmac/model/internal';

/** What all users must deliver together: a share of the data that arrives (`'99%'`), an amount (`'5 Mbit'`), or bits. */
export type Goal = string | number;

/** The goal and the limit of a question. */
export interface GoalOptions {
  /** For all users together, whatever their weights. It is met to 1e-7 of itself. Default: all the data. */
  readonly deliver?: Goal | undefined;
  /** Seconds for all solves together. Unlimited by default. */
  readonly timeLimit?: number | undefined;
}

/** How far the best schedule is from a goal. */
export interface NetworkDelivery {
  /** The goal in bits. */
  readonly goalBits: number;
  /** Bits that `result` delivers. */
  readonly deliveredBits: number;
  /** Bits by which every schedule is proven to miss the goal. 0 where it can be met, or that is not decided. */
  readonly shortfall: number;
  /**
   * Each user's part of what `result` lacks, in bits: in proportion to the data that it leaves undelivered, and never
   * more than that. `null` where the goal is met, a user is backlogged, or the channel hands bits on.
   */
  readonly shortfallByUser: readonly number[] | null;
}

/** The same for two users. */
export interface Delivery extends NetworkDelivery {
  /** Each user's part of what `result` lacks, in bits. `null` where the goal is met, or a user is backlogged. */
  readonly shortfallByUser: Pair<number> | null;
}

/** For each user, whether the channel hands it bits. */
const handedIn = (network: Network): readonly boolean[] => (network.channel ? physicsOf(network).handed : []);

/** Bits that arrive at each user. `Infinity` for one that is backlogged. */
function arrivalsOf(network: Network): number[] {
  const handed = handedIn(network);
  return network.users.map(({ data }, user) =>
    data ? total(data.slice(0, network.slots)) : handed[user] ? 0 : Infinity,
  );
}

/** A goal counts every user's bits alike. */
export const atEqualWeights = (network: Network): Network => ({ ...network, weights: network.users.map(() => 1) });

/** The goal in bits. Throws `InputError` for one that cannot be read, or for a share of a backlogged user's data. */
export function goalBitsOf(scenario: Network, goal: Goal = '100%'): number {
  if (typeof goal !== 'string' || !goal.includes('%')) {
    const bits = parseQuantity(goal, 'data', 'The goal');
    if (bits >= 0) return bits;
    refuseAt('deliver', `The goal is ${quote(goal)}. Give an amount that is not negative, such as "5 Mbit".`);
  }
  const share = parseQuantity(goal, 'share', 'The goal');
  if (share < 0 || share > 1) {
    refuseAt(
      'deliver',
      `The goal is ${quote(goal)} of the data. Give a share from 0% to 100%, or an amount such as "5 Mbit".`,
    );
  }
  const arrivals = arrivalsOf(scenario);
  const user = arrivals.indexOf(Infinity);
  if (user < 0) return share * total(arrivals);
  refuseAt(
    'deliver',
    `User ${user + 1} is backlogged: its data never ends, so ${share === 1 ? 'all' : goal.trim()} of it is no amount. Give an amount to deliver, such as "5 Mbit", or give users[${user}].data.`,
  );
}

/** A bare `0.99` or `99` is so many bits, which is rarely what is meant where far more arrive. */
export function goalWarnings(scenario: Network, goal: Goal | undefined): string[] {
  const [bits, arrived] = [Number(goal), total(arrivalsOf(scenario))];
  if (!(bits > 0 && bits <= 100 && arrived < Infinity && arrived > 1000 * bits)) return [];
  const percent = Number((bits <= 1 ? 100 * bits : bits).toPrecision(12));
  return [`The goal ${bits} is read as ${bits} bits. For a share of the data, write ${percent}%.`];
}

/**
 * Compares what each user delivers with the goal.
 *
 * @param ceiling - Bits that no schedule exceeds, where the goal is not met.
 */
export function deliveryOf(
  scenario: Network,
  goalBits: number,
  delivered: readonly number[],
  ceiling?: number,
): NetworkDelivery {
  const deliveredBits = total(delivered);
  if (ceiling === undefined) return { goalBits, deliveredBits, shortfall: 0, shortfallByUser: null };
  const left = arrivalsOf(scenario).map((arrived, user) => Math.max(arrived - delivered[user], 0));
  const share = goalBits > deliveredBits ? Math.min((goalBits - deliveredBits) / total(left), 1) : 0;
  return {
    goalBits,
    deliveredBits,
    shortfall: Math.max(goalBits - Math.max(ceiling, deliveredBits), 0),
    shortfallByUser:
      total(left) < Infinity && !handedIn(scenario).includes(true) ? left.map((bits) => share * bits) : null,
  };
}
