import {
  checkOptions,
  checkScenario,
  InputError,
  type Result,
  type Scenario,
  type Solver,
  type StopReason,
} from '@coopmac/model';
import { findThreshold, GOAL_TOLERANCE, startSeries, type Threshold } from '@coopmac/region';
import { deliveryOf, goalBitsOf, goalWarnings, type Delivery, type GoalOptions } from '../goal.js';
import { familyOf } from './fields.js';

/** The share of itself to which a value is proven. The search aims ten times finer, which costs a solve at most. */
const TOLERANCE = 1e-4;

/** What the observer of {@link size} sees after each value that is tried. */
export type SizeProgress = Pick<Sizing, 'value' | 'atLeast' | 'unit' | 'solves' | 'seconds'>;

/** The field, goal, limit and observer of {@link size}. */
export interface SizeOptions extends GoalOptions {
  /**
   * `battery`, `energy`, `peakPower`, `bandwidth`, `buffer`, `deadline`, `initialEnergy`, an efficiency or a gain: of
   * both users, or as in `users[0].battery` of one.
   */
  readonly field: string;
  /** Called after each value that is tried. Return `'stop'` to end with what is known. */
  readonly onProgress?: ((progress: SizeProgress) => unknown) | undefined;
}

/** The least value of a field that meets a goal. Plain data. */
export interface Sizing extends Delivery {
  /** As it was given. */
  readonly field: string;
  /** The SI unit of the values, or `×` where they are factors on a series such as `energy`. */
  readonly unit: string;
  /** The least value that was found to be enough, or `null` where none was. */
  readonly value: number | null;
  /** Less than this is proven too little. `null` where every value is. */
  readonly atLeast: number | null;
  /** `optimal` only when the answer is proven: `atLeast` is within 1e-4 of `value`, or every value is too little. */
  readonly status: 'optimal' | 'approximate';
  /** Why the search ended. `stalled` means that the solver's bounds are too loose to prove more. */
  readonly stop: Exclude<StopReason, 'iteration-limit'>;
  /** How many solves it took. */
  readonly solves: number;
  /** Wall-clock seconds. */
  readonly seconds: number;
  /** What is not proven, and what else the user should know. */
  readonly warnings: readonly string[];
  /** The scenario at equal weights with the field at `value`, or else at the value that delivered the most. */
  readonly scenario: Scenario;
  /** Its best schedule. */
  readonly result: Result;
}

/**
 * The least value of a field with which a goal can be delivered. A schedule shows that `value` is enough, and a bound
 * that less than `atLeast` is not. Where no value is enough, it gives the proven shortfall. Throws `InputError` for a
 * field in which the optimum does not rise.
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
export function size(scenario: Scenario, solver: Solver, options: SizeOptions): Sizing {
  checkScenario(scenario);
  checkOptions(options, { owner: 'size', keys: ['field', 'deliver', 'timeLimit', 'onProgress'] });
  const { field, deliver, timeLimit, onProgress } = options;
  const { family, unit } = familyOf({ ...scenario, weights: [1, 1] }, field);
  const goalBits = goalBitsOf(scenario, deliver);
  const needed = (1 - GOAL_TOLERANCE) * goalBits;
  if (goalBits === 0 && !family.includesLeast) {
    const message = `The goal is 0 bits, so any ${field} is enough and none is the least. Give a goal above 0.`;
    throw new InputError([{ path: 'deliver', message }]);
  }

  const series = startSeries(solver, timeLimit);
  const bracket = ({ value, atLeast, ceiling }: Threshold): Pick<Sizing, 'value' | 'atLeast'> => ({
    value,
    atLeast: ceiling < needed ? null : atLeast,
  });
  const searched = goalBits === 0 ? { ...family, first: family.least } : family;
  const found = findThreshold(searched, needed, TOLERANCE / 10, series, (sofar) => {
    series.heed(onProgress?.({ ...bracket(sofar), unit, ...series.effort() }));
  });

  const { value, atLeast } = bracket(found);
  const proven = atLeast === null || (value !== null && value - atLeast <= TOLERANCE * value);
  const doubt =
    value === null
      ? `No value of ${field} was found that is enough, but it is not proven that there is none.`
      : `A value of ${value} is enough, but it is only proven that ${field} must be at least ${atLeast}.`;
  const { delivered, result } = found.best;
  return {
    field,
    unit,
    value,
    atLeast,
    ...deliveryOf(
      scenario,
      goalBits,
      delivered,
      value === null ? (atLeast === null ? found.ceiling : Infinity) : undefined,
    ),
    status: proven ? 'optimal' : 'approximate',
    stop: proven ? 'converged' : (series.interruption() ?? 'stalled'),
    ...series.effort(),
    warnings: [...goalWarnings(scenario, deliver), ...(proven ? [] : [doubt])],
    scenario: family.at(found.best.value),
    result,
  };
}
