import type { Epochs } from './epochs.js';
import { networkOf, type Network } from './network.js';
import { takesTurns } from './offers.js';
import { IDLE, JOINT, phasesOf, RESTING, solosOf, type Choice, type Phases, type Solos } from './phases.js';
import type { Problem } from './problem.js';
import { STORES } from './stores.js';
import { supplyOf, type Supply } from './supply.js';
import { TUNING } from '../tuning.js';

/** The epochs and their stores, before it is settled which phases they carry. */
export interface Outline extends Epochs {
  readonly problem: Problem;
  readonly epochs: number;
  /** The slot at which each epoch's radios go to rest. It is the next epoch's first, unless nothing pays in between. */
  readonly ends: readonly number[];
  /** Each epoch's time before its rest, in mean slots. */
  readonly length: Float64Array;
  readonly supply: Supply;
  readonly solos: Solos;
}

/** What the interior point method sees: a chain of epochs, with a strictly feasible interior. */
export interface Chain extends Outline {
  readonly radio: Phases;
  /** The phases that it carries, where those are not all. */
  readonly choice: Choice | undefined;
  readonly network: Network;
  /** Whether any epoch's time is shared out, and whether any power has a peak that it could reach. */
  readonly shared: boolean;
  readonly peaked: boolean;
  /** Whether any user can send in any epoch. If not, the optimum is 0. */
  readonly sends: boolean;
}

const { FEWEST_CHOOSING } = TUNING.choice;

function outlineOf(problem: Problem, { starts, exact }: Epochs, ends: readonly number[]): Outline {
  const { durations, slotDuration } = problem.scenario;
  const epochs = starts.length - 1;
  const length = problem.workspace.numbers(epochs);
  for (let i = 0; i < epochs; i++) {
    if (!durations) length[i] = ends[i] - starts[i];
    else for (let slot = starts[i]; slot < ends[i]; slot++) length[i] += durations[slot] / slotDuration;
  }
  const supply = supplyOf(problem, starts, ends);
  return { problem, epochs, starts, ends, exact, length, supply, solos: solosOf(problem, starts, supply) };
}

/** Whether any phase could draw more than its peak. One that fills its epoch draws no more than its battery has. */
function mayReachPeak({ problem: { peak }, supply: { reach }, length }: Outline, radio: Phases): boolean {
  if (peak[0] === Infinity && peak[1] === Infinity) return false;
  for (let j = 0; j < radio.phases; j++) {
    const i = radio.epochOf[j];
    if (radio.splits[i] > 0 || reach[STORES * i] > peak[0] * length[i] || reach[STORES * i + 1] > peak[1] * length[i])
      return true;
  }
  return false;
}

function chainOf(outline: Outline, choice: Choice | undefined): Chain {
  const { problem, epochs, starts, ends, exact, length, supply, solos } = outline;
  const radio = phasesOf(problem, starts, supply, choice);
  return {
    problem,
    epochs,
    starts,
    ends,
    exact,
    length,
    supply,
    solos,
    radio,
    choice,
    network: networkOf(problem, supply, radio),
    shared: radio.shared,
    peaked: mayReachPeak(outline, radio),
    sends: radio.splits.includes(1) || radio.mode.some((mode, j) => j < radio.phases && mode !== IDLE),
  };
}

/** Joins each resting epoch to the one before it. */
function withRests(outline: Outline, choice: Choice): Chain {
  const isAwake = (_: number, i: number): boolean => choice[i] !== RESTING;
  const epochs = { starts: outline.starts.filter(isAwake), exact: true };
  return chainOf(outlineOf(outline.problem, epochs, outline.ends.filter(isAwake)), choice.filter(isAwake));
}

/**
 * Merges the slots of each epoch, and removes exactly the variables that can only be zero. With `choose`, it may also
 * leave out phases that are not expected to pay.
 */
export function presolve(problem: Problem, epochs: Epochs, choose?: (outline: Outline) => Choice | undefined): Chain {
  const outline = outlineOf(problem, epochs, epochs.starts.slice(1));
  const mayChoose = epochs.exact && outline.epochs > FEWEST_CHOOSING && takesTurns(problem);
  const choice = mayChoose ? choose?.(outline) : undefined;
  if (choice?.includes(RESTING)) return withRests(outline, choice);
  return chainOf(outline, choice?.some((bits) => bits !== JOINT) ? choice : undefined);
}

/** The same epochs and phases, for a problem with other charges. */
export function recharged(chain: Chain, problem: Problem): Chain {
  return chainOf({ ...chain, problem }, chain.choice);
}
