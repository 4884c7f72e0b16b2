// From the prices of the rows to those of the proof.
import { durationAt, type UserSchedule } from '@coopmac/model';
import { bestPoint } from '@coopmac/model/internal';
import type { Layout } from '../layout/layout.js';
import { TUNING } from '../tuning.js';
import { NEXT_TO_FREE, PROHIBITIVE, Quote } from './quote.js';

/** One user's series of prices. */
export type Prices = Pick<UserSchedule, 'energyPrice' | 'dataPrice' | 'airtimePrice'>;

/** A price rises tenfold so often, and then ever faster. */
const SMALL_RISES = 30;

/**
 * The modes were asked as if an empty battery's energy cost any amount. The proof needs a finite price, and no higher one
 * than it takes, since that also multiplies the rounding of a floor. This raises each until the slot earns no more than
 * it did, to within `spare`.
 */
function priceEmptyRows(layout: Layout, rows: Float64Array, spare: number): void {
  const { physics, places, isEmpty, trace, counted, nothing, energyCost } = layout;
  const { network } = physics;
  const modes = physics.modes.filter(({ redundant }) => !redundant);
  const quote = new Quote(layout);
  const profitIn = (slot: number): number =>
    durationAt(network, slot) *
    modes.reduce((most, mode) => Math.max(most, bestPoint(physics, mode, slot, quote, energyCost).atMost), 0);

  for (let slot = 0, base = 0; slot < network.slots; slot++, base += places.width) {
    const rowOf = (user: number): number => base + places.battery[user];
    const isDark = (place: number): boolean => place >= 0 && isEmpty[base + place] === 1;
    if (!places.battery.some(isDark)) continue;
    const given = quote.read(slot, rows).energy.map((price) => Math.max(price, NEXT_TO_FREE));
    const rent = places.time < 0 ? 0 : rows[base + places.time];
    quote.energy.set(given);
    if (profitIn(slot) <= rent) continue;
    quote.ask(slot, rows);
    const enough = Math.max(rent, profitIn(slot)) + spare;
    const users = [...given.keys()].filter((user) => isDark(places.battery[user]));
    for (const user of users.sort((a, b) => trace[rowOf(b)] - trace[rowOf(a)])) {
      const usual =
        (Math.max(...network.weights) * network.bandwidth * network.slotDuration * TUNING.empty) /
        nothing[places.battery[user]];
      let price = given[user];
      for (let rises = 0; price < PROHIBITIVE; rises++) {
        quote.energy[user] = price;
        if (profitIn(slot) <= enough) break;
        price = Math.max(price * 10 ** (2 ** Math.max(rises - SMALL_RISES, 0)), usual * TUNING.rounding);
      }
      quote.energy[user] = Math.min(price, PROHIBITIVE);
      rows[rowOf(user)] += (quote.energy[user] - given[user]) / counted[rowOf(user)];
    }
  }
}

/**
 * In the proof a battery may also buy where the program knew it to be empty, and trade what the program set aside for
 * later sleep. Raising the prices of those slots, where nothing is left to sell, ends such gains.
 */
function endTrades({ places, needed, kept, room, isEmpty }: Layout, rows: Float64Array): void {
  const { width } = places;
  for (const place of places.battery.filter((each) => each >= 0)) {
    for (let n = rows.length - 2 * width + place; n >= 0; n -= width) {
      if (isEmpty[n] && room[n] > 0) rows[n] = Math.max(rows[n], kept[n] * rows[n + width]);
    }
    for (let n = place; n + width < rows.length; n += width) {
      if (needed[n] < 0) rows[n + width] = Math.max(rows[n + width], rows[n] / kept[n]);
    }
  }
}

/** The users' prices for these of the rows. Their bound may be `spare` weighted bits above the program's. */
export function proofPrices(layout: Layout, prices: Float64Array, spare: number): Prices[] {
  const { slots } = layout.program;
  const rows = prices.slice();
  priceEmptyRows(layout, rows, spare / slots);
  endTrades(layout, rows);
  const series = layout.places.duty.map((place) => ({
    energyPrice: new Float64Array(slots),
    dataPrice: new Float64Array(slots),
    airtimePrice: place < 0 ? undefined : new Float64Array(slots),
  }));
  const quote = new Quote(layout);
  for (let slot = 0; slot < slots; slot++) {
    quote.read(slot, rows);
    for (let user = 0; user < series.length; user++) {
      const { energyPrice, dataPrice, airtimePrice } = series[user];
      energyPrice[slot] = quote.energy[user];
      dataPrice[slot] = quote.data[user];
      if (airtimePrice) airtimePrice[slot] = quote.airtime[user];
    }
  }
  return series;
}

/** Prices that prove silence to be best, if anything that there is may as well be free. */
export function silentPrices(layout: Layout): Prices[] {
  const { isEmpty, places } = layout;
  const others = [...places.queue, ...places.duty];
  const rows = Float64Array.from(isEmpty, (empty, n) => (empty && others.includes(n % places.width) ? PROHIBITIVE : 0));
  return proofPrices(layout, rows, TUNING.dust * Math.max(...layout.physics.network.weights));
}
