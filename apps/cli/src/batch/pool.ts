import { Tinypool } from 'tinypool';
import { messageOf } from '../errors.js';
import { failure, type BatchFlags, type Line, type Outcome, type Task } from './task.js';

/** A task this long hides the cost of its two messages, and still spreads the work evenly. */
const TASK_MILLISECONDS = 20;

/** Worker threads that solve lines. */
export interface Pool {
  /** How many lines make a good task, going by the last ones. */
  taskSize(): number;
  /** One outcome for each line, whatever happens to the worker. */
  solve(lines: readonly Line[]): Promise<Outcome[]>;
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

  async function solve(lines: readonly Line[]): Promise<Outcome[]> {
    try {
      const outcomes = (await workers.run({ lines, flags, folder } satisfies Task)) as Outcome[];
      const spent = outcomes.reduce((sum, outcome) => sum + outcome.milliseconds, 0);
      taskSize = Math.min(2 * taskSize, Math.ceil((TASK_MILLISECONDS * lines.length) / spent), 1000);
      return outcomes;
    } catch (error) {
      // The worker has died, perhaps out of memory. Only the line that killed it should fail.
      if (lines.length === 1) return [failure(lines[0].line, `The worker stopped: ${messageOf(error)}`, 0)];
      return (await Promise.all(lines.map((line) => solve([line])))).flat();
    }
  }

  return { taskSize: () => taskSize, solve, close: () => workers.destroy() };
}
