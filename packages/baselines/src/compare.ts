import {
  checkOptions,
  checkScenario,
  InputError,
  type Network,
  type NetworkSolver,
  type Pair,
  type Scenario,
  type Scheme,
  type Solver,
  type StopReason,
} from '@coopmac/model';
import { baselinesOf, type Entry, type Outcome } from './baselines.js';
import { metrics, type Metrics } from './metrics.js';
import { checkSolver, LIMIT_KEYS, limitsOf, POLICY_SETTINGS, type Limits } from './options.js';
import { recedingHorizon } from './policies/receding-horizon.js';
import { fixedFraction, spendAtOnce } from './policies/simple.js';
import type { NetworkPolicy, Policy } from './policy.js';
import { checkPolicy } from './simulator/ask.js';
import type { Outage } from './simulator/outage.js';
import { simulate } from './simulator/simulate.js';
import type { Cuts } from './slot/cuts.js';

/** One schedule of a network beside the optimum. */
export interface NetworkComparisonRow {
  /** `optimum`, `cooperative`, `backlogged`, `independent`, `time-division`, `adaptive`, or a policy's name. */
  readonly name: string;
  /** A `baseline` knows the whole future, like the optimum. A `policy` is run by the simulator. */
  readonly kind: 'optimum' | 'baseline' | 'policy';
  /** The scheme in which it runs. */
  readonly scheme: Scheme;
  /** Weighted bits delivered. */
  readonly objective: number;
  /** Bits that each user delivers. */
  readonly bits: readonly number[];
  /** `objective` over the optimum's, or `null` where that is 0. A baseline with other rules may exceed 1. */
  readonly share: number | null;
  /** Weighted bits that no schedule under this row's rules exceeds. `null` for a policy, and without a proof. */
  readonly upperBound: number | null;
  /** How often a policy's requests were cut. `null` for the other rows. */
  readonly cuts: Cuts | null;
  /** Wall-clock seconds. */
  readonly seconds: number;
  /** `converged` for a proven schedule, and for a policy that ran to the end. Otherwise why the work ended early. */
  readonly stop?: StopReason;
  /** Its delay, loss, joules, efficiency and downtime. Without `earliest`, none of them chooses among equal optima. */
  readonly metrics?: Metrics;
  /** Present only for a policy that was down, or missed a final charge. */
  readonly outage?: Outage;
}

/** One schedule of two users beside the optimum. */
export interface ComparisonRow extends NetworkComparisonRow {
  /** Bits that each user delivers. */
  readonly bits: Pair<number>;
}

/** What {@link compare} finds. Plain data. */
export interface NetworkComparison {
  /** The optimum, then the baselines, then the policies. */
  readonly rows: readonly NetworkComparisonRow[];
  /** What the user should know about the rows. */
  readonly warnings: readonly string[];
}

/** What {@link compare} finds for two users. */
export interface Comparison extends NetworkComparison {
  /** The optimum, then the baselines, then the policies. */
  readonly rows: readonly ComparisonRow[];
}

/** What the observer of {@link compare} sees. */
export interface ComparisonProgress {
  /** The row that is being worked on. */
  readonly name: string;
  /** Its place, counted from 1. */
  readonly row: number;
  /** How many rows there will be. */
  readonly rows: number;
  /** Slots that a policy has run so far. 0 as a row begins. */
  readonly slotsDone: number;
}

/** The policies and the observer of {@link compare}. The limits hold for each solve, and `timeLimit` for each policy too. */
export interface CompareOptions extends Limits {
  /** Default: {@link spendAtOnce}, {@link fixedFraction} and {@link recedingHorizon}, each with its defaults. */
  readonly policies?: readonly Policy[] | undefined;
  /** Whether the rows that know the future give up at most 1e-6 of their bits, to make their delay least. */
  readonly earliest?: boolean | undefined;
  /** Called as each row begins, and after each slot of a policy. */
  readonly onProgress?: ((progress: ComparisonProgress) => void) | undefined;
}

/** The options of {@link compare} for any network. */
export interface NetworkCompareOptions extends Omit<CompareOptions, 'policies'> {
  /** Default: {@link spendAtOnce}, {@link fixedFraction} and {@link recedingHorizon}, each with its defaults. */
  readonly policies?: readonly (Policy | NetworkPolicy)[] | undefined;
}

function withShares([solved, ...others]: Omit<NetworkComparisonRow, 'share'>[]): NetworkComparisonRow[] {
  // A policy that delivers every bit lands within the solver's gap, and is then the better estimate of the optimum.
  const { objective, bits } = others.reduce(
    (best, row) => (row.kind === 'policy' && !row.outage && row.objective > best.objective ? row : best),
    solved,
  );
  const upperBound = solved.upperBound === null ? null : Math.max(solved.upperBound, objective);
  return [{ ...solved, objective, bits, upperBound }, ...others].map((row) => ({
    ...row,
    share: objective > 0 ? row.objective / objective : null,
  }));
}

/**
 * The optimum of a scenario beside the baselines and online policies, all at the scenario's weights. A baseline that the
 * solver refuses is left out, with a warning. Where a policy beats the solver's schedule, as the proven gap allows by a hair,
 * the optimum's row has that policy's bits. Only a row's weighted total is unique: its split between the users may not be.
 *
 * @example
 * ```ts
 * import { compare } from '@coopmac/baselines';
 * import { interiorPoint } from '@coopmac/interior';
 * import { paperExample } from '@coopmac/model';
 *
 * for (const { name, objective, share } of compare(paperExample, interiorPoint()).rows) console.log(name, objective, share);
 * ```
 */
export function compare(scenario: Scenario, solver: Solver, options?: CompareOptions): Comparison;
/** The same for any number of users, and any channel. `defaultSolver()` of `@coopmac/columns` covers them all. */
export function compare(network: Network, solver: NetworkSolver, options?: NetworkCompareOptions): NetworkComparison;
export function compare(
  scenario: Network,
  solver: NetworkSolver,
  options: NetworkCompareOptions = {},
): NetworkComparison {
  checkScenario(scenario);
  checkSolver(solver, 'compare');
  checkOptions(options, {
    owner: 'compare',
    keys: ['policies', 'earliest', 'onProgress', ...LIMIT_KEYS],
    elsewhere: { ...POLICY_SETTINGS, policy: '{ policies: [policy] }' },
  });
  const limits = limitsOf(options);
  const { policies = [spendAtOnce(), fixedFraction(), recedingHorizon(solver, limits)], onProgress } = options;
  const entries = baselinesOf(scenario, solver, limits, options.earliest);
  for (const policy of policies as readonly unknown[]) {
    checkPolicy(policy);
    const { name } = policy;
    if (entries.some((entry) => entry.name === name)) {
      throw new InputError(`There is a row named "${name}" already. Give the policy another name.`);
    }
    const run: Entry['run'] = (onSlot) => simulate(scenario, policy, { onSlot, timeLimit: limits.timeLimit });
    entries.push({ name, kind: 'policy', scheme: scenario.scheme, network: scenario, run });
  }

  const warnings: string[] = [];
  const rows = entries.flatMap(({ run, network, ...row }, index) => {
    const report = (slotsDone: number): void => {
      onProgress?.({ name: row.name, row: index + 1, rows: entries.length, slotsDone });
    };
    report(0);
    let outcome: Outcome;
    try {
      outcome = run(report);
    } catch (error) {
      if (row.kind !== 'baseline' || !(error instanceof InputError)) throw error;
      warnings.push(`The row "${row.name}" is left out. ${error.message}`);
      return [];
    }
    const { objective, upperBound, cuts = null, outage, seconds, stop, iterations } = outcome;
    if (stop !== 'converged') {
      warnings.push(
        row.kind === 'policy'
          ? `The row "${row.name}" ran out of time, and counts only ${iterations} of ${scenario.slots} slots. Give it a longer time limit.`
          : `The row "${row.name}" is not proven to be the best of its kind: see its upper bound.`,
      );
    }
    if (outage) warnings.push(`The row "${row.name}" does not stay alive. ${outcome.warnings.join(' ')}`);
    const measured = metrics(network, outcome);
    const bits = measured.users.map((user) => user.bits);
    return { ...row, objective, bits, upperBound, cuts, seconds, stop, metrics: measured, ...(outage && { outage }) };
  });
  return { rows: withShares(rows), warnings };
}
