import { interiorPoint } from '@coopmac/interior';
import type { Solver } from '@coopmac/model';
import { Option, type Command } from 'commander';

/** The flags that choose a solver. They are plain data, because `batch` sends them to its workers. */
export interface SolverFlags {
  readonly method: 'interior';
}

const METHODS = { interior: interiorPoint };

/** Adds the flags of {@link SolverFlags}. */
export function addSolverFlags(command: Command): Command {
  return command
    .optionsGroup('Solver:')
    .addOption(new Option('--method <method>', 'how to solve').choices(Object.keys(METHODS)).default('interior'))
    .optionsGroup('Options:');
}

/** The solver that the flags name. */
export function chooseSolver(flags: SolverFlags): Promise<Solver> {
  return Promise.resolve(METHODS[flags.method]());
}
