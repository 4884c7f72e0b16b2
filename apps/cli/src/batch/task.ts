import type { LimitFlags } from '../flags/limits.js';
import type { ScenarioFlags } from '../flags/scenario.js';
import type { SolverFlags } from '../flags/solver.js';

/** `--shard K/N`. */
export interface Shard {
  readonly index: number;
  readonly of: number;
}

/** The flags of `coopmac batch`. */
export interface BatchFlags extends ScenarioFlags, SolverFlags, LimitFlags {
  readonly jobs: number;
  readonly shard?: Shard;
  readonly from?: number;
  readonly summary?: boolean;
}

/** One line of the input. */
export interface Line {
  /** Counted from 1, blank lines included. */
  readonly line: number;
  /** UTF-8, or `null` where the line is too long to keep. */
  readonly bytes: Uint8Array | null;
}

/** What a worker is sent. */
export interface Task {
  readonly lines: readonly Line[];
  readonly flags: BatchFlags;
  /** Where the paths of series files start. */
  readonly folder: string;
}

/** What became of one line. */
export type Outcome =
  | { readonly line: number; readonly status: 'optimal' | 'approximate'; readonly objective: number }
  | { readonly line: number; readonly status: 'failed'; readonly error: string };

/** What a worker sends back. */
export interface Answer {
  readonly outcomes: readonly Outcome[];
  /** The lines of output as UTF-8, so that the main thread neither joins nor encodes them. */
  readonly output: Uint8Array;
  /** What the task cost the worker. */
  readonly milliseconds: number;
}

/** The outcome and the output of a line that has no result. */
export function failure(line: number, error: string): [Outcome, string] {
  return [{ line, status: 'failed', error }, `${JSON.stringify({ line, error })}\n`];
}
