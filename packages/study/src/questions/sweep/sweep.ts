import { checkOptions, InputError, type Network, type NetworkSolver, type Scenario, type Solver } from '@coopmac/model';
import type { Outcome } from './contenders.js';
import { planSweep, SWEEP_SETTINGS, type NetworkSweepSettings, type SweepSettings } from './plan.js';
import { summarizeSweep, type DrawOutcomes, type Sweep } from './summary.js';

/** What the observer of {@link sweep} sees. */
export interface SweepProgress {
  /** Solves and runs of a policy so far. */
  readonly done: number;
  /** How many there will be. */
  readonly total: number;
  /** The sweep over the draws that are complete. It takes time in proportion to them. */
  readonly soFar: () => Sweep;
}

/** What {@link sweep} varies and compares, and its observer. */
export interface SweepOptions extends SweepSettings {
  /** Called after every few solves. Return `'stop'` to end with the draws that are complete. */
  readonly onProgress?: ((progress: SweepProgress) => unknown) | undefined;
}

/** The same for any network. */
export interface NetworkSweepOptions extends NetworkSweepSettings, Pick<SweepOptions, 'onProgress'> {}

/**
 * Solves one scenario, or many draws, at each value of a field and for each scheme and policy, and gives the mean
 * weighted bits, or another metric, with their 95% intervals. Each schedule is checked with `verify`. What fails, dies or ends approximate is
 * counted in the rows, and told in the warnings. It runs on this thread: {@link planSweep} serves several.
 *
 * @example
 * ```ts
 * import { interiorPoint } from '@coopmac/interior';
 * import { paperExample } from '@coopmac/model';
 * import { sweep } from '@coopmac/study';
 *
 * const compare = ['cooperative', 'independent', 'spend-at-once'];
 * const { rows } = sweep(paperExample, interiorPoint(), { field: 'battery', values: '2mJ:10mJ:2mJ', compare });
 * for (const { value, name, mean } of rows) console.log(value, name, mean);
 * ```
 */
export function sweep(scenarios: Scenario | Iterable<Scenario>, solver: Solver, options: SweepOptions): Sweep;
/** The same for any number of users, and any channel. */
export function sweep(
  networks: Network | Iterable<Network>,
  solver: NetworkSolver,
  options: NetworkSweepOptions,
): Sweep;
export function sweep(
  scenarios: Network | Iterable<Network>,
  solver: NetworkSolver,
  options: NetworkSweepOptions,
): Sweep {
  checkOptions(options, { owner: 'sweep', keys: [...SWEEP_SETTINGS, 'onProgress'] });
  const { onProgress, ...settings } = options;
  const draws = Symbol.iterator in Object(scenarios) ? [...(scenarios as Iterable<Network>)] : [scenarios as Network];
  if (draws.length === 0) throw new InputError('There are no draws to sweep. Give a scenario, or a list of them.');
  // A draw that is no network fails on its own.
  const plan = planSweep(
    solver,
    settings,
    draws.find((draw) => Array.isArray((draw as Partial<Network> | null)?.users)),
  );
  plan.check(draws);

  const complete: DrawOutcomes[] = [];
  const soFar = (): Sweep => summarizeSweep(plan.axes, complete);
  const total = draws.length * plan.tasks.flat().length;
  let done = 0;
  for (const [index, draw] of draws.entries()) {
    const outcomes: Outcome[] = [];
    for (const [task, rows] of plan.tasks.entries()) {
      plan.run(draw, task).forEach((outcome, i) => (outcomes[rows[i]] = outcome));
      if (task === plan.tasks.length - 1) complete.push({ draw: index + 1, outcomes });
      done += rows.length;
      if (onProgress?.({ done, total, soFar }) !== 'stop' || done === total) continue;
      const partial = soFar();
      return {
        ...partial,
        warnings: [`It was stopped after ${complete.length} of ${draws.length} draws.`, ...partial.warnings],
      };
    }
  }
  return soFar();
}
