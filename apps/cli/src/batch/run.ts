import { EXIT } from '../errors.js';
import { chooseChannel } from '../flags/channel.js';
import { chooseSolver } from '../flags/solver.js';
import { inShard } from '../flags/workers.js';
import { readLines } from '../lines/read.js';
import { note, write } from '../output/output.js';
import { showProgress } from '../output/progress.js';
import { holdSignals } from '../output/signals.js';
import { runInWorkers } from '../workers/pool.js';
import { Tally } from './tally.js';
import { answerOf, failure, type Answer, type BatchFlags, type Setup } from './task.js';

/** Failures that are told on standard error. All of them are in the output. */
const FAILURES_TOLD = 5;

/** Reads, solves and writes at once, in the order of the input. */
export async function runBatch(file: string, flags: BatchFlags): Promise<void> {
  const { jobs, from = 1, shard } = flags;
  // A bad choice of method or channel is one error, not one for each line.
  await chooseSolver(flags);
  await chooseChannel(flags);
  const lines = readLines(file, (line) => line >= from && inShard(line, shard));
  const tally = new Tally();
  let stopped = false;
  const release = holdSignals(() => {
    stopped = true;
    note(`Interrupted after ${tally.describe()}. Resume with --from ${Math.max(from, tally.lastLine + 1)}.`);
    // The process ends once all that was handed to standard output is out, so that no line is cut.
    process.stdout.write('', release);
  });

  async function onAnswer({ outcomes, output }: Answer): Promise<void> {
    if (stopped) return new Promise(() => undefined);
    for (const outcome of outcomes) {
      tally.add(outcome);
      if (outcome.status !== 'failed') continue;
      process.exitCode = EXIT.failedCheck;
      if (tally.counts.failed <= FAILURES_TOLD) note(`error: line ${outcome.line}: ${outcome.error.split('\n')[0]}`);
    }
    await write(output);
    showProgress(() => {
      const share = lines.shareRead();
      return (share === undefined ? '' : `${Math.min(99, Math.floor(100 * share))}% read, `) + tally.describe();
    });
  }

  await runInWorkers(lines, {
    worker: 'batch',
    jobs,
    setup: { flags, folder: lines.folder } satisfies Setup,
    ifLost: ({ line }, message) => answerOf([failure(line, message)]),
    onAnswer,
  });
  note(`${tally.describe()}.`);
  const mean = tally.describeMean();
  if (mean) note(mean);
}
