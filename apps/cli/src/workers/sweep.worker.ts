import type { SweepFlags } from '../sweep/flags.js';
import { planOf } from '../sweep/plan.js';
import type { Answer, Job } from '../sweep/run.js';
import { serve } from './serve.js';

/** Runs tasks of a sweep. */
export default serve(async (flags: SweepFlags) => {
  const plan = await planOf(flags);
  return (jobs: readonly Job[]): Answer[] =>
    jobs.map(({ line, scenario, task }) => ({ line, task, outcomes: plan.run(scenario, task) }));
});
