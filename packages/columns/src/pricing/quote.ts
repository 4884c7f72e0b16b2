import { durationAt } from '@coopmac/model';
import type { Layout } from '../layout/layout.js';
import { TUNING } from '../tuning.js';

/** The users' prices in one slot at a time, as a mode is asked at them. */
export class Quote {
  readonly energy: Float64Array;
  readonly data: Float64Array;
  readonly airtime: Float64Array;
  /** No bit is worth more than the weight at which it can be delivered. */
  private readonly dearest: readonly number[];
  private readonly prohibitive: number;

  constructor(private readonly layout: Layout) {
    const { network, modes, handsOn } = layout.physics;
    this.prohibitive = modes.every(({ isBuiltIn }) => isBuiltIn) ? TUNING.prohibitive : TUNING.vast;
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
    const { places, isEmpty, lateness } = this.layout;
    this.read(slot, rows, scale);
    for (let user = 0; user < this.energy.length; user++) {
      // A charge on top of every queue's price lowers the worth of just the bits that are delivered.
      if (lateness) this.data[user] += lateness[user][slot];
      const place = places.battery[user];
      if (place >= 0 && isEmpty[slot * places.width + place]) this.energy[user] = this.prohibitive;
      else if (this.energy[user] < TUNING.nextToFree) this.energy[user] = TUNING.nextToFree;
    }
    return this;
  }
}
