/** How long to measure one piece of work. */
export interface Effort {
  /** Seconds of untimed runs first, so that the compiler has settled. Above 0, there is at least one such run. */
  readonly warmUpSeconds: number;
  /** Timed runs go on for at least this many seconds. */
  readonly seconds: number;
  /** And there are at least this many of them. */
  readonly runs: number;
}

/** For figures that are to be quoted. */
export const CAREFUL: Effort = { warmUpSeconds: 1, seconds: 1, runs: 3 };

/** One cold run: enough to see that a suite works. */
export const QUICK: Effort = { warmUpSeconds: 0, seconds: 0, runs: 1 };

/** The middle value, or the mean of the middle two. */
export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** The median wall-clock seconds of `work`, which may return a promise. */
export async function medianSeconds(work: () => unknown, effort: Effort): Promise<number> {
  const sample = async (seconds: number, runs: number): Promise<number[]> => {
    const samples: number[] = [];
    const end = performance.now() + 1000 * seconds;
    while (samples.length < runs || performance.now() < end) {
      const start = performance.now();
      const outcome = work();
      if (outcome instanceof Promise) await outcome;
      samples.push((performance.now() - start) / 1000);
    }
    return samples;
  };
  if (effort.warmUpSeconds > 0) await sample(effort.warmUpSeconds, 1);
  return median(await sample(effort.seconds, effort.runs));
}
