// Present in Node, browsers and workers, but in none of the language's own type libraries.
declare const performance: { now(): number };

/** Returns a function that gives the wall-clock seconds since this call. */
export function startClock(): () => number {
  const started = performance.now();
  return () => (performance.now() - started) / 1000;
}
