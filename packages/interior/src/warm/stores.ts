import { lossOf } from '../newton/flows.js';
import type { Point } from '../path/point.js';
import type { Chain } from '../problem/presolve.js';
import { QUEUE, STORES } from '../problem/stores.js';
import { TUNING } from '../tuning.js';

const { IDLE_SHARE } = TUNING.warm;

const within = (value: number, lowest: number, highest: number): number => Math.min(Math.max(value, lowest), highest);

/** Completes the stores of a guess, from `balance`: what each store and bus receives, less what it gives out. */
export function fillStores(chain: Chain, point: Point, balance: Float64Array): void {
  const { epochs, network } = chain;
  const { from, to, gain, firstSpill, firstCharge } = network;
  const { room, reach, carry } = chain.supply;
  const { level, headroom, levelPrice, headroomPrice, flow, flowLoss, price } = point;
  // A result has the price of a drawn unit. That of a stored one lies between it and what it takes to store one.
  const [lowest, highest] = [0, 1].map(() => chain.problem.workspace.numbers(room.length));
  lowest.set(price.subarray(0, room.length));
  highest.set(lowest);
  for (let f = firstCharge; f < flow.length; f += 2) {
    const net = balance[from[f]];
    const idle = IDLE_SHARE * reach[to[f]];
    flow[net > 0 ? f : f + 1] = Math.abs(net);
    balance[to[f]] += net > 0 ? gain[f] * net : net;
    if (net > idle) lowest[to[f]] /= gain[f];
    if (net >= -idle) highest[to[f]] /= gain[f];
  }
  for (let store = 0; store < STORES; store++) {
    let held = 0;
    let least = 0;
    let most = Infinity;
    for (let i = 0, at = store; i < epochs; i++, at += STORES) {
      held = Math.max(held + balance[at], 0);
      level[at] = Math.min(held, room[at]);
      balance[at] = held - level[at];
      if (room[at] > 0 && room[at] < Infinity) headroom[at] = room[at] - level[at];
      const kept = store < QUEUE ? carry[2 * i + store] : 1;
      held = level[at] * kept;
      // The price cannot fall unless the store is empty, nor rise unless it is full.
      lowest[at] = within(least, lowest[at], highest[at]);
      highest[at] = within(most, lowest[at], highest[at]);
      least = held > IDLE_SHARE * reach[at] ? lowest[at] / kept : 0;
      most = kept > 0 && room[at] - level[at] > IDLE_SHARE * reach[at] ? highest[at] / kept : Infinity;
    }
    let next = 0;
    for (let i = epochs - 1, at = STORES * i + store; i >= 0; i--, at -= STORES) {
      if (store < QUEUE) next *= carry[2 * i + store];
      price[at] = within(next, lowest[at], highest[at]);
      if (room[at] > 0) levelPrice[at] = Math.max(price[at] - next, 0);
      if (room[at] > 0 && room[at] < Infinity) headroomPrice[at] = Math.max(next - price[at], 0);
      next = price[at];
    }
  }
  for (let f = firstSpill; f < firstCharge; f++) flow[f] = balance[from[f]];
  for (let f = 0; f < flow.length; f++) flowLoss[f] = Math.max(lossOf(chain, price, f), 0);
}
