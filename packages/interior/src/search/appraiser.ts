import { aloneValue, independentValue, PeakSearch, type SlotUser } from '@coopmac/model/internal';
import { Offers, soloistOf } from '../problem/offers.js';
import type { Outline } from '../problem/presolve.js';
import { QUEUE } from '../problem/stores.js';

class Sender implements SlotUser {
  w = NaN;
  lambda = NaN;
  h = NaN;
  g = NaN;
  peak = NaN;
}

/** The proof's own values of the modes, for a unit of time, one epoch after another. */
export class Appraiser {
  /** What the better solo, or sleep, earned at the last call of `paying`, and what the best mode that it named did. */
  alone = NaN;
  best = NaN;
  private readonly offers: Offers;
  private readonly users = [new Sender(), new Sender()];
  private readonly search = new PeakSearch();

  constructor(private readonly outline: Outline) {
    this.offers = new Offers(outline.problem, outline.starts, outline.supply);
  }

  /**
   * Those of the `asked` modes, as bits, that would beat sleep and the solos if bits were worth more by the share `margin`.
   * The prices of the four stores begin at `node`.
   */
  paying(i: number, prices: ArrayLike<number>, node: number, asked: number, margin: number): number {
    const { offers, users } = this;
    const { problem, solos } = this.outline;
    const { weight, drawCost, peak } = problem;
    offers.moveTo(i);
    let alone = 0;
    for (let k = 0; k < 2; k++) {
      const user = users[k];
      user.w = weight[k] - Math.max(prices[node + QUEUE + k], 0);
      user.lambda = Math.max(prices[node + k] + drawCost[k], 0);
      user.h = offers.direct[k];
      user.g = offers.overheard[k];
      user.peak = user.h + user.g > 0 ? peak[k] : Infinity;
      if (solos.invH.length > 0 && solos.invH[2 * i + k] > 0) {
        alone = Math.max(alone, aloneValue(user) - user.lambda * solos.waking[2 * i + k]);
      }
    }
    const first = users[0];
    const second = users[1];
    const worth1 = first.w * (1 + margin);
    const worth2 = second.w * (1 + margin);
    let bits = 0;
    this.alone = alone;
    this.best = 0;
    for (let m = 0; m < offers.modes.length; m++) {
      const offer = offers.modes[m];
      if ((asked & (1 << m)) === 0 || !offer.useful || soloistOf(offer) >= 0) continue;
      first.w = offer.own[0] > 0 ? worth1 : 0;
      second.w = offer.own[1] > 0 ? worth2 : 0;
      const waking1 = first.lambda * offer.waking[0];
      const waking2 = second.lambda * offer.waking[1];
      const enough = alone + waking1 + waking2;
      // Without a beam, two users together gain at most what each gains alone.
      if (!offer.cooperative && !(aloneValue(first) > waking1 && aloneValue(second) > waking2)) continue;
      const value = offer.cooperative ? this.search.value(first, second, enough) : independentValue(first, second);
      if (!(value > enough || value === Infinity)) continue;
      bits |= 1 << m;
      this.best = Math.max(this.best, value - waking1 - waking2);
    }
    return bits;
  }
}
