import type { Point } from '../path/point.js';
import { QUEUE, STORES } from '../problem/stores.js';
import type { System } from './system.js';

// The levels, which link the epochs. Each gives way by D for each unit that its price falls against the next epoch's:
// 1/D = levelPrice/level + headroomPrice/headroom. A level without room cannot move, and keeps D = 0.

/**
 * Completes one store's balance and its prices' drift, and returns what they are worth. Summing by parts gives two bounds
 * for the balance: each residual at its price, or the running shortfall at each level's multipliers. The second is far
 * lower where one level is off, and its two balances cancel.
 */
export function measureLevels({ chain, point, balance, drift }: System, store: number): number {
  const { epochs } = chain;
  const { room, carry, bounded } = chain.supply;
  const { level, levelPrice, headroomPrice, price } = point;
  const leaks = store < QUEUE;
  // −0 makes these doubles from the start. Sums that begin as whole numbers can stay boxed in a long loop.
  let before = -0;
  let shortfall = -0;
  let atPrices = -0;
  let atLevels = -0;
  let adrift = -0;
  for (let i = 0, at = store; i < epochs; i++, at += STORES) {
    const here = price[at];
    const held = level[at];
    const residual = (balance[at] += before - held);
    shortfall += residual;
    atPrices += Math.abs(here * residual);
    if (room[at] === 0) {
      atLevels += Math.abs(shortfall * here);
      before = shortfall = -0;
      continue;
    }
    let next = i + 1 < epochs ? price[at + STORES] : -0;
    const empty = levelPrice[at];
    const full = bounded ? headroomPrice[at] : -0;
    atLevels += Math.abs(shortfall * (empty + full));
    before = held;
    if (leaks) {
      const kept = carry[2 * i + store];
      before *= kept;
      next *= kept;
      shortfall *= kept;
    }
    adrift += held * Math.abs((drift[at] = here - next - empty + full));
  }
  return Math.min(atPrices, atLevels) + adrift;
}

export function linearizeLevels({ chain, point, ladder }: System): void {
  const { room } = chain.supply;
  const { level, levelPrice, headroom, headroomPrice } = point;
  const { D } = ladder;
  for (let at = 0; at < room.length; at++) {
    if (room[at] === Infinity) D[at] = level[at] / levelPrice[at];
    else if (room[at] > 0) {
      D[at] = (level[at] * headroom[at]) / (levelPrice[at] * headroom[at] + headroomPrice[at] * level[at]);
    }
  }
}

export function aimLevels({ chain, point, supplied, drift, ladder }: System, mu: number, change: Point): void {
  const { room } = chain.supply;
  const { level, levelPrice, headroom, headroomPrice } = point;
  const { level: dLevel, levelPrice: dLevelPrice, headroomPrice: dHeadroomPrice } = change;
  const { D, target, inflow } = ladder;
  for (let at = 0; at < room.length; at++) {
    inflow[at] += supplied[at];
    if (room[at] === 0) continue;
    let drop = (dLevelPrice[at] = (mu - dLevel[at] * dLevelPrice[at]) / level[at] - levelPrice[at]);
    if (room[at] < Infinity) {
      drop -= dHeadroomPrice[at] = (mu + dLevel[at] * dHeadroomPrice[at]) / headroom[at] - headroomPrice[at];
    }
    target[at] = D[at] * (drop - drift[at]);
  }
}

export function completeLevels({ chain, point }: System, change: Point): void {
  const { room } = chain.supply;
  const { level, levelPrice, headroom, headroomPrice } = point;
  const { level: dLevel, levelPrice: dLevelPrice, headroom: dHeadroom, headroomPrice: dHeadroomPrice } = change;
  for (let at = 0; at < room.length; at++) {
    if (room[at] === 0) continue;
    dLevelPrice[at] -= (levelPrice[at] * dLevel[at]) / level[at];
    if (room[at] === Infinity) continue;
    dHeadroom[at] = -dLevel[at];
    dHeadroomPrice[at] += (headroomPrice[at] * dLevel[at]) / headroom[at];
  }
}
