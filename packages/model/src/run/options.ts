import { refuse, type Problem } from '../errors.js';
import { namesOf, NETWORK_FIELDS, USER_FIELDS } from '../format/field-table.js';
import { allGoIn, checkOptions, type OptionRules } from '../keys.js';
import { printable, quote } from '../wording.js';
import type { NetworkResult } from './result.js';
import { DEFAULT_GAP, SOLVE_OPTIONS, type NetworkSolveOptions, type SolveOptions } from './solver.js';

/** What `verify` and `upperBound` need to know of the solve. */
export type ProofOptions = Pick<SolveOptions, 'energyCost'>;

const SOLVE_RULES: OptionRules = {
  owner: 'solve',
  keys: SOLVE_OPTIONS,
  elsewhere: {
    ...allGoIn(
      namesOf(NETWORK_FIELDS).filter((key) => key !== 'version'),
      (key) => `the scenario: { ...scenario, ${key} }`,
    ),
    ...allGoIn(namesOf(USER_FIELDS), () => 'a user of the scenario'),
    ...allGoIn(['outer', 'inner'], (key) => `primalDecomposition({ ${key} })`),
    ...allGoIn(['approximation', 'subproblem'], (key) => `successiveApproximation({ ${key} })`),
  },
};

const RANGES = {
  gap: [(value: number) => value < 1, 'a number from 0 to below 1, such as 1e-8'],
  maxIterations: [() => true, 'a count, such as 100'],
  timeLimit: [() => true, 'a number of seconds, such as 10'],
  energyCost: [Number.isFinite, 'weighted bits for each joule: a finite number, 0 or more'],
} as const;

function rangeProblems(path: keyof typeof RANGES, value: unknown): Problem[] {
  const [isValid, remedy] = RANGES[path];
  if (value === undefined || (typeof value === 'number' && value >= 0 && isValid(value))) return [];
  return [
    {
      path,
      message: `${path} is ${typeof value === 'string' ? `${printable(value)}, as text` : quote(value)}. Give ${remedy}.`,
    },
  ];
}

/**
 * Throws an `InputError` for options of a solve that are out of range, misspelt or meant for something else.
 *
 * @internal
 */
export function checkSolveOptions(options: NetworkSolveOptions): void {
  checkOptions(options, SOLVE_RULES);
  const problems = [
    ...rangeProblems('gap', options.gap),
    ...rangeProblems('maxIterations', options.maxIterations),
    ...rangeProblems('timeLimit', options.timeLimit),
    ...rangeProblems('energyCost', options.energyCost),
  ];
  const observer: unknown = options.onIteration;
  if (observer && typeof observer !== 'function') {
    problems.push({ path: 'onIteration', message: `onIteration is ${quote(observer)}. Give a function.` });
  }
  refuse(problems);
}

/** Returns the charge for a joule. A number in place of the options is the index that `map` passes, and means none. */
export function checkProofOptions(options: ProofOptions | undefined, owner: string): number {
  if (typeof options !== 'object') return 0;
  checkOptions(options, { owner, keys: ['energyCost'] });
  refuse(rangeProblems('energyCost', options.energyCost));
  return options.energyCost ?? 0;
}

/** The loosest gap that a method may choose for itself, where none is asked for. */
export const LOOSEST_GAP = 1e-6;

/** The gap that the prices of a solver's answer must prove, for that answer to count as optimal. */
export const gapToProve = (asked: number | undefined, claim: NetworkResult['status'] | undefined): number =>
  asked ?? (claim === 'optimal' ? LOOSEST_GAP : DEFAULT_GAP);
