// Orders of magnitude near the point of expansion. They set the speed of the search, and never its answer.

import type { Subproblem, SubproblemUser } from './subproblem.js';

/** A change of share is taken up by the common power, as b·Δln q, and by the rate if there is one. */
function give(user: SubproblemUser, slot: number): number {
  const { rateSlope: c, powerSlope: b, rate, commonPower, powerOffset, ownGain } = user;
  const snr = ownGain[slot] * (commonPower[slot] + powerOffset[slot]);
  return b[slot] + c[slot] * Math.min(rate[slot], (c[slot] * snr) / (b[slot] * Math.exp(rate[slot])));
}

/** About the step in one slot's t over which the slope of z changes by its own size. */
export const strideIn = ([first, second]: Subproblem['users'], slot: number): number =>
  1 / (1 / give(first, slot) + 1 / give(second, slot));

/** For each slot, the weight of a user that has data by then, and otherwise 0. */
function weightsWithData({ weight, from, data, energy }: SubproblemUser): Float64Array {
  const first = data ? Array.from(data).findIndex((arrival) => arrival > 0) : 0;
  return new Float64Array(energy.length).fill(first < 0 ? 0 : weight, Math.max(from, first));
}

/**
 * About the most that a watt is worth to a user, in weighted nats. A nat of share is worth ν ≤ μ/c to whoever sends.
 * At the best split a slot's common power is then worth ν·b·q/(q + offset), and its own power at most μ·min(x, 1).
 */
export function dearestEnergy(user: SubproblemUser, users: Subproblem['users']): number {
  const { weight, from, energy, powerSlope, powerOffset, commonPower, rate } = user;
  const weights = users.map(weightsWithData);
  let [worth, arrived, dearest] = [0, 0, 0];
  for (let slot = 0; slot < energy.length; slot++) {
    arrived += energy[slot];
    if (slot < from) continue;
    const share = Math.max(...users.map(({ rateSlope }, k) => weights[k][slot] && weights[k][slot] / rateSlope[slot]));
    const common = (powerSlope[slot] * commonPower[slot]) / (commonPower[slot] + powerOffset[slot]);
    worth += share * common + weight * Math.min(rate[slot], 1);
    dearest = Math.max(dearest, worth / arrived);
  }
  // Where nobody has data, z is 0 at every feasible split, and any price will do.
  return dearest || 1;
}
