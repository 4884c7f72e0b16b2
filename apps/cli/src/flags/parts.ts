import type { InnerSolver, OuterOptimizer } from '@coopmac/decomp';
import { closestName, InputError, quote } from '@coopmac/model';
import type { Approximation } from '@coopmac/sca';
import type { Command } from 'commander';
import { loadDefaultExport, looksLikePath } from './load-module.js';

/** One part for each role in the paper's method. */
export interface Parts {
  readonly approximation: Approximation;
  readonly inner: InnerSolver;
  readonly outer: OuterOptimizer;
}

/** For each role, the name of a built-in part or the path of a module. */
export type PartFlags = Readonly<Partial<Record<keyof Parts, string>>>;

/** The help lists the names as text, so that it needs no solver loaded. A test holds them against the libraries'. */
const ROLES = {
  approximation: { method: 'around(point)', names: 'inner-tangent, paper-tangent' },
  inner: { method: 'solve(link)', names: 'one-level, minimum-of-two' },
  outer: { method: 'maximize(problem, limits)', names: 'bfgs, ellipsoid, supergradient, coordinate-search' },
} as const;

/** Adds the flags of {@link PartFlags}. */
export function addPartFlags(command: Command): Command {
  for (const [role, { names }] of Object.entries(ROLES)) command.option(`--${role} <part>`, `${names}, or your module`);
  return command;
}

/** The roles for which a flag was given. */
export const givenRoles = (flags: PartFlags): (keyof Parts)[] =>
  (Object.keys(ROLES) as (keyof Parts)[]).filter((role) => flags[role] !== undefined);

async function choosePart<Part>(
  role: keyof Parts,
  choice: string | undefined,
  builtIn: Readonly<Record<string, Part>>,
): Promise<Part | undefined> {
  if (choice === undefined) return undefined;
  if (Object.hasOwn(builtIn, choice)) return builtIn[choice];
  const path = `--${role}`;
  const refuse = (complaint: string): InputError =>
    new InputError([{ path, message: `${path}: ${quote(choice)} ${complaint}` }]);

  if (!looksLikePath(choice)) {
    const names = Object.keys(builtIn);
    const closest = closestName(choice, names);
    const hint = closest ? ` Did you mean ${closest}?` : '';
    throw refuse(`is no built-in part.${hint} Give ${names.join(', ')}, or the path of a module, such as ./mine.js.`);
  }
  const part = (await loadDefaultExport(choice, path)) as Record<string, unknown> | null;
  const { method } = ROLES[role];
  if (typeof part?.name === 'string' && typeof part[method.split('(')[0]] === 'function') return part as Part;
  throw refuse(`does not export a part of this kind. Write: export default { name, ${method} { … } }.`);
}

/** The parts that the flags name. Those not given are absent. */
export async function chooseParts(flags: PartFlags): Promise<Partial<Parts>> {
  const [sca, decomp] = await Promise.all([import('@coopmac/sca'), import('@coopmac/decomp')]);
  return {
    approximation: await choosePart('approximation', flags.approximation, sca.approximations),
    inner: await choosePart('inner', flags.inner, decomp.innerSolvers),
    outer: await choosePart('outer', flags.outer, decomp.outerOptimizers),
  };
}
