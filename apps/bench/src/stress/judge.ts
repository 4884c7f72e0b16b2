import { interiorCovers } from '@coopmac/interior';
import {
  DEFAULT_GAP,
  parseNetwork,
  verify,
  type Network,
  type NetworkResult,
  type NetworkSchedule,
  type NetworkSolver,
} from '@coopmac/model';
import { beats, SOLVED_WITHIN } from '../peers/standings.js';

/** A solve of 100 slots takes a second at most, so one that reaches this many seconds has hung. */
const HANG_SECONDS = 30;

/** `unproven` is an honest answer that falls short of the gap. The other faults must never happen. */
export type Fault = 'threw' | 'hung' | 'bad number' | 'infeasible' | 'passed both ways' | 'false proof' | 'unproven';

export interface Judgement {
  readonly fault?: Fault | undefined;
  readonly result?: NetworkResult;
  /** What was thrown. */
  readonly error?: unknown;
}

/** Whether every number in a value, however deep, is finite and not negative. */
function hasGoodNumbers(value: unknown): boolean {
  if (typeof value === 'number') return value >= 0 && value < Infinity;
  return typeof value !== 'object' || value === null || Object.values(value).every(hasGoodNumbers);
}

const passesBothWays = ({ users }: NetworkResult): boolean =>
  users[0].passedEnergy?.some((joules, slot) => joules > 0 && (users.at(1)?.passedEnergy?.[slot] ?? 0) > 0) ?? false;

/** The gap that the default method promises: a wider one where `columns` must search continuous settings. */
const promisedGap = (network: Network): number =>
  interiorCovers(network) || network.users[0].packets ? DEFAULT_GAP : SOLVED_WITHIN;

function faultOf(scenario: Network, result: NetworkResult, reached: number): Fault | undefined {
  if (result.stop === 'time-limit') return 'hung';
  if (!hasGoodNumbers(result)) return 'bad number';
  const replayed = verify(scenario, result);
  if (!replayed.feasible) return 'infeasible';
  if (passesBothWays(result)) return 'passed both ways';
  if (beats(reached, result.upperBound)) return 'false proof';
  if (result.status !== 'optimal') return 'unproven';
  const proven = replayed.objective === result.objective && (replayed.relativeGap ?? 1) <= promisedGap(scenario);
  return proven ? undefined : 'false proof';
}

/**
 * Solves a scenario file and checks the answer without trusting the solver. `reached` is an objective that a feasible
 * schedule from elsewhere is known to reach, so no bound may be below it.
 */
export function judge(solver: NetworkSolver, json: unknown, reached = 0, start?: NetworkSchedule): Judgement {
  try {
    const scenario = parseNetwork(json);
    const result = solver.solve(scenario, { timeLimit: HANG_SECONDS, start });
    return { result, fault: faultOf(scenario, result, reached) };
  } catch (error) {
    return { fault: 'threw', error };
  }
}
