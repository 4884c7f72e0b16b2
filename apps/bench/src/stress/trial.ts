import { parseScenario, verify, type Result, type Solver } from '@coopmac/model';
import { solveWithClarabel } from '../peers/solution.js';
import { badStart } from './bad-start.js';
import { judge, type Fault } from './judge.js';

/** What became of one scenario. */
export interface Trial {
  /** The answer from a cold start, unless that threw. */
  readonly result?: Result | undefined;
  readonly fault?: Fault | undefined;
  /** The kind of bad start, where only that brought the fault about. */
  readonly start?: string | undefined;
  /** What was thrown. */
  readonly error?: unknown;
  /** The weighted bits that Clarabel claims. */
  readonly claimed?: number | null | undefined;
}

/** Judges a solve from a cold start, and where that has no fault, one from a bad start, which the seed chooses. */
export function runTrial(solver: Solver, json: unknown, seed: number, withClarabel = false): Trial {
  const scenario = parseScenario(json);
  const peer = withClarabel ? solveWithClarabel(scenario) : undefined;
  const theirs = peer?.schedule && verify(scenario, peer.schedule);
  if (theirs?.feasible === false) throw new Error(`Clarabel's trimmed schedule is infeasible at seed ${seed}.`);

  const cold = { ...judge(solver, scenario, theirs?.objective), claimed: peer?.objective };
  if (cold.fault || !cold.result) return cold;
  const { kind, start } = badStart(cold.result, seed);
  const { fault, error } = judge(
    solver,
    scenario,
    Math.max(cold.result.objective * (1 - 1e-9), theirs?.objective ?? 0),
    start,
  );
  return fault ? { ...cold, fault, error, start: kind } : cold;
}
