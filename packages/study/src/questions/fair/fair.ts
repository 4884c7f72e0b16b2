import {
  checkOptions,
  checkScenario,
  presentUsers,
  quote,
  type Network,
  type NetworkResult,
  type NetworkSolver,
  type StopReason,
} from '@coopmac/model';
import { physicsOf, refuseAt } from '@coopmac/model/internal';
import { startSeries } from '@coopmac/region';
import { atEqualWeights } from '../goal.js';
import { mixedResult } from '../mix.js';
import type { FairRule } from './master.js';
import { RULES, searchFairest } from './search.js';

const DEFAULT_TOLERANCE = 1e-6;

/** What the observer of {@link fair} sees after each solve. */
export type FairProgress = Pick<Fairness, 'value' | 'atMost' | 'solves' | 'seconds'>;

/** The rule, limits and observer of {@link fair}. */
export interface FairOptions {
  /** `max-min`, the default, makes the least total greatest. `proportional` does so for their geometric mean. */
  readonly rule?: FairRule | undefined;
  /** The relative gap to prove. Default 1e-6. */
  readonly gap?: number | undefined;
  /** Seconds for all solves together. */
  readonly timeLimit?: number | undefined;
  /** Called after each solve. Return `'stop'` to end with what is known. */
  readonly onProgress?: ((progress: FairProgress) => unknown) | undefined;
}

/** The fairest schedule. Plain data. */
export interface Fairness {
  /** What `value` is of. */
  readonly rule: FairRule;
  /** The least of the users' totals in `result`, or their geometric mean, in bits. */
  readonly value: number;
  /** No schedule has a higher value. `null` where the solver proves no bound. */
  readonly atMost: number | null;
  /** Bits that each user delivers in `result`. */
  readonly delivered: readonly number[];
  /**
   * The weights at which the prices of `result` prove `atMost`. It is their bound over the sum of the weights, or for
   * `proportional` over the number of users times the weights' geometric mean.
   */
  readonly weights: readonly number[];
  /** `optimal` only when `atMost` is within the gap of `value`. */
  readonly status: 'optimal' | 'approximate';
  /** Why the search ended. `stalled` means that the solver's bounds are too loose to prove more. */
  readonly stop: Exclude<StopReason, 'iteration-limit'>;
  /** How many solves it took. */
  readonly solves: number;
  /** Wall-clock seconds. */
  readonly seconds: number;
  /** What is not proven. */
  readonly warnings: readonly string[];
  /** The schedule. Its own objective, status and gap are those of its bits at equal weights. */
  readonly result: NetworkResult;
}

function checkQuestion(network: Network, options: FairOptions): void {
  checkScenario(network);
  checkOptions(options, { owner: 'fair', keys: ['rule', 'gap', 'timeLimit', 'onProgress'] });
  const { rule = 'max-min', gap = DEFAULT_TOLERANCE } = options;
  if (!Object.hasOwn(RULES, rule)) refuseAt('rule', `The rule is ${quote(rule)}. Give "max-min" or "proportional".`);
  if (!(typeof gap === 'number' && gap > 0 && gap < 1))
    refuseAt('gap', `gap is ${quote(gap)}. Give a number above 0 and below 1, such as 1e-6.`);
  const { handsOn, name } = physicsOf(network);
  if (handsOn) {
    const cause = `The channel ${quote(name)} hands bits from queue to queue, so they lose their owner and no user has a total`;
    refuseAt('channel', `${cause}. Use solve for the most bits in all.`);
  }
}

/**
 * The fairest schedule for any number of users, by any solver, with a proven bound. The network's weights are ignored. It
 * solves at weights of its own, verifies each schedule and bound, and returns the fairest mean of those schedules.
 *
 * @throws `InputError` for a channel that hands bits on, and under `proportional` for a user that can deliver nothing.
 *
 * @example
 * ```ts
 * import { defaultSolver } from '@coopmac/columns';
 * import { paperExample } from '@coopmac/model';
 * import { fair } from '@coopmac/study';
 *
 * const { value, atMost, delivered } = fair(paperExample, defaultSolver(), { rule: 'proportional' });
 * console.log(value, atMost, delivered); // 3,003,931 bits
 * ```
 */
export function fair(network: Network, solver: NetworkSolver, options: FairOptions = {}): Fairness {
  checkQuestion(network, options);
  const { rule = 'max-min', gap = DEFAULT_TOLERANCE } = options;
  const series = startSeries(solver, options.timeLimit);
  // The empty partner of a single link has no claim to a share.
  const sharers = presentUsers(network);
  const { best, proof } = searchFairest({ network, rule, gap, sharers }, series, (value, atMost) => {
    series.heed(options.onProgress?.({ value, atMost: atMost < Infinity ? atMost : null, ...series.effort() }));
  });

  const { atMost, weights, solved } = proof;
  const { result, delivered } = mixedResult(atEqualWeights(network), best.parts, solved.result.users, solved.result);
  const value = RULES[rule].value(sharers.map((user) => delivered[user]));
  const isProven = atMost < Infinity && atMost - value <= gap * atMost;
  const doubt =
    atMost < Infinity ? `It is only proven that no schedule exceeds ${atMost} bits.` : 'No bound is proven.';
  return {
    rule,
    value,
    atMost: atMost < Infinity ? Math.max(atMost, value) : null,
    delivered,
    weights,
    status: isProven ? 'optimal' : 'approximate',
    stop: isProven ? 'converged' : (series.interruption() ?? 'stalled'),
    ...series.effort(),
    warnings: isProven ? [] : [`A fairer schedule may exist. ${doubt}`],
    result,
  };
}
