import {
  DEFAULT_GAP,
  InputError,
  verify,
  type Network,
  type NetworkResult,
  type NetworkSolveOptions,
  type NetworkSolver,
  type NetworkVerification,
  type Result,
  type Scenario,
  type SolveOptions,
  type Solver,
  type StopReason,
  type Verification,
} from '@coopmac/model';

// Present in Node, browsers and workers, but in none of the language's own type libraries.
declare const performance: { now(): number };

/**
 * The tightest gap that is asked of a solver. Below it, rounding in the bound begins to decide.
 *
 * @internal
 */
export const FINEST_GAP = 1e-11;

/**
 * The share of a goal that may be left undelivered when it counts as met.
 *
 * @internal
 */
export const GOAL_TOLERANCE = 1e-7;

/** A solver's result, with what `verify` finds of it. */
export interface NetworkChecked extends NetworkVerification {
  /** As the solver gave it. */
  readonly result: NetworkResult;
}

/** The same for two users. */
export interface Checked extends Verification {
  /** As the solver gave it. */
  readonly result: Result;
}

/** Many solves under one time limit. Each is verified, so no answer rests on what a solver says of itself. */
export interface Series {
  /** Solves and verifies. Throws `InputError` where the schedule cannot be run. */
  solve(scenario: Scenario, options?: Omit<SolveOptions, 'timeLimit'>): Checked;
  /** The same for any network. */
  solve(network: Network, options?: Omit<NetworkSolveOptions, 'timeLimit'>): NetworkChecked;
  /** The same, and again more finely where the weighted bits `needed` lie between the schedule and its bound. */
  decide(scenario: Scenario, needed: number, start?: Result): Checked;
  /** The same for any network. */
  decide(network: Network, needed: number, start?: NetworkResult): NetworkChecked;
  /** The same series, with its clock and its count, for another solver. */
  through(solver: Solver): Series;
  /** The same for a solver of any network. */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- A union would leave an inline solver untyped.
  through(solver: NetworkSolver): Series;
  /** Takes the answer of an observer, which may be a wish to stop. */
  heed(answer: unknown): void;
  /** The reason to start no more solves, if there is one. */
  interruption(): Extract<StopReason, 'cancelled' | 'time-limit'> | undefined;
  /** The work so far. */
  effort(): {
    /** How many solves there were. */
    solves: number;
    /** Wall-clock time. */
    seconds: number;
  };
}

/** Starts the clock of a question of your own. `timeLimit` is in seconds, for all its solves together. */
export function startSeries(solver: Solver, timeLimit?: number): Series;
/** The same for a solver of any network. */
// eslint-disable-next-line @typescript-eslint/unified-signatures -- A union would leave an inline solver untyped.
export function startSeries(solver: NetworkSolver, timeLimit?: number): Series;
export function startSeries(solver: NetworkSolver, timeLimit = Infinity): Series {
  if (!(typeof timeLimit === 'number' && timeLimit >= 0)) {
    const message = `timeLimit is ${String(timeLimit)}. Give a number of seconds, such as 10.`;
    throw new InputError([{ path: 'timeLimit', message }]);
  }
  const started = performance.now();
  const seconds = (): number => (performance.now() - started) / 1000;
  let solves = 0;
  let cancelled = false;
  const interruption: Series['interruption'] = () =>
    cancelled ? 'cancelled' : seconds() >= timeLimit ? 'time-limit' : undefined;

  function through(solver: NetworkSolver): Series {
    const solve = (scenario: Network, options: NetworkSolveOptions = {}): NetworkChecked => {
      const left = timeLimit < Infinity ? Math.max(timeLimit - seconds(), 0) : undefined;
      const result = solver.solve(scenario, { ...options, timeLimit: left });
      solves++;
      const checked = verify(scenario, result, { energyCost: options.energyCost });
      if (checked.feasible) return { ...checked, result };
      throw new InputError(
        `The solver "${solver.name}" returned a schedule that cannot be run. ${checked.violations[0].message} Mend that solver, or use another.`,
      );
    };
    const decide = (scenario: Network, needed: number, start?: NetworkResult): NetworkChecked => {
      const found = solve(scenario, { gap: DEFAULT_GAP, start });
      const undecided = found.objective < needed && (found.upperBound ?? Infinity) >= needed;
      return undecided && !interruption() ? solve(scenario, { gap: FINEST_GAP, start: found.result }) : found;
    };
    return {
      // `verify` accepts only a result with as many users as the network has.
      solve: solve as Series['solve'],
      decide: decide as Series['decide'],
      through,
      heed(answer) {
        cancelled ||= answer === 'stop';
      },
      interruption,
      effort: () => ({ solves, seconds: seconds() }),
    };
  }
  return through(solver);
}
