import type { Problem } from '@coopmac/model';
import { signal, type ReadonlySignal } from '@preact/signals';
import type { InputOf, OutputOf, Reply, Request, TaskName } from './tasks.js';

/** Milliseconds that outdated work may go on. A quick job is worth waiting for, since a new worker starts cold. */
const PATIENCE = 250;
/** On a slow device no cold worker would ever finish during a drag, so each one that is ended doubles the wait. */
const MOST_PATIENCE = 2000;

export interface LaneState<Name extends TaskName> {
  /** The newest output, with the input that it belongs to. It stays while newer work runs, and where that fails. */
  readonly latest?: { readonly input: InputOf<Name>; readonly output: OutputOf<Name> } | undefined;
  readonly busy: boolean;
  /** Whether `latest` belongs to another input than the newest. */
  readonly outdated: boolean;
  /** Why the last job failed. */
  readonly problems?: readonly Problem[] | undefined;
}

/** One task on a worker of its own. Only the newest input matters: those between are dropped. */
export interface Lane<Name extends TaskName> {
  readonly state: ReadonlySignal<LaneState<Name>>;
  run(input: InputOf<Name>): void;
  /** Ends the running job at once, and keeps what it has reported. */
  stop(): void;
}

export function createLane<Name extends TaskName>(task: Name): Lane<Name> {
  const state = signal<LaneState<Name>>({ busy: false, outdated: false });
  let worker: Worker | undefined;
  let waiting: InputOf<Name> | undefined;
  let deadline: number | undefined;
  let patience = PATIENCE;

  function update(change: Partial<LaneState<Name>>): void {
    state.value = { ...state.peek(), ...change };
  }

  function startWaiting(): void {
    clearTimeout(deadline);
    const input = waiting;
    waiting = deadline = undefined;
    update(input === undefined ? { busy: false } : { busy: true, problems: undefined });
    if (input === undefined) return;

    worker ??= new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data: reply }: MessageEvent<Reply<Name>>) => {
      if ('problems' in reply) update({ problems: reply.problems });
      else update({ latest: { input, output: reply.output }, outdated: waiting !== undefined });
      if (!reply.done) return;
      patience = PATIENCE;
      startWaiting();
    };
    worker.onerror = () => {
      update({ problems: [{ path: '', message: 'The solver stopped. Reload the page.' }] });
      abandon();
    };
    worker.postMessage({ task, input } satisfies Request<Name>);
  }

  /** A solver does not yield to messages, so the only way to interrupt it is to end its worker. */
  function abandon(): void {
    worker?.terminate();
    worker = undefined;
    patience = Math.min(2 * patience, MOST_PATIENCE);
    startWaiting();
  }

  return {
    state,
    run(input) {
      waiting = input;
      update({ outdated: true });
      if (state.peek().busy) deadline ??= setTimeout(abandon, patience);
      else startWaiting();
    },
    stop() {
      waiting = undefined;
      if (state.peek().busy) abandon();
    },
  };
}
