import { Tinypool } from 'tinypool';
import { messageOf } from '../errors.js';
import { failure, type Answer, type BatchFlags, type Line, type Task } from './task.js';

/** A task this long hides the cost of its two messages, and still spreads the work evenly. */
const TASK_MILLISECONDS = 50;

/** Worker threads that solve lines. */
export interface Pool {
  /** How many lines make a good task, going by the last ones. */
  taskSize(): number;
  /** Answers for all the lines, whatever happens to the worker. */
  solve(lines: readonly Line[]): Promise<Answer[]>;
  close(): Promise<void>;
}

/** Starts one worker, and more up to `--jobs` as the work calls for them. */
export function startPool(flags: BatchFlags, folder: string): Pool {
  const workers = new Tinypool({
    filename: new URL('./worker.js', import.meta.url).href,
    minThreads: 1,
    maxThreads: flags.jobs,
    // A new worker must warm up again, so one outlives a pause in the input.
    idleTimeout: 60_000,
  });
  let taskSize = 1;

  async function solve(lines: readonly Line[]): Promise<Answer[]> {
    try {
      const answer = (await workers.run({ lines, flags, folder } satisfies Task)) as Answer;
      taskSize = Math.min(2 * taskSize, Math.ceil((TASK_MILLISECONDS * lines.length) / answer.milliseconds), 1000);
      return [answer];
    } catch (error) {
      // The worker has died, perhaps out of memory. Only the line that killed it should fail.
      if (lines.length > 1) return (await Promise.all(lines.map((line) => solve([line])))).flat();
      const [outcome, text] = failure(lines[0].line, `The worker stopped: ${messageOf(error)}`);
      return [{ outcomes: [outcome], output: Buffer.from(text), milliseconds: 0 }];
    }
  }

  return { taskSize: () => taskSize, solve, close: () => workers.destroy() };
}
