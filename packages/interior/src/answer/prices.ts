import { gainAt, type Pair, type Prices } from '@coopmac/model';
import type { Point } from '../path/point.js';
import type { Chain } from '../problem/presolve.js';
import { keptShare, QUEUE, STORES } from '../problem/stores.js';
import { blankSeries, fillSlots } from '../workspace.js';
import { priceSurvival } from './survival.js';
import { TUNING } from '../tuning.js';

const { FIRST_JOULE, CLEARLY_ABOVE, ALMOST_FREE, FREE_SHARE } = TUNING.answer;

/** A price, in weighted nats for each unit, at which a user would not send in this slot if it had energy. */
function deterringPrice({ problem }: Chain, user: number, slot: number, gamma: readonly number[]): number {
  const { scenario, weight, radiated } = problem;
  const { scheme, users, receiverNoise, partnerNoise } = scenario;
  if (problem.spare?.[user][slot] === 0) return 0;
  const direct = gainAt(users[user].receiverGain, slot) / receiverNoise;
  const pays = gamma[user] < weight[user];
  const alone = pays && scheme !== 'cooperative' ? FIRST_JOULE.alone * direct * radiated[user] : 0;
  if (scheme !== 'cooperative' && scheme !== 'adaptive') return alone;
  const overheard = gainAt(users[user].partnerGain, slot) / partnerNoise;
  const helps = gamma[1 - user] < weight[1 - user] && gainAt(users[1 - user].partnerGain, slot) > 0;
  const isHeard = direct > 0 || gainAt(users[1 - user].receiverGain, slot) > 0;
  const cooperates = isHeard && (helps || (pays && overheard > 0));
  return cooperates ? FIRST_JOULE.beam * Math.max(direct, overheard) * radiated[user] : alone;
}

/** The least price of energy where a bit still pays. */
function lowestPrice({ sends, problem }: Chain, { x, time, nats }: Point): number {
  if (!sends || problem.drawCost[0] > 0) return 0;
  let sent = 0;
  for (let at = 0; at < x.length; at++) sent += time[at >> 1] * x[at] * problem.weight[at & 1];
  for (let at = 0; at < nats.length; at++) sent += nats[at] * problem.weight[at & 1];
  return sent > 0 ? Math.min(ALMOST_FREE, FREE_SHARE * sent) : ALMOST_FREE;
}

/**
 * Writes a battery's prices while epoch i rests, where a stored unit is worth what it is before or after, whichever is more.
 * Returns what it is worth later, from the first of these slots.
 */
function priceRest(chain: Chain, { price }: Point, i: number, k: number, later: number, prices: number[]): number {
  const { scenario, stores } = chain.problem;
  const toJoules = (Math.max(scenario.weights[0], scenario.weights[1]) * stores[QUEUE].unit) / stores[k].unit;
  const at = STORES * i + k;
  const end = chain.ends[i];
  const kept = keptShare(scenario, stores[k], end - 1);
  const holds = chain.supply.reach[at] > 0 && kept > 0;
  const before = holds ? price[at] / kept : deterringPrice(chain, k, end, [0, 0]);
  let after = Math.max(later, i + 1 < chain.epochs ? price[at + STORES] : 0);
  for (let slot = chain.starts[i + 1] - 1; slot >= end; slot--) {
    after *= keptShare(scenario, stores[k], slot);
    prices[slot] = Math.max(before, after) * toJoules;
  }
  return Math.max(before, after);
}

/** The prices in the scenario's units, with those of the stores that presolve found empty. */
export function pricesOf(chain: Chain, point: Point): Pair<Prices> {
  const { price } = point;
  const { problem, starts, ends, supply } = chain;
  const { scenario, stores, passGain, weight, queued } = problem;
  const { reach, room } = supply;
  const heaviest = Math.max(scenario.weights[0], scenario.weights[1]);
  const energyPrices = [blankSeries(scenario.slots), blankSeries(scenario.slots)];
  const dataPrices = [blankSeries(scenario.slots), blankSeries(scenario.slots)];
  const lowest = lowestPrice(chain, point);
  const lambda = [NaN, NaN];
  const gamma = [NaN, NaN];
  // What a stored unit is worth later. No price may be so low that filling a battery pays, unless its room is counted.
  const later = [0, 0];
  for (let i = chain.epochs - 1; i >= 0; i--) {
    const start = starts[i];
    const end = ends[i];
    for (let k = 0; k < 2; k++) {
      // A bit is never worth more than its weight, and is priced at that while there can be none.
      const queue = STORES * i + QUEUE + k;
      gamma[k] = reach[queue] > 0 ? Math.min(Math.max(price[queue], 0), weight[k]) : queued[k] * weight[k];
    }
    const pays = gamma[0] < weight[0] || gamma[1] < weight[1];
    for (let k = 0; k < 2; k++) {
      const at = STORES * i + k;
      const empty = reach[at] === 0;
      if (end < starts[i + 1]) later[k] = priceRest(chain, point, i, k, later[k], energyPrices[k]);
      later[k] = empty || room[at] === Infinity ? later[k] * keptShare(scenario, stores[k], end - 1) : 0;
      const solved = !empty ? price[chain.network.busOffset + at] : deterringPrice(chain, k, start, gamma);
      lambda[k] = Math.max(solved, (empty ? CLEARLY_ABOVE : stores[k].efficiency) * later[k]);
    }
    for (let k = 0; k < 2; k++) {
      const drawn = Math.max(lambda[k], passGain[k] * lambda[1 - k], pays ? lowest : 0);
      later[k] = Math.max(later[k], drawn);
      fillSlots(energyPrices[k], start, end, (drawn * heaviest * stores[QUEUE].unit) / stores[k].unit);
      fillSlots(
        dataPrices[k],
        start,
        starts[i + 1],
        gamma[k] === weight[k] ? scenario.weights[k] : gamma[k] * heaviest,
      );
    }
  }
  for (let k = 0; k < 2; k++) {
    priceSurvival(chain, point, k, energyPrices[k], (heaviest * stores[QUEUE].unit) / stores[k].unit);
  }
  return [
    { energyPrice: energyPrices[0], dataPrice: dataPrices[0] },
    { energyPrice: energyPrices[1], dataPrice: dataPrices[1] },
  ];
}
