import type { Problem } from '@coopmac/model';
import { signal, type ReadonlySignal } from '@preact/signals';
import type { InputOf, OutputOf, Reply, Request, TaskName } from './tasks.js';

/** Milliseconds that outdated work may go on. A quick job is worth waiting for, since a new worker starts cold. */
const PATIENCE = 250;

export interface LaneState<Name extends TaskName> {
  /** The newest output, with the input that it belongs to. It stays while newer work runs, and where that fails. */
  readonly latest?: { readonly input: InputOf<Name>; readonly output: OutputOf<Name> } | undefined;
  readonly busy: boolean;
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
  const state = signal<LaneState<Name>>({ busy: false });
  let worker: Worker | undefined;
  let waiting: InputOf<Name> | undefined;
  let deadline: number | undefined;

  function startWaiting(): void {
    clearTimeout(deadline);
    const input = waiting;
    waiting = deadline = undefined;
    state.value = { ...state.peek(), busy: input !== undefined, ...(input !== undefined && { problems: undefined }) };
    if (input === undefined) return;

    worker ??= new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data: reply }: MessageEvent<Reply<Name>>) => {
      const news = 'problems' in reply ? { problems: reply.problems } : { latest: { input, output: reply.output } };
      state.value = { ...state.peek(), ...news };
      if (reply.done) startWaiting();
    };
    worker.onerror = () => {
      state.value = { ...state.peek(), problems: [{ path: '', message: 'The solver stopped. Reload the page.' }] };
      abandon();
    };
    worker.postMessage({ task, input } satisfies Request<Name>);
  }

  /** A solver does not yield to messages, so the only way to interrupt it is to end its worker. */
  function abandon(): void {
    worker?.terminate();
    worker = undefined;
    startWaiting();
  }

  return {
    state,
    run(input) {
      waiting = input;
      if (state.peek().busy) deadline ??= setTimeout(abandon, PATIENCE);
      else startWaiting();
    },
    stop() {
      waiting = undefined;
      if (state.peek().busy) abandon();
    },
  };
}
