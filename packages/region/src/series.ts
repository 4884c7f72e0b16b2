import {
  InputError,
  verify,
  type Result,
  type Scenario,
  type Solver,
  type StopReason,
  type Verification,
} from '@coopmac/model';

// Present in Node, browsers and workers, but in none of the language's own type libraries.
declare const performance: { now(): number };

/** The tightest gap that is asked of a solver. Below it, rounding in the bound begins to decide. */
export const FINEST_GAP = 1e-11;

/** Many solves under one time limit. Each is verified, so no answer rests on what a solver says of itself. */
export interface Series {
  solve(scenario: Scenario, gap: number): Verification & { readonly result: Result };
  /** Takes the answer of an observer, which may be a wish to stop. */
  heed(answer: unknown): void;
  /** The reason to start no more solves, if there is one. */
  interruption(): Extract<StopReason, 'cancelled' | 'time-limit'> | undefined;
  /** Solves and wall-clock seconds so far. */
  effort(): { solves: number; seconds: number };
}

export function startSeries(solver: Solver, timeLimit = Infinity): Series {
  if (!(typeof timeLimit === 'number' && timeLimit >= 0)) {
    const message = `timeLimit is ${String(timeLimit)}. Give a number of seconds, such as 10.`;
    throw new InputError([{ path: 'timeLimit', message }]);
  }
  const started = performance.now();
  const seconds = (): number => (performance.now() - started) / 1000;
  let solves = 0;
  let cancelled = false;
  return {
    solve(scenario, gap) {
      const left = timeLimit < Infinity ? Math.max(timeLimit - seconds(), 0) : undefined;
      const result = solver.solve(scenario, { gap, timeLimit: left });
      solves++;
      const checked = verify(scenario, result);
      if (!checked.feasible) {
        throw new InputError(
          `The solver "${solver.name}" returned a schedule that cannot be run. ${checked.violations[0].message} Mend that solver, or use another.`,
        );
      }
      return { ...checked, result };
    },
    heed(answer) {
      cancelled ||= answer === 'stop';
    },
    interruption: () => (cancelled ? 'cancelled' : seconds() >= timeLimit ? 'time-limit' : undefined),
    effort: () => ({ solves, seconds: seconds() }),
  };
}
