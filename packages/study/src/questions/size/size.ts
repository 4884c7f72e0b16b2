import {
  checkOptions,
  checkScenario,
  total,
  type Network,
  type NetworkSolver,
  type Scenario,
  type Solver,
} from '@coopmac/model';
import { refuseAt } from '@coopmac/model/internal';
import { GOAL_TOLERANCE, startSeries } from '@coopmac/region';
import { fieldOf } from '../field.js';
import { atEqualWeights, deliveryOf, goalBitsOf, goalWarnings, type GoalOptions } from '../goal.js';
import { makerOf, type NetworkContender } from '../policy.js';
import { cautionsOf, channelCaution } from './cautions.js';
import { familyOf } from './fields.js';
import { sizePolicy } from './firmware.js';
import { noSurvivor, settled, sizeOptimum } from './optimum.js';
import { TOLERANCE, type Bracket, type NetworkSizing, type Sizing } from './sizing.js';
import { survivorsOf } from './survival.js';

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

const doubtOf = (field: string, value: number | null, atLeast: number | null): string =>
  value === null
    ? `No value of ${field} was found that is enough, but it is not proven that there is none.`
    : `A value of ${value} is enough, but it is only proven that ${field} must be at least ${atLeast}.`;

/** {@link size}. A sweep has no use for the upper end, and has one sentence of its own for all that is not proven. */
export function sizeNetwork(
  given: Network,
  solver: NetworkSolver,
  options: SizeOptions,
  { inSweep }: { readonly inSweep: boolean },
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
  const tell = (sofar: Bracket): void => {
    series.heed(onProgress?.({ ...sofar, unit, ...series.effort() }));
  };

  const survivors = survivorsOf(whole);
  const { family = whole } = survivors ?? {};
  if (survivors && goalBits === 0 && !family.includesLeast) {
    refuseAt('deliver', `The goal is 0 bits, so any ${field} is enough and none is the least. Give a goal above 0.`);
  }
  const optimum = survivors
    ? sizeOptimum(survivors, { needed, wantsUpperEnd: !inSweep }, series, ({ value, atLeast }) => {
        tell({ value: maker ? null : value, atLeast });
      })
    : noSurvivor(whole.at(whole.first));
  const found = maker ? sizePolicy(family, optimum, { maker, needed, timeLimit }, series, tell) : optimum;

  const { ceiling, scenario, result, ...answer } = found;
  const { atLeast, policy } = found;
  const value = settled(family, found);
  const about = fieldOf(field);
  const proven = atLeast === null || (value !== null && value - atLeast <= TOLERANCE * value);
  // That a policy needs more than the optimum is its answer, and no doubt.
  const isDone = proven || (policy !== undefined && !series.interruption());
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
      ...(isDone || inSweep ? [] : [doubtOf(field, value, atLeast)]),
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
  return sizeNetwork(network, solver, options, { inSweep: false });
}
