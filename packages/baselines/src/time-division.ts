import { defaultSolver } from '@coopmac/columns';
import { checkOptions, checkScenario, InputError, mapPair, type Result, type Scenario } from '@coopmac/model';
import { asScenario, isPairwise } from '@coopmac/model/internal';
import { LIMIT_KEYS, limitsOf, type Limits } from './options.js';
import type { UserRecord } from './simulator/record.js';

/**
 * The best time-division schedule. Its users' powers are means over the whole slot, and its `phases` have those while
 * each sends. It has no prices, since those of a result would bound every schedule of the scenario's own scheme.
 */
export interface TimeDivision extends Result<UserRecord> {
  /** User 1's share of each slot, from 0 to 1. User 2 sends within the rest. */
  readonly share: readonly number[];
  /** Weighted bits that no time-division schedule exceeds, or `null` where there is no finite bound. */
  readonly timeDivisionBound: number | null;
}

/**
 * The optimum of the scheme `time-division`, whatever the scenario's own: the users do not cooperate, and send one after
 * the other within each slot. It passes `verify` on {@link independentUsers} of the scenario.
 *
 * At an SNR of s over the whole slot, a share θ carries θ·log2(1 + s/θ) bits for each second and hertz. Each slot's θ is chosen
 * with the powers, so no rule of alternating slots or fixed shares does better. For ideal, backlogged users of equal weight
 * it equals the independent scheme. For a result with prices, solve `{ ...scenario, scheme: 'time-division' }`.
 *
 * @example
 * ```ts
 * import { timeDivision } from '@coopmac/baselines';
 * import { paperExample } from '@coopmac/model';
 *
 * const { objective, timeDivisionBound, share } = timeDivision(paperExample);
 * console.log(objective, timeDivisionBound, share);
 * ```
 */
export function timeDivision(scenario: Scenario, options: Limits = {}): TimeDivision {
  checkScenario(scenario);
  // `scenarios.map(timeDivision)` passes an index here.
  const limits = typeof options === 'object' ? options : {};
  checkOptions(limits, { owner: 'timeDivision', keys: LIMIT_KEYS });
  if (!isPairwise(scenario)) {
    throw new InputError(
      `timeDivision covers two users without a channel or packets. Solve { ...network, scheme: 'time-division' } instead.`,
    );
  }
  const divided: Scenario = { ...asScenario(scenario), scheme: 'time-division' };
  const result = defaultSolver().solve(divided, limitsOf(limits));
  const users = mapPair(result.users, ({ bits, ownPower, commonPower, passedEnergy }) => ({
    ...{ bits, ownPower, commonPower },
    ...(passedEnergy && { passedEnergy }),
  }));
  // A result has no phases where user 1 has every slot in which anything is sent.
  const phases = result.phases ?? [
    { mode: 'first', share: users[0].ownPower.map((watts) => (watts > 0 ? 1 : 0)), users },
  ];
  const [first, second] = ['first', 'second'].map((wanted) => phases.find(({ mode }) => mode === wanted)?.share);
  const share = users[0].bits.map((_, slot) => {
    const [own, other] = [first?.[slot] ?? 0, second?.[slot] ?? 0];
    // Next to 1, rounding would leave 1 − share short of a tiny share of user 2.
    return own > other && 1 - own < other ? 1 - other - Number.EPSILON : own;
  });
  const gap = (result.relativeGap ?? 1).toExponential(1);
  return {
    ...result,
    method: 'time-division',
    status: 'approximate',
    upperBound: null,
    relativeGap: null,
    timeDivisionBound: result.upperBound,
    warnings:
      result.status === 'optimal' ? [] : [`Time-division is only proven within ${gap} of the best of its kind.`],
    users,
    phases,
    share,
  };
}
