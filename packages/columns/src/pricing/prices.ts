// From the prices of the rows to those of the proof.
import type { Prices } from '@coopmac/model';
import { poweredUsers } from '@coopmac/model/internal';
import type { Layout } from '../layout/layout.js';
import { TUNING } from '../tuning.js';
import { Quote } from './quote.js';

/**
 * In the proof a battery may also trade what the program set aside for later sleep. Raising the prices of those later
 * slots, where nothing is left to sell, ends such gains.
 */
function endTrades({ places, needed, kept }: Layout, rows: Float64Array): void {
  const { width } = places;
  for (let n = 0; n + width < rows.length; n++) {
    if (needed[n] < 0) rows[n + width] = Math.max(rows[n + width], rows[n] / kept[n]);
  }
}

/** The users' prices for these of the rows. */
export function proofPrices(layout: Layout, prices: Float64Array): Prices[] {
  const { slots } = layout.program;
  const rows = prices.slice();
  endTrades(layout, rows);
  const series = Array.from(layout.places.duty, (place) => ({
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
  const { isEmpty, room, trace, places, physics } = layout;
  const { weights, bandwidth, slotDuration, slots } = physics.network;
  const { width } = places;
  const prices = new Float64Array(isEmpty.length);
  const vast = (Math.max(...weights) * bandwidth * slotDuration) / TUNING.faintest;
  poweredUsers(physics).forEach((powered, user) => {
    const [duty, battery, queue] = [places.duty[user], places.battery[user], places.queue[user]];
    for (let slot = 0, base = 0; slot < slots; slot++, base += width) {
      if (duty >= 0 && isEmpty[base + duty]) prices[base + duty] = vast / trace[base + duty];
      if (battery >= 0 && !powered[slot]) prices[base + battery] = vast / trace[base + battery];
      if (queue >= 0 && isEmpty[base + queue]) prices[base + queue] = Infinity;
    }
    for (let n = prices.length - 2 * width + queue; queue >= 0 && n >= 0; n -= width) {
      if (room[n] > 0) prices[n] = Math.max(prices[n], prices[n + width]);
    }
  });
  return proofPrices(layout, prices);
}
