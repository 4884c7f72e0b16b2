import { Tinypool } from 'tinypool';
import { isInputError, messageOf } from '../errors.js';
import { protectInput } from '../output/destinations.js';
import type { Reply, Task } from './serve.js';

/** A task this long hides the cost of its two messages, and still spreads the work evenly. */
const TASK_MILLISECONDS = 50;

/** Tasks for each worker that may be read and not yet handed on. This bounds the memory. */
const TASKS_AHEAD = 8;

/** Work for {@link runInWorkers}. */
export interface Work<Item, Answer> {
  /** `NAME` of the file `workers/NAME.worker.ts`. */
  readonly worker: string;
  /** The most threads. They start as the work calls for them. */
  readonly jobs: number;
  /** What each worker is prepared with. */
  readonly setup: unknown;
  /** The answer for an item whose worker threw or died, perhaps out of memory. */
  ifLost(item: Item, message: string): Answer;
  /** Gets the answer for each group of items, in the order of the items. Reading waits for it. */
  onAnswer(answer: Answer): void | Promise<void>;
}

/** Reads items, has worker threads answer them and hands on the answers, all at once and in bounded memory. */
export async function runInWorkers<Item, Answer>(
  groups: AsyncIterable<readonly Item[]> | Iterable<readonly Item[]>,
  work: Work<Item, Answer>,
): Promise<void> {
  const workers = new Tinypool({
    filename: new URL(`./${work.worker}.worker.js`, import.meta.url).href,
    minThreads: 1,
    maxThreads: work.jobs,
    // A new worker must warm up again, so one outlives a pause in the input.
    idleTimeout: 60_000,
  });
  let taskSize = 1;

  async function answersTo(items: readonly Item[]): Promise<Answer[]> {
    try {
      const reply = (await workers.run({ items, setup: work.setup } satisfies Task<Item, unknown>)) as Reply<Answer>;
      reply.read.forEach(protectInput);
      taskSize = Math.min(2 * taskSize, Math.ceil((TASK_MILLISECONDS * items.length) / reply.milliseconds), 1000);
      return [reply.answer];
    } catch (error) {
      // Only the item that stopped the worker should fail.
      if (items.length > 1) return (await Promise.all(items.map((item) => answersTo([item])))).flat();
      return [work.ifLost(items[0], isInputError(error) ? error.message : `The worker stopped: ${messageOf(error)}`)];
    }
  }

  const pending: Promise<void>[] = [];
  try {
    for await (const items of groups) {
      for (let start = 0; start < items.length;) {
        const answered = answersTo(items.slice(start, (start += taskSize)));
        // Handing on follows a chain of its own, so that an answer does not wait for more input.
        pending.push(
          Promise.all([answered, pending.at(-1)]).then(async ([answers]) => {
            for (const answer of answers) await work.onAnswer(answer);
          }),
        );
        if (pending.length > TASKS_AHEAD * work.jobs) await pending.shift();
      }
    }
  } finally {
    await Promise.resolve(pending.at(-1)).finally(() => workers.destroy());
  }
}
