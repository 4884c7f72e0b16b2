import type { Path } from '../path/path.js';
import { fades } from '../problem/offers.js';
import { JOINT, RESTING, type Choice, type Solos } from '../problem/phases.js';
import type { Outline } from '../problem/presolve.js';
import { hasTransfer, isBacklogged } from '../problem/problem.js';
import { keptShare, QUEUE, STORES } from '../problem/stores.js';
import { Appraiser } from './appraiser.js';
import { TUNING } from '../tuning.js';

// Most phases of a real node never pay. A chain carries those that might, and its prices later show what it has missed.

const { THRIFTY_MARGIN } = TUNING.choice;

/** The rate at which a solo sends the most for each unit of energy: the root of e^x·(x − 1) + 1 = h·waking, or its peak. */
function thriftiestRate({ invH, theta, waking }: Solos, at: number): number {
  const snr = waking[at] / invH[at];
  let x = Math.log1p(snr + Math.sqrt(2 * snr));
  for (let step = 0; step < 4 && x > 1e-4; step++) x -= (x + Math.expm1(-x) - snr * Math.exp(-x)) / x;
  return Math.max(Math.min(x, 1 / theta[at]), 1e-9);
}

/** Whether the batteries only leak in epoch i: nothing arrives, and no limit is tighter than the one before. */
function isQuiet({ supply: { arrival, fresh, room } }: Outline, i: number): boolean {
  for (let at = STORES * i; at < STORES * i + QUEUE; at++) {
    if (arrival[at] !== 0 || fresh[at] !== 0 || room[at] < room[at - STORES]) return false;
  }
  return true;
}

/**
 * Where data is plentiful and so is time, a joule is worth what a solo makes of it at best, and few other phases can beat
 * that. Time is not plentiful while the solos would still be spending what has arrived. Once they have spent it, nothing
 * pays until more arrives.
 */
export function thriftyChoice(outline: Outline): Choice | undefined {
  const { epochs, length, solos, supply, problem } = outline;
  if (solos.invH.length === 0 || !isBacklogged(problem)) return undefined;
  const choice = problem.workspace.indexes(epochs);
  const appraiser = new Appraiser(outline);
  const isSteady = !fades(problem);
  const mayRest = isSteady && !hasTransfer(problem);
  const prices = [NaN, NaN, -0, -0];
  const draw = [NaN, NaN];
  let busy = 0;
  let bits = 0;
  for (let i = 0; i < epochs; i++) {
    const wasFree = i > 0 && busy === 0 && choice[i - 1] <= 0;
    let isNew = !isSteady;
    for (let k = 0, at = 2 * i; k < 2; k++, at++) {
      if (i === 0 || solos.invH[at] !== solos.invH[at - 2]) {
        const x = solos.invH[at] > 0 ? thriftiestRate(solos, at) : 0;
        draw[k] = x > 0 ? Math.expm1(x) * solos.invH[at] + solos.waking[at] : Infinity;
        prices[k] = (problem.weight[k] * x) / draw[k];
        isNew = true;
      }
      busy += Math.max(supply.arrival[STORES * i + k] + supply.fresh[STORES * i + k], 0) / draw[k];
    }
    // A user without a solo has no price here, and may gain or lose its energy unseen.
    if (isNew || draw[0] + draw[1] === Infinity) bits = appraiser.paying(i, prices, 0, JOINT, THRIFTY_MARGIN);
    if (mayRest && wasFree && !isNew && bits === 0 && isQuiet(outline, i)) choice[i] = RESTING;
    else choice[i] = busy > length[i] ? JOINT : bits;
    busy = Math.max(busy - length[i], 0);
  }
  return choice;
}

/** What the phases that the path does not carry would earn at its prices, beyond the price of their time. */
export function missedWorth({ chain, point: { price, timePrice } }: Path, choice: Choice): number {
  const { starts, ends, problem, network } = chain;
  const appraiser = new Appraiser(chain);
  const atRest = [NaN, NaN, -0, -0];
  let worth = 0;
  for (let i = 0; i < chain.epochs; i++) {
    const node = network.busOffset + STORES * i;
    if (choice[i] !== JOINT && appraiser.paying(i, price, node, JOINT & ~choice[i], 0) !== 0) {
      worth += chain.length[i] * Math.max(appraiser.best - timePrice[i], 0);
    }
    if (ends[i] === starts[i + 1]) continue;
    // A rest is cheapest to break in its first slot.
    for (let k = 0; k < 2; k++) {
      atRest[k] = price[STORES * i + k] / keptShare(problem.scenario, problem.stores[k], ends[i] - 1);
    }
    appraiser.paying(i, atRest, 0, JOINT, 0);
    worth += chain.length[i] * Math.max(appraiser.best, appraiser.alone);
  }
  return worth;
}
