import { allocatePoint, type Point } from './point.js';
import type { Chain } from './presolve.js';
import { QUEUE, STORES } from './stores.js';

// The start has every product of a variable and its multiplier equal, and spends about what arrives. It is built at a
// product of 1 from the arrivals and gains alone, so it does not depend on any unit.

/** The level l in (0, room) with 1/l − 1/(room − l) = drop, for drop ≥ 0. */
function centredLevel(drop: number, room: number): number {
  return room / (1 + (drop * room) / 2 + Math.hypot(1, (drop * room) / 2));
}

/** A cautious forward pass. Leaves the most that the store can hold in `level`, and what must go in `price`. */
function survey(chain: Chain, point: Point, store: number): void {
  const { epochs, arrival, room } = chain;
  let mean = 0;
  for (let i = 0; i < epochs; i++) mean += arrival[STORES * i + store] / epochs;
  let most = 0;
  let held = 0;
  for (let i = 0; i < epochs; i++) {
    const at = STORES * i + store;
    most += arrival[at];
    held += arrival[at];
    const spent = room[at] === Infinity ? 0 : Math.max(held - room[at], held * Math.min(0.5, mean / room[at] || 0.5));
    point.level[at] = most;
    point.price[at] = spent;
    most = Math.min(most, room[at]);
    held -= spent;
  }
}

function startStore(chain: Chain, point: Point, store: number): void {
  const { level, levelPrice, headroom, headroomPrice, price } = point;
  survey(chain, point, store);
  let next = 0;
  for (let i = chain.epochs - 1; i >= 0; i--) {
    const at = STORES * i + store;
    const room = chain.room[at];
    const most = level[at];
    const spent = price[at];
    if (room === 0) {
      price[at] = most > 0 ? 1 / spent : 0;
      level[at] = 0;
    } else if (room === Infinity) {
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

function startEpoch(chain: Chain, point: Point, i: number): void {
  const { h, invG, cross } = chain;
  const { x, z, Q, Z, s, K, price } = point;
  const product = 1 / chain.length[i];
  K[i] = 0.5 / (h[2 * i] / price[STORES * i] + h[2 * i + 1] / price[STORES * i + 1]);
  s[i] = product / K[i];
  for (let k = 0; k < 2; k++) {
    const at = 2 * i + k;
    Z[3 * i + k] = price[STORES * i + k] - K[i] * h[at];
    if (invG[at] === 0) continue;
    const byEnergy = Math.log1p(product / (Z[3 * i + k] * invG[at] + K[i]));
    x[at] = Math.min(byEnergy, product / price[STORES * i + QUEUE + k]) / 2;
    z[at] = product / x[at];
  }
  Z[3 * i + 2] = -K[i] * cross[i];
  const scale = product / (Z[3 * i] * Z[3 * i + 1] - Z[3 * i + 2] * Z[3 * i + 2]);
  Q[3 * i] = scale * Z[3 * i + 1];
  Q[3 * i + 1] = scale * Z[3 * i];
  Q[3 * i + 2] = -scale * Z[3 * i + 2];
}

export function startingPoint(chain: Chain): Point {
  const point = allocatePoint(chain.epochs);
  for (let store = 0; store < STORES; store++) startStore(chain, point, store);
  let worth = 0;
  for (let i = 0; i < chain.epochs; i++) {
    startEpoch(chain, point, i);
    worth = Math.max(
      worth,
      chain.length[i] * (chain.weight[0] * point.x[2 * i] + chain.weight[1] * point.x[2 * i + 1]),
    );
  }
  // With prices this high the weights hardly matter yet, so the point is close to the central path.
  for (const prices of [point.z, point.Z, point.K, point.levelPrice, point.headroomPrice, point.price]) {
    for (let at = 0; at < prices.length; at++) prices[at] *= worth;
  }
  return point;
}
