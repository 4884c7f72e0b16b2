import { scheduleOf } from '../channel/flows.js';
import { channelWarnings } from '../channel/warnings.js';
import { boundFrom } from '../proof/bound.js';
import { admit, channelPhasesOf, TRANSMITTED } from '../proof/check-schedule.js';
import { Judge } from '../proof/judge.js';
import type { Prices } from '../proof/prices.js';
import { chargedGap, verdictOn, type NetworkVerification, type Verification } from '../proof/verify.js';
import { FEASIBILITY_TOLERANCE } from '../proof/violations.js';
import { checkAlive } from '../radio/alive.js';
import { checkScenario } from '../scenario/check-scenario.js';
import type { Network, Scenario } from '../scenario/scenario.js';
import { scenarioWarnings } from '../scenario/warnings.js';
import { keepPlan, keepPrices, resultSeries } from './kept.js';
import { checkSolveOptions } from './options.js';
import type { NetworkResult, NetworkSchedule, Result, Schedule, StopReason, UserSchedule } from './result.js';
import { DEFAULT_GAP, type NetworkSolveOptions, type Progress, type SolveOptions } from './solver.js';

// Present in Node, browsers and workers, but in none of the language's own type libraries.
declare const performance: { now(): number };

/** One solve in progress. It owns the limits, the observer and the status, so a method is only its mathematics. */
export interface NetworkRun {
  /** The relative gap to prove. */
  readonly gap: number;
  /** Whether the best schedule and the best prices so far prove that gap. */
  proven(): boolean;
  /** Whether the time limit has passed. */
  outOfTime(): boolean;
  /**
   * Verifies a schedule. Keeps it if it is the best feasible one so far and, apart from that, keeps its prices if
   * their bound is the lowest. Typed arrays are copied; plain arrays are kept, and must not be changed afterwards.
   *
   * A `preferred` schedule is also kept in place of a slightly better one, if it is feasible and proves the gap against
   * the best bound. Only another preferred one then replaces it. That is for a tidier answer, such as one with true zeros.
   */
  offer(schedule: NetworkSchedule, choice?: { readonly preferred?: boolean | undefined }): NetworkVerification;
  /** Keeps prices without a schedule if their bound is the lowest. Returns that bound, or `null` if they prove nothing. */
  offerPrices(prices: readonly Prices[]): number | null;
  /** Counts an iteration and tells the observer. Returns the reason to stop, if there is one. */
  step(iterate?: Pick<Progress, 'claimedObjective' | 'violation' | 'evaluations'>): StopReason | undefined;
  /** Adds a sentence to the result's warnings. */
  warn(message: string): void;
  /** The best that was offered, or silence if nothing was. It is `optimal` only if it is proven. */
  result(stop: StopReason): NetworkResult;
}

/** One solve for two users. */
export interface Run extends NetworkRun {
  /** Verifies a schedule, and keeps it or its prices where they are the best so far. */
  offer(schedule: Schedule, choice?: { readonly preferred?: boolean | undefined }): Verification;
  /** The best that was offered, or silence if nothing was. It is `optimal` only if it is proven. */
  result(stop: StopReason): Result;
}

/** An offer in the form that a result has: with the users' totals, and for two users with their bits and powers. */
function completed(judge: Judge, offered: NetworkSchedule): NetworkSchedule {
  const schedule = admit(judge, offered);
  const points = channelPhasesOf(judge, schedule);
  const lacksTotals = (part: Partial<UserSchedule>): boolean => TRANSMITTED.some((name) => !part[name]);
  return points && (judge.pair || schedule.users.some(lacksTotals))
    ? scheduleOf(judge.physics, points, schedule.users)
    : schedule;
}

/**
 * Starts the clock of a solve. Throws an `InputError` for an invalid scenario or invalid options, and an
 * `InfeasibleError` for a node that cannot stay alive.
 *
 * @param method - The name for the result.
 * @param defaultMaxIterations - The method's own limit, for options that set none.
 */
export function startRun(
  scenario: Scenario,
  method: string,
  options?: SolveOptions,
  defaultMaxIterations?: number,
): Run;
/** The same for any number of users, and any channel. */
export function startRun(
  network: Network,
  method: string,
  options?: NetworkSolveOptions,
  defaultMaxIterations?: number,
): NetworkRun;
export function startRun(
  network: Network,
  method: string,
  options: NetworkSolveOptions = {},
  defaultMaxIterations = Infinity,
): NetworkRun {
  const started = performance.now();
  checkScenario(network);
  checkSolveOptions(options);
  const judge = new Judge(network);
  checkAlive(network);
  const { gap = DEFAULT_GAP, maxIterations = defaultMaxIterations, timeLimit = Infinity } = options;
  const { energyCost = 0, onIteration } = options;
  const warnings = scenarioWarnings(network);
  if (!judge.pair) warnings.push(...channelWarnings(judge.physics));
  let iterations = 0;
  let counted: Pick<Result, 'evaluations'> = {};
  let objective = 0;
  let charge = 0;
  let bound: number | null = null;
  let plan: NetworkSchedule | undefined;
  let isPreferred = false;
  let prices: readonly Prices[] | undefined;

  const seconds = (): number => (performance.now() - started) / 1000;
  const outOfTime = (): boolean => timeLimit < Infinity && seconds() >= timeLimit;
  const proves = (value: number, charged: number): boolean => (chargedGap(value, bound, charged) ?? Infinity) <= gap;
  const proven = (): boolean => proves(objective, charge);
  const standing = (): Pick<Progress, 'objective' | 'upperBound' | 'relativeGap'> => ({
    objective,
    // Rounding can leave the bound a few last digits below the objective.
    upperBound: bound === null ? null : Math.max(bound, objective),
    relativeGap: chargedGap(objective, bound, charge),
  });
  const considerPrices = (offered: readonly Prices[], theirBound: number | null): void => {
    if (theirBound === null || theirBound > (bound ?? Infinity)) return;
    bound = theirBound;
    prices = keepPrices(offered);
  };
  const checkConsistent = (): void => {
    if (bound === null || bound >= objective - 10 * FEASIBILITY_TOLERANCE * (objective + charge)) return;
    throw new Error(`${method} reached ${objective} bits, above the bound of ${bound}. Please report this bug.`);
  };

  return {
    gap,
    proven,
    outOfTime,
    warn: (message) => void warnings.push(message),

    offer(offered, choice) {
      const schedule = completed(judge, offered);
      const checked = verdictOn(judge, schedule, energyCost);
      considerPrices(schedule.users, checked.upperBound);
      const wins = choice?.preferred === true && proves(checked.objective, checked.charge ?? 0);
      if (checked.feasible && (wins || (checked.objective >= objective && !isPreferred))) {
        objective = checked.objective;
        charge = checked.charge ?? 0;
        plan = keepPlan(schedule);
        isPreferred = wins;
      }
      checkConsistent();
      return checked;
    },

    offerPrices(offered) {
      const theirBound = boundFrom(judge, offered, energyCost, plan && channelPhasesOf(judge, plan));
      considerPrices(offered, theirBound);
      checkConsistent();
      return theirBound;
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
      ...(energyCost > 0 && { energyCost }),
      iterations,
      ...counted,
      seconds: seconds(),
      warnings,
      ...resultSeries(network, plan, prices),
    }),
  };
}
