import { interiorPoint } from '@coopmac/interior';
import { InputError, type Solver } from '@coopmac/model';
import { Option, type Command } from 'commander';
import { addPartFlags, chooseParts, givenRoles, type PartFlags } from './parts.js';

const METHODS = ['interior', 'sca', 'published'] as const;

/** The flags that choose a solver. They are plain data, because `batch` sends them to its workers. */
export interface SolverFlags extends PartFlags {
  readonly method?: (typeof METHODS)[number];
}

/** Adds the flags of {@link SolverFlags}. */
export function addSolverFlags(command: Command): Command {
  const method = new Option('--method <method>', 'how to solve (default: interior, or sca where a part is chosen)');
  return addPartFlags(command.optionsGroup('Solver:').addOption(method.choices(METHODS))).optionsGroup('Options:');
}

/** The solver that the flags name. */
export async function chooseSolver(flags: SolverFlags): Promise<Solver> {
  const role = givenRoles(flags).at(0);
  const { method = role ? 'sca' : 'interior' } = flags;
  if (method === 'interior') {
    if (!role) return interiorPoint();
    const message = `--${role} chooses a part, and the interior method has none. Give --method sca or --method published.`;
    throw new InputError([{ path: `--${role}`, message }]);
  }

  const [sca, { primalDecomposition }] = await Promise.all([import('@coopmac/sca'), import('@coopmac/decomp')]);
  const { approximation, inner, outer } = await chooseParts(flags);
  if (method === 'published') return sca.publishedMethod({ approximation, inner, outer });
  const subproblem = (inner ?? outer) && primalDecomposition({ inner, outer });
  return sca.successiveApproximation({ approximation, subproblem });
}
