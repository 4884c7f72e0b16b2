import { durationAt, type ModeOutcome } from '@coopmac/model';
import { netDraw } from '@coopmac/model/internal';
import { NO_SETTING, PASSED, SLACK, type Columns, type Setting } from '../program/columns.js';
import type { Layout } from './layout.js';

/** Writes what a network can do in a slot as columns of its program. */
export class Writer {
  /** The entries of the column in hand, by place. */
  private readonly entries: Float64Array;

  constructor(private readonly layout: Layout) {
    this.entries = new Float64Array(layout.places.width);
  }

  /** A slack for each row in use, in their order, and then the joules that users pass each other. */
  basics(columns: Columns, slot: number): void {
    const { places, counted, physics } = this.layout;
    const { lossOf, isLoss, passing, width } = places;
    const base = slot * width;
    for (let place = 0; place < width; place++) {
      if (isLoss[place] && counted[base + lossOf.indexOf(place)] === 1) continue;
      if (counted[base + place] < 1) columns.entry(base + lossOf[place], -1);
      columns.entry(base + place, 1);
      columns.add(SLACK, 0, NO_SETTING);
    }
    for (let user = 0; user < 2 && passing >= 0; user++) {
      if (physics.network.users[user].transferEfficiency !== undefined) this.transfer(columns, slot, user);
    }
  }

  /** A joule that a user passes to its partner. Returns the column's index. */
  transfer(columns: Columns, slot: number, user: number): number {
    const { places, physics } = this.layout;
    const base = slot * places.width;
    this.entries[places.passing] = 1;
    this.draw(base, user, 1);
    this.draw(base, 1 - user, -(physics.network.users[user].transferEfficiency ?? 0));
    return this.complete(columns, base, PASSED - user, 0, NO_SETTING);
  }

  /** A whole slot in a mode at a setting. Returns the column's index. */
  point(columns: Columns, slot: number, index: number, setting: Setting, known?: ModeOutcome): number {
    const { physics, places, energyCost } = this.layout;
    const { network } = physics;
    const { entries } = this;
    const mode = physics.modes[index];
    const outcome = known ?? mode.at(slot, setting as number[]);
    const seconds = durationAt(network, slot);
    const base = slot * places.width;
    let gain = 0;
    if (places.time >= 0) entries[places.time] = 1;
    for (let user = 0; user < network.users.length; user++) {
      if (places.duty[user] >= 0) entries[places.duty[user]] = mode.airtime[user];
      const watts = netDraw(physics, mode, outcome, user);
      if (watts !== 0) this.draw(base, user, seconds * watts);
      // Power that is received earns no refund.
      if (energyCost > 0) gain -= energyCost * (watts - Math.min(outcome.draws?.[user] ?? 0, 0));
    }
    for (let stream = 0; stream < mode.streams.length; stream++) {
      const { from, to } = mode.streams[stream];
      const rate = outcome.rates[stream];
      if (places.queue[from] >= 0) entries[places.queue[from]] += seconds * rate;
      if (to === undefined) gain += (network.weights[from] - (this.layout.lateness?.[from][slot] ?? 0)) * rate;
      else entries[places.queue[to]] -= seconds * rate;
    }
    return this.complete(columns, base, index, seconds * gain, setting);
  }

  private draw(base: number, user: number, joules: number): void {
    const { places, counted } = this.layout;
    const share = counted[base + places.battery[user]];
    this.entries[places.battery[user]] = share * joules;
    if (share < 1) this.entries[places.loss[user]] = (1 - share) * joules;
  }

  private complete(columns: Columns, base: number, kind: number, gain: number, setting: Setting): number {
    const { entries } = this;
    for (let place = 0; place < entries.length; place++) {
      if (entries[place] === 0) continue;
      columns.entry(base + place, entries[place]);
      entries[place] = 0;
    }
    return columns.add(kind, gain, setting);
  }
}
