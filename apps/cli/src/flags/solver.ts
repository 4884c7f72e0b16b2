import { columnGeneration, defaultSolver, dualDecomposition } from '@coopmac/columns';
import { interiorPoint } from '@coopmac/interior';
import { closestName, quote, type NetworkSolver, type Solver } from '@coopmac/model';
import { refuseAt } from '@coopmac/model/internal';
import type { ScaSolver } from '@coopmac/sca';
import type { Command } from 'commander';
import { looksLikePath } from './load-module.js';
import { addPartFlags, chooseParts, givenRoles, type PartFlags } from './parts.js';

/** Each built-in method, with the roles of the parts that it has. */
const METHODS = {
  interior: [],
  columns: [],
  dual: ['outer'],
  sca: ['approximation', 'inner', 'outer'],
  published: ['approximation', 'inner', 'outer'],
} satisfies Record<string, (keyof PartFlags)[]>;

/** The names that `--method` takes. */
export const METHOD_NAMES = Object.keys(METHODS) as (keyof typeof METHODS)[];

/** The flags that choose a solver. They are plain data, because `batch` sends them to its workers. */
export interface SolverFlags extends PartFlags {
  /** The name of a built-in method, or the path of a module. */
  readonly method?: string | undefined;
}

/** A solver for whichever a command has. It may refuse what it does not cover. */
export type AnySolver = Solver & NetworkSolver;

/** Adds the flags of {@link SolverFlags}. */
export function addSolverFlags(command: Command): Command {
  const description = `${METHOD_NAMES.join(', ')}, or your module (default: the fastest that covers the scenario and the parts)`;
  return addPartFlags(command.optionsGroup('Solver:').option('--method <method>', description)).optionsGroup(
    'Options:',
  );
}

/** Refuses a name that is not a method's. */
export function builtInMethod(choice: string): keyof typeof METHODS {
  const known = METHOD_NAMES.find((name) => name === choice);
  if (known) return known;
  const closest = closestName(choice, METHOD_NAMES);
  const remedy = `Give ${METHOD_NAMES.join(', ')}, or the path of a module, such as ./mine.ts.`;
  return refuseAt(
    '--method',
    `--method: ${quote(choice)} is no built-in method.${closest ? ` Did you mean ${closest}?` : ''} ${remedy}`,
  );
}

function refuseIdleParts(flags: PartFlags, method: string, roles: readonly string[]): void {
  const idle = givenRoles(flags).find((role) => !roles.includes(role));
  if (idle === undefined) return;
  const others = METHOD_NAMES.filter((name) => METHODS[name].some((role) => role === idle));
  const lack = roles.length > 0 ? 'has no such part' : 'has none';
  refuseAt(
    `--${idle}`,
    `--${idle} chooses a part, and ${method} ${lack}. Give ${others.map((name) => `--method ${name}`).join(' or ')}.`,
  );
}

async function scaSolver(flags: PartFlags): Promise<ScaSolver> {
  const [sca, { primalDecomposition }] = await Promise.all([import('@coopmac/sca'), import('@coopmac/decomp')]);
  const { approximation, inner, outer } = await chooseParts(flags);
  const subproblem = (inner ?? outer) && primalDecomposition({ inner, outer });
  return sca.successiveApproximation({ approximation, subproblem });
}

const dualSolver = async (flags: PartFlags): Promise<AnySolver> =>
  dualDecomposition({ outer: (await chooseParts(flags)).outer });

/** An outer optimizer runs inside the paper's method where that covers the scenario, and else on the prices. */
async function solverAround(flags: PartFlags): Promise<AnySolver> {
  const [sca, dual] = [await scaSolver(flags), await dualSolver(flags)];
  const solve: NetworkSolver['solve'] = (network, options) => {
    const isCovered = sca.obstacles(network, { energyCost: options?.energyCost }).length === 0;
    return isCovered ? sca.solve(network, options) : dual.solve(network, options);
  };
  return { name: sca.name, solve } as AnySolver;
}

/** The solver that the flags name. */
export async function chooseSolver(flags: SolverFlags): Promise<AnySolver> {
  const { method: choice } = flags;
  if (choice === undefined) {
    const roles = givenRoles(flags);
    if (roles.length === 0) return defaultSolver();
    return roles.every((role) => role === 'outer') ? solverAround(flags) : scaSolver(flags);
  }
  if (looksLikePath(choice)) {
    refuseIdleParts(flags, 'your own solver', []);
    return (await import('../plugins/solver.js')).loadSolver(choice);
  }
  const method = builtInMethod(choice);
  refuseIdleParts(flags, `the ${method} method`, METHODS[method]);
  if (method === 'interior') return interiorPoint();
  if (method === 'columns') return columnGeneration();
  if (method === 'dual') return dualSolver(flags);
  if (method === 'sca') return scaSolver(flags);
  return (await import('@coopmac/sca')).publishedMethod(await chooseParts(flags));
}
