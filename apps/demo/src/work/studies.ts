import { backloggedUsers, builtInPolicies, compare, simulate } from '@coopmac/baselines';
import { defaultSolver } from '@coopmac/columns';
import { InfeasibleError, type NetworkResult, type Network, type Scheme } from '@coopmac/model';
import { asScenario } from '@coopmac/model/internal';
import type { RegionOutline } from '@coopmac/plot';
import { departureRegion } from '@coopmac/region';
import { capitalized, refusalOf, rowName } from '../words.js';

/** Under half a pixel of the chart. */
const REGION_GAP = 1e-3;
/** Milliseconds of work after which what is ready is worth a drawing of its own. */
const WORTH_SHOWING = 150;
/** Seconds for a policy. One that plans anew in each slot can take minutes over a year. */
const POLICY_TIME_LIMIT = 20;

const solver = defaultSolver();

export interface Regions {
  readonly outlines: readonly RegionOutline[];
  readonly warnings: readonly string[];
}

/** Weighted bits under other rules. The names are those of `compare`. */
export interface Baselines {
  readonly rows: readonly { readonly name: string; readonly label: string; readonly objective: number }[];
  readonly warnings: readonly string[];
}

/** When a node falls below what it must keep, even in silence. */
export type Death = Pick<InfeasibleError, 'user' | 'slot' | 'shortfall'>;

export function solve(scenario: Network): { result?: NetworkResult; death?: Death } {
  try {
    return { result: solver.solve(scenario) };
  } catch (error) {
    if (!(error instanceof InfeasibleError)) throw error;
    return { death: { user: error.user, slot: error.slot, shortfall: error.shortfall } };
  }
}

export function regions(network: Network): Regions {
  const scenario = asScenario(network);
  const schemes = new Set(['cooperative', 'independent', scenario.scheme] as const);
  const variants = Array.from(schemes, (scheme): [string, typeof scenario] => [
    capitalized(scheme),
    { ...scenario, scheme },
  ]);
  if (scenario.users.some((user) => user.data)) {
    const backlogged = backloggedUsers(scenario);
    variants.push([rowName(network, 'backlogged', backlogged.scheme), backlogged]);
  }
  const found = variants.map(([name, variant]) => ({ name, ...departureRegion(variant, solver, { gap: REGION_GAP }) }));
  return {
    outlines: found.map(({ name, points }) => ({ name, points })),
    warnings: found
      .filter(({ warnings }) => warnings.length > 0)
      .map(({ name }) => `All that is under the line “${name}” is possible, but a little more may be.`),
  };
}

export function baselines(scenario: Network, report: (partial: Baselines) => void): Baselines {
  const started = performance.now();
  const { rows: schemes } = compare(scenario, solver, { policies: [] });
  // A single link, or a channel, has no scheme to speak of.
  const hasScheme = scenario.users.length > 1 && !scenario.channel;
  const rowOf = (name: string, objective: number, scheme?: Scheme): Baselines['rows'][number] => ({
    name,
    label: rowName(scenario, name, hasScheme ? scheme : undefined),
    objective,
  });
  const rows = schemes.map(({ name, objective, scheme }) => rowOf(name, objective, scheme));
  const warnings = rows
    .filter((_, at) => schemes[at].stop !== 'converged')
    .map(({ label }) => `“${label}” is possible, but is not proven to be the best of its kind.`);
  const bitsOf = (scheme: Scheme): number | undefined =>
    rows.find(({ name }) => name === (scheme === scenario.scheme ? 'optimum' : scheme))?.objective;
  // Where cooperation loses, the page must know whether mixing the two would gain.
  if (bitsOf('adaptive') === undefined && (bitsOf('cooperative') ?? Infinity) < (bitsOf('independent') ?? 0)) {
    rows.splice(1, 0, rowOf('adaptive', solver.solve({ ...scenario, scheme: 'adaptive' }).objective));
  }
  for (const policy of builtInPolicies(solver)) {
    if (performance.now() - started > WORTH_SHOWING) report({ rows, warnings });
    const label = rowName(scenario, policy.name);
    const refusal = refusalOf(() => {
      const { stop, objective, outage } = simulate(scenario, policy, { timeLimit: POLICY_TIME_LIMIT });
      if (outage) warnings.push(`“${label}” does not keep every node alive and charged.`);
      if (stop === 'converged') rows.push(rowOf(policy.name, objective));
      else warnings.push(`“${label}” is left out: it takes over ${POLICY_TIME_LIMIT} seconds here.`);
    });
    if (refusal) warnings.push(`“${label}” is left out. ${refusal}`);
  }
  return { rows, warnings };
}
