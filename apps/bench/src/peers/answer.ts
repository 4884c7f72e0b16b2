/** The most iterations that a peer may take. It is Clarabel's default, and twice that of ECOS. */
export const MAX_ITERATIONS = 200;

/** What a solver says of one scenario. */
export interface Answer {
  /** How it ended, in the solver's own words. */
  readonly status: string;
  /** The weighted bits that it claims, or `null` where it gives up without a point. */
  readonly objective: number | null;
  /** Iterations of its main loop. */
  readonly iterations: number;
  /** A peer's values of the program's variables, where it has any. */
  readonly point?: readonly number[] | undefined;
}

/** Where nobody can ever be woken the program has no variable, and a peer would abort. */
export const NO_VARIABLES: Answer = { status: 'optimal', iterations: 0, objective: 0, point: [] };

/** An answer, with what it cost. */
export interface Measurement extends Answer {
  /** The median time of one solve, or `null` after a crash. */
  readonly seconds: number | null;
  /** The peak resident memory of the whole process, or `null` where the system does not tell. */
  readonly peakBytes: number | null;
}

/** Stands for a process that ended without an answer, as when it runs out of memory. */
export const CRASHED: Measurement = {
  status: 'crashed',
  objective: null,
  iterations: 0,
  seconds: null,
  peakBytes: null,
};

/** A target's fault where one of our solvers has not proven its answer. */
export const unproven = ({ status }: Answer): string | undefined => (status === 'optimal' ? undefined : status);
