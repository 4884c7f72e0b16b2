import { simulate } from '@coopmac/baselines';
import {
  checkOptions,
  checkScenario,
  DEFAULT_GAP,
  InputError,
  total,
  verify,
  type Network,
  type NetworkResult,
  type NetworkSolver,
  type Pair,
  type Result,
  type Scenario,
  type Solver,
  type StopReason,
} from '@coopmac/model';
import { findThreshold, GOAL_TOLERANCE, startSeries, type NetworkThreshold, type Series } from '@coopmac/region';
import { fieldOf } from '../field.js';
import {
  atEqualWeights,
  deliveryOf,
  goalBitsOf,
  goalWarnings,
  type GoalOptions,
  type NetworkDelivery,
} from '../goal.js';
import { makerOf, type NetworkContender } from '../policy.js';
import { cautionsOf, channelCaution } from './cautions.js';
import { familyOf, type SizeFamily } from './fields.js';
import { asResult, searchPolicy } from './firmware.js';
import { findInterval, type Interval } from './interval.js';
import { deathIn, survivorsOf, type Survivors } from './survival.js';

/** The share of itself to which a value is proven. The search aims ten times finer, which costs a solve at most. */
const TOLERANCE = 1e-4;
/** Where 0 is no value, one that is enough at this share of the first stands for it. */
const VANISHING = 1e-15;

/** What the observer of {@link size} sees after each value that is tried. */
export type SizeProgress = Pick<Sizing, 'value' | 'atLeast' | 'unit' | 'solves' | 'seconds'>;

/** The field, goal, limit and observer of {@link size}. */
export interface SizeOptions extends GoalOptions {
  /**
   * `battery`, `energy`, `peakPower`, `bandwidth`, `buffer`, `deadline`, `dutyCycle`, `initialEnergy`, `initialCharge`,
   * an efficiency or a gain: of all users, or as in `users[0].battery` of one.
   */
  readonly field: string;
  /** A policy, or the name of a built-in one, that is to meet the goal and stay alive. By default the optimum is. */
  readonly policy?: NetworkContender | undefined;
  /** Called after each value that is tried. Return `'stop'` to end with what is known. */
  readonly onProgress?: ((progress: SizeProgress) => unknown) | undefined;
}

/** The least value of a field that meets a goal. Plain data. */
export interface NetworkSizing extends NetworkDelivery {
  /** As it was given. */
  readonly field: string;
  /** The SI unit of the values, or `×` where they are factors on a series such as `energy`. */
  readonly unit: string;
  /** The least value that was found to be enough, or `null` where none was. It is 0 where any value is. */
  readonly value: number | null;
  /** Less than this is proven too little, for the optimum and so for any policy. `null` where every value is. */
  readonly atLeast: number | null;
  /** Where a battery can be too large: the greatest value that was found to be enough for the optimum. */
  readonly largest?: number;
  /** Beside `largest`: more than this is proven too much. */
  readonly atMost?: number;
  /** Where a policy was asked about and run: its name, and how many runs it took. */
  readonly policy?: {
    /** The name of the policy. */
    readonly name: string;
    /** Simulations of it. */
    readonly runs: number;
  };
  /** Where no value keeps every node alive: how one dies in `scenario`, as in an `InfeasibleError`. */
  readonly death?: {
    /** From 0. */
    readonly user: number;
    /** The first that ends below the floor, from 0. */
    readonly slot: number;
    /** Joules below that floor. */
    readonly shortfall: number;
    /** The same as a sentence. */
    readonly message: string;
  };
  /** `optimal` only when the answer is proven: `atLeast` is within 1e-4 of `value`, or every value is too little. */
  readonly status: 'optimal' | 'approximate';
  /** Why the search ended. `stalled` means that the solver's bounds are too loose to prove more. */
  readonly stop: Exclude<StopReason, 'iteration-limit'>;
  /** How many solves it took. */
  readonly solves: number;
  /** Wall-clock seconds. */
  readonly seconds: number;
  /** What is not proven, and what the answer rests on that a real node would not give. */
  readonly warnings: readonly string[];
  /** The network at equal weights with the field at `value`, or else at the value that came closest. */
  readonly scenario: Network;
  /** Its best schedule, or the policy's run. Beside a `death` it is a silent run, which is not feasible. */
  readonly result: NetworkResult;
}

/** The same for two users. */
export interface Sizing extends NetworkSizing {
  /** Each user's part of what `result` lacks, in bits. `null` where the goal is met, or a user is backlogged. */
  readonly shortfallByUser: Pair<number> | null;
  /** The scenario at equal weights with the field at `value`, or else at the value that came closest. */
  readonly scenario: Scenario;
  /** Its best schedule, or the policy's run. */
  readonly result: Result;
}

/** What a search found, before it is put into words. */
interface Finding extends Pick<
  NetworkSizing,
  'value' | 'atLeast' | 'largest' | 'atMost' | 'policy' | 'death' | 'scenario' | 'result'
> {
  /** Bits that no value delivers more than. */
  readonly ceiling: number;
}

function noSurvivor(scenario: Network): Finding {
  const error = deathIn(scenario);
  const result = simulate(scenario, { name: 'silence', decide: (now) => now.spend(now.battery.map(() => 0)) });
  const death = error && { user: error.user, slot: error.slot, shortfall: error.shortfall, message: error.message };
  return {
    value: null,
    atLeast: null,
    ...(death && { death }),
    ceiling: 0,
    scenario,
    result: { ...asResult(result), warnings: [] },
  };
}

/** Shows that any value is enough without a solve at a vanishing one, at which solvers lose their digits. */
function byBareNetwork(family: SizeFamily, needed: number, series: Series): Finding | undefined {
  const { bare, includesLeast, first } = family;
  if (!bare || includesLeast || deathIn(bare)) return undefined;
  const [{ result }, value] = [series.decide(bare, needed), VANISHING * first];
  const scenario = family.at(value);
  const { feasible, objective, upperBound, relativeGap } = verify(scenario, result);
  if (!feasible || objective < needed) return undefined;
  // Its proof was of the bare network.
  const status = (relativeGap ?? 1) <= DEFAULT_GAP ? 'optimal' : 'approximate';
  return { value, atLeast: 0, ceiling: Infinity, scenario, result: { ...result, status, upperBound, relativeGap } };
}

function sizeOptimum(
  { family, diesUpTo, diesFrom }: Survivors,
  { needed, wantsUpperEnd }: { readonly needed: number; readonly wantsUpperEnd: boolean },
  series: Series,
  tell: (sofar: Pick<Finding, 'value' | 'atLeast'>) => void,
): Finding {
  const any = byBareNetwork(family, needed, series);
  if (any) return any;
  const bracket = ({ value, atLeast, ceiling }: NetworkThreshold): Pick<Finding, 'value' | 'atLeast'> => ({
    value,
    atLeast: ceiling < needed ? null : atLeast === family.least ? (diesUpTo ?? atLeast) : atLeast,
  });
  const afterSolve = (sofar: NetworkThreshold): void => {
    tell(bracket(sofar));
  };
  const searched = needed === 0 ? { ...family, first: family.least } : family;
  const tolerance = TOLERANCE / 10;
  const found: Interval = family.hasPeak
    ? findInterval(searched, { needed, tolerance, wantsUpperEnd }, series, afterSolve)
    : findThreshold(searched, needed, tolerance, series, afterSolve);
  const { largest, atMost = family.most, ceiling, best } = found;
  return {
    ...bracket(found),
    ...(largest !== undefined && {
      largest,
      atMost: atMost < (1 - 1e-12) * family.most ? atMost : (diesFrom ?? atMost),
    }),
    ceiling: ceiling < needed ? ceiling : Infinity,
    scenario: family.at(best.value),
    result: best.result,
  };
}

/** A search that went down by many decades and never failed has found that any value is enough. */
const settled = ({ includesLeast, first }: SizeFamily, { value, atLeast }: Finding): number | null =>
  value !== null && !includesLeast && atLeast === 0 && value <= VANISHING * first ? 0 : value;

/** {@link size}, where a sweep may spare the solves for the upper end. */
export function sizeNetwork(
  given: Network,
  solver: NetworkSolver,
  options: SizeOptions,
  wantsUpperEnd: boolean,
): NetworkSizing {
  checkScenario(given);
  checkOptions(options, { owner: 'size', keys: ['field', 'deliver', 'policy', 'timeLimit', 'onProgress'] });
  const { field, deliver, timeLimit, onProgress } = options;
  const network = atEqualWeights(given);
  const { family: whole, unit } = familyOf(network, field);
  const maker = options.policy === undefined ? undefined : makerOf(options.policy, 'policy', solver);
  const goalBits = goalBitsOf(network, deliver);
  const needed = (1 - GOAL_TOLERANCE) * goalBits;
  const series = startSeries(solver, timeLimit);
  const tell = (sofar: Pick<Finding, 'value' | 'atLeast'>): void => {
    series.heed(onProgress?.({ ...sofar, unit, ...series.effort() }));
  };

  const survivors = survivorsOf(whole);
  const { family = whole } = survivors ?? {};
  if (survivors && goalBits === 0 && !family.includesLeast) {
    const message = `The goal is 0 bits, so any ${field} is enough and none is the least. Give a goal above 0.`;
    throw new InputError([{ path: 'deliver', message }]);
  }
  let found = survivors
    ? sizeOptimum(survivors, { needed, wantsUpperEnd }, series, ({ value, atLeast }) => {
        tell({ value: maker ? null : value, atLeast });
      })
    : noSurvivor(whole.at(whole.first));
  if (maker && found.value !== null) {
    const { atLeast, atMost = family.most } = found;
    const { best, runs } = searchPolicy(
      { ...family, most: Math.min(atMost, family.most) },
      maker,
      { needed, tolerance: TOLERANCE / 2, floor: found.value, timeLimit },
      series,
      ({ value, isEnough }) => {
        tell({ value: isEnough ? value : null, atLeast });
      },
    );
    const policy = { name: maker.name, runs };
    found = {
      ...found,
      value: best.isEnough ? best.value : null,
      policy,
      scenario: family.at(best.value),
      result: asResult(best.result),
    };
  }

  const { ceiling, scenario, result, ...answer } = found;
  const [value, { atLeast, policy }, about] = [settled(family, found), found, fieldOf(field)];
  const proven = atLeast === null || (value !== null && value - atLeast <= TOLERANCE * value);
  // That a policy needs more than the optimum is its answer, and no doubt.
  const isDone = proven || (policy !== undefined && !series.interruption());
  const doubt =
    value === null
      ? `No value of ${field} was found that is enough, but it is not proven that there is none.`
      : `A value of ${value} is enough, but it is only proven that ${field} must be at least ${atLeast}.`;
  const delivered = result.users.map(({ bits }) => total(bits));
  return {
    field,
    unit,
    ...answer,
    value,
    ...deliveryOf(network, goalBits, delivered, value === null ? ceiling : undefined),
    status: proven ? 'optimal' : 'approximate',
    stop: isDone ? 'converged' : (series.interruption() ?? 'stalled'),
    ...series.effort(),
    warnings: [
      ...goalWarnings(network, deliver),
      ...(isDone ? [] : [doubt]),
      ...channelCaution(network, about),
      ...(value === null ? [] : cautionsOf(network, about.name, scenario, result)),
    ],
    scenario,
    result,
  };
}

/**
 * The least value of a field with which a goal can be delivered, and every node stays alive. A schedule shows that
 * `value` is enough, and a bound that less than `atLeast` is not. Where no value is enough, it gives the proven shortfall.
 *
 * The prices of one solve bound the optimum at every value, by a curve that touches it where it was solved. The next
 * solve is just past the values that this curve rules out, which is Newton's method. A solver without prices still gets a
 * `value`, by bisection. "Every value" of a field without an end means up to 1e60 times the scenario's own.
 *
 * @throws `InputError` for a field in which the optimum does not rise, and `InfeasibleError` where a node dies and the
 * field has no say in that.
 *
 * @example
 * ```ts
 * import { interiorPoint } from '@coopmac/interior';
 * import { paperExample } from '@coopmac/model';
 * import { size } from '@coopmac/study';
 *
 * const { value, atLeast } = size(paperExample, interiorPoint(), { field: 'battery', deliver: '5.5 Mbit' });
 * console.log(value, atLeast); // both 0.007669 J
 * ```
 */
export function size(scenario: Scenario, solver: Solver, options: SizeOptions): Sizing;
/** The same for any number of users, and any channel. */
export function size(network: Network, solver: NetworkSolver, options: SizeOptions): NetworkSizing;
export function size(network: Network, solver: NetworkSolver, options: SizeOptions): NetworkSizing {
  return sizeNetwork(network, solver, options, true);
}
