const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** A quicker repeat is not the user, but npm passing on the same Ctrl-C. */
const REPEAT_MILLISECONDS = 1000;

/**
 * Puts off the end of the process on Ctrl-C and the like, and calls `onSignal` instead. The function that it returns
 * ends the delay, and then the process if a signal has come. So does a user who insists.
 */
export function holdSignals(onSignal: () => void): () => void {
  let first: { signal: NodeJS.Signals; time: number } | undefined;
  function hear(signal: NodeJS.Signals): void {
    if (!first) {
      first = { signal, time: performance.now() };
      onSignal();
    } else if (performance.now() > first.time + REPEAT_MILLISECONDS) release();
  }
  function release(): void {
    for (const signal of SIGNALS) process.off(signal, hear);
    if (first) process.removeAllListeners(first.signal).kill(process.pid, first.signal);
  }
  for (const signal of SIGNALS) process.on(signal, hear);
  return release;
}
