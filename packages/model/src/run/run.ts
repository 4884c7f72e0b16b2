import { InputError } from '../errors.js';
import { relativeGap, type Result, type Schedule, type StopReason } from './result.js';
import { mapPair, type Scenario } from '../scenario/scenario.js';
import { scenarioWarnings } from '../scenario/warnings.js';
import { DEFAULT_GAP, type Progress, type SolveOptions } from './solver.js';
import { FEASIBILITY_TOLERANCE, verify, type Verification } from '../proof/verify.js';

// Present in Node, browsers and workers, but in none of the language's own type libraries.
declare const performance: { now(): number };

/** One solve in progress. It owns the limits, the observer and the status, so a method is only its mathematics. */
export interface Run {
  /** The relative gap to prove. */
  readonly gap: number;
  /** Whether the best schedule and the best prices so far prove that gap. */
  proven(): boolean;
  /** Whether the time limit has passed. */
  outOfTime(): boolean;
  /**
   * Verifies a schedule. Keeps it if it is the best feasible one so far and, apart from that, keeps its prices if
   * their bound is the lowest. Typed arrays are copied; plain arrays are kept, and must not be changed afterwards.
   */
  offer(schedule: Schedule): Verification;
  /** Counts an iteration and tells the observer. Returns the reason to stop, if there is one. */
  step(iterate?: Pick<Progress, 'claimedObjective' | 'violation' | 'evaluations'>): StopReason | undefined;
  /** Adds a sentence to the result's warnings. */
  warn(message: string): void;
  /** The best that was offered, or silence if nothing was. It is `optimal` only if it is proven. */
  result(stop: StopReason): Result;
}

function checkOptions({ gap, maxIterations, timeLimit }: SolveOptions): void {
  const rules = [
    ['gap', gap, (value: number) => value >= 0 && value < 1, 'a number from 0 to below 1, such as 1e-8'],
    ['maxIterations', maxIterations, (value: number) => value >= 0, 'a count, such as 100'],
    ['timeLimit', timeLimit, (value: number) => value >= 0, 'a number of seconds, such as 10'],
  ] as const;
  const problems = rules
    .filter(([, value, isValid]) => value !== undefined && !(typeof value === 'number' && isValid(value)))
    .map(([path, value, , remedy]) => ({ path, message: `${path} is ${String(value)}. Give ${remedy}.` }));
  if (problems.length > 0) throw new InputError(problems);
}

const kept = (series: ArrayLike<number>): readonly number[] =>
  Array.isArray(series) ? (series as number[]) : Array.from(series);

/**
 * Starts the clock of a solve.
 *
 * @param method - The name for the result.
 * @param defaultMaxIterations - The method's own limit, for options that set none.
 */
export function startRun(
  scenario: Scenario,
  method: string,
  options: SolveOptions = {},
  defaultMaxIterations = Infinity,
): Run {
  const started = performance.now();
  checkOptions(options);
  const { gap = DEFAULT_GAP, maxIterations = defaultMaxIterations, timeLimit = Infinity, onIteration } = options;
  const zeros = (): number[] => new Array<number>(scenario.slots).fill(0);
  const warnings = scenarioWarnings(scenario);
  let iterations = 0;
  let counted: Pick<Result, 'evaluations'> = {};
  let objective = 0;
  let bound: number | null = null;
  let plans: Record<'bits' | 'ownPower' | 'commonPower', readonly number[]>[] | undefined;
  let prices: Record<'energyPrice' | 'dataPrice', readonly number[]>[] | undefined;

  const seconds = (): number => (performance.now() - started) / 1000;
  const outOfTime = (): boolean => timeLimit < Infinity && seconds() >= timeLimit;
  const proven = (): boolean => (relativeGap(objective, bound) ?? Infinity) <= gap;
  const standing = (): Pick<Progress, 'objective' | 'upperBound' | 'relativeGap'> => ({
    objective,
    // Rounding can leave the bound a few last digits below the objective.
    upperBound: bound === null ? null : Math.max(bound, objective),
    relativeGap: relativeGap(objective, bound),
  });

  return {
    gap,
    proven,
    outOfTime,
    warn: (message) => void warnings.push(message),

    offer(schedule) {
      const checked = verify(scenario, schedule);
      if (checked.feasible && checked.objective >= objective) {
        objective = checked.objective;
        plans = schedule.users.map((part) => ({
          bits: kept(part.bits),
          ownPower: kept(part.ownPower),
          commonPower: kept(part.commonPower),
        }));
      }
      if (checked.upperBound !== null && checked.upperBound <= (bound ?? Infinity)) {
        bound = checked.upperBound;
        prices = schedule.users.map((part) => ({
          energyPrice: part.energyPrice ? kept(part.energyPrice) : zeros(),
          dataPrice: part.dataPrice ? kept(part.dataPrice) : zeros(),
        }));
      }
      if (bound !== null && bound < objective * (1 - 10 * FEASIBILITY_TOLERANCE)) {
        throw new Error(`${method} reached ${objective} bits, above the bound of ${bound}. Please report this bug.`);
      }
      return checked;
    },

    step(iterate) {
      iterations++;
      if (iterate?.evaluations !== undefined) counted = { evaluations: iterate.evaluations };
      const answer = onIteration?.({ iteration: iterations, seconds: seconds(), ...standing(), ...iterate });
      if (proven()) return 'converged';
      if (answer === 'stop') return 'cancelled';
      if (outOfTime()) return 'time-limit';
      return iterations >= maxIterations ? 'iteration-limit' : undefined;
    },

    result: (stop) => ({
      version: 1,
      method,
      status: proven() ? 'optimal' : 'approximate',
      stop: proven() ? 'converged' : stop,
      ...standing(),
      iterations,
      ...counted,
      seconds: seconds(),
      warnings,
      users: mapPair(scenario.users, (_, user) => ({
        ...(plans?.[user] ?? { bits: zeros(), ownPower: zeros(), commonPower: zeros() }),
        ...(prices?.[user] ?? { energyPrice: zeros(), dataPrice: zeros() }),
      })),
    }),
  };
}
