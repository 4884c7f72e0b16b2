import type { LimitFlags } from '../flags/limits.js';
import type { ScenarioFlags } from '../flags/scenario.js';
import type { SolverFlags } from '../flags/solver.js';
import type { WorkerFlags } from '../flags/workers.js';
import { compactJson } from '../output/json.js';

/** The flags of `coopmac batch`. */
export interface BatchFlags extends ScenarioFlags, SolverFlags, LimitFlags, WorkerFlags {
  readonly from?: number;
  readonly summary?: boolean;
}

/** What a worker is prepared with. */
export interface Setup {
  readonly flags: BatchFlags;
  /** Where the paths of series files start. */
  readonly folder: string;
}

/** What became of one line. */
export type Outcome =
  | { readonly line: number; readonly status: 'optimal' | 'approximate'; readonly objective: number }
  | { readonly line: number; readonly status: 'failed'; readonly error: string };

/** A line's outcome, and what is printed for it. */
export interface Solved {
  readonly outcome: Outcome;
  readonly output: object;
}

/** What a worker sends back. */
export interface Answer {
  readonly outcomes: readonly Outcome[];
  /** The lines of output as UTF-8, so that the main thread neither joins nor encodes them. */
  readonly output: Uint8Array;
}

/** A line that has no result. */
export const failure = (line: number, error: string): Solved => ({
  outcome: { line, status: 'failed', error },
  output: { line, error },
});

/** Packs lines for the main thread. */
export const answerOf = (solved: readonly Solved[]): Answer => ({
  outcomes: solved.map(({ outcome }) => outcome),
  output: Buffer.concat(solved.map(({ output }) => Buffer.from(`${compactJson(output)}\n`))),
});
