import { strayKey } from '@coopmac/waterfill';

const KEYS = ['inner', 'outer', 'maxEvaluations'];
const goIn = (keys: string[], place: (key: string) => string): Record<string, string> =>
  Object.fromEntries(keys.map((key) => [key, `It goes in ${place(key)}.`]));
const ELSEWHERE = {
  ...goIn(['approximation', 'subproblem', 'accelerate'], (key) => `successiveApproximation({ ${key} })`),
  ...goIn(['gap', 'timeLimit', 'maxIterations', 'onIteration'], (key) => `solve(scenario, { ${key} })`),
  outerOptimizer: 'Did you mean "outer"?',
  optimizer: 'Did you mean "outer"?',
  innerSolver: 'Did you mean "inner"?',
  solver: 'Did you mean "inner"?',
  evaluations: 'Did you mean "maxEvaluations"?',
  maxEvals: 'Did you mean "maxEvaluations"?',
};

/** The method by which each kind of part is known, and where such a part goes. */
const PLACES = {
  maximize: 'an outer optimizer: write primalDecomposition({ outer: part })',
  solve: 'an inner solver: write primalDecomposition({ inner: part })',
  around: 'an approximation: write successiveApproximation({ approximation: part })',
};

function faultOf(parts: unknown): string | undefined {
  if (typeof parts !== 'object' || parts === null || Array.isArray(parts)) {
    return 'primalDecomposition takes an object of parts, such as primalDecomposition({ outer: part }).';
  }
  const given = parts as Record<string, unknown>;
  const place = Object.entries(PLACES).find(([method]) => typeof given[method] === 'function');
  if (place) return `primalDecomposition takes an object of parts, and was given ${place[1]}.`;
  const { maxEvaluations = 1 } = given;
  if (typeof maxEvaluations !== 'number' || !(maxEvaluations >= 1)) {
    return `maxEvaluations is ${String(maxEvaluations)}. Give a count of at least 1, as a number.`;
  }
  return strayKey('primalDecomposition', parts, KEYS, ELSEWHERE);
}

/** Throws a `RangeError` for options that would quietly leave a built-in part in the place of the user's. */
export function checkDecompositionParts(parts: unknown): void {
  const fault = faultOf(parts);
  if (fault) throw new RangeError(fault);
}
