import type { Effort } from './timing.js';

/** A figure that the project promises, beside what was measured. Without `atMost` or `atLeast` it is only reported. */
export interface Target {
  /** What was measured, as a row's label. */
  readonly name: string;
  /** In `unit`, or `null` where it cannot be measured on this machine. */
  readonly measured: number | null;
  /** The unit of the measurement and of its limit. */
  readonly unit: 'seconds' | 'bytes' | 'times' | 'solves' | 'iterations' | 'steps/s';
  /** The highest value that meets the target. */
  readonly atMost?: number;
  /** The lowest value that meets the target. */
  readonly atLeast?: number;
  /** What was wrong with the timed work's answer. A fast wrong answer misses its target. */
  readonly fault?: string | undefined;
}

/** What a suite found. */
export interface Findings {
  /** Each target with its measurement. */
  readonly targets: readonly Target[];
  /** Further tables to print. The first row of each is its header. */
  readonly tables?: readonly string[][][];
  /** The numbers behind those tables, for the JSON report. */
  readonly records?: readonly unknown[];
}

/** What the command line gives every suite. */
export interface SuiteOptions {
  /** How long to measure. Pass it to `medianSeconds`. */
  readonly effort: Effort;
  /** Whether a case of this name passes `--filter`. */
  readonly wanted: (name: string) => boolean;
  /** The folder of scenario files given by `--cases`. */
  readonly cases?: string | undefined;
}

/** The default export of a file in `suites/`. The file's name selects it. */
export interface Suite {
  /** One sentence, printed above the findings. */
  readonly description: string;
  /** Takes the measurements. */
  run(options: SuiteOptions): Findings | Promise<Findings>;
}

/** Whether a target holds. */
export function verdict({ measured, atMost, atLeast, fault }: Target): Verdict {
  if (fault !== undefined) return 'missed';
  if (measured === null) return 'skipped';
  if (atMost === undefined && atLeast === undefined) return 'reported';
  return measured <= (atMost ?? Infinity) && measured >= (atLeast ?? -Infinity) ? 'met' : 'missed';
}

/** `skipped` is for a target that needs a trace or a peer which is absent, and `reported` for one without a limit. */
export type Verdict = 'met' | 'missed' | 'skipped' | 'reported';

/** `a / b`, or `null` where either was not measured. */
export function ratio(a: number | null | undefined, b: number | null | undefined): number | null {
  return typeof a === 'number' && typeof b === 'number' ? a / b : null;
}
