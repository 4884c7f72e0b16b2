import { aloneValue, independentValue, PeakSearch, type SlotUser } from '@coopmac/model/internal';
import { ROW, SHARE } from '../answer/plan.js';
import type { Path } from '../path/path.js';
import { Offers, soloistOf } from '../problem/offers.js';
import type { Choice, Solos } from '../problem/phases.js';
import type { Chain } from '../problem/presolve.js';
import { QUEUE, STORES } from '../problem/stores.js';
import type { Guess } from '../warm/guess.js';

const THRIFTY_MARGIN = 0.02;
const WARM_MARGIN = 0.05;

class Sender implements SlotUser {
  w = NaN;
  lambda = NaN;
  h = NaN;
  g = NaN;
  peak = NaN;
}

/** The proof's own values of the modes, one epoch at a time. */
class Appraiser {
  best = NaN;
  readonly joint: number;
  readonly fades: boolean;
  private readonly offers: Offers;
  private readonly users = [new Sender(), new Sender()];
  private readonly search = new PeakSearch();

  constructor(private readonly chain: Chain) {
    this.offers = new Offers(chain.problem, chain.starts, chain.supply);
    this.fades = this.offers.fades;
    this.joint = chain.problem.scenario.scheme === 'adaptive' ? 3 : 1;
  }

  /** Those of the `asked` modes that would beat sleep and the solos, if bits were worth more by the share `margin`. */
  paying(i: number, prices: ArrayLike<number>, node: number, asked: number, margin: number): number {
    const { offers, users, chain } = this;
    const { weight, drawCost, peak } = chain.problem;
    const { solos } = chain;
    offers.moveTo(i);
    let rival = 0;
    let bothGain = true;
    for (let k = 0; k < 2; k++) {
      const user = users[k];
      user.w = weight[k] - Math.max(prices[node + QUEUE + k], 0);
      user.lambda = Math.max(prices[node + k] + drawCost[k], 0);
      user.h = offers.direct[k];
      user.g = offers.overheard[k];
      user.peak = user.h + user.g > 0 ? peak[k] : Infinity;
      if (solos.invH.length > 0 && solos.invH[2 * i + k] > 0) {
        rival = Math.max(rival, aloneValue(user) - user.lambda * solos.waking[2 * i + k]);
      }
      user.w *= 1 + margin;
    }
    const first = users[0];
    const second = users[1];
    const worth1 = first.w;
    const worth2 = second.w;
    let bits = 0;
    this.best = 0;
    for (let m = 0; m < offers.modes.length; m++) {
      const offer = offers.modes[m];
      if ((asked & (1 << m)) === 0 || !offer.useful || soloistOf(offer) >= 0) continue;
      first.w = offer.own[0] > 0 ? worth1 : 0;
      second.w = offer.own[1] > 0 ? worth2 : 0;
      const waking1 = first.lambda * offer.waking[0];
      const waking2 = second.lambda * offer.waking[1];
      const enough = rival + waking1 + waking2;
      // Without a beam, two users together gain at most what each gains alone.
      bothGain = offer.cooperative || (aloneValue(first) > waking1 && aloneValue(second) > waking2);
      if (!bothGain) continue;
      const value = offer.cooperative ? this.search.value(first, second, enough) : independentValue(first, second);
      if (!(value > enough || value === Infinity)) continue;
      bits |= 1 << m;
      this.best = Math.max(this.best, value - waking1 - waking2);
    }
    return bits;
  }
}

/** The rate at which a solo sends the most for each unit of energy: the root of e^x·(x − 1) + 1 = h·waking, or its peak. */
function thriftiestRate({ invH, theta, waking }: Solos, at: number): number {
  const snr = waking[at] / invH[at];
  let x = Math.log1p(snr + Math.sqrt(2 * snr));
  for (let step = 0; step < 4 && x > 1e-4; step++) x -= (x + Math.expm1(-x) - snr * Math.exp(-x)) / x;
  return Math.min(x, 1 / theta[at]);
}

/**
 * Where data is plentiful and so is time, a joule is worth what a solo makes of it at best, and few other phases can beat
 * that. Time is not plentiful while the solos would still be spending what has arrived.
 */
function thriftyChoice(chain: Chain, choice: Choice): Choice {
  const { epochs, length, solos, supply, problem } = chain;
  const appraiser = new Appraiser(chain);
  const prices = [NaN, NaN, -0, -0];
  const draw = [NaN, NaN];
  let busy = 0;
  let bits = 0;
  for (let i = 0; i < epochs; i++) {
    let isNew = i === 0 || appraiser.fades;
    for (let k = 0, at = 2 * i; k < 2; k++, at++) {
      if (i === 0 || solos.invH[at] !== solos.invH[at - 2]) {
        const x = solos.invH[at] > 0 ? Math.max(thriftiestRate(solos, at), 1e-9) : 0;
        draw[k] = x > 0 ? Math.expm1(x) * solos.invH[at] + solos.waking[at] : Infinity;
        prices[k] = (problem.weight[k] * x) / draw[k];
        isNew = true;
      }
      busy += Math.max(supply.arrival[STORES * i + k] + supply.fresh[STORES * i + k], 0) / draw[k];
    }
    if (isNew || draw[0] + draw[1] === Infinity) bits = appraiser.paying(i, prices, 0, 1, THRIFTY_MARGIN);
    choice[i] = busy > length[i] ? appraiser.joint : bits;
    busy = Math.max(busy - length[i], 0);
  }
  return choice;
}

export function firstChoice(chain: Chain, guess: Guess | undefined): Choice {
  const { epochs, starts, solos, problem } = chain;
  const choice = problem.workspace.indexes(epochs);
  const appraiser = new Appraiser(chain);
  if (guess) {
    for (let i = 0; i < epochs; i++) {
      const { prices, rows } = guess((starts[i] + starts[i + 1] - 1) >> 1);
      const used = (rows[SHARE] > 0 ? 1 : 0) + (rows[ROW + SHARE] > 0 ? 2 : 0);
      choice[i] = (used & appraiser.joint) | appraiser.paying(i, prices, 0, ~used, WARM_MARGIN);
    }
    return choice;
  }
  const isBacklogged = problem.queued[0] + problem.queued[1] === 0;
  return solos.invH.length > 0 && isBacklogged ? thriftyChoice(chain, choice) : choice.fill(appraiser.joint);
}

/** What the phases that the path does not carry would earn at its prices, beyond the price of their time. */
export function missedWorth({ chain, point }: Path, choice: Choice): number {
  const appraiser = new Appraiser(chain);
  let worth = 0;
  for (let i = 0; i < chain.epochs; i++) {
    if (choice[i] === appraiser.joint) continue;
    if (appraiser.paying(i, point.price, chain.network.busOffset + STORES * i, ~choice[i], 0) === 0) continue;
    worth += chain.length[i] * Math.max(appraiser.best - point.timePrice[i], 0);
  }
  return worth;
}
