// The ways in which a question can be given a policy.
import { builtInPolicies, type NetworkPolicy, type Policy } from '@coopmac/baselines';
import { closestName, quote, type Network, type NetworkSolver, type Scenario, type SolveOptions } from '@coopmac/model';
import { refuseAt } from '@coopmac/model/internal';

/** A policy that is made anew for each scenario, as one with a perfect forecast must be. */
export interface PolicyMaker {
  /** Shown in the rows. */
  readonly name: string;
  /** Called once for each draw and value. */
  policyFor(scenario: Scenario): Policy;
}

/** The same for any network. */
export interface NetworkPolicyMaker {
  /** Shown in the rows. */
  readonly name: string;
  /** Called once for each draw and value. */
  policyFor(network: Network): Policy | NetworkPolicy;
}

/**
 * One line of a sweep: a scheme, which sets any channel aside, `optimum` for the scenario as it is, `backlogged` for
 * cooperating users whose data never ends, the name of a built-in policy, or a policy of your own. Policies run in the
 * scenario's own scheme or channel.
 */
export type Contender = string | Policy | PolicyMaker;

/** The same for any network. */
export type NetworkContender = Contender | NetworkPolicy | NetworkPolicyMaker;

/**
 * The policy that was given, or the built-in one of that name. Throws `InputError` at `path` for anything else.
 *
 * @param schemes - Other names that the caller would have taken.
 */
export function makerOf(
  given: NetworkContender,
  path: string,
  solver: NetworkSolver,
  limits: SolveOptions = {},
  schemes: readonly string[] = [],
): NetworkPolicyMaker {
  if (typeof given !== 'string') {
    const { name, decide, policyFor } = (given as Partial<Policy & PolicyMaker> | null) ?? {};
    if (typeof name === 'string' && typeof (policyFor ?? decide) === 'function')
      return 'policyFor' in given ? given : { name, policyFor: () => given };
    refuseAt(path, `${quote(given)} is no policy. Give a name, or a policy: { name, decide(now) { … } }.`);
  }
  const policies = builtInPolicies(solver, limits);
  const policy = policies.find(({ name }) => name === given);
  if (policy) return { name: given, policyFor: () => policy };
  const names = [...schemes, ...policies.map(({ name }) => name)];
  const meant = closestName(given, names);
  refuseAt(
    path,
    `There is no ${schemes.length > 0 ? 'scheme or ' : ''}policy named ${quote(given)}. ${meant ? `Did you mean "${meant}"? ` : ''}Choose from ${names.join(', ')}, or give a policy of your own.`,
  );
}
