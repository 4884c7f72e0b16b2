import { interiorPoint } from '@coopmac/interior';
import { InputError, verify, type Scenario } from '@coopmac/model';
import { successiveApproximation } from '@coopmac/sca';
import { measureIsolated } from '../isolated.js';
import type { Effort } from '../timing.js';
import type { Measurement } from './answer.js';
import { clarabelProblem } from './clarabel.js';
import { measureEcos } from './ecos.js';
import { formulate } from './formulation.js';
import { trimmedSchedule } from './solution.js';
import { beats, bracketError, SOLVED_WITHIN, type Bracket, type Entry } from './standings.js';

/** Who takes part, and for how long. */
export interface Rules {
  readonly effort: Effort;
  readonly withEcos: boolean;
  /** Seconds after which `sca` is stopped. */
  readonly scaTimeLimit: number;
}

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
export function runContest(scenario: Scenario, { effort, withEcos, scaTimeLimit }: Rules): Contest {
  const bracket = provenBracket(scenario);
  const formulation = formulate(scenario);
  const entry = (solver: string, { point, ...measurement }: Measurement): Entry => ({
    solver,
    ...measurement,
    error: bracketError(measurement.objective, bracket),
    reached: point && verify(scenario, trimmedSchedule(scenario, formulation, point)).objective,
  });
  const ours = [entry('interior', measureIsolated({ solver: 'interior', scenario }, effort))];
  if (scaCovers(scenario)) {
    const options = { gap: SOLVED_WITHIN, timeLimit: scaTimeLimit };
    ours.push(entry('sca', measureIsolated({ solver: 'sca', scenario, options }, effort)));
  }
  const problem = clarabelProblem(formulation);
  const peers = [entry('Clarabel', measureIsolated({ solver: 'Clarabel', problem }, effort))];
  if (withEcos) peers.push(entry('ECOS', measureEcos(formulation, effort)));
  const disproof = peers.find(({ reached = 0 }) => beats(reached, bracket.upper));
  if (disproof) throw new Error(`A feasible schedule of ${disproof.solver} beats our bound of ${bracket.upper} bits.`);
  return { bracket, ours, peers };
}
