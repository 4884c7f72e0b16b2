import { gainAt, isAwake, SCHEME_MODES, wakingPower, type Mode } from '@coopmac/model';
import type { Problem } from './problem.js';
import { QUEUE, STORES } from './stores.js';
import type { Supply } from './supply.js';

/** A phase is one mode in one epoch. Each epoch has at least one, and the arrays have one or two entries for each. */
export interface Phases {
  readonly phases: number;
  /** The first phase of each epoch, and then the number of phases. */
  readonly firstPhase: Int32Array;
  readonly epochOf: Int32Array;
  /** The mode's place among those of the scheme, or `IDLE`. */
  readonly mode: Int32Array;
  /** h: SNR at the receiver for each unit of power. */
  readonly h: Float64Array;
  /** 1/g: power for each unit of SNR of the user's own message. 0 marks a user whose rate is held at 0. */
  readonly invG: Float64Array;
  /** c = √(h1·h2) where the users can beamform, or else 0. */
  readonly cross: Float64Array;
  /** 1 for a user that can radiate. The power of any other reaches nobody, and is not taken from its battery. */
  readonly draws: Float64Array;
  /** The power that each user needs to be awake. */
  readonly waking: Float64Array;
  /** 1 for each epoch whose time is shared out. Any other has one phase, which costs nothing to stay in. */
  readonly splits: Int32Array;
}

/** Stands in for the phases of an epoch in which nothing can be sent. */
export const IDLE = -1;

/** What a mode offers in the epoch at hand, for each user. */
interface Offer {
  readonly cooperative: boolean;
  readonly awake: readonly boolean[];
  readonly waking: readonly number[];
  /** The gain g of a user that can send its own data, or else 0. */
  readonly own: number[];
  useful: boolean;
}

function blankOffer({ scenario, stores }: Problem, mode: Mode): Offer {
  const awake = [isAwake(mode, 0), isAwake(mode, 1)];
  const waking = scenario.users.map((user, k) =>
    awake[k] ? (wakingPower(user, mode) * scenario.slotDuration) / stores[k].unit : 0,
  );
  return { cooperative: mode === 'cooperative', awake, waking, own: [0, 0], useful: false };
}

/** Whether one mode does all that another can, at no higher cost. A beam is matched only where one user sends. */
function matches(better: Offer, worse: Offer): boolean {
  const { own, waking } = worse;
  if (better.waking[0] > waking[0] || better.waking[1] > waking[1]) return false;
  if (better.own[0] < own[0] || better.own[1] < own[1]) return false;
  return !worse.cooperative || own[0] === 0 || own[1] === 0;
}

/** Leaves out each mode that another matches. Of two that match each other, the earlier stays. */
function dropMatched(offers: readonly Offer[]): void {
  for (let m = offers.length - 1; m >= 0; m--) {
    for (let other = 0; other < offers.length && offers[m].useful; other++) {
      if (other !== m && offers[other].useful && matches(offers[other], offers[m])) offers[m].useful = false;
    }
  }
}

/** Lists the modes that can gain in each epoch. Gains must be constant within an epoch. */
export function phasesOf(problem: Problem, starts: readonly number[], { reach }: Supply): Phases {
  const { scenario, workspace, weight, queued, radiated, peak } = problem;
  const epochs = starts.length - 1;
  const offers = SCHEME_MODES[scenario.scheme].map((mode) => blankOffer(problem, mode));
  const most = epochs * offers.length;
  const firstPhase = workspace.indexes(epochs + 1);
  const splits = workspace.indexes(epochs);
  const epochOf = workspace.indexes(most);
  const mode = workspace.indexes(most);
  const h = workspace.numbers(2 * most);
  const invG = workspace.numbers(2 * most);
  const cross = workspace.numbers(most);
  const draws = workspace.numbers(2 * most);
  const waking = workspace.numbers(2 * most);
  const direct = [0, 0];
  let j = 0;

  for (let i = 0; i < epochs; i++) {
    for (const offer of offers) offer.useful = true;
    for (let k = 0; k < 2; k++) {
      const { receiverGain, partnerGain } = scenario.users[k];
      const powered = reach[STORES * i + k] > 0;
      const watts = powered && peak[k] > 0 ? radiated[k] : 0;
      const hasData = weight[k] > 0 && (queued[k] === 0 || reach[STORES * i + QUEUE + k] > 0);
      const overheard = (gainAt(partnerGain, starts[i]) / scenario.partnerNoise) * watts;
      direct[k] = (gainAt(receiverGain, starts[i]) / scenario.receiverNoise) * watts;
      for (const offer of offers) {
        offer.own[k] = hasData && offer.awake[k] ? (offer.cooperative ? overheard : direct[k]) : 0;
        if (!powered && offer.waking[k] > 0) offer.useful = false;
      }
    }
    for (const offer of offers) offer.useful &&= offer.own[0] + offer.own[1] > 0 && direct[0] + direct[1] > 0;
    if (offers.length > 1) dropMatched(offers);

    for (let m = 0; m < offers.length; m++) {
      const offer = offers[m];
      if (!offer.useful) continue;
      for (let k = 0; k < 2; k++) {
        if (offer.own[k] > 0) invG[2 * j + k] = 1 / offer.own[k];
        if (offer.awake[k]) h[2 * j + k] = direct[k];
        if (offer.own[k] + h[2 * j + k] > 0) draws[2 * j + k] = 1;
        waking[2 * j + k] = offer.waking[k];
        if (offer.waking[k] > 0 || j > firstPhase[i]) splits[i] = 1;
      }
      if (offer.cooperative) cross[j] = Math.sqrt(direct[0]) * Math.sqrt(direct[1]);
      mode[j] = m;
      epochOf[j++] = i;
    }
    if (j === firstPhase[i]) {
      // Any gain will do. A positive one leaves the sum-rate constraint its slack.
      h[2 * j] = 1;
      mode[j] = IDLE;
      epochOf[j++] = i;
    }
    firstPhase[i + 1] = j;
  }
  return { phases: j, firstPhase, epochOf, mode, h, invG, cross, draws, waking, splits };
}
