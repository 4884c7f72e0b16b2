// Runs a race in a worker of its own, and ends it where the reader's code does not come back.
import { signal } from '@preact/signals';
import { REFERENCE_SECONDS, type ContestRequest, type Standing } from './contest.js';
import workerUrl from './worker.js?worker&url';

/** Seconds that the reader's code may take for the check, or beyond its time limit in the race. */
export const PATIENCE = 10;

export interface Race extends Standing {
  readonly request: ContestRequest;
  /** Why it ended early. `turn` then says during what. */
  readonly ended?: 'stopped' | 'overdue' | undefined;
}

export const lastRace = signal<Race | null>(null);

/** A worker from a `blob:` address inherits the page's content policy, so the code in it can reach no other host. */
const confinedWorker = URL.createObjectURL(
  new Blob([`import ${JSON.stringify(new URL(workerUrl, location.href).href)};`], { type: 'text/javascript' }),
);

let worker: Worker | undefined;
let watchdog: number | undefined;

function finish(ending: Partial<Race>): void {
  clearTimeout(watchdog);
  if (!worker) return;
  worker.onmessage = null;
  worker.terminate();
  worker = undefined;
  lastRace.value &&= { ...lastRace.value, ...ending, isDone: true };
}

export function stopRace(): void {
  finish({ ended: 'stopped' });
}

/** Seconds for a turn in which the reader's code runs. Ours always comes back, and is not watched. */
function secondsFor(turn: Standing['turn'], { timeLimit, channel }: ContestRequest): number | undefined {
  if (turn === 'check') return PATIENCE;
  if (turn === 'optimum') return channel === undefined ? undefined : REFERENCE_SECONDS + PATIENCE;
  return turn && (turn.isOwn || channel !== undefined) ? timeLimit + PATIENCE : undefined;
}

export function startRace(request: ContestRequest): void {
  stopRace();
  lastRace.value = { request, printed: [], laps: [] };
  let watched = '';
  worker = new Worker(confinedWorker, { type: 'module' });
  worker.onmessage = ({ data }: MessageEvent<Partial<Standing> | null>) => {
    // The reader's code can post messages too.
    if (!data?.laps || !data.printed) return;
    lastRace.value = { ...(data as Standing), request };
    if (data.isDone) finish({});
    const turn = JSON.stringify(data.turn ?? '');
    if (data.isDone || turn === watched) return;
    watched = turn;
    clearTimeout(watchdog);
    const seconds = secondsFor(data.turn, request);
    if (seconds) watchdog = setTimeout(finish, 1000 * seconds, { ended: 'overdue' });
  };
  worker.onerror = (event) => {
    event.preventDefault();
    finish({ failure: event.message || 'The race could not be started. Check the connection, and reload.' });
  };
  worker.postMessage(request);
}
