import { fileURLToPath } from 'node:url';
import type { Network, SolveOptions } from '@coopmac/model';
import { exchangeJson } from './exchange.js';
import { CRASHED, type Measurement } from './peers/answer.js';
import type { ClarabelProblem } from './peers/clarabel.js';
import type { HighsProblem } from './peers/highs.js';
import type { Effort } from './timing.js';

/** The project's own solvers. */
export type SolverName = 'interior' | 'columns' | 'sca';

/** One solver and its input. */
export type Task =
  | {
      readonly solver: SolverName;
      readonly scenario: Network;
      readonly options?: Pick<SolveOptions, 'gap' | 'timeLimit'>;
      /** A built checkout to take the solver from, in place of this one. */
      readonly checkout?: string;
    }
  | { readonly solver: 'Clarabel'; readonly problem: ClarabelProblem }
  | { readonly solver: 'HiGHS'; readonly problem: HighsProblem };

/** What `child.ts` reads. */
export interface Job {
  readonly task: Task;
  readonly effort: Effort;
}

// By way of `dist`, so that the tests, which load this file from `src`, find it too.
const CHILD = fileURLToPath(new URL('../dist/child.js', import.meta.url));

/** Times a solver in a process of its own, where nothing else has used the memory or trained the compiler. */
export function measureIsolated(task: Task, effort: Effort): Measurement {
  // Without the flag, WebAssembly starts unoptimised and a long first call stays so.
  const measurement = exchangeJson(process.execPath, ['--no-liftoff', CHILD], { task, effort } satisfies Job);
  return (measurement as Measurement | null) ?? CRASHED;
}
