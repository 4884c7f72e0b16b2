import { checkSolveOptions, InputError, quote, type NetworkSolver, type SolveOptions } from '@coopmac/model';

/** Throws `InputError` unless `slots` is a whole number from 1, or `Infinity`. */
export function checkCount(what: string, slots: number): void {
  if ((Number.isInteger(slots) && slots >= 1) || slots === Infinity) return;
  throw new InputError(`${what} is ${String(slots)}. Give a whole number of slots, 1 or more.`);
}

/** When each solve ends. */
export type Limits = Pick<SolveOptions, 'gap' | 'timeLimit' | 'maxIterations'>;

export const LIMIT_KEYS = ['gap', 'timeLimit', 'maxIterations'] as const;

/** The limits alone, out of other options. Throws `InputError` for one that is out of range. */
export function limitsOf({ gap, timeLimit, maxIterations }: Limits): Limits {
  const limits = { gap, timeLimit, maxIterations };
  checkSolveOptions(limits);
  return limits;
}

/** Where each setting of a built-in policy goes, for the entries that do not take it. */
export const POLICY_SETTINGS = {
  fraction: 'fixedFraction(fraction)',
  horizon: 'recedingHorizon(solver, { horizon })',
  forecast: 'recedingHorizon(solver, { forecast })',
  keepBack: 'spendAtOnce({ keepBack })',
  tradeOff: 'driftPlusPenalty({ tradeOff })',
};

/** Throws `InputError` for anything that is not a solver. */
export function checkSolver(solver: NetworkSolver, owner: string): void {
  if (typeof (solver as Partial<NetworkSolver> | undefined)?.solve === 'function') return;
  throw new InputError(
    `${owner} needs a solver, which is an object with a solve function. Give interiorPoint(), for one.`,
  );
}

/** Seconds of sleep for which the built-in policies keep energy back: a night. */
export const KEEP_BACK = 12 * 3600;

/** What every built-in policy takes. */
export interface KeepBackOptions {
  /** Seconds of sleep for which it keeps energy back, or to the end if that is sooner. Default 12 hours. */
  readonly keepBack?: number | undefined;
}

/** Throws `InputError` unless this is a time to keep energy back for, or absent. */
export function checkKeepBack(seconds: unknown): void {
  if (seconds === undefined || (typeof seconds === 'number' && seconds >= 0)) return;
  const message = `The time to keep energy back for is ${quote(seconds)}. Give seconds, 0 or more, such as 43200.`;
  throw new InputError([{ path: 'keepBack', message }]);
}
