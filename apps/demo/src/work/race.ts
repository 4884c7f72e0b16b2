import { innerSolvers, outerOptimizers, primalDecomposition } from '@coopmac/decomp';
import { interiorPoint } from '@coopmac/interior';
import { InputError, type Progress, type Result, type Scenario, type Solver } from '@coopmac/model';
import { approximations, publishedMethod, successiveApproximation } from '@coopmac/sca';

/** Milliseconds between redraws of a running race. */
const REPORT_EVERY = 100;
/** Finer than the entrants are asked to be, so that distances from it mean something. */
const REFERENCE_GAP = 1e-11;

/** A whole method, or successive approximation with the named parts. The others ignore the parts. */
export interface Entrant {
  readonly method: 'interior' | 'published' | 'sca';
  readonly approximation: string;
  readonly inner: string;
  readonly outer: string;
}

export interface Lap {
  readonly progress: Progress[];
  /** Absent while it runs, and where it was refused. */
  finish?: Result;
  /** Why the method does not cover this scenario. */
  refusal?: string;
}

export interface Race {
  /** Weighted bits. */
  readonly optimum: number;
  /** One for each entrant that has started. */
  readonly laps: readonly Lap[];
}

function solverOf({ method, approximation, inner, outer }: Entrant): Solver {
  if (method === 'interior') return interiorPoint();
  if (method === 'published') return publishedMethod();
  return successiveApproximation({
    approximation: approximations[approximation],
    subproblem: primalDecomposition({ inner: innerSolvers[inner], outer: outerOptimizers[outer] }),
  });
}

/** The entrants run one after another, so that none takes processor time from another. */
export function race(
  { scenario, entrants, timeLimit }: { scenario: Scenario; entrants: readonly Entrant[]; timeLimit: number },
  report: (partial: Race) => void,
): Race {
  const laps: Lap[] = [];
  const state = { optimum: interiorPoint().solve(scenario, { gap: REFERENCE_GAP }).objective, laps };
  for (const entrant of entrants) {
    const lap: Lap = { progress: [] };
    laps.push(lap);
    report(state);
    let reported = performance.now();
    const onIteration = (progress: Progress): void => {
      lap.progress.push(progress);
      if (performance.now() - reported < REPORT_EVERY) return;
      report(state);
      reported = performance.now();
    };
    try {
      lap.finish = solverOf(entrant).solve(scenario, { timeLimit, onIteration });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      lap.refusal = error.message;
    }
  }
  return state;
}
