import { InputError, paperExample } from '@coopmac/model';
import { planSweep, type Contender, type SweepPlan } from '@coopmac/study';
import { chooseChannel } from '../flags/channel.js';
import { limitsOf } from '../flags/limits.js';
import { looksLikePath } from '../flags/load-module.js';
import { builtInChooser, loadPolicy } from '../flags/policies.js';
import { chooseSolver } from '../flags/solver.js';
import type { SweepFlags } from './flags.js';

/** The plan that the flags describe. The command and each of its workers make the same one. */
export async function planOf(flags: SweepFlags): Promise<SweepPlan> {
  if (!flags.vary) {
    const message = 'Say what to vary, as in --vary battery=2mJ,5mJ,10mJ or --vary receiverNoise=0dBm:20dBm:2dB.';
    throw new InputError([{ path: '--vary', message }]);
  }
  // A shard's digest covers the files that are read here.
  await chooseChannel(flags);
  const solver = await chooseSolver(flags);
  const builtInFor = await builtInChooser(flags, solver);
  const contenderOf = async (name: string): Promise<Contender> => {
    if (looksLikePath(name)) return loadPolicy(name, '--compare');
    // The flags shape the built-in policies, and a perfect forecast differs from draw to draw.
    const index = builtInFor(paperExample).findIndex((policy) => policy.name === name);
    return index < 0 ? name : { name, policyFor: (scenario) => builtInFor(scenario)[index] };
  };
  const compare = await Promise.all([
    ...(flags.compare ?? ['optimum']).map(contenderOf),
    ...(flags.policy ?? []).map((path) => loadPolicy(path, '--policy')),
  ]);
  return planSweep(solver, { ...flags.vary, compare, ...limitsOf(flags) });
}
