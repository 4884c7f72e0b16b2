// Ends a call into a user's code that does not return. The thread that makes it can do nothing, so another one watches.
import { url as debuggerUrl } from 'node:inspector';
import { BroadcastChannel, isMainThread, threadId, Worker } from 'node:worker_threads';
import { InputError, quote } from '@coopmac/model';

/** The name under which threads tell the watchdog of themselves, and under which each keeps its alarm. */
export const WATCHDOG = 'coopmac.watchdog';

/** A thread that is watched. Its count goes up as a call begins and as it ends, so it is odd during one. */
export interface Watched {
  readonly threadId: number;
  readonly count: Int32Array;
}

/** Seconds. A channel's functions take microseconds, and a solve calls them thousands of times. */
const USUAL_PATIENCE = 5;

/** The seconds that one call may take. */
export function patience(): number {
  const given = process.env.COOPMAC_PATIENCE ?? '';
  if (given === '') return USUAL_PATIENCE;
  if (Number(given) > 0) return Number(given);
  throw new InputError(`COOPMAC_PATIENCE is ${quote(given)}. Give a number of seconds above 0, or leave it unset.`);
}

/**
 * Has this thread watched, and returns the count to keep. Where a call lasts too long, `alarm` runs on top of its stack.
 * The call is then abandoned, and the error that `alarm` gave ends the thread.
 */
export async function startWatching(alarm: () => Error): Promise<Int32Array> {
  const watched: Watched = { threadId, count: new Int32Array(new SharedArrayBuffer(4)) };
  const seconds = patience();
  // A call that waits at a breakpoint is not stuck.
  if (debuggerUrl() !== undefined) return watched.count;
  Reflect.set(globalThis, Symbol.for(WATCHDOG), (stuck: number) => {
    if (stuck !== threadId) return false;
    const error = alarm();
    setImmediate(() => {
      throw error;
    });
    return true;
  });
  if (isMainThread) {
    const watchdog = new Worker(new URL('./watchdog.worker.js', import.meta.url), { workerData: seconds });
    await new Promise((resolve, reject) => watchdog.once('message', resolve).once('error', reject));
    watchdog.unref();
  }
  const line = new BroadcastChannel(WATCHDOG);
  line.postMessage(watched);
  line.close();
  return watched.count;
}
