import { mapPair, type Pair } from '@coopmac/model';
import { respond, type Trader } from './best-response.js';
import { firstArrival, type Plan, type Radio, type RadioPrices } from './radios.js';

/** The price of one user's energy or data. It never rises, so it is the sum of its drops from each slot on. */
export interface PriceSeries {
  /** Whether it prices energy or data. */
  readonly kind: 'energy' | 'data';
  /** The slots after which the price may drop: those before an arrival, and the last. */
  readonly corners: readonly number[];
  /** How far it drops after each slot. The caller sets these. */
  readonly drop: Float64Array;
  readonly price: Float64Array;
  /** What has arrived by each slot. */
  readonly arrived: Float64Array;
  /** What is left after each slot if all respond to the prices: the slope of the bound in that slot's drop. */
  readonly left: Float64Array;
}

/** The bound of docs/proof.md as a convex function of the drops in the prices. */
export interface PriceBound {
  /** User 1's energy and data, then user 2's. */
  readonly series: readonly PriceSeries[];
  /** The bound in weighted nats at the present drops. Updates `price`, `left` and `response`. */
  evaluate(): number;
  /** What each slot would do at the prices evaluated last. It need not be feasible. */
  readonly response: Pair<Plan>;
  /** The prices evaluated last, completed for the slots before a user's first arrivals. */
  prices(): Pair<RadioPrices>;
}

/** Energy is never quite free: all of it is worth at least this share of the objective. */
const CHEAPEST = 1e-15;
/** Stands for the infinite price of energy that a user does not have, as a multiple of the prices around it. */
const PROHIBITIVE = 1e16;

function priceSeries(radio: Radio, kind: PriceSeries['kind']): PriceSeries {
  const arrivals = radio[kind];
  const slots = radio.energy.length;
  const from = kind === 'energy' ? radio.activeFrom : radio.sendsFrom;
  const corners: number[] = [];
  const arrived = new Float64Array(slots);
  for (let slot = 0, sum = 0; arrivals && slot < slots; slot++) {
    arrived[slot] = sum += arrivals[slot];
    if (slot >= from && (slot === slots - 1 || arrivals[slot + 1] > 0)) corners.push(slot);
  }
  const zeros = (): Float64Array => new Float64Array(slots);
  return { kind, corners, arrived, drop: zeros(), price: zeros(), left: zeros() };
}

/** Sums the drops, and returns what the arrivals are worth. */
function setPrices({ drop, price, arrived }: PriceSeries, lowest: number): number {
  let income = lowest * arrived[price.length - 1];
  for (let slot = price.length - 1, sum = lowest; slot >= 0; slot--) {
    price[slot] = sum += drop[slot];
    income += drop[slot] * arrived[slot];
  }
  return income;
}

/** @param objective - About the optimum, in weighted nats. */
export function priceBound(radios: Pair<Radio>, objective: number): PriceBound {
  const slots = radios[0].energy.length;
  const energy = mapPair(radios, (radio) => priceSeries(radio, 'energy'));
  const data = mapPair(radios, (radio) => priceSeries(radio, 'data'));
  const lowest = mapPair(energy, ({ arrived }) =>
    arrived[slots - 1] > 0 ? (CHEAPEST * objective) / arrived[slots - 1] : 0,
  );
  const response = mapPair(radios, () => ({ rate: new Float64Array(slots), commonPower: new Float64Array(slots) }));
  const traders = mapPair(radios, (): Trader => {
    return { worth: NaN, lambda: NaN, h: NaN, g: NaN, rate: NaN, ownPower: NaN, commonPower: NaN };
  });

  function evaluate(): number {
    let bound = 0;
    for (let k = 0; k < 2; k++) bound += setPrices(energy[k], lowest[k]) + setPrices(data[k], 0);
    const spent = [0, 0];
    const sent = [0, 0];
    for (let slot = Math.min(radios[0].activeFrom, radios[1].activeFrom); slot < slots; slot++) {
      for (let k = 0; k < 2; k++) {
        const radio = radios[k];
        traders[k].worth = slot >= radio.sendsFrom ? radio.weight - data[k].price[slot] : 0;
        traders[k].lambda = slot >= radio.activeFrom ? energy[k].price[slot] : Infinity;
        traders[k].h = radio.h[slot];
        traders[k].g = radio.g[slot];
      }
      bound += respond(traders);
      for (let k = 0; k < 2; k++) {
        const { rate, ownPower, commonPower } = traders[k];
        energy[k].left[slot] = energy[k].arrived[slot] - (spent[k] += ownPower + commonPower);
        data[k].left[slot] = data[k].arrived[slot] - (sent[k] += rate);
        response[k].rate[slot] = rate;
        response[k].commonPower[slot] = commonPower;
      }
    }
    return bound;
  }

  const prices = (): Pair<RadioPrices> =>
    mapPair(radios, (radio, k) => {
      const [energyPrice, dataPrice] = [energy[k].price.slice(), data[k].price.slice()];
      const partner = (slot: number): number => (energy[1 - k].price[slot] * radio.h[slot]) / radios[1 - k].h[slot];
      const dearest = radio.g.reduce((most, g, slot) => Math.max(most, g, partner(slot)), energyPrice[0]);
      energyPrice.fill(PROHIBITIVE * dearest, 0, firstArrival(radio.energy));
      if (radio.data) dataPrice.fill(Math.max(radio.weight, dataPrice[0]), 0, firstArrival(radio.data));
      return { energyPrice, dataPrice };
    });

  return { series: [energy[0], data[0], energy[1], data[1]], evaluate, response, prices };
}
