import { earliest } from '@coopmac/columns';
import {
  InputError,
  verify,
  type Network,
  type NetworkResult,
  type NetworkSolver,
  type Scheme,
  type UserSchedule,
} from '@coopmac/model';
import { asScenario, gapToProve, isPairwise } from '@coopmac/model/internal';
import type { Limits } from './options.js';
import type { NetworkSimulation } from './simulator/environment.js';
import { timeDivision } from './time-division.js';
import { backloggedUsers, isIdeal, isSingleLink } from './variants.js';

/** What a solver or the simulator makes of a row. */
export type Outcome = NetworkResult<UserSchedule> & Partial<Pick<NetworkSimulation, 'cuts' | 'outage'>>;

/** A row of a comparison that is yet to be worked out. */
export interface Entry {
  readonly name: string;
  readonly kind: 'optimum' | 'baseline' | 'policy';
  readonly scheme: Scheme;
  /** The rules that its schedule keeps. */
  readonly network: Network;
  readonly run: (onSlot: (slotsDone: number) => void) => Outcome;
}

/** A solver may know nothing of real radios, and then solves another problem. So only what `verify` finds counts. */
function solveChecked(scenario: Network, solver: NetworkSolver, limits: Limits): NetworkResult {
  const result = solver.solve(scenario, limits);
  if (isIdeal(scenario)) return result;
  const { feasible, objective, upperBound, relativeGap } = verify(scenario, result);
  if (!feasible) {
    throw new InputError(
      `The solver "${solver.name}" returned a schedule that these radios cannot keep. Use one that covers real radios, such as interior.`,
    );
  }
  const isProven = (relativeGap ?? 1) <= gapToProve(limits.gap, result.status);
  const stop = isProven ? 'converged' : result.stop === 'converged' ? 'stalled' : result.stop;
  return { ...result, objective, upperBound: upperBound && Math.max(upperBound, objective), stop };
}

/** The optimum, and the rows that know the future as it does. */
export function baselinesOf(scenario: Network, given: NetworkSolver, limits: Limits, isEarliest = false): Entry[] {
  const solver = isEarliest ? earliest(given) : given;
  // The scenario may itself be one of the baselines.
  const results = new Map<string, NetworkResult>();
  const solved = (name: string, variant: Network): Entry => ({
    name,
    kind: variant === scenario ? 'optimum' : 'baseline',
    scheme: variant.scheme,
    network: variant,
    run() {
      const rules = String([variant.scheme, variant.users.some((user) => user.data)]);
      const result = results.get(rules) ?? solveChecked(variant, solver, limits);
      results.set(rules, result);
      return result;
    },
  });
  const inScheme = (scheme: Scheme): Entry => solved(scheme, { ...scenario, scheme });
  const unlessOwn = (scheme: Scheme): Entry[] => (scheme === scenario.scheme ? [] : [inScheme(scheme)]);
  const [optimum, backlogged] = [solved('optimum', scenario), solved('backlogged', backloggedUsers(scenario))];
  if (isSingleLink(scenario) || scenario.channel !== undefined) return [optimum, backlogged];
  // Packet radios either relay or send directly.
  if (scenario.users[0].packets)
    return [optimum, backlogged, inScheme(scenario.scheme === 'adaptive' ? 'independent' : 'adaptive')];
  if (!isPairwise(scenario)) {
    return [
      optimum,
      ...unlessOwn('adaptive'),
      ...unlessOwn('cooperative'),
      backlogged,
      inScheme('independent'),
      inScheme('time-division'),
    ];
  }

  const divided: Entry['run'] = () => {
    if (isEarliest) return solveChecked({ ...scenario, scheme: 'time-division' }, earliest(), limits);
    const result = timeDivision(asScenario(scenario), limits);
    return { ...result, upperBound: result.timeDivisionBound };
  };
  return [
    optimum,
    ...(isIdeal(scenario) ? [] : unlessOwn('adaptive')),
    ...unlessOwn('cooperative'),
    backlogged,
    inScheme('independent'),
    // Its schedule is one of independent users, which is the scheme that its row has for the paper's radios.
    {
      name: 'time-division',
      kind: 'baseline',
      scheme: isIdeal(scenario) ? 'independent' : 'time-division',
      network: { ...scenario, scheme: 'time-division' },
      run: divided,
    },
  ];
}
