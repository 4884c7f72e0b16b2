import type { Epochs } from './epochs.js';
import { networkOf, type Network } from './network.js';
import { takesTurns } from './offers.js';
import { IDLE, phasesOf, solosOf, type Choice, type Phases, type Solos } from './phases.js';
import type { Problem } from './problem.js';
import { supplyOf, type Supply } from './supply.js';

/** What the interior point method sees: a chain of epochs, with a strictly feasible interior. */
export interface Chain extends Epochs {
  readonly problem: Problem;
  readonly epochs: number;
  /** Each epoch's time, in mean slots. */
  readonly length: Float64Array;
  readonly supply: Supply;
  readonly radio: Phases;
  readonly solos: Solos;
  /** The phases that it carries, where those are not all. */
  readonly choice: Choice | undefined;
  readonly network: Network;
  /** Whether any epoch's time is shared out, and whether any power has a peak. */
  readonly shared: boolean;
  readonly peaked: boolean;
  /** Whether any user can send in any epoch. If not, the optimum is 0. */
  readonly sends: boolean;
}

const FEWEST_CHOOSING = 24;

const isPeaked = ({ peak }: Problem, { phases }: Phases): boolean =>
  phases > 0 && peak.some((limit) => limit < Infinity);

/** Merges the slots of each epoch, and removes exactly the variables that can only be zero. */
export function presolve(problem: Problem, { starts, exact }: Epochs, choose?: (chain: Chain) => Choice): Chain {
  const { durations, slotDuration } = problem.scenario;
  const epochs = starts.length - 1;
  const length = problem.workspace.numbers(epochs);
  for (let i = 0; i < epochs; i++) {
    if (!durations) length[i] = starts[i + 1] - starts[i];
    else for (let slot = starts[i]; slot < starts[i + 1]; slot++) length[i] += durations[slot] / slotDuration;
  }
  const supply = supplyOf(problem, starts);
  const chooses =
    choose !== undefined &&
    takesTurns(problem) &&
    exact &&
    epochs > FEWEST_CHOOSING &&
    problem.scenario.scheme !== 'time-division';
  const choice = chooses ? problem.workspace.indexes(epochs) : undefined;
  const radio = phasesOf(problem, starts, supply, choice);
  const solos = solosOf(problem, starts, supply);
  const chain = {
    problem,
    epochs,
    starts,
    exact,
    length,
    supply,
    radio,
    solos,
    choice,
    network: networkOf(problem, supply, choice ? undefined : radio),
    shared: radio.shared,
    peaked: isPeaked(problem, radio),
    sends: radio.splits.includes(1) || radio.mode.some((mode, j) => j < radio.phases && mode !== IDLE),
  };
  return chooses ? withChoice(chain, choose(chain)) : chain;
}

/** The same chain with other phases. */
export function withChoice(chain: Chain, choice: Choice): Chain {
  const { problem, starts, supply } = chain;
  const radio = phasesOf(problem, starts, supply, choice);
  return { ...chain, choice, radio, peaked: isPeaked(problem, radio) };
}
