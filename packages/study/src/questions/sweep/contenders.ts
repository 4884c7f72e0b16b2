import { backloggedUsers, builtInPolicies, simulate, type Policy } from '@coopmac/baselines';
import {
  closestName,
  DEFAULT_GAP,
  InputError,
  quote,
  SCHEME_MODES,
  verify,
  type Result,
  type Scenario,
  type Scheme,
  type SolveOptions,
  type Solver,
} from '@coopmac/model';

/** A policy that is made anew for each scenario, as one with a perfect forecast must be. */
export interface PolicyMaker {
  /** Shown in the rows. */
  readonly name: string;
  /** Called once for each draw and value. */
  policyFor(scenario: Scenario): Policy;
}

/**
 * One line of a sweep: a scheme, `optimum` for the scenario's own scheme, `backlogged` for cooperating users whose data
 * never ends, the name of a built-in policy, or a policy of your own. Policies run in the scenario's own scheme.
 */
export type Contender = string | Policy | PolicyMaker;

/** What one line did with one draw at one value: its weighted bits, the same where it is not proven, or why it failed. */
export type Outcome =
  | number
  | {
      /** Weighted bits of a feasible schedule. */
      readonly bits: number;
      /** The gap that is proven of it, or `null` without a bound. */
      readonly relativeGap: number | null;
    }
  | {
      /** The cause. */
      readonly error: string;
    };

/** A contender that is ready to run. `start` is its result at the value before. */
export interface Line {
  readonly name: string;
  run(scenario: Scenario, start?: Result): { outcome: Outcome; result?: Result };
}

const VARIANTS = new Map<string, (scenario: Scenario) => Scenario>([
  ['optimum', (scenario) => scenario],
  ...(Object.keys(SCHEME_MODES) as Scheme[]).map(
    (scheme) => [scheme, (scenario: Scenario) => ({ ...scenario, scheme })] as const,
  ),
  ['backlogged', backloggedUsers],
]);

function solvedLine(
  name: string,
  variantOf: (scenario: Scenario) => Scenario,
  solver: Solver,
  limits: SolveOptions,
): Line {
  return {
    name,
    run(scenario, start) {
      const variant = variantOf(scenario);
      const result = solver.solve(variant, { ...limits, start });
      const { feasible, violations, objective: bits, relativeGap } = verify(variant, result);
      if (!feasible) {
        const error = `The solver "${solver.name}" returned a schedule that cannot be run. ${violations[0].message}`;
        return { outcome: { error } };
      }
      const proven = (relativeGap ?? Infinity) <= (limits.gap ?? DEFAULT_GAP);
      return { outcome: proven ? bits : { bits, relativeGap }, result };
    },
  };
}

function policyLine(contender: Policy | PolicyMaker): Line {
  return {
    name: contender.name,
    run(scenario) {
      const policy = 'policyFor' in contender ? contender.policyFor(scenario) : contender;
      return { outcome: simulate(scenario, policy).objective };
    },
  };
}

const refusal = (message: string): InputError => new InputError([{ path: 'compare', message }]);

function lineOf(contender: Contender, solver: Solver, limits: SolveOptions): Line {
  if (typeof contender !== 'string') {
    const { name, decide, policyFor } = (contender as Partial<Policy & PolicyMaker> | null) ?? {};
    if (typeof name === 'string' && typeof (policyFor ?? decide) === 'function') return policyLine(contender);
    throw refusal(`${quote(contender)} cannot be compared. Give a name, or a policy: { name, decide(now) { … } }.`);
  }
  const variantOf = VARIANTS.get(contender);
  if (variantOf) return solvedLine(contender, variantOf, solver, limits);
  const policies = builtInPolicies(solver, limits);
  const policy = policies.find(({ name }) => name === contender);
  if (policy) return policyLine(policy);
  const names = [...VARIANTS.keys(), ...policies.map(({ name }) => name)];
  const meant = closestName(contender, names);
  throw refusal(
    `There is no scheme or policy named ${quote(contender)}. ${meant ? `Did you mean "${meant}"? ` : ''}Choose from ${names.join(', ')}, or give a policy of your own.`,
  );
}

/** The lines of a sweep of this field. Throws `InputError` for one that is unknown, repeated or undoes the field. */
export function linesOf(compare: readonly Contender[], field: string, solver: Solver, limits: SolveOptions): Line[] {
  if (!Array.isArray(compare) || compare.length === 0) {
    throw refusal(`compare is ${quote(compare)}. List at least one scheme or policy, or leave it out.`);
  }
  const lines = compare.map((contender: Contender) => lineOf(contender, solver, limits));
  const twice = lines.find(({ name }, index) => lines.findIndex((line) => line.name === name) < index);
  if (twice)
    throw refusal(`Two lines are named ${quote(twice.name)}. List each once, and give each policy its own name.`);
  const fixed = compare.find(
    (each): each is string => typeof each === 'string' && each !== 'optimum' && VARIANTS.has(each),
  );
  if (field === 'scheme' && fixed) {
    throw refusal(
      `The line "${fixed}" has a scheme of its own, so varying the scheme cannot move it. Compare "optimum" instead.`,
    );
  }
  return lines;
}
