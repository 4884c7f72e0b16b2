import { interiorPoint } from '@coopmac/interior';
import { verify, type Scenario } from '@coopmac/model';
import { measureIsolated } from '../isolated.js';
import type { Effort } from '../timing.js';
import type { Measurement } from './answer.js';
import { clarabelProblem } from './clarabel.js';
import { measureEcos } from './ecos.js';
import { formulate } from './formulation.js';
import { bracketError, type Bracket, type Entry } from './standings.js';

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

/** Runs the contestants one after another, each in a process of its own. */
export function runContest(scenario: Scenario, effort: Effort, withEcos: boolean): Contest {
  const bracket = provenBracket(scenario);
  const entry = (solver: string, measurement: Measurement): Entry => ({
    solver,
    ...measurement,
    error: bracketError(measurement.objective, bracket),
  });
  const ours = [entry('interior', measureIsolated({ solver: 'interior', scenario }, effort))];
  const formulation = formulate(scenario);
  const problem = clarabelProblem(formulation);
  const peers = [entry('Clarabel', measureIsolated({ solver: 'Clarabel', problem }, effort))];
  if (withEcos) peers.push(entry('ECOS', measureEcos(formulation, effort)));
  return { bracket, ours, peers };
}
