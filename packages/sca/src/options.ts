import { allGoIn, checkOptions, InputError, quote, SOLVE_OPTIONS } from '@coopmac/model';

const OF_A_SOLVE = allGoIn(SOLVE_OPTIONS, (key) => `solve(scenario, { ${key} })`);
const split = (key: string): string => `successiveApproximation({ subproblem: primalDecomposition({ ${key} }) })`;

/** Refuses a part that was given bare, in place of an object of parts. `places` goes by the part's method. */
function refuseBarePart(owner: string, parts: unknown, places: Readonly<Record<string, string>>): void {
  const given = (parts ?? {}) as Record<string, unknown>;
  const place = Object.entries(places).find(([method]) => typeof given[method] === 'function');
  if (place) throw new InputError(`${owner} takes an object of parts, and was given one part. It goes in ${place[1]}.`);
}

/** Throws an `InputError` for options that would quietly leave a built-in part in the place of the user's. */
export function checkScaParts(parts: unknown): void {
  const owner = 'successiveApproximation';
  refuseBarePart(owner, parts, {
    maximize: split('outer'),
    around: `${owner}({ approximation })`,
    solve: `${owner}({ subproblem }), or as an inner solver in ${split('inner')}`,
  });
  checkOptions(parts, {
    owner,
    keys: ['approximation', 'subproblem', 'accelerate', 'name'],
    elsewhere: {
      ...OF_A_SOLVE,
      ...allGoIn(['outer', 'inner', 'maxEvaluations'], split),
      ...allGoIn(['outerOptimizer', 'optimizer'], () => split('outer')),
      innerSolver: split('inner'),
      ...allGoIn(['decomposition', 'subproblemSolver'], () => `${owner}({ subproblem })`),
    },
  });
  const { accelerate = true, name = '' } = parts as Record<string, unknown>;
  if (typeof accelerate !== 'boolean') throw new InputError(`accelerate is ${quote(accelerate)}. Give true or false.`);
  if (typeof name !== 'string') throw new InputError(`name is ${quote(name)}. Give a text.`);
}

/** The same for the published method, which takes its three parts directly. */
export function checkPublishedParts(parts: unknown): void {
  const owner = 'publishedMethod';
  const own = (key: string): string => `${owner}({ ${key} })`;
  refuseBarePart(owner, parts, { maximize: own('outer'), around: own('approximation'), solve: own('inner') });
  checkOptions(parts, {
    owner,
    keys: ['approximation', 'inner', 'outer', 'maxEvaluations'],
    elsewhere: {
      ...OF_A_SOLVE,
      ...allGoIn(['subproblem', 'accelerate'], (key) => `successiveApproximation({ ${key} })`),
      ...allGoIn(['outerOptimizer', 'optimizer'], () => own('outer')),
      innerSolver: own('inner'),
    },
  });
}
