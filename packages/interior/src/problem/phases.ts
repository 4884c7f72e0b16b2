import { Offers, soloistOf, takesTurns } from './offers.js';
import type { Problem } from './problem.js';
import type { Supply } from './supply.js';

/** The phases in which one user sends alone for a share of the time. User k's in epoch i is at 2·i + k. */
export interface Solos {
  /** 1/h: power for each unit of SNR. 0 where there is no solo. */
  readonly invH: Float64Array;
  /** θ: the time that a nat takes at the peak power, or 0 without one. */
  readonly theta: Float64Array;
  /** The power that the user needs to be awake. */
  readonly waking: Float64Array;
  /** The mode's place among those of the scheme. */
  readonly mode: Int32Array;
}

/** A phase is one mode in one epoch. These are all but the solos, and the arrays have one or two entries for each. */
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
  /** Whether time is shared out at all. If not, each epoch has exactly one phase. */
  readonly shared: boolean;
}

/** Stands in for the phases of an epoch in which nothing can be sent. */
export const IDLE = -1;

/** Lists each epoch's solos. Only where the users take turns is a phase of one user treated so. */
export function solosOf(problem: Problem, starts: readonly number[], supply: Supply): Solos {
  const { scenario, workspace, peak } = problem;
  const count = takesTurns(problem) && scenario.scheme !== 'cooperative' ? 2 * (starts.length - 1) : 0;
  const invH = workspace.numbers(count);
  const theta = workspace.numbers(count);
  const waking = workspace.numbers(count);
  const mode = workspace.indexes(count);
  if (count === 0) return { invH, theta, waking, mode };
  const offers = new Offers(problem, starts, supply);
  for (let i = 0; 2 * i < count; i++) {
    offers.moveTo(i);
    for (let m = 0; m < offers.modes.length; m++) {
      const k = offers.modes[m].useful ? soloistOf(offers.modes[m]) : -1;
      if (k < 0) continue;
      const at = 2 * i + k;
      invH[at] = 1 / offers.direct[k];
      theta[at] = i > 0 && invH[at] === invH[at - 2] ? theta[at - 2] : 1 / Math.log1p(offers.direct[k] * peak[k]);
      waking[at] = offers.modes[m].waking[k];
      mode[at] = m;
    }
  }
  return { invH, theta, waking, mode };
}

/** The modes that a chain carries in each epoch, as bits by their places. Solos are always carried. */
export type Choice = Int32Array;

/** All the modes in which both users are awake. They are the first two of a scheme at most. */
export const JOINT = 3;
/** An epoch that carries not even its solos. */
export const RESTING = -1;

function countChosen(choice: Choice): number {
  let count = 0;
  for (const bits of choice) count += (bits & 1) + ((bits >> 1) & 1);
  return count;
}

/** Lists the other modes that can gain in each epoch, or those of them that are chosen. */
export function phasesOf(problem: Problem, starts: readonly number[], supply: Supply, choice?: Choice): Phases {
  const { workspace } = problem;
  const epochs = starts.length - 1;
  const offers = new Offers(problem, starts, supply);
  const { modes, direct } = offers;
  const turns = takesTurns(problem);
  const joint = turns ? modes.filter(({ awake }) => awake[0] && awake[1]) : modes;
  const most = choice ? countChosen(choice) : epochs * joint.length;
  const firstPhase = workspace.indexes(epochs + 1);
  const splits = workspace.indexes(epochs);
  const epochOf = workspace.indexes(most);
  const mode = workspace.indexes(most);
  const h = workspace.numbers(2 * most);
  const invG = workspace.numbers(2 * most);
  const cross = workspace.numbers(most);
  const draws = workspace.numbers(2 * most);
  const waking = workspace.numbers(2 * most);
  let j = 0;

  for (let i = 0; i < epochs; i++) {
    offers.moveTo(i);
    for (let m = 0; m < modes.length; m++) {
      const offer = modes[m];
      if (!offer.useful) continue;
      if (turns || j > firstPhase[i]) splits[i] = 1;
      if ((turns && soloistOf(offer) >= 0) || (choice && (choice[i] & (1 << m)) === 0)) continue;
      for (let k = 0; k < 2; k++) {
        if (offer.own[k] > 0) invG[2 * j + k] = 1 / offer.own[k];
        if (offer.awake[k]) h[2 * j + k] = direct[k];
        if (offer.own[k] + h[2 * j + k] > 0) draws[2 * j + k] = 1;
        waking[2 * j + k] = offer.waking[k];
      }
      if (offer.cooperative) cross[j] = Math.sqrt(direct[0]) * Math.sqrt(direct[1]);
      mode[j] = m;
      epochOf[j++] = i;
    }
    if (j === firstPhase[i] && !turns) {
      // Any gain will do. A positive one leaves the sum-rate constraint its slack.
      h[2 * j] = 1;
      mode[j] = IDLE;
      epochOf[j++] = i;
    }
    firstPhase[i + 1] = j;
  }
  const shared = turns || splits.includes(1);
  return { phases: j, firstPhase, epochOf, mode, h, invG, cross, draws, waking, splits, shared };
}
