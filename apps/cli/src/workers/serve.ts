import { watchReads } from '../output/reads.js';

/** What a worker is sent. Both parts are plain data. */
export interface Task<Item, Setup> {
  readonly items: readonly Item[];
  readonly setup: Setup;
}

/** What a worker sends back. */
export interface Reply<Answer> {
  readonly answer: Answer;
  /** What the task cost the worker. */
  readonly milliseconds: number;
  /** The files that it read, which no output may replace. */
  readonly read: readonly string[];
}

/**
 * The default export of a file `workers/NAME.worker.ts`.
 *
 * @param prepare - Runs once in each thread, and returns the function that answers a group of items.
 */
export function serve<Item, Setup, Answer>(
  prepare: (setup: Setup) => Promise<(items: readonly Item[]) => Answer | Promise<Answer>>,
): (task: Task<Item, Setup>) => Promise<Reply<Answer>> {
  // Node itself ends a thread in this way, once it has passed on an uncaught error.
  const exit = process.exit.bind(process);
  process.on('uncaughtExceptionMonitor', () => (process.exit = exit));
  // A thread that ends itself is lost to the pool, which would wait for its task for ever.
  process.exit = (status): never => {
    throw new Error(`process.exit(${status ?? ''}) may not be called in a worker thread.`);
  };
  const read: string[] = [];
  watchReads((path) => read.push(path));
  let prepared: ReturnType<typeof prepare> | undefined;
  return async ({ items, setup }) => {
    const work = await (prepared ??= prepare(setup));
    const started = performance.now();
    const answer = await work(items);
    return { answer, milliseconds: performance.now() - started, read: read.splice(0) };
  };
}
