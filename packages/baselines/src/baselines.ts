import {
  InputError,
  verify,
  type Result,
  type Scenario,
  type Scheme,
  type Solver,
  type UserSchedule,
} from '@coopmac/model';
import type { Limits } from './options.js';
import type { Cuts } from './slot/cuts.js';
import { timeDivision } from './time-division.js';
import { backloggedUsers, isIdeal, isSingleLink } from './variants.js';

/** What a solver or the simulator makes of a row. */
export type Outcome = Result<UserSchedule> & { readonly cuts?: Cuts };

/** A row of a comparison that is yet to be worked out. */
export interface Entry {
  readonly name: string;
  readonly kind: 'optimum' | 'baseline' | 'policy';
  readonly scheme: Scheme;
  readonly run: (onSlot: (slotsDone: number) => void) => Outcome;
}

/** A solver may know nothing of real radios, and then solves another problem. So only what `verify` finds counts. */
function solveChecked(scenario: Scenario, solver: Solver, limits: Limits): Result {
  const result = solver.solve(scenario, limits);
  if (isIdeal(scenario)) return result;
  const { feasible, objective, upperBound, relativeGap } = verify(scenario, result);
  if (!feasible) {
    throw new InputError(
      `The solver "${solver.name}" returned a schedule that these radios cannot keep. Use one that covers real radios, such as interior.`,
    );
  }
  const isProven = (relativeGap ?? 1) <= (limits.gap ?? 1e-8);
  const stop = isProven ? 'converged' : result.stop === 'converged' ? 'stalled' : result.stop;
  return { ...result, objective, upperBound: upperBound && Math.max(upperBound, objective), stop };
}

/** The optimum, and the rows that know the future as it does. */
export function baselinesOf(scenario: Scenario, solver: Solver, limits: Limits): Entry[] {
  // The scenario may itself be one of the baselines.
  const results = new Map<string, Result>();
  const solved = (name: string, variant: Scenario): Entry => ({
    name,
    kind: variant === scenario ? 'optimum' : 'baseline',
    scheme: variant.scheme,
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
  if (isSingleLink(scenario)) return [optimum, backlogged];

  const divided: Entry['run'] = () => {
    const result = timeDivision(scenario, limits);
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
      run: divided,
    },
  ];
}
