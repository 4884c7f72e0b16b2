import type { SweepFlags } from '../sweep/flags.js';
import type { Answer, Job } from '../sweep/run.js';
import { serve } from './serve.js';

/** Runs tasks of a sweep. */
export default serve(async (flags: SweepFlags) => {
  // What a worker imports at its top is bundled with the start of every command.
  const { planOf } = await import('../sweep/plan.js');
  const plan = await planOf(flags);
  return (jobs: readonly Job[]): Answer[] =>
    jobs.map(({ line, scenario, task }) => ({ line, task, outcomes: plan.run(scenario, task) }));
});
