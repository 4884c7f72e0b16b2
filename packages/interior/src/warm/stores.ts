import { lossOf } from '../newton/flows.js';
import type { Point } from '../path/point.js';
import type { Chain } from '../problem/presolve.js';
import { QUEUE, STORES } from '../problem/stores.js';

/** A bus that stores or fetches less than this share of its reach does neither. */
const IDLE_SHARE = 1e-9;

/** Completes the stores of a guess, from `balance`: what each store and bus receives, less what it gives out. */
export function fillStores(chain: Chain, point: Point, balance: Float64Array): void {
  const { epochs, network } = chain;
  const { from, to, gain, firstSpill, firstCharge } = network;
  const { room, reach, carry } = chain.supply;
  const { level, headroom, levelPrice, headroomPrice, flow, flowLoss, price } = point;
  // The price of a stored unit lies between that of a drawn one and what it takes to store one.
  const [lowest, highest] = [0, 1].map(() =>
    chain.problem.workspace.numbers(firstCharge < flow.length ? room.length : 0),
  );
  for (let f = firstCharge; f < flow.length; f += 2) {
    const net = balance[from[f]];
    flow[net > 0 ? f : f + 1] = Math.abs(net);
    balance[to[f]] += net > 0 ? gain[f] * net : net;
    const idle = Math.abs(net) <= IDLE_SHARE * reach[to[f]];
    lowest[to[f]] = net > 0 && !idle ? price[to[f]] / gain[f] : price[to[f]];
    highest[to[f]] = net < 0 && !idle ? price[to[f]] : price[to[f]] / gain[f];
  }
  for (let store = 0; store < STORES; store++) {
    let held = 0;
    for (let i = 0, at = store; i < epochs; i++, at += STORES) {
      held = Math.max(held + balance[at], 0);
      level[at] = Math.min(held, room[at]);
      balance[at] = held - level[at];
      if (room[at] > 0 && room[at] < Infinity) headroom[at] = room[at] - level[at];
      held = level[at] * (store < QUEUE ? carry[2 * i + store] : 1);
    }
    let next = 0;
    for (let i = epochs - 1, at = STORES * i + store; i >= 0; i--, at -= STORES) {
      if (store < QUEUE) next *= carry[2 * i + store];
      if (highest.length > 0 && highest[at] > 0) price[at] = Math.min(Math.max(next, lowest[at]), highest[at]);
      if (room[at] > 0) levelPrice[at] = Math.max(price[at] - next, 0);
      if (room[at] > 0 && room[at] < Infinity) headroomPrice[at] = Math.max(next - price[at], 0);
      next = price[at];
    }
  }
  for (let f = firstSpill; f < firstCharge; f++) flow[f] = balance[from[f]];
  for (let f = 0; f < flow.length; f++) flowLoss[f] = Math.max(lossOf(chain, price, f), 0);
}
