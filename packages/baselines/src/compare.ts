import {
  InputError,
  mapPair,
  total,
  type Pair,
  type Result,
  type Scenario,
  type Scheme,
  type Solver,
  type UserSchedule,
} from '@coopmac/model';
import type { Cuts } from './cuts.js';
import type { Policy } from './policy.js';
import { recedingHorizon } from './receding-horizon.js';
import { checkPolicy } from './request.js';
import { fixedFraction, spendAtOnce } from './simple-policies.js';
import { simulate } from './simulate.js';
import { timeDivision } from './time-division/time-division.js';
import { backloggedUsers, independentUsers } from './variants.js';

/** One schedule beside the optimum. */
export interface ComparisonRow {
  /** `optimum`, `cooperative`, `backlogged`, `independent`, `time-division`, or a policy's name. */
  readonly name: string;
  /** A `baseline` knows the whole future, like the optimum. A `policy` is run by the simulator. */
  readonly kind: 'optimum' | 'baseline' | 'policy';
  /** The scheme in which it runs. */
  readonly scheme: Scheme;
  /** Weighted bits delivered. */
  readonly objective: number;
  /** Bits that each user delivers. */
  readonly bits: Pair<number>;
  /** `objective` over the optimum's, or `null` where that is 0. A baseline with other rules may exceed 1. */
  readonly share: number | null;
  /** Weighted bits that no schedule under this row's rules exceeds. `null` for a policy, and without a proof. */
  readonly upperBound: number | null;
  /** How often a policy's requests were cut. `null` for the other rows. */
  readonly cuts: Cuts | null;
  /** Wall-clock seconds. */
  readonly seconds: number;
}

/** What {@link compare} finds. Plain data. */
export interface Comparison {
  /** The optimum, then the baselines, then the policies. */
  readonly rows: readonly ComparisonRow[];
  /** What the user should know about the rows. */
  readonly warnings: readonly string[];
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

/** The policies and the observer of {@link compare}. */
export interface CompareOptions {
  /** Default: {@link spendAtOnce}, {@link fixedFraction} and {@link recedingHorizon}, each with its defaults. */
  readonly policies?: readonly Policy[] | undefined;
  /** Called as each row begins, and after each slot of a policy. */
  readonly onProgress?: ((progress: ComparisonProgress) => void) | undefined;
}

interface Entry extends Pick<ComparisonRow, 'name' | 'kind' | 'scheme'> {
  readonly run: (onSlot: (slotsDone: number) => void) => Result<UserSchedule> & { readonly cuts?: Cuts };
}

function baselinesOf(scenario: Scenario, solver: Solver): Entry[] {
  // The scenario may itself be one of the baselines.
  const results = new Map<string, Result>();
  const solved = (name: string, variant: Scenario): Entry => ({
    name,
    kind: variant === scenario ? 'optimum' : 'baseline',
    scheme: variant.scheme,
    run() {
      const rules = String([variant.scheme, variant.users.some((user) => user.data)]);
      const result = results.get(rules) ?? solver.solve(variant);
      results.set(rules, result);
      return result;
    },
  });
  const takingTurns: Entry['run'] = () => {
    const result = timeDivision(scenario);
    return { ...result, upperBound: result.timeDivisionBound };
  };
  return [
    solved('optimum', scenario),
    ...(scenario.scheme === 'independent' ? [solved('cooperative', { ...scenario, scheme: 'cooperative' })] : []),
    solved('backlogged', backloggedUsers(scenario)),
    solved('independent', independentUsers(scenario)),
    { name: 'time-division', kind: 'baseline', scheme: 'independent', run: takingTurns },
  ];
}

function withShares([solved, ...others]: Omit<ComparisonRow, 'share'>[]): ComparisonRow[] {
  // A policy that delivers every bit lands within the solver's gap, and is then the better estimate of the optimum.
  const { objective, bits } = others.reduce(
    (best, row) => (row.kind === 'policy' && row.objective > best.objective ? row : best),
    solved,
  );
  const upperBound = solved.upperBound === null ? null : Math.max(solved.upperBound, objective);
  return [{ ...solved, objective, bits, upperBound }, ...others].map((row) => ({
    ...row,
    share: objective > 0 ? row.objective / objective : null,
  }));
}

/**
 * The optimum of a scenario beside the baselines and online policies, all at the scenario's weights. The solver must
 * cover both schemes.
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
export function compare(scenario: Scenario, solver: Solver, options: CompareOptions = {}): Comparison {
  const { policies = [spendAtOnce(), fixedFraction(), recedingHorizon(solver)], onProgress } = options;
  const entries = baselinesOf(scenario, solver);
  for (const policy of policies) {
    checkPolicy(policy);
    const { name } = policy;
    if (entries.some((entry) => entry.name === name)) {
      throw new InputError(`There is a row named "${name}" already. Give the policy another name.`);
    }
    entries.push({
      name,
      kind: 'policy',
      scheme: scenario.scheme,
      run: (onSlot) => simulate(scenario, policy, { onSlot }),
    });
  }

  const warnings: string[] = [];
  const rows = entries.map(({ run, ...row }, index) => {
    const report = (slotsDone: number): void => {
      onProgress?.({ name: row.name, row: index + 1, rows: entries.length, slotsDone });
    };
    report(0);
    const { objective, users, upperBound, cuts = null, seconds, stop } = run(report);
    if (stop !== 'converged')
      warnings.push(`The row "${row.name}" is not proven to be the best of its kind: see its upper bound.`);
    return { ...row, objective, bits: mapPair(users, (part) => total(part.bits)), upperBound, cuts, seconds };
  });
  return { rows: withShares(rows), warnings };
}
