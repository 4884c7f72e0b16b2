import { summarizeSweep, type Outcome } from '@coopmac/study';
import { forWorker } from '../flags/channel.js';
import { showProgress } from '../output/progress.js';
import { formatNumber, formatSeconds } from '../reports/format.js';
import { runInWorkers } from '../workers/pool.js';
import { isShaped, readSweepDraws, type SweepDraw } from './draws.js';
import type { SweepFlags } from './flags.js';
import { plannerOf } from './plan.js';
import { watchStudy } from './shard-label.js';
import type { NamedSweep } from './shards.js';
import { workersFor } from './threads.js';
import { completed, inAskedUnits } from './units.js';

/** One task of one draw. */
export interface Job extends SweepDraw {
  readonly task: number;
}

/** What a worker finds for a job. */
export interface Answer extends Omit<Job, 'readings'> {
  readonly outcomes: readonly Outcome[];
}

function* jobsOf(draws: readonly SweepDraw[], tasks: number): Generator<Job[]> {
  // The pool fills a message from one group only, so a group holds more than it ever sends at once.
  const drawsInGroup = Math.ceil(1000 / tasks);
  for (let first = 0; first < draws.length; first += drawsInGroup) {
    yield draws
      .slice(first, first + drawsInGroup)
      .map(({ line, readings }) => ({
        line,
        readings: Object.fromEntries(
          Object.entries(readings).map(([key, each]) => [key, typeof each === 'string' ? each : forWorker(each)]),
        ),
      }))
      .flatMap((draw) => Array.from({ length: tasks }, (_, task) => ({ ...draw, task })));
  }
}

/** Runs a sweep, or its shard, on worker threads. A line that cannot be read is a draw that failed. */
export async function runSweep(file: string | undefined, flags: SweepFlags, jobsGiven: boolean): Promise<NamedSweep> {
  const study = flags.shard && watchStudy(file, flags, flags.shard);
  const planner = await plannerOf(flags);
  study?.pluginsLoaded();
  const { name, draws, faults, examples, bytes } = await readSweepDraws(file, flags, planner.pointsOf);
  study?.drawsRead(bytes);
  const setup = completed(flags, examples);
  const networks = examples.map(({ scenario }) => scenario);
  const plan = planner.planOf(setup, networks.at(0));
  if (!flags.shard && !isShaped(flags)) plan.check(networks);
  const rows = plan.tasks.flat().length;
  const found = new Map(Array.from(faults, ([line, error]) => [line, new Array<Outcome>(rows).fill({ error })]));

  const [started, total] = [performance.now(), rows * draws.length];
  let done = 0;
  await runInWorkers<Job, Answer[]>(jobsOf(draws, plan.tasks.length), {
    worker: 'sweep',
    jobs: jobsGiven ? flags.jobs : workersFor(flags, networks, rows),
    setup,
    ifLost: ({ line, task }, error) => [{ line, task, outcomes: plan.tasks[task].map(() => ({ error })) }],
    onAnswer(answers) {
      for (const { line, task, outcomes } of answers) {
        const all = found.get(line) ?? [];
        plan.tasks[task].forEach((row, i) => (all[row] = outcomes[i]));
        found.set(line, all);
        done += outcomes.length;
      }
      showProgress(() => {
        const seconds = (performance.now() - started) / 1000;
        // The first seconds are slow, and would mislead.
        const left = seconds < 5 ? '' : `, about ${formatSeconds(Math.ceil((seconds * (total - done)) / done))} left`;
        return `Sweeping: ${formatNumber(done)} of ${formatNumber(total)}${left}`;
      });
    },
  });
  const sweep = summarizeSweep(
    inAskedUnits(plan.axes, flags, examples),
    Array.from(found, ([draw, outcomes]) => ({ draw, outcomes })),
  );
  return { name, sweep, shard: study?.label() };
}
