import {
  checkOptions,
  checkScenario,
  InputError,
  presentUsers,
  quote,
  total,
  verify,
  type Network,
  type NetworkResult,
  type NetworkSolver,
  type StopReason,
} from '@coopmac/model';
import { physicsOf, refuseAt } from '@coopmac/model/internal';
import { startSeries, type NetworkChecked } from '@coopmac/region';
import { mixSchedules, type Part } from '../mix.js';
import { balance, type FairRule } from './master.js';

const DEFAULT_TOLERANCE = 1e-6;
/** The search for weights and each solve are asked for these shares of the gap that is left. */
const WEIGHTS_SHARE = 0.3;
const SOLVE_SHARE = 0.1;
const LOOSEST_SOLVE = 1e-4;
/** The search has stalled after this many solves, times the users and two more, without closing 1% of the gap. */
const PATIENCE = 4;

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

const geometricMean = (values: readonly number[]): number => Math.exp(total(values.map(Math.log)) / values.length);

/** The value of some totals, and what a bound on their weighted sum is divided by to bound that value. */
const RULES: Record<FairRule, Record<'value' | 'divisor', (values: readonly number[]) => number>> = {
  'max-min': { value: (totals) => Math.min(...totals), divisor: total },
  proportional: { value: geometricMean, divisor: (weights) => weights.length * geometricMean(weights) },
};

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

/** The mean of the schedules, with the prices that prove the bound. */
function resultOf(network: Network, parts: readonly Part<NetworkResult>[], proof: NetworkResult): NetworkChecked {
  const { users, phases } = mixSchedules(network, parts);
  const priced = users.map((part, user) => {
    const { energyPrice, dataPrice, airtimePrice } = proof.users[user];
    return { ...part, energyPrice, dataPrice, ...(airtimePrice && { airtimePrice }) };
  });
  const schedule = { users: priced, ...(phases && { phases }) };
  const checked = verify(network, schedule);
  if (!checked.feasible) {
    throw new Error(
      `The mean of the schedules cannot be run. ${checked.violations[0].message} Please report this bug.`,
    );
  }
  const { objective, upperBound, relativeGap } = checked;
  const { version, method, iterations, seconds, warnings } = proof;
  const standing = { status: 'approximate', stop: 'converged', objective, upperBound, relativeGap } as const;
  return { ...checked, result: { version, method, ...standing, iterations, seconds, warnings, ...schedule } };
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
  const { value: valueOf, divisor } = RULES[rule];
  const series = startSeries(solver, options.timeLimit);
  // The empty partner of a single link has no claim to a share.
  const sharers: readonly number[] = presentUsers(network);
  const known: { result: NetworkResult; totals: number[] }[] = [];
  let proof: { result: NetworkResult; weights: number[]; atMost: number } | undefined;

  function solveAt(shared: number[], tolerance: number): NetworkChecked {
    const weights = network.users.map((_, user) => shared[sharers.indexOf(user)] ?? 0);
    const solved = series.solve({ ...network, weights }, { gap: tolerance });
    known.push({ result: solved.result, totals: sharers.map((user) => solved.delivered[user]) });
    const atMost = solved.upperBound === null || divisor(shared) === 0 ? Infinity : solved.upperBound / divisor(shared);
    if (!proof || atMost < proof.atMost) proof = { result: solved.result, weights, atMost };
    return solved;
  }

  solveAt(
    sharers.map(() => 1),
    sharers.length > 1 ? LOOSEST_SOLVE : SOLVE_SHARE * gap,
  );
  const starved = (): number => sharers.findIndex((_, k) => !known.some(({ totals }) => totals[k] > 0));
  sharers.forEach((user, k) => {
    if (series.interruption()) return;
    const alone = solveAt(
      sharers.map((other) => Number(other === user)),
      LOOSEST_SOLVE,
    );
    if (rule !== 'proportional' || known.some(({ totals }) => totals[k] > 0) || series.interruption()) return;
    const verdict = alone.upperBound === 0 ? 'can deliver nothing' : 'delivers nothing even when only it counts';
    const remedy = 'Check its energy, data and gain, leave it out, or use the rule "max-min".';
    const message = `User ${user + 1} ${verdict}, so the geometric mean is 0 for every schedule. ${remedy}`;
    throw new InputError([{ path: `users[${user}]`, message }]);
  });

  let best: { value: number; parts: Part<NetworkResult>[] } = { value: 0, parts: [{ weight: 1, of: known[0].result }] };
  const atMost = (): number => proof?.atMost ?? Infinity;
  // Without a bound, the most that any solve claims at its weights takes its place in steering the search.
  let estimate = Infinity;
  const left = (): number => 1 - best.value / (atMost() < Infinity ? atMost() : estimate);
  for (let idle = 0, least = 1; starved() < 0;) {
    const rows = known.map(({ totals }) => totals);
    const { shares } = balance(rows, rule, gap / 100);
    const counted = shares.map((share) => (share > gap / (100 * shares.length) ? share : 0));
    const value = valueOf(sharers.map((_, k) => total(rows.map((row, j) => counted[j] * row[k]))));
    if (value > best.value) best = { value, parts: known.map(({ result }, j) => ({ weight: counted[j], of: result })) };
    series.heed(
      options.onProgress?.({ value: best.value, atMost: atMost() < Infinity ? atMost() : null, ...series.effort() }),
    );
    if (left() < 0.99 * least) [idle, least] = [0, left()];
    if (left() <= 0.9 * gap || series.interruption() || idle++ > PATIENCE * (sharers.length + 2)) break;

    const { weights } = balance(rows, rule, WEIGHTS_SHARE * left());
    const { objective } = solveAt(weights, Math.min(SOLVE_SHARE * left(), LOOSEST_SOLVE));
    estimate = Math.min(estimate, objective / divisor(weights));
  }

  const { result: proving, weights } = proof ?? { result: known[0].result, weights: [] };
  const { result, delivered } = resultOf({ ...network, weights: network.users.map(() => 1) }, best.parts, proving);
  const value = valueOf(sharers.map((user) => delivered[user]));
  const isProven = atMost() < Infinity && atMost() - value <= gap * atMost();
  const doubt =
    atMost() < Infinity ? `It is only proven that no schedule exceeds ${atMost()} bits.` : 'No bound is proven.';
  return {
    rule,
    value,
    atMost: atMost() < Infinity ? Math.max(atMost(), value) : null,
    delivered,
    weights,
    status: isProven ? 'optimal' : 'approximate',
    stop: isProven ? 'converged' : (series.interruption() ?? 'stalled'),
    ...series.effort(),
    warnings: isProven ? [] : [`A fairer schedule may exist. ${doubt}`],
    result,
  };
}
