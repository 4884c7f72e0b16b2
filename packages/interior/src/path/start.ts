import { lossOf } from '../newton/flows.js';
import type { Chain } from '../problem/presolve.js';
import { QUEUE, STORES } from '../problem/stores.js';
import { allocatePoint, type Point } from './point.js';

// The start has every product of a variable and its multiplier equal, and spends about what arrives. It is built at a
// product of 1 from the arrivals and gains alone, so it does not depend on any unit.

/** The level l in (0, room) with 1/l − 1/(room − l) = drop, for drop ≥ 0. */
function centredLevel(drop: number, room: number): number {
  const half = (drop * room) / 2;
  return room / (1 + half + (half < 1e8 ? Math.sqrt(1 + half * half) : half));
}

/** A cautious forward pass. Leaves in `price` what must leave the store in each epoch. */
function survey({ epochs, supply }: Chain, point: Point, store: number): void {
  const { arrival, fresh, room, reach, carry } = supply;
  let mean = 0;
  for (let at = store; at < room.length; at += STORES) mean += Math.max(arrival[at] + fresh[at], 0) / epochs;
  let held = 0;
  let most = 0;
  for (let i = 0, at = store; i < epochs; i++, at += STORES) {
    // What the reach gains includes all that the partner could pass on.
    held = Math.max(held + Math.max(reach[at] - most, arrival[at] + fresh[at]), 0);
    if (arrival[at] < 0 || fresh[at] < 0) held = Math.min(held, reach[at]) || reach[at];
    const spent = room[at] === Infinity ? 0 : Math.max(held - room[at], held * Math.min(0.5, mean / room[at] || 0.5));
    point.price[at] = spent;
    const kept = store < QUEUE ? carry[2 * i + store] : 1;
    most = kept * Math.min(reach[at], room[at]);
    held = Math.min(kept * (held - spent), most);
  }
}

function startStore(chain: Chain, point: Point, store: number): void {
  const { room: rooms, reach, carry } = chain.supply;
  const { firstPhase } = chain.radio;
  const { level, levelPrice, headroom, headroomPrice, price } = point;
  survey(chain, point, store);
  let next = 0;
  for (let i = chain.epochs - 1; i >= 0; i--) {
    const at = STORES * i + store;
    const room = rooms[at];
    // Each phase spends about the inverse of the price.
    const spenders = firstPhase[i + 1] - firstPhase[i];
    const most = reach[at] / spenders;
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
  price.copyWithin(busOffset, 0, busOffset);
  for (let f = firstCharge; f < flow.length; f += 2) price[from[f]] = ((1 + gain[f]) / 2) * price[to[f]];
  for (let f = 0; f < flow.length; f++) {
    flowLoss[f] = Math.max(lossOf(chain, price, f), price[from[f]]);
    flow[f] = 1 / flowLoss[f];
  }
}

/** Shares out each epoch's time. A phase that is dear to wake gets little of it. */
function startTimes({ epochs, length, radio, network }: Chain, point: Point, cost: readonly number[]): void {
  const { firstPhase, splits, waking } = radio;
  const { time, regret, sleep, timePrice, price } = point;
  for (let i = 0; i < epochs; i++) {
    time[firstPhase[i]] = length[i];
    if (splits[i] === 0) continue;
    const node = network.busOffset + STORES * i;
    const even = (firstPhase[i + 1] - firstPhase[i] + 1) / length[i];
    sleep[i] = length[i];
    for (let j = firstPhase[i]; j < firstPhase[i + 1]; j++) {
      regret[j] = even + (price[node] + cost[0]) * waking[2 * j] + (price[node + 1] + cost[1]) * waking[2 * j + 1];
      sleep[i] -= time[j] = 1 / regret[j];
    }
    timePrice[i] = 1 / sleep[i];
  }
}

/** Centres each phase at its prices, with `cost` on top of those of energy. Returns the most that one is worth. */
function startPhases({ problem, radio, network }: Chain, point: Point, cost: readonly number[]): number {
  const { phases, epochOf, h, invG, cross, draws } = radio;
  const { peak, weight } = problem;
  const { x, z, Q, Z, s, K, time, margin, surcharge, price } = point;
  let worth = 0;
  for (let j = 0; j < phases; j++) {
    const node = network.busOffset + STORES * epochOf[j];
    const product = 1 / time[j];
    for (let k = 0; k < 2; k++) {
      // The power of a user that does not draw has a price of its own, and any will do.
      let lambda = draws[2 * j + k] > 0 ? price[node + k] + cost[k] : product;
      if (draws[2 * j + k] > 0 && peak[k] < Infinity) {
        // The power is about 2·product/λ. With this margin, the two add up to about the peak.
        margin[2 * j + k] = peak[k] / (1 + 6 / (3 + lambda * peak[k] * time[j]));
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
    if (chain.shared) startTimes(chain, point, cost);
    return startPhases(chain, point, cost);
  };
  const worth = startRadios([0, 0]);
  if (drawCost[0] + drawCost[1] > 0) startRadios([drawCost[0] / worth, drawCost[1] / worth]);
  // With prices this high the weights hardly matter yet, so the point is close to the central path.
  const { all, pairs, Q } = point;
  for (let at = pairs; at < 2 * pairs; at++) all[at] *= worth;
  for (let at = 2 * pairs + Q.length; at < all.length; at++) all[at] *= worth;
  return point;
}
