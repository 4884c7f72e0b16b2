import type { Scenario, Schedule } from '@coopmac/model';
import { blankSeries } from './arrays.js';
import type { Point } from './point.js';
import type { Chain } from './presolve.js';
import { pricesOf } from './prices.js';
import { clip, QUEUE, type Store } from './stores.js';

// An iterate may overdraw a store or the channel a little, or a lot if the solve was stopped early. Replaying it and
// cutting what cannot be met makes any iterate a feasible schedule.

/** What is sent in one slot: bits, and the joules of own and common power. */
class SlotPlan {
  bits1 = NaN;
  bits2 = NaN;
  own1 = NaN;
  own2 = NaN;
  common1 = NaN;
  common2 = NaN;
  /** Whether a store limited it, so that the next slot may do better. */
  limited = false;

  constructor(
    private readonly stores: readonly Store[],
    private readonly chain: Chain,
    private readonly point: Point,
    private readonly cooperative: boolean,
  ) {}

  /** The nearest to epoch i of the point that the channel and these joules and bits allow. Common power is cut first. */
  fit(i: number, joules1: number, joules2: number, bits1: number, bits2: number): void {
    const { stores, chain, point } = this;
    const perNat = stores[QUEUE].unit;
    const energy1 = Math.max(joules1, 0) / stores[0].unit;
    const energy2 = Math.max(joules2, 0) / stores[1].unit;
    const h1 = chain.h[2 * i];
    const h2 = chain.h[2 * i + 1];
    const invG1 = chain.invG[2 * i];
    const invG2 = chain.invG[2 * i + 1];
    let x1 = Math.min(point.x[2 * i], Math.max(bits1, 0) / perNat);
    let x2 = Math.min(point.x[2 * i + 1], Math.max(bits2, 0) / perNat);
    const own1 = Math.min(Math.expm1(x1) * invG1, energy1);
    const own2 = Math.min(Math.expm1(x2) * invG2, energy2);
    if (x1 > 0 && own1 === energy1) x1 = Math.min(x1, Math.log1p(own1 / invG1));
    if (x2 > 0 && own2 === energy2) x2 = Math.min(x2, Math.log1p(own2 / invG2));
    const q1 = h1 > 0 ? Math.min(point.Q[3 * i], energy1 - own1) : 0;
    const q2 = h2 > 0 ? Math.min(point.Q[3 * i + 1], energy2 - own2) : 0;
    const ratesCut = x1 < point.x[2 * i] || x2 < point.x[2 * i + 1];
    this.limited = ratesCut || (h1 > 0 && q1 < point.Q[3 * i]) || (h2 > 0 && q2 < point.Q[3 * i + 1]);

    // Scale the beam down to what the sum rate needs, so that spare energy is left over; or else the rates to the beam.
    const direct = h1 * own1 + h2 * own2;
    const beam = h1 * q1 + h2 * q2 + 2 * chain.cross[i] * Math.sqrt(q1 * q2);
    const needed = Math.expm1(x1 + x2) - direct;
    const beamShare = needed > beam ? 1 : needed > 0 ? needed / beam : 0;
    const rateShare = needed > beam ? Math.log1p(direct + beam) / (x1 + x2) : 1;
    this.bits1 = x1 * rateShare * perNat;
    this.bits2 = x2 * rateShare * perNat;
    // Without a beam, the power that the sum rate needs on top goes into the users' own messages.
    const toCommon = this.cooperative ? beamShare : 0;
    const toOwn = beamShare - toCommon;
    this.own1 = (own1 + q1 * toOwn) * stores[0].unit;
    this.own2 = (own2 + q2 * toOwn) * stores[1].unit;
    this.common1 = q1 * toCommon * stores[0].unit;
    this.common2 = q2 * toCommon * stores[1].unit;
  }
}

/** A feasible schedule close to the point, with its prices. */
export function scheduleOf(scenario: Scenario, stores: readonly Store[], chain: Chain, point: Point): Schedule {
  const [bits1, bits2, own1, own2, common1, common2] = Array.from({ length: 6 }, () => blankSeries(scenario.slots));
  const perSecond = 1 / scenario.slotDuration;
  const { arrivals: harvest1, capacity: capacity1 } = stores[0];
  const { arrivals: harvest2, capacity: capacity2 } = stores[1];
  const traffic1 = stores[QUEUE].arrivals;
  const traffic2 = stores[QUEUE + 1].arrivals;
  const plan = new SlotPlan(stores, chain, point, scenario.scheme === 'cooperative');
  let energy1 = 0;
  let energy2 = 0;
  let data1 = traffic1.length > 0 ? 0 : Infinity;
  let data2 = traffic2.length > 0 ? 0 : Infinity;

  for (let i = 0; i < chain.epochs; i++) {
    const start = chain.starts[i];
    const end = chain.starts[i + 1];
    for (let slot = start; slot < end; slot++) {
      energy1 = clip(energy1 + harvest1[slot], capacity1);
      energy2 = clip(energy2 + harvest2[slot], capacity2);
      if (traffic1.length > 0) data1 += traffic1[slot];
      if (traffic2.length > 0) data2 += traffic2[slot];
      const affordable = plan.own1 + plan.common1 <= energy1 && plan.own2 + plan.common2 <= energy2;
      if (slot === start || plan.limited || !affordable || plan.bits1 > data1 || plan.bits2 > data2) {
        plan.fit(i, energy1, energy2, data1, data2);
      }
      energy1 -= plan.own1 + plan.common1;
      energy2 -= plan.own2 + plan.common2;
      data1 -= bits1[slot] = plan.bits1;
      data2 -= bits2[slot] = plan.bits2;
      own1[slot] = plan.own1 * perSecond;
      own2[slot] = plan.own2 * perSecond;
      common1[slot] = plan.common1 * perSecond;
      common2[slot] = plan.common2 * perSecond;
    }
  }
  return {
    users: [
      { bits: bits1, ownPower: own1, commonPower: common1, ...pricesOf(scenario, stores, chain, point, 0) },
      { bits: bits2, ownPower: own2, commonPower: common2, ...pricesOf(scenario, stores, chain, point, 1) },
    ],
  };
}
