/** One thing that is wrong with the input. */
export interface Problem {
  /** Where: a field such as `users[1].energy`, an option or a file. Empty for the input as a whole. */
  readonly path: string;
  /** A whole sentence with the place, the cause and the remedy. */
  readonly message: string;
  /** The line of a table, counted from 1. */
  readonly line?: number;
  /** Where a file is ambiguous: the option of a series that settles it, such as `dateOrder`. */
  readonly option?: string;
  /** The values that the message proposes for that option. */
  readonly choices?: readonly unknown[];
}

/** Input that the user can mend. Its message lists every problem, one on each line, and is fit to show as it is. */
export class InputError extends Error {
  /** Always `InputError`. */
  override readonly name: string = 'InputError';
  /** Each problem with its place, so that a form can show it beside the field. */
  readonly problems: readonly Problem[];

  /** Takes one message, or the problems with their paths. */
  constructor(problems: string | readonly Problem[], options?: ErrorOptions) {
    const list = typeof problems === 'string' ? [{ path: '', message: problems }] : problems;
    super(list.map((problem) => problem.message).join('\n'), options);
    this.problems = list;
  }
}

/** A node that falls below its least level even if it never sends. */
export class InfeasibleError extends InputError {
  /** Always `InfeasibleError`. */
  override readonly name: string = 'InfeasibleError';

  constructor(
    message: string,
    /** The index of the user, from 0. */
    readonly user: number,
    /** The index of the first slot that ends too low, from 0. */
    readonly slot: number,
    /** The joules that are missing at the end of that slot. */
    readonly shortfall: number,
  ) {
    super([{ path: `users[${user}]`, message }]);
  }
}

/** Throws an {@link InputError} if there are any problems. */
export function refuse(problems: readonly Problem[]): void {
  if (problems.length > 0) throw new InputError(problems);
}

/** Throws an {@link InputError} with one problem, at this field or option. */
export function refuseAt(path: string, message: string): never {
  throw new InputError([{ path, message }]);
}
