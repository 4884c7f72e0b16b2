import { mapPair, type Pair } from '@coopmac/model';
import { trueSlack } from './approximation.js';
import { ownPower, pointAt, type Plan, type Radio } from './radios.js';

/**
 * For each entry, a factor of at most 1 on its use, so that nothing is used before it arrives. The entries up to the
 * worst shortage share it in proportion, and so on from there. Saving is of no help beyond where the store would be full.
 */
function rationing(arrivals: Float64Array, use: Float64Array, capacity?: Float64Array): Float64Array {
  const count = use.length;
  const factors = new Float64Array(count);
  for (let start = 0, stock = 0; start < count;) {
    let [supply, demand] = [stock, 0];
    let empty = { factor: 1, end: count, left: 0 };
    let full = { factor: 0, end: count, left: 0 };
    let run: typeof empty | undefined;
    for (let i = start; i < count && !run; i++) {
      supply += arrivals[i];
      demand += use[i];
      const room = capacity && i + 1 < count ? Math.max(0, capacity[i + 1] - arrivals[i + 1]) : Infinity;
      const least = (supply - room) / demand;
      if (supply / demand < full.factor) run = full;
      else if (least > empty.factor) run = empty.factor < 1 ? empty : { factor: 1, end: i + 1, left: room };
      if (run) break;
      if (supply / demand <= empty.factor) empty = { factor: supply / demand, end: i + 1, left: 0 };
      if (least >= full.factor) full = { factor: least, end: i + 1, left: room };
    }
    run ??= empty.factor < 1 ? empty : { factor: 1, end: count, left: 0 };
    factors.fill(run.factor, start, run.end);
    [start, stock] = [run.end, run.left];
  }
  return factors;
}

function withinArrivals({ energy, data, battery, durations, g, h }: Radio, plan: Plan): Plan {
  const rate = plan.rate.map((each, i) => (g[i] > 0 ? each : 0));
  const common = plan.commonPower.map((each, i) => (h[i] > 0 ? each : 0));
  const sent =
    data &&
    rationing(
      data,
      rate.map((each, i) => each * durations[i]),
    );
  const own = rate.map((each, i) => ownPower(each * (sent ? sent[i] : 1), g[i]));
  const spent = rationing(
    energy,
    own.map((each, i) => (each + common[i]) * durations[i]),
    battery,
  );
  return {
    rate: own.map((each, i) => Math.log1p(each * spent[i] * g[i])),
    commonPower: common.map((each, i) => each * spent[i]),
  };
}

/** Both rates of an entry shrink by the nats that the channel lacks, and the own power that this frees joins the beam. */
function moveToBeam(radios: Pair<Radio>, plans: Pair<Plan>, i: number, lack: number): void {
  const cut = Math.min(lack / (plans[0].rate[i] + plans[1].rate[i]), 1);
  plans.forEach(({ rate, commonPower }, k) => {
    const drop = cut * rate[i];
    rate[i] -= drop;
    if (radios[k].h[i] > 0) commonPower[i] += Math.exp(rate[i]) * ownPower(drop, radios[k].g[i]);
  });
}

/**
 * Both rates shrink until the channel carries them with the common powers as they are. The own powers fall too, so each
 * nat that is cut makes less than a nat of room.
 */
function lowerRates(radios: Pair<Radio>, plans: Pair<Plan>, i: number, lack: number): void {
  const point = pointAt(radios, plans, i);
  const lackAfter = (cut: number): number =>
    -trueSlack(mapPair(point, (user) => ({ ...user, rate: (1 - cut) * user.rate })));
  let cut = Math.min(lack / (point[0].rate + point[1].rate), 1);
  let left = lackAfter(cut);
  for (let step = 0; cut < 1 && left > 1e-9 * lack; step++) {
    cut = Math.min(1, cut * (step < 4 && left < lack ? lack / (lack - left) : step < 8 ? 1.1 : 2));
    left = lackAfter(cut);
  }
  for (const { rate } of plans) rate[i] *= 1 - cut;
}

function fitted(radios: Pair<Radio>, wanted: Pair<Plan>, mend: typeof moveToBeam): Pair<Plan> {
  const plans = mapPair(radios, (radio, k) => withinArrivals(radio, wanted[k]));
  for (let i = 0; i < plans[0].rate.length; i++) {
    const lack = -trueSlack(pointAt(radios, plans, i));
    if (lack > 0) mend(radios, plans, i, lack);
  }
  return plans;
}

/** Feasible plans near any plans, which send as much as they can. Each user is cut to its arrivals and to the channel. */
export const makeFeasible = (radios: Pair<Radio>, wanted: Pair<Plan>): Pair<Plan> => fitted(radios, wanted, moveToBeam);

/** The same for a point of expansion. Any power that joined the beam would throw a tangent in ln q far off, if q is small. */
export const cutBack = (radios: Pair<Radio>, wanted: Pair<Plan>): Pair<Plan> =>
  fitted(radios, wanted, radios[0].independent ? moveToBeam : lowerRates);

/** Nats by which plans exceed what the channel carries, over all slots. */
export function violationOf(radios: Pair<Radio>, plans: Pair<Plan>): number {
  return radios[0].durations.reduce(
    (sum, slots, i) => sum + slots * Math.max(0, -trueSlack(pointAt(radios, plans, i))),
    0,
  );
}
