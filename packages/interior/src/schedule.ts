import { bitsPerNat, type Scenario, type Schedule } from '@coopmac/model';
import type { Point } from './point.js';
import type { Chain } from './presolve.js';
import { pricesOf } from './prices.js';
import { QUEUE, type Store } from './stores.js';

// An iterate may overdraw a store or the channel a little, or a lot if the solve was stopped early. Replaying it and
// cutting what cannot be met makes any iterate a feasible schedule.

/** What is sent in one slot, in the solver's units. */
class SlotPlan {
  x1 = NaN;
  x2 = NaN;
  own1 = NaN;
  own2 = NaN;
  q1 = NaN;
  q2 = NaN;
  /** Whether a store limited it, so that the next slot may do better. */
  limited = false;

  /** The nearest to epoch i of the point that the channel and these levels allow. Common power is cut first. */
  fit(chain: Chain, point: Point, i: number, energy1: number, energy2: number, data1: number, data2: number): void {
    const h1 = chain.h[2 * i];
    const h2 = chain.h[2 * i + 1];
    const invG1 = chain.invG[2 * i];
    const invG2 = chain.invG[2 * i + 1];
    let x1 = Math.min(point.x[2 * i], data1);
    let x2 = Math.min(point.x[2 * i + 1], data2);
    const own1 = (this.own1 = Math.min(Math.expm1(x1) * invG1, energy1));
    const own2 = (this.own2 = Math.min(Math.expm1(x2) * invG2, energy2));
    if (x1 > 0 && own1 === energy1) x1 = Math.min(x1, Math.log1p(own1 / invG1));
    if (x2 > 0 && own2 === energy2) x2 = Math.min(x2, Math.log1p(own2 / invG2));
    const q1 = h1 > 0 ? Math.min(point.Q[3 * i], energy1 - own1) : 0;
    const q2 = h2 > 0 ? Math.min(point.Q[3 * i + 1], energy2 - own2) : 0;
    this.limited = x1 < point.x[2 * i] || x2 < point.x[2 * i + 1] || q1 === energy1 - own1 || q2 === energy2 - own2;

    // Scale the beam down to what the sum rate needs, so that spare energy is left over; or else the rates to the beam.
    const direct = h1 * own1 + h2 * own2;
    const beam = h1 * q1 + h2 * q2 + 2 * chain.cross[i] * Math.sqrt(q1 * q2);
    const needed = Math.expm1(x1 + x2) - direct;
    const beamShare = needed > beam ? 1 : needed > 0 ? needed / beam : 0;
    const rateShare = needed > beam ? Math.log1p(direct + beam) / (x1 + x2) : 1;
    this.x1 = x1 * rateShare;
    this.x2 = x2 * rateShare;
    this.q1 = q1 * beamShare;
    this.q2 = q2 * beamShare;
  }
}

/** A feasible schedule close to the point, with its prices, in the scenario's units. */
export function scheduleOf(scenario: Scenario, stores: readonly Store[], chain: Chain, point: Point): Schedule {
  // Copies of an array of doubles are the quickest way to make more.
  const blank = new Array<number>(scenario.slots).fill(NaN);
  const [bits1, bits2, own1, own2, common1, common2] = Array.from({ length: 6 }, () => blank.slice());
  const perNat = bitsPerNat(scenario);
  const watts1 = stores[0].unit / scenario.slotDuration;
  const watts2 = stores[1].unit / scenario.slotDuration;
  const { arrivals: harvest1, capacity: capacity1 } = stores[0];
  const { arrivals: harvest2, capacity: capacity2 } = stores[1];
  const traffic1 = stores[QUEUE].arrivals;
  const traffic2 = stores[QUEUE + 1].arrivals;
  const plan = new SlotPlan();
  let energy1 = 0;
  let energy2 = 0;
  let data1 = traffic1.length > 0 ? 0 : Infinity;
  let data2 = traffic2.length > 0 ? 0 : Infinity;

  for (let i = 0; i < chain.epochs; i++) {
    const start = chain.starts[i];
    const end = chain.starts[i + 1];
    for (let slot = start; slot < end; slot++) {
      energy1 += harvest1[slot];
      energy2 += harvest2[slot];
      if (energy1 > capacity1) energy1 = capacity1;
      if (energy2 > capacity2) energy2 = capacity2;
      if (traffic1.length > 0) data1 += traffic1[slot];
      if (traffic2.length > 0) data2 += traffic2[slot];
      const affordable = plan.q1 <= energy1 - plan.own1 && plan.q2 <= energy2 - plan.own2;
      if (slot === start || plan.limited || !affordable || plan.x1 > data1 || plan.x2 > data2) {
        plan.fit(chain, point, i, energy1, energy2, data1, data2);
      }
      energy1 = energy1 - plan.own1 - plan.q1;
      energy2 = energy2 - plan.own2 - plan.q2;
      data1 -= plan.x1;
      data2 -= plan.x2;
      bits1[slot] = plan.x1 * perNat;
      bits2[slot] = plan.x2 * perNat;
      own1[slot] = plan.own1 * watts1;
      own2[slot] = plan.own2 * watts2;
      common1[slot] = plan.q1 * watts1;
      common2[slot] = plan.q2 * watts2;
    }
  }
  return {
    users: [
      { bits: bits1, ownPower: own1, commonPower: common1, ...pricesOf(scenario, stores, chain, point, 0, blank) },
      { bits: bits2, ownPower: own2, commonPower: common2, ...pricesOf(scenario, stores, chain, point, 1, blank) },
    ],
  };
}
