import { createReadStream, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError, quote } from '@coopmac/model';
import { EXIT, messageOf } from '../errors.js';
import { note, write } from '../output/output.js';
import { showProgress } from '../output/progress.js';
import { chooseSolver } from '../flags/solver.js';
import { readLines } from './lines.js';
import { startPool } from './pool.js';
import { Tally } from './tally.js';
import type { Answer, BatchFlags } from './task.js';

/** Tasks for each worker that may be read and not yet written. This bounds the memory. */
const TASKS_AHEAD = 8;

/** Failures that are told on standard error. All of them are in the output. */
const FAILURES_TOLD = 5;

async function* chunksOf(file: string): AsyncGenerator<Buffer> {
  try {
    yield* file === '-' ? process.stdin : createReadStream(file, { highWaterMark: 1 << 18 });
  } catch (error) {
    const causes: Partial<Record<string, string>> = { ENOENT: 'there is no such file', EISDIR: 'it is a folder' };
    const cause = causes[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
    throw new InputError(`Cannot read ${quote(file)}: ${cause}. Give a file with one scenario on each line.`);
  }
}

/** Puts off the end of the process until what has been handed to standard output is out, so that no line is cut. */
function finishLinesOnSignal(onStop: () => void): void {
  let stoppedAt: number | undefined;
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    const die = (): void => {
      process.removeAllListeners(signal).kill(process.pid, signal);
    };
    process.on(signal, () => {
      if (stoppedAt === undefined) {
        stoppedAt = performance.now();
        onStop();
        process.stdout.write('', die);
      } else if (performance.now() > stoppedAt + 1000) {
        // The user insists, as the reader has stalled. A quicker repeat is npm passing on the same Ctrl-C.
        die();
      }
    });
  }
}

/** Reads, solves and writes at once, in the order of the input. */
export async function runBatch(file: string, flags: BatchFlags): Promise<void> {
  const { jobs, from = 1, shard = { index: 1, of: 1 } } = flags;
  // A bad choice of method is one error, not one for each line.
  await chooseSolver(flags);
  const size = file === '-' ? 0 : (statSync(file, { throwIfNoEntry: false })?.size ?? 0);
  const tally = new Tally();
  let stopped = false;
  let bytesRead = 0;
  finishLinesOnSignal(() => {
    stopped = true;
    note(`Interrupted after ${tally.describe()}. Resume with --from ${Math.max(from, tally.lastLine + 1)}.`);
  });

  async function emit({ outcomes, output }: Answer, position: number): Promise<void> {
    if (stopped) return new Promise(() => undefined);
    for (const outcome of outcomes) {
      tally.add(outcome);
      if (outcome.status !== 'failed') continue;
      process.exitCode = EXIT.failedCheck;
      if (tally.counts.failed <= FAILURES_TOLD) note(`error: line ${outcome.line}: ${outcome.error.split('\n')[0]}`);
    }
    await write([output]);
    showProgress(() => (size > 0 ? `${Math.min(99, Math.floor((100 * position) / size))}%, ` : '') + tally.describe());
  }

  async function* counted(): AsyncGenerator<Buffer> {
    for await (const chunk of chunksOf(file)) {
      bytesRead += chunk.length;
      yield chunk;
    }
  }

  const pool = startPool(flags, file === '-' ? '.' : dirname(file));
  const unwritten: Promise<void>[] = [];
  try {
    for await (const lines of readLines(
      counted(),
      (line) => line >= from && line % shard.of === shard.index % shard.of,
    )) {
      while (lines.length > 0) {
        const [solved, position] = [pool.solve(lines.splice(0, pool.taskSize())), bytesRead];
        // Writing follows a chain of its own, so that a result does not wait for more input.
        unwritten.push(
          Promise.all([solved, unwritten.at(-1)]).then(async ([answers]) => {
            for (const answer of answers) await emit(answer, position);
          }),
        );
        if (unwritten.length > TASKS_AHEAD * jobs) await unwritten.shift();
      }
    }
  } finally {
    await unwritten.at(-1);
    await pool.close();
  }
  note(`${tally.describe()}.`);
  const mean = tally.describeMean();
  if (mean) note(mean);
}
