import { lossOf } from '../newton/flows.js';
import type { Chain } from '../problem/presolve.js';
import { QUEUE, STORES } from '../problem/stores.js';
import { allocatePoint, type Point } from './point.js';
import { TUNING } from '../tuning.js';

// The start has every product of a variable and its multiplier equal, and spends about what arrives. It is built at a
// product of 1 from the arrivals and gains alone, so it does not depend on any unit.

const { GIVEN, LEAST_INCOME } = TUNING.start;

/** The level l in (0, room) with 1/l − 1/(room − l) = drop, for drop ≥ 0. */
function centredLevel(drop: number, room: number): number {
  const half = (drop * room) / 2;
  return room / (1 + half + (half < 1e8 ? Math.sqrt(1 + half * half) : half));
}

/** What a store can count on in epoch i: its own arrivals, and some of its partner's. */
function incomeOf({ supply: { arrival, fresh }, problem }: Chain, at: number, store: number): number {
  const own = arrival[at] + fresh[at];
  return store < QUEUE && problem.passGain[1 - store] > 0
    ? own + GIVEN * problem.passGain[1 - store] * Math.max(arrival[at ^ 1] + fresh[at ^ 1], 0)
    : own;
}

/** A cautious forward pass. Leaves in `price` what must leave the store in each epoch, and in `level` the most there is. */
function survey(chain: Chain, point: Point, store: number): void {
  const { epochs, supply } = chain;
  const { room, reach, carry } = supply;
  let mean = 0;
  for (let at = store; at < room.length; at += STORES) mean += Math.max(incomeOf(chain, at, store), 0) / epochs;
  let held = 0;
  let most = 0;
  for (let i = 0, at = store; i < epochs; i++, at += STORES) {
    const income = incomeOf(chain, at, store);
    held = Math.min(Math.max(held + income, LEAST_INCOME * Math.min(reach[at], room[at] || Infinity)), reach[at]);
    point.level[at] = most = Math.min(Math.max(most + income, held), reach[at]);
    const spent = room[at] === Infinity ? 0 : Math.max(held - room[at], held * Math.min(0.5, mean / room[at] || 0.5));
    point.price[at] = spent;
    const kept = store < QUEUE ? carry[2 * i + store] : 1;
    most = kept * Math.min(most, room[at]);
    held = Math.min(kept * (held - spent), most);
  }
}

function spendersOf({ radio: { firstPhase }, solos: { invH } }: Chain, i: number, store: number): number {
  const alone = invH.length > 0 && invH[2 * i + (store & 1)] > 0 ? 1 : 0;
  return Math.max(firstPhase[i + 1] - firstPhase[i] + alone, 1);
}

function startStore(chain: Chain, point: Point, store: number): void {
  const { room: rooms, carry } = chain.supply;
  const { level, levelPrice, headroom, headroomPrice, price } = point;
  survey(chain, point, store);
  let next = 0;
  for (let i = chain.epochs - 1; i >= 0; i--) {
    const at = STORES * i + store;
    const room = rooms[at];
    // Each phase spends about the inverse of the price.
    const spenders = spendersOf(chain, i, store);
    const most = level[at] / spenders;
    level[at] = 0;
    const spent = price[at] / spenders;
    if (store < QUEUE) next *= carry[2 * i + store];
    if (room === 0) price[at] = most > 0 ? 1 / (spent || most) : 0;
    else if (room === Infinity) {
      level[at] = most / 2;
      levelPrice[at] = 2 / most;
      price[at] = next + levelPrice[at];
    } else {
      price[at] = Math.min(next + 2 / most, 1 / spent);
      const drop = price[at] - next;
      const nearer = centredLevel(Math.abs(drop), room);
      level[at] = drop >= 0 ? nearer : room - nearer;
      headroom[at] = drop >= 0 ? room - nearer : nearer;
      levelPrice[at] = 1 / level[at];
      headroomPrice[at] = 1 / headroom[at];
    }
    next = price[at];
  }
}

function startFlows(chain: Chain, { price, flow, flowLoss }: Point): void {
  const { from, to, gain, firstCharge, busOffset } = chain.network;
  const { arrival, fresh } = chain.supply;
  price.copyWithin(busOffset, 0, busOffset);
  for (let f = firstCharge; f < flow.length; f += 2) {
    // The larger flow has the smaller part of the loss. Staying alive forces some, and a fresh harvest must go somewhere.
    const at = to[f];
    const harvest = Math.max(fresh[at], 0) / spendersOf(chain, at >> 2, at & 1);
    const charge = 1 / price[at] + harvest + (flow[f] = Math.max(-arrival[at] / gain[f], 0));
    const discharge = 1 / price[at] + (flow[f + 1] = Math.max(-fresh[at], 0));
    price[from[f]] = ((gain[f] * charge + discharge) / (charge + discharge)) * price[at];
  }
  for (let f = 0; f < flow.length; f++) {
    flow[f] += 1 / Math.max(lossOf(chain, price, f), price[from[f]]);
    flowLoss[f] = 1 / flow[f];
  }
}

/** Shares out each epoch's time, and returns the most that a solo is worth. A phase that is dear to wake gets little. */
function startTimes(
  { epochs, length, radio, solos, network, problem }: Chain,
  point: Point,
  cost: readonly number[],
): number {
  const { firstPhase, splits, waking } = radio;
  const { time, regret, sleep, timePrice, price } = point;
  const { nats, natsLoss, slack, slackLoss } = point;
  let worth = 0;
  for (let i = 0; i < epochs; i++) {
    if (firstPhase[i] < firstPhase[i + 1]) time[firstPhase[i]] = length[i];
    if (splits[i] === 0) continue;
    const node = network.busOffset + STORES * i;
    const alone = solos.invH.length > 0 ? Math.sign(solos.invH[2 * i]) + Math.sign(solos.invH[2 * i + 1]) : 0;
    const even = (firstPhase[i + 1] - firstPhase[i] + alone + 1) / length[i];
    sleep[i] = length[i];
    for (let k = 0, at = 2 * i; k < 2 && alone > 0; k++, at++) {
      if (solos.invH[at] === 0) continue;
      const lambda = price[node + k] + cost[k];
      const loss = even + lambda * solos.waking[at];
      const ratio = Math.log1p(loss / (lambda * solos.invH[at] + price[node + QUEUE + k] + solos.theta[at] * loss));
      slack[at] = 1 / (slackLoss[at] = loss * (1 + solos.theta[at] * ratio));
      natsLoss[at] = 1 / (nats[at] = ratio * slack[at]);
      sleep[i] -= 1 / loss;
      worth = Math.max(worth, problem.weight[k] * nats[at]);
    }
    for (let j = firstPhase[i]; j < firstPhase[i + 1]; j++) {
      regret[j] = even + (price[node] + cost[0]) * waking[2 * j] + (price[node + 1] + cost[1]) * waking[2 * j + 1];
      sleep[i] -= time[j] = 1 / regret[j];
    }
    timePrice[i] = 1 / sleep[i];
  }
  return worth;
}

/** Centres phase j at its prices, with `cost` on top of those of energy. `product` is for each unit of its time. */
function startPhase(
  { problem, radio, network, peaked }: Chain,
  point: Point,
  j: number,
  product: number,
  cost: readonly number[],
): void {
  const { epochOf, h, invG, cross, draws } = radio;
  const { peak } = problem;
  const { x, z, Q, Z, s, K, margin, surcharge, price } = point;
  const node = network.busOffset + STORES * epochOf[j];
  for (let k = 0; k < 2; k++) {
    // The power of a user that does not draw has a price of its own, and any will do.
    let lambda = draws[2 * j + k] > 0 ? price[node + k] + cost[k] : product;
    if (peaked && draws[2 * j + k] > 0 && peak[k] < Infinity) {
      // The power is about 2·product/λ. With this margin, the two add up to about the peak.
      margin[2 * j + k] = peak[k] / (1 + 6 / (3 + (lambda * peak[k]) / product));
      lambda += surcharge[2 * j + k] = product / margin[2 * j + k];
    }
    Z[3 * j + k] = lambda;
  }
  K[j] = 0.5 / (h[2 * j] / Z[3 * j] + h[2 * j + 1] / Z[3 * j + 1]);
  s[j] = product / K[j];
  for (let k = 0; k < 2; k++) {
    const at = 2 * j + k;
    Z[3 * j + k] -= K[j] * h[at];
    if (invG[at] === 0) continue;
    const byEnergy = Math.log1p(product / (Z[3 * j + k] * invG[at] + K[j]));
    x[at] = Math.min(byEnergy, product / price[node + QUEUE + k]) / 2;
    z[at] = product / x[at];
  }
  Z[3 * j + 2] = -K[j] * cross[j];
  const scale = product / (Z[3 * j] * Z[3 * j + 1] - Z[3 * j + 2] * Z[3 * j + 2]);
  Q[3 * j] = scale * Z[3 * j + 1];
  Q[3 * j + 1] = scale * Z[3 * j];
  Q[3 * j + 2] = -scale * Z[3 * j + 2];
}

/** Returns the most that a phase is worth. */
function startPhases(chain: Chain, point: Point, cost: readonly number[]): number {
  const { weight } = chain.problem;
  const { x, time } = point;
  let worth = 0;
  for (let j = 0; j < chain.radio.phases; j++) {
    startPhase(chain, point, j, 1 / time[j], cost);
    const sent = time[j] * (weight[0] * x[2 * j] + weight[1] * x[2 * j + 1]);
    if (sent > worth) worth = sent;
  }
  return worth;
}

export function startingPoint(chain: Chain): Point {
  const point = allocatePoint(chain);
  const { drawCost } = chain.problem;
  for (let store = 0; store < STORES; store++) startStore(chain, point, store);
  startFlows(chain, point);
  const startRadios = (cost: readonly number[]): number => {
    const alone = chain.shared ? startTimes(chain, point, cost) : 0;
    return Math.max(alone, startPhases(chain, point, cost));
  };
  const worth = startRadios([0, 0]);
  if (drawCost[0] + drawCost[1] > 0) startRadios([drawCost[0] / worth, drawCost[1] / worth]);
  // With prices this high the weights hardly matter yet, so the point is close to the central path.
  const { all, pairs, Q } = point;
  for (let at = pairs; at < 2 * pairs; at++) all[at] *= worth;
  for (let at = 2 * pairs + Q.length; at < all.length; at++) all[at] *= worth;
  return point;
}
