// From the prices of the rows to those of the users.
import { durationAt, type UserSchedule } from '@coopmac/model';
import type { Layout } from '../layout/layout.js';

/** One user's series of prices. */
export type Prices = Pick<UserSchedule, 'energyPrice' | 'dataPrice' | 'airtimePrice'>;

/** At this price a mode uses exactly none of a user's energy, even where the first joule is worth any finite amount. */
const PROHIBITIVE = 1e250;
/** A mode has no best at a price of 0. */
const NEXT_TO_FREE = 1e-100;

/** The users' prices in one slot at a time, as a mode is asked at them. */
export class Quote {
  readonly energy: Float64Array;
  readonly data: Float64Array;
  readonly airtime: Float64Array;
  /** No bit is worth more than the weight at which it can be delivered. */
  private readonly dearest: readonly number[];

  constructor(private readonly layout: Layout) {
    const { network, handsOn } = layout.physics;
    const { weights, users } = network;
    this.energy = new Float64Array(users.length);
    this.data = new Float64Array(users.length);
    this.airtime = new Float64Array(users.length);
    this.dearest = users.map((_, user) => (handsOn ? Math.max(...weights) : weights[user]));
  }

  /** Reads a slot's prices from those of the rows, times `scale`. */
  read(slot: number, rows: Float64Array, scale = 1): this {
    const { places, counted, physics } = this.layout;
    const base = slot * places.width;
    for (let user = 0; user < this.energy.length; user++) {
      const battery = places.battery[user];
      const queue = places.queue[user];
      const duty = places.duty[user];
      let joule = battery < 0 ? 0 : rows[base + battery];
      const share = battery < 0 ? 1 : counted[base + battery];
      if (share < 1) joule = share * joule + (1 - share) * rows[base + places.loss[user]];
      this.energy[user] = Math.max(scale * joule, 0);
      this.data[user] = queue < 0 ? 0 : Math.min(Math.max(scale * rows[base + queue], 0), this.dearest[user]);
      this.airtime[user] = duty < 0 ? 0 : Math.max(scale * rows[base + duty], 0) / durationAt(physics.network, slot);
    }
    return this;
  }

  /** The same, made fit to ask a mode at. */
  ask(slot: number, rows: Float64Array, scale = 1): this {
    const { places, isEmpty } = this.layout;
    this.read(slot, rows, scale);
    for (let user = 0; user < this.energy.length; user++) {
      const place = places.battery[user];
      if (place >= 0 && isEmpty[slot * places.width + place]) this.energy[user] = PROHIBITIVE;
      else if (this.energy[user] < NEXT_TO_FREE) this.energy[user] = NEXT_TO_FREE;
    }
    return this;
  }
}

/**
 * The prices for the proof. There a battery may also trade what the program set aside for later sleep, and buy where the
 * program knew it to be empty. Raising the prices of those slots, where nothing is left to sell, ends such gains.
 */
export function proofPrices(layout: Layout, prices: Float64Array): Prices[] {
  const { places, needed, kept, room, isEmpty, physics } = layout;
  const { width } = places;
  const { slots } = physics.network;
  const rows = prices.slice();
  for (const place of places.battery.filter((each) => each >= 0)) {
    for (let n = rows.length - 2 * width + place; n >= 0; n -= width) {
      if (isEmpty[n] && room[n] > 0) rows[n] = Math.max(rows[n], kept[n] * rows[n + width]);
    }
    for (let n = place; n + width < rows.length; n += width) {
      if (needed[n] < 0) rows[n + width] = Math.max(rows[n + width], rows[n] / kept[n]);
    }
  }
  const series = places.duty.map((place) => ({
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

/**
 * Prices that prove silence to be best, if anything that there is may as well be free. The second guess leaves out the
 * rows that only a floor or a hop keeps empty, since a price there can make an earlier step pay.
 */
export function silentPrices(layout: Layout): Prices[][] {
  const { isEmpty, trace, nothing, places, physics } = layout;
  const handed = physics.modes.flatMap(({ streams }) => streams.map(({ to = -1 }) => places.queue[to]));
  const isPlain = (n: number): boolean => trace[n] <= nothing[n % places.width] && !handed.includes(n % places.width);
  return [() => true, isPlain].map((counts) =>
    proofPrices(
      layout,
      Float64Array.from(isEmpty, (empty, n) => (empty && counts(n) ? PROHIBITIVE : 0)),
    ),
  );
}
