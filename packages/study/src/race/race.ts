import {
  allGoIn,
  checkOptions,
  checkScenario,
  checkSolveOptions,
  InputError,
  type Network,
  type NetworkSolver,
  type Progress,
  type Result,
  type Scenario,
  type SolveOptions,
  type Solver,
} from '@coopmac/model';
import type { ScaSolver } from '@coopmac/sca';

/** Seconds for which a solver runs untimed, so that the engine has compiled its hot loops. */
const WARM_UP = 0.2;

/** The limits of a {@link race}, which hold for each solver by itself, and its observer. */
export interface RaceOptions extends Pick<SolveOptions, 'gap' | 'maxIterations' | 'timeLimit'> {
  /** A solver stops after the round in which its outer optimizer has made this many evaluations. */
  readonly maxEvaluations?: number | undefined;
  /** Runs each solver briefly before any is timed. Without it the first pays for compiling the code that all share. */
  readonly warmUp?: boolean | undefined;
  /** Called as each solver starts and after each of its iterations, with the laps so far. The last one is running. */
  readonly onProgress?: ((laps: readonly Lap[]) => void) | undefined;
}

/** What a solver reached: its result without the schedule. `stop` is `cancelled` where the evaluations ran out. */
export interface Finish extends Pick<
  Result,
  'status' | 'stop' | 'objective' | 'upperBound' | 'relativeGap' | 'iterations' | 'evaluations' | 'seconds' | 'warnings'
> {
  /** The most weighted bits that any iterate claimed, feasible or not. */
  readonly claimedObjective: number;
}

/** One solver's run on one scenario. It is plain data, which a worker can post. */
export interface Lap {
  /** The solver's name. */
  readonly name: string;
  /** Where it stood after each iteration. */
  readonly progress: readonly Progress[];
  /** Absent while it runs, and where it has a `refusal` or a `fault`. */
  readonly finish?: Finish;
  /** Why the solver does not cover this scenario. */
  readonly refusal?: string;
  /** What one of its parts threw, or did wrong. */
  readonly fault?: string;
}

const OPTION_RULES = {
  owner: 'race',
  keys: ['gap', 'maxIterations', 'timeLimit', 'maxEvaluations', 'warmUp', 'onProgress'],
  elsewhere: {
    ...allGoIn(['approximation', 'inner', 'outer'], (role) => `entrants({ ${role}: [part] })`),
    ...allGoIn(['onIteration', 'energyCost'], () => 'a single solve'),
  },
};

type Outcome = Pick<Lap, 'finish' | 'refusal' | 'fault'>;

function outcomeOf(
  solver: NetworkSolver,
  scenario: Network,
  options: SolveOptions,
  progress: readonly Progress[],
): Outcome {
  // These leave out the remedy, which depends on the front end.
  const obstacles = (solver as Partial<ScaSolver>).obstacles?.(scenario, options) ?? [];
  if (obstacles.length > 0) return { refusal: obstacles.map(({ message }) => message).join('\n') };
  try {
    const result = solver.solve(scenario, options);
    const { status, stop, objective, upperBound, relativeGap, iterations, evaluations, seconds, warnings } = result;
    const claimedObjective = progress.reduce((most, step) => Math.max(most, step.claimedObjective ?? 0), 0);
    const reached = { status, stop, objective, upperBound, relativeGap, claimedObjective };
    return { finish: { ...reached, iterations, evaluations, seconds, warnings } };
  } catch (error) {
    // By name, because a part may bring its own copy of the libraries.
    if (!(error instanceof Error && error.name === 'InputError')) throw error;
    const isFault = error.cause instanceof Error && error.cause.name === 'PluginError';
    return isFault ? { fault: error.message } : { refusal: error.message };
  }
}

/**
 * Gives one scenario to each solver under the same limits. They run one after another, so that none takes processor
 * time from another. A solver that refuses the scenario, or has a faulty part, does not stop the rest.
 *
 * @returns One lap for each solver, in their order.
 *
 * @example
 * ```ts
 * import { ellipsoid } from '@coopmac/decomp';
 * import { paperExample } from '@coopmac/model';
 * import { entrants, race } from '@coopmac/study';
 *
 * for (const { name, finish } of race(paperExample, entrants({ outer: [ellipsoid] }), { gap: 1e-4 })) {
 *   console.log(name, finish?.evaluations);
 * }
 * ```
 */
export function race(scenario: Scenario, solvers: readonly Solver[], options?: RaceOptions): Lap[];
/** The same for any network. */
export function race(network: Network, solvers: readonly NetworkSolver[], options?: RaceOptions): Lap[];
export function race(scenario: Network, solvers: readonly NetworkSolver[], options: RaceOptions = {}): Lap[] {
  checkOptions(options, OPTION_RULES);
  const { gap, maxIterations, timeLimit, maxEvaluations = Infinity, warmUp = false, onProgress } = options;
  const limits = { gap, maxIterations, timeLimit };
  // A bad scenario or limit is the caller's to mend, and must not pass for each solver's refusal.
  checkScenario(scenario);
  checkSolveOptions(limits);
  if (typeof maxEvaluations !== 'number' || !(maxEvaluations >= 1)) {
    const message = `maxEvaluations is ${String(maxEvaluations)}. Give a count of at least 1.`;
    throw new InputError([{ path: 'maxEvaluations', message }]);
  }
  const brief = { ...limits, timeLimit: Math.min(timeLimit ?? Infinity, WARM_UP) };
  if (warmUp) for (const solver of solvers) outcomeOf(solver, scenario, brief, []);

  const laps: Lap[] = [];
  for (const solver of solvers) {
    const progress: Progress[] = [];
    const lap = { name: solver.name, progress };
    laps.push(lap);
    onProgress?.(laps);
    const onIteration = (step: Progress): 'stop' | undefined => {
      progress.push(step);
      onProgress?.(laps);
      return (step.evaluations ?? 0) >= maxEvaluations ? 'stop' : undefined;
    };
    Object.assign(lap, outcomeOf(solver, scenario, { ...limits, onIteration }, progress));
  }
  return laps;
}
