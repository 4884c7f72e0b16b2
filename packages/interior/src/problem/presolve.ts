import type { Epochs } from './epochs.js';
import { networkOf, type Network } from './network.js';
import { IDLE, phasesOf, type Phases } from './phases.js';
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
  readonly network: Network;
  /** Whether any epoch's time is shared out, and whether any power has a peak. */
  readonly shared: boolean;
  readonly peaked: boolean;
  /** Whether any user can send in any epoch. If not, the optimum is 0. */
  readonly sends: boolean;
}

/** Merges the slots of each epoch, and removes exactly the variables that can only be zero. */
export function presolve(problem: Problem, { starts, exact }: Epochs): Chain {
  const { durations, slotDuration } = problem.scenario;
  const epochs = starts.length - 1;
  const length = problem.workspace.numbers(epochs);
  for (let i = 0; i < epochs; i++) {
    if (!durations) length[i] = starts[i + 1] - starts[i];
    else for (let slot = starts[i]; slot < starts[i + 1]; slot++) length[i] += durations[slot] / slotDuration;
  }
  const supply = supplyOf(problem, starts);
  const radio = phasesOf(problem, starts, supply);
  return {
    problem,
    epochs,
    starts,
    exact,
    length,
    supply,
    radio,
    network: networkOf(problem, supply, radio),
    shared: radio.splits.includes(1),
    peaked: problem.peak.some((limit) => limit < Infinity),
    sends: radio.mode.some((mode, j) => j < radio.phases && mode !== IDLE),
  };
}
