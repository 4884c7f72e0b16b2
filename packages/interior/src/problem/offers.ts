import { gainAt, isAwake, SCHEME_MODES, wakingPower, type Mode } from '@coopmac/model';
import { hasWakingCost } from '@coopmac/model/internal';
import { hasTransfer, type Problem } from './problem.js';
import { QUEUE, STORES } from './stores.js';
import type { Supply } from './supply.js';

/** What a mode offers in the epoch at hand, for each user. */
export interface Offer {
  readonly cooperative: boolean;
  readonly awake: readonly boolean[];
  readonly waking: readonly number[];
  /** The gain g of a user that can send its own data, or else 0. */
  readonly own: number[];
  useful: boolean;
}

/** Whether an epoch's time must be shared out, because waking has a cost or the users may not send together. */
export const takesTurns = ({ scenario }: Problem): boolean =>
  hasWakingCost(scenario) || scenario.scheme === 'time-division';

export const fades = ({ scenario }: Problem): boolean =>
  scenario.users.some((user) => typeof user.receiverGain !== 'number' || typeof user.partnerGain !== 'number');

function blankOffer({ scenario, stores }: Problem, mode: Mode): Offer {
  const awake = [isAwake(mode, 0), isAwake(mode, 1)];
  const waking = scenario.users.map((user, k) =>
    awake[k] ? (wakingPower(user, mode) * scenario.slotDuration) / stores[k].unit : -0,
  );
  return { cooperative: mode === 'cooperative', awake, waking, own: [NaN, NaN], useful: false };
}

/** Whether one mode does all that another can, at no higher cost. A beam is matched only where one user sends. */
function matches(better: Offer, worse: Offer): boolean {
  const { own, waking } = worse;
  if (better.waking[0] > waking[0] || better.waking[1] > waking[1]) return false;
  if (better.own[0] < own[0] || better.own[1] < own[1]) return false;
  return !worse.cooperative || own[0] === 0 || own[1] === 0;
}

/** The modes of the scheme, one epoch at a time. Gains must be constant within an epoch. */
export class Offers {
  /** One for each mode, in the scheme's order. */
  readonly modes: readonly Offer[];
  /** Each user's SNR for a unit of power, at the receiver and at its partner. */
  readonly direct = [NaN, NaN];
  readonly overheard = [NaN, NaN];
  /** What the offers were last worked out from: which stores can hold anything, as bits. */
  private state = -1;
  private readonly fades: boolean;
  private readonly spare: Problem['spare'];

  constructor(
    private readonly problem: Problem,
    private readonly starts: readonly number[],
    private readonly supply: Supply,
  ) {
    this.modes = SCHEME_MODES[problem.scenario.scheme].map((mode) => blankOffer(problem, mode));
    this.fades = fades(problem);
    this.spare = hasTransfer(problem) ? problem.spare : undefined;
  }

  moveTo(i: number): void {
    const { problem, modes, direct, overheard } = this;
    const { scenario, weight, queued, radiated, peak } = problem;
    const { reach } = this.supply;
    const slot = this.starts[i];
    let state = 0;
    for (let store = 0; store < STORES; store++) if (reach[STORES * i + store] > 0) state |= 1 << store;
    // With transfer, a store that has nothing to spare may still have a reach, and its rounding must not be spent.
    for (let k = 0; k < 2 && this.spare; k++) if (this.spare[k][slot] === 0) state &= ~(1 << k);
    if (state === this.state && !this.fades) return;
    this.state = state;

    for (const offer of modes) offer.useful = true;
    for (let k = 0; k < 2; k++) {
      const { receiverGain, partnerGain } = scenario.users[k];
      const powered = (state & (1 << k)) > 0;
      const watts = powered && peak[k] > 0 ? radiated[k] : 0;
      const hasData = weight[k] > 0 && (queued[k] === 0 || reach[STORES * i + QUEUE + k] > 0);
      overheard[k] = (gainAt(partnerGain, slot) / scenario.partnerNoise) * watts;
      direct[k] = (gainAt(receiverGain, slot) / scenario.receiverNoise) * watts;
      for (const offer of modes) {
        offer.own[k] = hasData && offer.awake[k] ? (offer.cooperative ? overheard[k] : direct[k]) : 0;
        if (!powered && offer.waking[k] > 0) offer.useful = false;
      }
    }
    for (const offer of modes) offer.useful &&= offer.own[0] + offer.own[1] > 0 && direct[0] + direct[1] > 0;
    // Each mode that another matches is left out. Of two that match each other, the earlier stays.
    for (let m = modes.length - 1; m >= 0; m--) {
      for (let other = 0; other < modes.length && modes[m].useful; other++) {
        if (other !== m && modes[other].useful && matches(modes[other], modes[m])) modes[m].useful = false;
      }
    }
  }
}

/** The user that sends alone in a useful offer, while its partner costs nothing. Otherwise −1. */
export function soloistOf({ cooperative, own, waking }: Offer): number {
  const sender = own[0] > 0 ? 0 : 1;
  return !cooperative && own[1 - sender] + waking[1 - sender] === 0 ? sender : -1;
}
