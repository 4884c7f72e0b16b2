import * as decomp from '@coopmac/decomp';
import type { Result, Scenario, SolveOptions } from '@coopmac/model';
import * as sca from '@coopmac/sca';
import type { Parts } from './flags/parts.js';

/** A composition to run. `published` has no acceleration between rounds. */
export interface Entrant extends Parts {
  readonly method: 'sca' | 'published';
}

/** What a composition reached. */
export interface Standing
  extends Record<keyof Entrant, string>, Omit<Result, 'version' | 'method' | 'warnings' | 'users'> {
  /** How often the outer optimizer evaluated z. */
  readonly evaluations: number;
  /** The most weighted bits that any iterate claimed, feasible or not. */
  readonly claimedObjective: number;
}

const BEST: Entrant = { method: 'sca', approximation: sca.innerTangent, inner: decomp.oneLevel, outer: decomp.bfgs };

/** The defaults beside the chosen parts, or else every combination and the published method. */
export function entrants({ approximation, inner, outer }: Partial<Parts>): Entrant[] {
  if (approximation ?? inner ?? outer) {
    const chosen = { approximation: approximation ?? BEST.approximation, inner: inner ?? BEST.inner };
    return [BEST, { ...BEST, ...chosen, outer: outer ?? BEST.outer }];
  }
  const all = Object.values(sca.approximations).flatMap((approximation) =>
    Object.values(decomp.innerSolvers).flatMap((inner) =>
      Object.values(decomp.outerOptimizers).map((outer) => ({ ...BEST, approximation, inner, outer })),
    ),
  );
  const papers = { approximation: sca.paperTangent, inner: decomp.minimumOfTwo, outer: decomp.coordinateSearch };
  return [...all, { method: 'published', ...papers }];
}

/** Solves the scenario with one composition. */
export function runEntrant(entrant: Entrant, scenario: Scenario, options: SolveOptions): Standing {
  const { method, approximation, inner } = entrant;
  let evaluations = 0;
  let claimedObjective = 0;
  const outer: decomp.OuterOptimizer = {
    name: entrant.outer.name,
    maximize(problem, limits) {
      const evaluate: typeof problem.evaluate = (point) => {
        evaluations++;
        return problem.evaluate(point);
      };
      return entrant.outer.maximize({ ...problem, evaluate }, limits);
    },
  };
  const subproblem = decomp.primalDecomposition({ inner, outer });
  const solver = sca.successiveApproximation({ name: method, approximation, subproblem, accelerate: method === 'sca' });
  const { status, stop, objective, upperBound, relativeGap, iterations, seconds } = solver.solve(scenario, {
    ...options,
    onIteration(progress) {
      claimedObjective = Math.max(claimedObjective, progress.claimedObjective ?? 0);
      return options.onIteration?.(progress);
    },
  });
  const names = { method, approximation: approximation.name, inner: inner.name, outer: outer.name };
  return {
    ...names,
    status,
    stop,
    objective,
    upperBound,
    relativeGap,
    claimedObjective,
    iterations,
    evaluations,
    seconds,
  };
}

/** What the plug-in checks find in each chosen part. */
export function checkParts({ approximation, inner, outer }: Partial<Parts>): { name: string; faults: string[] }[] {
  return [
    approximation && { name: approximation.name, faults: sca.checkApproximation(approximation) },
    inner && { name: inner.name, faults: decomp.checkInnerSolver(inner) },
    outer && { name: outer.name, faults: decomp.checkOuterOptimizer(outer) },
  ].filter((check) => check !== undefined);
}
