import { closestName, InputError, quote } from '@coopmac/model';
import type { PartChoices, Parts } from '@coopmac/study';
import type { Command } from 'commander';
import { warn } from '../output/output.js';
import { loadDefaultExport, looksLikePath } from './load-module.js';

/** For each role, what its flag was given each time: the name of a built-in part or the path of a module. */
export type PartFlags = Readonly<Partial<Record<keyof Parts, readonly string[]>>>;

/** The help lists the names as text, so that it needs no solver loaded. A test holds them against the libraries'. */
const ROLES = {
  approximation: { method: 'around(point)', names: 'inner-tangent, paper-tangent' },
  inner: { method: 'solve(link)', names: 'one-level, minimum-of-two' },
  outer: {
    method: 'maximize(problem, limits)',
    names: 'bfgs, ellipsoid, supergradient, coordinate-search, bundle, lbfgs',
  },
} as const;

/** Stands for every built-in part of a role. */
const ALL = 'all';

/** Adds the flags of {@link PartFlags}. Only a command that takes `many` parts lets one be repeated. */
export function addPartFlags(command: Command, { many = false } = {}): Command {
  for (const [role, { names }] of Object.entries(ROLES)) {
    const path = `--${role}`;
    const description = `${names}, or your module${many ? `; ${ALL} for each built-in one; may be repeated` : ''}`;
    command.option(`${path} <part>`, description, (choice, earlier?: string[]) => {
      if (many) return [...(earlier ?? []), choice];
      if (choice !== ALL) {
        if (earlier)
          warn(`${path} takes one part here, so ${quote(earlier[0])} is dropped. To compare, run: coopmac parts`);
        return [choice];
      }
      const message = `${path} takes one part here. To compare them all, run: coopmac parts ${path} ${ALL}`;
      throw new InputError([{ path, message }]);
    });
  }
  return command;
}

/** The roles for which a flag was given. */
export const givenRoles = (flags: PartFlags): (keyof Parts)[] =>
  (Object.keys(ROLES) as (keyof Parts)[]).filter((role) => flags[role] !== undefined);

async function choosePart<Part>(
  role: keyof Parts,
  choice: string,
  builtIn: Readonly<Record<string, Part>>,
): Promise<Part> {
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

/** The parts that the flags name, in their order. */
export async function choosePartLists(flags: PartFlags): Promise<PartChoices> {
  const [sca, decomp] = await Promise.all([import('@coopmac/sca'), import('@coopmac/decomp')]);
  async function chosen<Part>(role: keyof Parts, builtIn: Readonly<Record<string, Part>>): Promise<Part[]> {
    const choices = (flags[role] ?? []).flatMap((choice) => (choice === ALL ? Object.keys(builtIn) : choice));
    const parts: Part[] = [];
    for (const choice of choices) parts.push(await choosePart(role, choice, builtIn));
    return parts;
  }
  return {
    approximation: await chosen('approximation', sca.approximations),
    inner: await chosen('inner', decomp.innerSolvers),
    outer: await chosen('outer', decomp.outerOptimizers),
  };
}

/** The one part that the flags name in each role. Those not given are absent. */
export async function chooseParts(flags: PartFlags): Promise<Partial<Parts>> {
  const { approximation, inner, outer } = await choosePartLists(flags);
  return { approximation: approximation?.at(0), inner: inner?.at(0), outer: outer?.at(0) };
}
