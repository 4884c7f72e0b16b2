import { interiorPoint } from '@coopmac/interior';
import { InputError, verify, type Scenario } from '@coopmac/model';
import { successiveApproximation } from '@coopmac/sca';
import { measureIsolated } from '../isolated.js';
import type { Effort } from '../timing.js';
import type { Measurement } from './answer.js';
import { clarabelProblem } from './clarabel.js';
import { measureEcos } from './ecos.js';
import { formulate } from './formulation.js';
import { bracketError, type Bracket, type Entry } from './standings.js';

/** Seconds. The paper's method is not meant for long horizons, and would hold up the whole run. */
const SCA_TIME_LIMIT = 5;

/** Every contestant's showing on one scenario. */
export interface Contest {
  readonly bracket: Bracket;
  /** `interior`, then `sca` where it covers the scenario. */
  readonly ours: readonly Entry[];
  readonly peers: readonly Entry[];
}

/** From an untimed solve, tighter than any contestant's. Only `verify` is trusted, not the solver. */
function provenBracket(scenario: Scenario): Bracket {
  const { feasible, objective, upperBound } = verify(scenario, interiorPoint().solve(scenario, { gap: 1e-10 }));
  if (!feasible || upperBound === null) throw new Error('The reference solve did not prove a bracket.');
  return { lower: objective, upper: upperBound };
}

function scaCovers(scenario: Scenario): boolean {
  try {
    successiveApproximation().solve(scenario, { timeLimit: 0 });
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Runs the contestants one after another, each in a process of its own. */
export function runContest(scenario: Scenario, effort: Effort, withEcos: boolean): Contest {
  const bracket = provenBracket(scenario);
  const entry = (solver: string, measurement: Measurement): Entry => ({
    solver,
    ...measurement,
    error: bracketError(measurement.objective, bracket),
  });
  const ours = [entry('interior', measureIsolated({ solver: 'interior', scenario }, effort))];
  if (scaCovers(scenario)) {
    ours.push(entry('sca', measureIsolated({ solver: 'sca', scenario, timeLimit: SCA_TIME_LIMIT }, effort)));
  }
  const formulation = formulate(scenario);
  const problem = clarabelProblem(formulation);
  const peers = [entry('Clarabel', measureIsolated({ solver: 'Clarabel', problem }, effort))];
  if (withEcos) peers.push(entry('ECOS', measureEcos(formulation, effort)));
  return { bracket, ours, peers };
}
