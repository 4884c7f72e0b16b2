import { explained } from '../errors.js';
import { inWorker } from '../flags/channel.js';
import type { SweepFlags } from '../sweep/flags.js';
import type { Answer, Job } from '../sweep/run.js';
import { serve } from './serve.js';

/** Runs tasks of a sweep. */
export default serve(async (flags: SweepFlags) => {
  // What a worker imports at its top is bundled with the start of every command.
  const [{ plannerOf }, { networkAt }] = await Promise.all([import('../sweep/plan.js'), import('../sweep/draws.js')]);
  const plan = (await plannerOf(flags)).planOf(flags);
  const restore = await inWorker(flags);
  return (jobs: readonly Job[]): Answer[] =>
    jobs.map((job) => ({
      line: job.line,
      task: job.task,
      outcomes: plan
        .run((point) => networkAt(job, point, restore), job.task)
        .map((outcome) =>
          typeof outcome === 'object' && 'error' in outcome ? { ...outcome, error: explained(outcome.error) } : outcome,
        ),
    }));
});
