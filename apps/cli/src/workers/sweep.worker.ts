import type { Network, Scenario } from '@coopmac/model';
import { inWorker } from '../flags/channel.js';
import { pairOf } from '../flags/scenario.js';
import type { SweepFlags } from '../sweep/flags.js';
import type { Answer, Job } from '../sweep/run.js';
import { serve } from './serve.js';

/** Runs tasks of a sweep. */
export default serve(async (flags: SweepFlags) => {
  // What a worker imports at its top is bundled with the start of every command.
  const { planOf } = await import('../sweep/plan.js');
  const plan = await planOf(flags);
  const restore = await inWorker(flags);
  const pair = (network: Network): Scenario => pairOf(restore(network), 'sweep');
  return (jobs: readonly Job[]): Answer[] =>
    jobs.map(({ line, scenario, task }) => ({
      line,
      task,
      outcomes: plan.run(Array.isArray(scenario) ? scenario.map(pair) : pair(scenario), task),
    }));
});
