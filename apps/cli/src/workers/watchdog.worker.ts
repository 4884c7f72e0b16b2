// The thread that watches the others. It reaches a busy one through the process's own inspector, which opens no port.
import { Session } from 'node:inspector';
import { BroadcastChannel, parentPort, workerData } from 'node:worker_threads';
import type { Watched } from '../plugins/watchdog.js';

/** Written out, since an import would load the whole command into this thread. */
const WATCHDOG: typeof import('../plugins/watchdog.js').WATCHDOG = 'coopmac.watchdog';

/** Looks are counted and not timed, so that a machine's sleep stops nothing. */
const LOOKS = 10;

const alarmIn = (threadId: number): { expression: string } => ({
  expression: `globalThis[Symbol.for('${WATCHDOG}')]?.(${threadId})`,
});

/** Raises the alarm in a thread, and then unwinds its stack. */
function interrupt(threadId: number): void {
  const session = new Session();
  session.connectToMainThread();
  // An open session would hold up the end of the process.
  const leave = (): void => {
    session.disconnect();
  };
  if (threadId === 0) {
    session.post('Runtime.evaluate', alarmIn(threadId));
    session.post('Runtime.terminateExecution');
    leave();
    return;
  }
  const send = (sessionId: string, message: object, then?: () => void): void => {
    session.post('NodeWorker.sendMessageToWorker', { sessionId, message: JSON.stringify({ id: 1, ...message }) }, then);
  };
  session.on('NodeWorker.attachedToWorker', ({ params }) => {
    send(params.sessionId, { method: 'Runtime.evaluate', params: alarmIn(threadId) });
  });
  session.on('NodeWorker.receivedMessageFromWorker', ({ params: { sessionId, message } }) => {
    const reply = JSON.parse(message) as { result?: { result?: { value?: unknown } } };
    if (reply.result?.result?.value === true) send(sessionId, { method: 'Runtime.terminateExecution' }, leave);
  });
  session.post('NodeWorker.enable', { waitForDebuggerOnStart: false });
}

function watch({ threadId, count }: Watched): void {
  let [last, looks] = [0, 0];
  const timer = setInterval(
    () => {
      const now = Atomics.load(count, 0);
      looks = now === last && now % 2 !== 0 ? looks + 1 : 0;
      last = now;
      if (looks < LOOKS) return;
      clearInterval(timer);
      interrupt(threadId);
    },
    Math.min(2 ** 30, (1000 * (workerData as number)) / LOOKS),
  );
}

new BroadcastChannel(WATCHDOG).onmessage = ({ data }) => {
  watch(data as Watched);
};
parentPort?.postMessage('listening');
