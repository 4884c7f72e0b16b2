import { DEFAULT_GAP, parseScenario, verify, type Result, type Scenario, type Solver } from '@coopmac/model';

/** A solve of 100 slots takes milliseconds, so one that reaches this many seconds has hung. */
const HANG_SECONDS = 10;

/** `unproven` is an honest answer that falls short of the gap. The other faults must never happen. */
export type Fault = 'threw' | 'hung' | 'bad number' | 'infeasible' | 'false proof' | 'unproven';

export interface Judgement {
  readonly fault?: Fault | undefined;
  readonly result?: Result;
}

function hasBadNumber({ objective, upperBound, relativeGap, users }: Result): boolean {
  const series = users.flatMap((user) => [
    user.bits,
    user.ownPower,
    user.commonPower,
    user.energyPrice,
    user.dataPrice,
  ]);
  return [objective, upperBound ?? 0, relativeGap ?? 0, ...series.flat()].some(
    (value) => !(value >= 0 && value < Infinity),
  );
}

function faultOf(scenario: Scenario, result: Result, reached: number): Fault | undefined {
  if (result.stop === 'time-limit') return 'hung';
  if (hasBadNumber(result)) return 'bad number';
  const replayed = verify(scenario, result);
  if (!replayed.feasible) return 'infeasible';
  if (reached > (result.upperBound ?? Infinity) * (1 + 1e-12)) return 'false proof';
  if (result.status !== 'optimal') return 'unproven';
  const proven = replayed.objective === result.objective && (replayed.relativeGap ?? 1) <= DEFAULT_GAP;
  return proven ? undefined : 'false proof';
}

/**
 * Solves a scenario file and checks the answer without trusting the solver. `reached` is an objective that a feasible
 * schedule from elsewhere is known to reach, so no bound may be below it.
 */
export function judge(solver: Solver, json: unknown, reached = 0): Judgement {
  try {
    const scenario = parseScenario(json);
    const result = solver.solve(scenario, { timeLimit: HANG_SECONDS });
    return { result, fault: faultOf(scenario, result, reached) };
  } catch {
    return { fault: 'threw' };
  }
}
