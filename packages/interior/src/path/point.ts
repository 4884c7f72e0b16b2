import type { Chain } from '../problem/presolve.js';
import { STORES } from '../problem/stores.js';
import { cutter } from '../workspace.js';

/**
 * The method's variables, or a direction in them. Each is paired with its multiplier, and the method drives
 * every pair's product to zero together. Differences such as a level or Z are carried, not recomputed: they end many
 * digits below their terms. What a chain has no use for is empty.
 */
export interface Point {
  /** Every variable. It begins with the scalars that must be positive, and then their multipliers in the same order. */
  readonly all: Float64Array;
  readonly pairs: number;

  // For each phase, and for each unit of its time.
  /** The rates x1, x2 in nats, and their multipliers z1, z2. */
  readonly x: Float64Array;
  readonly z: Float64Array;
  /** The SNR that the sum rate leaves unused, and the price K of SNR. */
  readonly s: Float64Array;
  readonly K: Float64Array;
  /** What each user's power lacks to its peak, and the surcharge π on that power. */
  readonly margin: Float64Array;
  readonly surcharge: Float64Array;
  /** The covariance of the common signals, Q = [q1 q12; q12 q2] ⪰ 0, as q1, q2, q12. */
  readonly Q: Float64Array;
  /** Its multiplier Z = diag(λ + π) − K·C ⪰ 0 with C = [h1 c; c h2], in the same order. */
  readonly Z: Float64Array;

  /** The time T of each phase, and σ: how much less a unit of it earns than the epoch's best. */
  readonly time: Float64Array;
  readonly regret: Float64Array;
  /** The two variables of each solo (newton/solos.ts), and the worth that one more unit of each loses. */
  readonly nats: Float64Array;
  readonly natsLoss: Float64Array;
  readonly slack: Float64Array;
  readonly slackLoss: Float64Array;
  /** The time that each epoch sleeps, and the price ν of time. */
  readonly sleep: Float64Array;
  readonly timePrice: Float64Array;
  /** Each store's level after the epoch, and its multiplier. */
  readonly level: Float64Array;
  readonly levelPrice: Float64Array;
  /** What a store lacks to its highest level, and its multiplier. */
  readonly headroom: Float64Array;
  readonly headroomPrice: Float64Array;
  /** Each flow, and the worth that a unit of it loses on its way. */
  readonly flow: Float64Array;
  readonly flowLoss: Float64Array;

  /** The price of each node. A store's is δ times the next epoch's, plus `levelPrice`, minus `headroomPrice`. */
  readonly price: Float64Array;
}

export function allocatePoint(chain: Chain): Point {
  const { epochs, shared, network } = chain;
  const { phases } = chain.radio;
  const levels = STORES * epochs;
  const margins = chain.peaked ? 2 * phases : 0;
  const [times, sleeps] = shared ? [phases, epochs] : [0, 0];
  const headrooms = chain.supply.bounded ? levels : 0;
  const solos = chain.solos.invH.length;
  const pairs = 3 * phases + margins + times + 2 * solos + sleeps + levels + headrooms + network.flows;
  const all = chain.problem.workspace.numbers(2 * pairs + 6 * phases + levels + network.busOffset);
  const take = cutter(all);
  return {
    all,
    pairs,
    x: take(2 * phases),
    s: take(phases),
    margin: take(margins),
    nats: take(solos),
    slack: take(solos),
    time: shared ? take(times) : chain.length,
    sleep: take(sleeps),
    level: take(levels),
    headroom: take(headrooms),
    flow: take(network.flows),
    z: take(2 * phases),
    K: take(phases),
    surcharge: take(margins),
    natsLoss: take(solos),
    slackLoss: take(solos),
    regret: take(times),
    timePrice: take(sleeps),
    levelPrice: take(levels),
    headroomPrice: take(headrooms),
    flowLoss: take(network.flows),
    Q: take(3 * phases),
    Z: take(3 * phases),
    price: take(levels + network.busOffset),
  };
}

/** The sum of each variable times its multiplier, over these times: the duality gap, where the residuals are zero. */
export function sumOfProducts(time: Float64Array, point: Point): number {
  const { all, pairs, x, z, Q, Z, s, K, margin, surcharge } = point;
  let sum = 0;
  for (let j = 0; j < time.length; j++) {
    const rates = x[2 * j] * z[2 * j] + x[2 * j + 1] * z[2 * j + 1];
    const beam = Q[3 * j] * Z[3 * j] + Q[3 * j + 1] * Z[3 * j + 1] + 2 * Q[3 * j + 2] * Z[3 * j + 2];
    sum += time[j] * (rates + beam + s[j] * K[j]);
  }
  for (let at = 0; at < margin.length; at++) sum += time[at >> 1] * margin[at] * surcharge[at];
  for (let at = x.length + s.length + margin.length; at < pairs; at++) sum += all[at] * all[pairs + at];
  return sum;
}
