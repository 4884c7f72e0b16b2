import { describeField, type Network } from '@coopmac/model';
import { refuseAt } from '@coopmac/model/internal';
import { planSweep, type NetworkContender, type SweepPlan } from '@coopmac/study';
import { chooseChannel } from '../flags/channel.js';
import { limitsOf } from '../flags/limits.js';
import { contenderChooser, loadPolicy } from '../flags/policies.js';
import { chooseSolver } from '../flags/solver.js';
import { variationsOf, type SweepFlags, type Variation } from './flags.js';

/** Makes the plans of a sweep, whose plug-ins are loaded. */
export interface Planner {
  /** The plan for these values. The command and each of its workers make the same one. */
  planOf(flags: SweepFlags, example?: Network): SweepPlan;
  /** What a sweep of these fields alone would set. */
  readonly pointsOf: (variations: readonly Variation[]) => SweepPlan['points'];
}

/** Loads all that the flags name. A shard's digest covers the files that are read here. */
export async function plannerOf(flags: SweepFlags): Promise<Planner> {
  const aside = variationsOf(flags).find(({ field }) => ['scheme', 'channel'].includes(describeField(field).name));
  if (aside && flags.channel !== undefined) {
    const remedy = 'To set it beside schemes, write as in --compare optimum,time-division.';
    refuseAt('--channel', `Each value of ${aside.field} would set --channel aside. ${remedy}`);
  }
  if (flags.deliver !== undefined && flags.size === undefined)
    refuseAt('--deliver', '--deliver is the goal of --size, which is missing. Add it, as in --size battery.');
  const channel = await chooseChannel(flags);
  const solver = await chooseSolver(flags);
  const contenderOf = await contenderChooser(flags, solver);
  const compare: NetworkContender[] = await Promise.all([
    ...(flags.compare ?? ['optimum']).map((name) => contenderOf(name, '--compare')),
    ...(flags.policy ?? []).map((path) => loadPolicy(path, '--policy')),
  ]);
  const settings = {
    compare,
    metric: flags.metric,
    size: flags.size === undefined ? undefined : { field: flags.size, deliver: flags.deliver },
    // A channel that never returns costs its whole task, so each row has its own.
    warmStart: typeof channel === 'object' ? false : undefined,
    ...limitsOf(flags),
  };
  const joined = (variations: readonly Variation[]): Variation => ({ ...variations[0], second: variations.at(1) });
  return {
    planOf: (given, example) => planSweep(solver, { ...joined(variationsOf(given)), ...settings }, example),
    pointsOf: (variations) => planSweep(solver, joined(variations)).points,
  };
}
