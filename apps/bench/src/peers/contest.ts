import { defaultSolver } from '@coopmac/columns';
import { interiorCovers } from '@coopmac/interior';
import { verify, type Network } from '@coopmac/model';
import { scaCovers } from '@coopmac/sca';
import { EARLIER } from '../earlier.js';
import { measureIsolated, type Task } from '../isolated.js';
import type { Effort } from '../timing.js';
import type { Measurement } from './answer.js';
import { clarabelProblem } from './clarabel.js';
import { measureEcos } from './ecos.js';
import { formulate } from './formulation.js';
import { highsProblem, isLinear } from './highs.js';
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
  /** The default method, then `sca` where it covers the scenario. */
  readonly ours: readonly Entry[];
  /** `interior` as an earlier release has it, where there is one to compare with. */
  readonly earlier: Entry | undefined;
  readonly peers: readonly Entry[];
}

/** From an untimed solve, tighter than any contestant's. Only `verify` is trusted, not the solver. */
function provenBracket(network: Network): Bracket {
  const gap = interiorCovers(network) ? 1e-10 : SOLVED_WITHIN / 100;
  const { feasible, objective, upperBound } = verify(network, defaultSolver().solve(network, { gap }));
  if (!feasible || upperBound === null) throw new Error('The reference solve did not prove a bracket.');
  return { lower: objective, upper: upperBound };
}

/** A shared machine changes its speed for seconds at a time. So a short solve is measured in several processes. */
const REPEAT = { belowSeconds: 0.15, times: 3 };

function fastestOf(measure: () => Measurement, effort: Effort): Measurement {
  let best = measure();
  for (let time = 1; time < REPEAT.times && effort.seconds > 0; time++) {
    if ((best.seconds ?? Infinity) >= REPEAT.belowSeconds) break;
    const next = measure();
    if ((next.seconds ?? Infinity) < (best.seconds ?? Infinity)) best = next;
  }
  return best;
}

/** Runs the contestants one after another, each in a process of its own. */
export function runContest(scenario: Network, { effort, withEcos, scaTimeLimit }: Rules): Contest {
  const bracket = provenBracket(scenario);
  const formulation = formulate(scenario);
  const entry = (solver: string, { point, ...measurement }: Measurement): Entry => {
    const trimmed = point && trimmedSchedule(scenario, formulation, point);
    const reached = trimmed ? verify(scenario, trimmed).objective : undefined;
    return { solver, ...measurement, error: bracketError(measurement.objective, bracket), reached };
  };
  const measure = (task: Task): Measurement => fastestOf(() => measureIsolated(task, effort), effort);
  const loosely = { gap: SOLVED_WITHIN };
  const isPair = interiorCovers(scenario);
  const ours = [
    isPair
      ? entry('interior', measure({ solver: 'interior', scenario }))
      : entry('columns', measure({ solver: 'columns', scenario, options: loosely })),
  ];
  const earlier =
    EARLIER && isPair ? entry('earlier', measure({ solver: 'interior', scenario, checkout: EARLIER })) : undefined;
  if (scaCovers(scenario)) {
    const options = { ...loosely, timeLimit: scaTimeLimit };
    ours.push(entry('sca', measureIsolated({ solver: 'sca', scenario, options }, effort)));
  }
  const peers = [entry('Clarabel', measure({ solver: 'Clarabel', problem: clarabelProblem(formulation) }))];
  if (withEcos)
    peers.push(
      entry(
        'ECOS',
        fastestOf(() => measureEcos(formulation, effort), effort),
      ),
    );
  if (isLinear(formulation)) {
    peers.push(entry('HiGHS', measure({ solver: 'HiGHS', problem: highsProblem(formulation) })));
  }
  const disproof = peers.find(({ reached = 0 }) => beats(reached, bracket.upper));
  if (disproof) throw new Error(`A feasible schedule of ${disproof.solver} beats our bound of ${bracket.upper} bits.`);
  return { bracket, ours, earlier, peers };
}
