import { mapPair, total, type Pair } from '@coopmac/model';
import { firstArrival, seriesOf, type Plan, type Radio, type RadioPrices } from './radios.js';
import { emptyResponse, respondApart, respondTogether } from './response.js';

/** A battery or a queue with its price, from the first entry in which it is of use. */
export interface PricedStore {
  readonly kind: 'energy' | 'data';
  readonly from: number;
  /** A typical price of energy, or the highest of data. */
  readonly unit: number;
  /** Those of the first entry include what was kept from before. */
  readonly arrivals: Float64Array;
  /** The most that it can carry out of each entry. A rise of the price there costs this much for each unit. */
  readonly room: Float64Array;
  /** The first entry after which it can be full. Before that, a price that rises is never the best. */
  readonly fillsFrom: number;
  /** The caller sets it. */
  readonly price: Float64Array;
  /** What each entry takes out if it responds to the prices. */
  readonly use: Float64Array;
}

/** The bound of docs/proof.md as a convex function of the prices. */
export interface PriceBound {
  /** User 1's energy and data, then user 2's. */
  readonly stores: readonly PricedStore[];
  /** The bound in weighted nats at the present prices. Updates `use` and `response`. */
  evaluate(): number;
  /** What each entry would do at the prices evaluated last. It need not be feasible. */
  readonly response: Pair<Plan>;
  setPrices(prices: Pair<RadioPrices>): void;
  /** The present prices, completed for the entries before a user's first arrivals. */
  prices(): Pair<RadioPrices>;
}

/** Energy is never quite free: its price is at least this share of a typical one. */
export const CHEAPEST = 1e-15;
/** Stands for the infinite price of energy that a user does not have, as a multiple of the prices around it. */
const PROHIBITIVE = 1e16;

function pricedStore(radio: Radio, kind: PricedStore['kind'], objective: number): PricedStore {
  const count = radio.energy.length;
  const capacity = kind === 'energy' ? radio.battery : undefined;
  const from = kind === 'energy' ? radio.activeFrom : radio.data ? radio.sendsFrom : count;
  const arrivals = (radio[kind] ?? new Float64Array(count)).slice();
  for (let i = 1; i <= from && i < count; i++) {
    arrivals[i] = Math.min(arrivals[i] + arrivals[i - 1], capacity?.[i] ?? Infinity);
  }
  arrivals.fill(0, 0, from);
  let [arrived, fillsFrom] = [0, count];
  const room = seriesOf(count, (i) => {
    arrived += arrivals[i];
    const fits = capacity && i + 1 < count && i >= from ? Math.max(0, capacity[i + 1] - arrivals[i + 1]) : Infinity;
    if (fits < arrived) fillsFrom = Math.min(fillsFrom, i);
    return i < fillsFrom ? arrived : fits;
  });
  const unit = kind === 'energy' ? (objective || 1) / total(arrivals) : radio.weight;
  return { kind, from, unit, arrivals, room, fillsFrom, price: new Float64Array(count), use: new Float64Array(count) };
}

/** What the arrivals and the room are worth. */
function income({ from, price, arrivals, room }: PricedStore): number {
  let sum = 0;
  for (let i = from; i < price.length; i++) {
    sum += price[i] * arrivals[i];
    if (i > from && price[i] > price[i - 1]) sum += (price[i] - price[i - 1]) * room[i - 1];
  }
  return sum;
}

/** Before anyone sends, energy keeps its first price, back to the last entry whose leftover spills. */
function energyPrices(radio: Radio, partner: Radio, own: PricedStore, other: PricedStore): Float64Array {
  const { energy, battery, h, highestGain } = radio;
  const price = own.price.slice();
  const first = firstArrival(energy);
  for (let i = first, held = 0, since = first; i <= own.from && i < price.length; i++) {
    held += energy[i];
    if (battery && held > battery[i]) [held, since] = [battery[i], i];
    if (i === own.from) price.fill(price[i], since, i);
  }
  const helping = (i: number): number => (partner.h[i] > 0 ? (other.price[i] * h[i]) / partner.h[i] : 0);
  const dearest = price.reduce((most, each, i) => Math.max(most, each, helping(i)), highestGain);
  return price.fill(PROHIBITIVE * dearest, 0, first);
}

/** Before its first arrival, data has the price at which nobody would send. */
function dataPrices({ data, weight }: Radio, { price, from }: PricedStore): Float64Array {
  const known = price.slice().fill(price.at(from) ?? 0, 0, from);
  return data ? known.fill(weight, 0, firstArrival(data)) : known;
}

/** @param objective - About the optimum, in weighted nats. */
export function priceBound(radios: Pair<Radio>, objective: number): PriceBound {
  const { durations, independent } = radios[0];
  const count = durations.length;
  const energy = mapPair(radios, (radio) => pricedStore(radio, 'energy', objective));
  const data = mapPair(radios, (radio) => pricedStore(radio, 'data', objective));
  const stores = [energy[0], data[0], energy[1], data[1]];
  const response = mapPair(radios, () => ({ rate: new Float64Array(count), commonPower: new Float64Array(count) }));
  const slot = emptyResponse();

  function evaluate(): number {
    let bound = 0;
    for (const store of stores) bound += income(store);
    for (let i = Math.min(energy[0].from, energy[1].from); i < count; i++) {
      for (let k = 0; k < 2; k++) {
        const { weight, h, g, sendsFrom, activeFrom } = radios[k];
        const user = slot.users[k];
        const isActive = i >= activeFrom;
        user.w = i >= sendsFrom && g[i] > 0 ? Math.max(0, weight - data[k].price[i]) : 0;
        user.lambda = isActive ? energy[k].price[i] : 1;
        user.h = isActive ? h[i] : 0;
        user.g = isActive ? g[i] : 0;
      }
      bound += durations[i] * (independent ? respondApart(slot) : respondTogether(slot));
      const { best, powers } = slot;
      for (let k = 0; k < 2; k++) {
        const rate = Math.log1p(k === 0 ? best.a : best.b);
        const commonPower = k === 0 ? powers.common1 : powers.common2;
        energy[k].use[i] = durations[i] * ((k === 0 ? powers.own1 : powers.own2) + commonPower);
        data[k].use[i] = durations[i] * rate;
        response[k].rate[i] = rate;
        response[k].commonPower[i] = commonPower;
      }
    }
    return bound;
  }

  function setPrices(prices: Pair<RadioPrices>): void {
    const given = prices.flatMap(({ energyPrice, dataPrice }) => [energyPrice, dataPrice]);
    stores.forEach(({ kind, from, unit, fillsFrom, price }, index) => {
      for (let i = count - 1; i >= from; i--) {
        const wanted = kind === 'energy' ? Math.max(given[index][i], CHEAPEST * unit) : Math.min(given[index][i], unit);
        price[i] = i < fillsFrom && i + 1 < count ? Math.max(wanted, price[i + 1]) : wanted;
      }
    });
  }

  const prices = (): Pair<RadioPrices> =>
    mapPair(radios, (radio, k) => ({
      energyPrice: energyPrices(radio, radios[1 - k], energy[k], energy[1 - k]),
      dataPrice: dataPrices(radio, data[k]),
    }));

  return { stores, evaluate, response, setPrices, prices };
}
