import { mapPair, type Pair } from '@coopmac/model';
import { trueSlack } from './approximation.js';
import { pointAt, type Plan, type Radio } from './radios.js';

/**
 * For each slot, a factor of at most 1 on its use, so that nothing is used before it arrives. The slots up to the
 * worst shortage share it in proportion, and so on from there.
 */
function rationing(arrivals: Float64Array, use: Float64Array): Float64Array {
  const factors = new Float64Array(use.length).fill(1);
  for (let start = 0; start < use.length;) {
    let [supply, demand, factor, end] = [0, 0, 1, use.length];
    for (let slot = start; slot < use.length; slot++) {
      supply += arrivals[slot];
      demand += use[slot];
      if (supply / demand <= factor) [factor, end] = [supply / demand, slot + 1];
    }
    factors.fill(factor, start, end);
    start = end;
  }
  return factors;
}

function withinArrivals({ energy, data, g }: Radio, plan: Plan): Plan {
  const sent = data && rationing(data, plan.rate);
  const ownPower = plan.rate.map((rate, slot) => Math.expm1(rate * (sent ? sent[slot] : 1)) / g[slot]);
  const spent = rationing(
    energy,
    ownPower.map((own, slot) => own + plan.commonPower[slot]),
  );
  return {
    rate: ownPower.map((own, slot) => Math.log1p(own * spent[slot] * g[slot])),
    commonPower: plan.commonPower.map((common, slot) => common * spent[slot]),
  };
}

/**
 * Feasible plans near any plans. Each user is cut to its arrivals. Where the sum rate is then too high, both rates
 * shrink to what the channel carries, and the own power that this frees joins the beam.
 */
export function makeFeasible(radios: Pair<Radio>, wanted: Pair<Plan>): Pair<Plan> {
  const plans = mapPair(radios, (radio, k) => withinArrivals(radio, wanted[k]));
  for (let slot = 0; slot < plans[0].rate.length; slot++) {
    const slack = trueSlack(pointAt(radios, plans, slot));
    if (slack >= 0) continue;
    const cut = -slack / (plans[0].rate[slot] + plans[1].rate[slot]);
    plans.forEach(({ rate, commonPower }, k) => {
      const drop = Math.min(cut, 1) * rate[slot];
      rate[slot] -= drop;
      commonPower[slot] += (Math.exp(rate[slot]) * Math.expm1(drop)) / radios[k].g[slot];
    });
  }
  return plans;
}

/** Nats by which plans exceed what the channel carries, over all slots. */
export function violationOf(radios: Pair<Radio>, plans: Pair<Plan>): number {
  return plans[0].rate.reduce((sum, _, slot) => sum + Math.max(0, -trueSlack(pointAt(radios, plans, slot))), 0);
}
