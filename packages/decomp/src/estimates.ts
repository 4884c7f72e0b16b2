// Orders of magnitude near the point of expansion. They set the speed of the search, and never its answer.

import type { Subproblem, SubproblemUser } from './subproblem.js';

/** The size of the term's slope in the rate, over a change of the rate by about itself. */
function steepness({ rateSlope, ownSlope, ownOffset, ownGain, rate }: SubproblemUser, slot: number): number {
  if (!ownSlope?.[slot] || !ownOffset) return rateSlope[slot];
  const own = Math.expm1(rate[slot]) + ownGain[slot] * ownOffset[slot];
  const pull = (ownSlope[slot] * Math.exp(rate[slot])) / own;
  return Math.abs(rateSlope[slot] - pull) + (pull * Math.min(rate[slot], 1) * (Math.exp(rate[slot]) / own - 1)) / 2;
}

/** A change of share is taken up by the common power, as b·Δln q, and by the rate if there is one. */
function give({ users, slack }: Subproblem, k: number, slot: number): number {
  const { powerSlope: b, rate, commonPower, powerOffset, ownGain } = users[k];
  const c = steepness(users[k], slot);
  if (b[slot] === 0) return c * (rate[slot] + users[1 - k].rate[slot]) + Math.abs(slack[slot]) || Infinity;
  const snr = ownGain[slot] * (commonPower[slot] + powerOffset[slot]);
  return b[slot] + c * Math.min(rate[slot], (c * snr) / (b[slot] * Math.exp(rate[slot])));
}

/** About the step in one slot's t over which the slope of z changes by its own size. */
export const strideIn = (subproblem: Subproblem, slot: number): number =>
  1 / (1 / give(subproblem, 0, slot) + 1 / give(subproblem, 1, slot) || 1);

/** For each slot, what a nat of share is worth to a user at most: μ/c where it has data by then, and otherwise 0. */
function shareWorth({ weight, from, data, rateSlope }: SubproblemUser): Float64Array {
  const first = data ? Array.from(data).findIndex((arrival) => arrival > 0) : 0;
  const sends = (slot: number): boolean => first >= 0 && slot >= Math.max(from, first) && rateSlope[slot] > 0;
  return Float64Array.from(rateSlope, (slope, slot) => (sends(slot) ? weight / slope : 0));
}

/**
 * About the most that a borrowed watt is worth to a user, in weighted nats. A nat of share is worth ν ≤ μ/c to whoever
 * sends. At the best split a slot's common power is then worth ν·b·q/(q + offset), and its own power at most
 * μ·min(x, 1). With a battery, the loan also makes room, which is of use each time that it has been filled anew.
 */
export function dearestEnergy(user: SubproblemUser, users: Subproblem['users'], durations: Float64Array): number {
  const { weight, from, energy, battery, powerSlope, powerOffset, commonPower, rate, ownGain } = user;
  const silent = Array.from(rate).every((each) => each === 0);
  const shares = users.map(shareWorth);
  let [worth, arrived, time, dearest, smallest] = [0, 0, 0, 0, Infinity];
  for (let slot = 0; slot < energy.length; slot++) {
    arrived += energy[slot];
    if (slot < from) continue;
    const common = (powerSlope[slot] * commonPower[slot]) / (commonPower[slot] + powerOffset[slot]) || 0;
    time += durations[slot];
    // Where its common power may say little of it, a user that does not send yet is taken to spend all on its own message.
    const own =
      silent && (powerSlope[slot] === 0 || user.ownSlope?.[slot]) ? (ownGain[slot] * arrived) / time : rate[slot];
    worth += durations[slot] * (Math.max(shares[0][slot], shares[1][slot]) * common + weight * Math.min(own, 1));
    dearest = Math.max(dearest, worth / arrived);
    smallest = Math.min(smallest, battery?.[slot] ?? Infinity);
  }
  // Where nobody has data, z is 0 at every feasible split, and any price will do.
  return dearest * (1 + Math.sqrt(arrived / smallest)) || 1;
}
