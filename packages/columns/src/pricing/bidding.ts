// Asks the modes that have a setting for their best in a slot.
import { durationAt, type ModeOutcome } from '@coopmac/model';
import { bestPointAbove, priceOf } from '@coopmac/model/internal';
import type { Layout } from '../layout/layout.js';
import { TUNING } from '../tuning.js';
import { Quote } from './quote.js';

/** A mode at its best setting. */
export interface Bid {
  readonly mode: number;
  readonly setting: number[];
  /** What a whole slot of it earns beyond the price of that time. */
  readonly excess: number;
  readonly outcome: ModeOutcome;
}

/** The indexes of the modes that must be asked for their best. */
export const askedModes = ({ physics: { modes } }: Layout): number[] =>
  [...modes.keys()].filter((index) => !modes[index].isFixed && !modes[index].redundant);

/** Collects the bids of one slot at a time. */
export class Bidding {
  /** The most that any setting in the last slot earns beyond the price of its time, or 0. */
  excess = 0;
  private readonly asked: readonly number[];
  private readonly quote: Quote;

  constructor(private readonly layout: Layout) {
    this.asked = askedModes(layout);
    this.quote = new Quote(layout);
  }

  /** The best few bids that pay at the rows' prices, the highest first. */
  at(slot: number, prices: Float64Array): Bid[] {
    const { time, width } = this.layout.places;
    this.quote.ask(slot, prices);
    return this.collect(slot, time < 0 ? 0 : prices[slot * width + time]);
  }

  /** The same at the stores' prices times `scale`, with time and airtime for free. */
  atGuess(slot: number, prices: Float64Array, scale: number): Bid[] {
    this.quote.ask(slot, prices, scale).airtime.fill(0);
    return this.collect(slot, 0);
  }

  private collect(slot: number, rent: number): Bid[] {
    const { physics, energyCost } = this.layout;
    const { quote } = this;
    const seconds = durationAt(physics.network, slot);
    const price = priceOf(physics, quote, energyCost);
    const bids: Bid[] = [];
    this.excess = 0;
    for (const index of this.asked) {
      const mode = physics.modes[index];
      const toBeat = bids.length < TUNING.perRound ? 0 : bids[bids.length - 1].excess;
      const point = bestPointAbove(physics, mode, slot, quote, energyCost, (rent + toBeat) / seconds, price);
      if (!point) continue;
      const { setting, outcome, profit, atMost } = point;
      const excess = seconds * profit - rent;
      this.excess = Math.max(this.excess, seconds * atMost - rent);
      if (!(excess > toBeat && profit > 0)) continue;
      let at = Math.min(bids.length, TUNING.perRound - 1);
      for (; at > 0 && bids[at - 1].excess < excess; at--) bids[at] = bids[at - 1];
      bids[at] = { mode: index, setting, outcome, excess };
    }
    return bids;
  }
}
