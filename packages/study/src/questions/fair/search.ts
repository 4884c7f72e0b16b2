// Solves at weights of its own until a mean of the schedules is proven fair. A bound on the weighted sum of the users'
// totals, over a divisor that depends on the weights alone, bounds the rule's value.
import { total, type Network, type NetworkResult } from '@coopmac/model';
import { refuseAt } from '@coopmac/model/internal';
import type { NetworkChecked, Series } from '@coopmac/region';
import type { Part } from '../mix.js';
import { balance, type FairRule } from './master.js';

/** The search for weights and each solve are asked for these shares of the gap that is left. */
const WEIGHTS_SHARE = 0.3;
const SOLVE_SHARE = 0.1;
const LOOSEST_SOLVE = 1e-4;
/** The search has stalled after this many solves, times the users and two more, without closing 1% of the gap. */
const PATIENCE = 4;

const geometricMean = (values: readonly number[]): number => Math.exp(total(values.map(Math.log)) / values.length);

/** The value of some totals, and what a bound on their weighted sum is divided by to bound that value. */
export const RULES: Record<FairRule, Record<'value' | 'divisor', (values: readonly number[]) => number>> = {
  'max-min': { value: (totals) => Math.min(...totals), divisor: total },
  proportional: { value: geometricMean, divisor: (weights) => weights.length * geometricMean(weights) },
};

/** One solve. */
interface Trial {
  readonly solved: NetworkChecked;
  /** Of all users. */
  readonly weights: readonly number[];
  /** The bits of those that share. */
  readonly totals: readonly number[];
  /** The value that its bound proves no schedule to exceed. */
  readonly atMost: number;
}

/** A mean of schedules, and its value. */
interface Mean {
  readonly value: number;
  readonly parts: readonly Part<NetworkResult>[];
}

/** What is sought. */
export interface FairQuestion {
  readonly network: Network;
  readonly rule: FairRule;
  readonly gap: number;
  /** The users that have a claim to a share. */
  readonly sharers: readonly number[];
}

/** `shared` has a weight for each user that shares. */
function trialAt({ network, rule, sharers }: FairQuestion, series: Series, shared: number[], gap: number): Trial {
  const weights = network.users.map((_, user) => shared[sharers.indexOf(user)] ?? 0);
  const solved = series.solve({ ...network, weights }, { gap });
  const divisor = RULES[rule].divisor(shared);
  const atMost = solved.upperBound === null || divisor === 0 ? Infinity : solved.upperBound / divisor;
  return { solved, weights, totals: sharers.map((user) => solved.delivered[user]), atMost };
}

const isServed = (trials: readonly Trial[], sharer: number): boolean => trials.some(({ totals }) => totals[sharer] > 0);

const tightest = (trials: readonly Trial[]): Trial =>
  trials.reduce((best, trial) => (trial.atMost < best.atMost ? trial : best));

/** All users alike, and then each alone. Throws `InputError` where a user without bits makes the geometric mean 0. */
function firstTrials(question: FairQuestion, series: Series): Trial[] {
  const { rule, gap, sharers } = question;
  const alike = sharers.map(() => 1);
  const trials = [trialAt(question, series, alike, sharers.length > 1 ? LOOSEST_SOLVE : SOLVE_SHARE * gap)];
  for (const [sharer, user] of sharers.entries()) {
    if (series.interruption()) break;
    const weights = sharers.map((other) => Number(other === user));
    const alone = trialAt(question, series, weights, LOOSEST_SOLVE);
    trials.push(alone);
    if (rule !== 'proportional' || isServed(trials, sharer) || series.interruption()) continue;
    const verdict = alone.solved.upperBound === 0 ? 'can deliver nothing' : 'delivers nothing even when only it counts';
    const remedy = 'Check its energy, data and gain, leave it out, or use the rule "max-min".';
    refuseAt(`users[${user}]`, `User ${user + 1} ${verdict}, so the geometric mean is 0 for every schedule. ${remedy}`);
  }
  return trials;
}

/** Leaves out the schedules whose shares together change the value by far less than the gap. */
function fairestMean({ rule, gap, sharers }: FairQuestion, trials: readonly Trial[]): Mean {
  const rows = trials.map(({ totals }) => totals);
  const shares = balance(rows, rule, gap / 100).shares.map((share) => (share > gap / (100 * rows.length) ? share : 0));
  return {
    value: RULES[rule].value(sharers.map((_, k) => total(rows.map((row, j) => shares[j] * row[k])))),
    parts: trials.map(({ solved }, j) => ({ weight: shares[j], of: solved.result })),
  };
}

/** The fairest mean that was found, and the solve with the tightest bound. That bound is `Infinity` where none is proven. */
export function searchFairest(
  question: FairQuestion,
  series: Series,
  afterSolve: (value: number, atMost: number) => void,
): { best: Mean; proof: Trial } {
  const { rule, gap, sharers } = question;
  const trials = firstTrials(question, series);
  let best: Mean = { value: 0, parts: [{ weight: 1, of: trials[0].solved.result }] };
  if (!sharers.every((_, sharer) => isServed(trials, sharer))) return { best, proof: tightest(trials) };

  // Without a bound, the most that any solve claims at its weights takes its place in steering the search.
  let estimate = Infinity;
  for (let idle = 0, least = 1; ; idle++) {
    const mean = fairestMean(question, trials);
    if (mean.value > best.value) best = mean;
    const proof = tightest(trials);
    afterSolve(best.value, proof.atMost);
    const left = 1 - best.value / (proof.atMost < Infinity ? proof.atMost : estimate);
    if (left < 0.99 * least) [idle, least] = [0, left];
    if (left <= 0.9 * gap || series.interruption() || idle > PATIENCE * (sharers.length + 2)) return { best, proof };

    const rows = trials.map(({ totals }) => totals);
    const { weights } = balance(rows, rule, WEIGHTS_SHARE * left);
    const trial = trialAt(question, series, weights, Math.min(SOLVE_SHARE * left, LOOSEST_SOLVE));
    trials.push(trial);
    estimate = Math.min(estimate, trial.solved.objective / RULES[rule].divisor(weights));
  }
}
