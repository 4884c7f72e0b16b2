import * as decomp from '@coopmac/decomp';
import { checkOptions, InputError } from '@coopmac/model';
import * as sca from '@coopmac/sca';

/** One part for each role in the paper's method. */
export interface Parts {
  /** Makes the sum-rate constraint convex around a point. */
  readonly approximation: sca.Approximation;
  /** Finds each user's schedule for a given split of that constraint. */
  readonly inner: decomp.InnerSolver;
  /** Searches for the best split. */
  readonly outer: decomp.OuterOptimizer;
}

/** The parts to try in each role. A role without any keeps its default. */
export type PartChoices = { readonly [Role in keyof Parts]?: readonly Parts[Role][] | undefined };

/** A solver made of parts, with the name of the part in each role. */
export interface Entrant extends sca.ScaSolver, Readonly<Record<keyof Parts, string>> {
  /** `published` has no acceleration between rounds. */
  readonly method: 'sca' | 'published';
  /** Its name without the roles in which no part was chosen, for a legend. */
  readonly label: string;
}

/** What the checks found in one part. */
export interface PartCheck {
  /** The part's name. */
  readonly name: string;
  /** One sentence for each fault. Empty where the part passes. */
  readonly faults: string[];
}

const ROLES = ['approximation', 'inner', 'outer'] as const;

/** In each role the default is first. */
const builtInParts = (): { [Role in keyof Parts]: Parts[Role][] } => ({
  approximation: Object.values(sca.approximations),
  inner: Object.values(decomp.innerSolvers),
  outer: Object.values(decomp.outerOptimizers),
});

function checkChoices(choices: PartChoices, owner: string): void {
  const isPart = ['maximize', 'solve', 'around'].some((method) => method in Object(choices));
  if (isPart || Array.isArray(choices)) {
    throw new InputError(`${owner} takes a list of parts for each role. Write ${owner}({ outer: [part] }).`);
  }
  checkOptions(choices, { owner, keys: ROLES });
  const problems = ROLES.filter((role) => !Array.isArray(choices[role] ?? [])).map((role) => ({
    path: role,
    message: `${role} must be a list of parts. Write { ${role}: [part] }.`,
  }));
  if (problems.length > 0) throw new InputError(problems);
}

function entrantOf(method: Entrant['method'], parts: Parts, name: string, label = name): Entrant {
  const { approximation, inner, outer } = parts;
  const subproblem = decomp.primalDecomposition({ inner, outer });
  const solver = sca.successiveApproximation({ name: method, approximation, subproblem, accelerate: method === 'sca' });
  return { ...solver, name, method, label, approximation: approximation.name, inner: inner.name, outer: outer.name };
}

/** The paper's method as it is printed. */
export function publishedEntrant(): Entrant {
  const papers = { approximation: sca.paperTangent, inner: decomp.minimumOfTwo, outer: decomp.coordinateSearch };
  return entrantOf('published', papers, 'published');
}

const distinctNames = (combinations: readonly Parts[], roles: readonly (keyof Parts)[]): string[] =>
  numbered(combinations.map((parts) => roles.map((role) => parts[role].name).join(', ')));

/** Two versions of one part often share a name, so the later ones are numbered. */
export function numbered(names: readonly string[]): string[] {
  return names.map((name, index) => {
    const namesakes = names.slice(0, index).filter((other) => other === name).length;
    return namesakes === 0 ? name : `${name} (${namesakes + 1})`;
  });
}

/**
 * The solvers for a {@link race}: the default parts, and then every combination of the chosen ones. Without any choice
 * they are every combination of the built-in parts, and the published method.
 */
export function entrants(choices: PartChoices = {}): Entrant[] {
  checkChoices(choices, 'entrants');
  const builtIn = builtInParts();
  const defaults = { approximation: builtIn.approximation[0], inner: builtIn.inner[0], outer: builtIn.outer[0] };
  const isOpen = !ROLES.some((role) => choices[role]?.length);
  const tried = <Role extends keyof Parts>(role: Role): Parts[Role][] => {
    const chosen = [...new Set<Parts[Role]>(choices[role])];
    return chosen.length > 0 ? chosen : builtIn[role].slice(0, isOpen ? undefined : 1);
  };
  const all = tried('approximation').flatMap((approximation) =>
    tried('inner').flatMap((inner) => tried('outer').map((outer) => ({ approximation, inner, outer }))),
  );
  // A single choice always has the default beside it, even where the two are the same.
  const others = all.filter((parts) => all.length === 1 || ROLES.some((role) => parts[role] !== defaults[role]));
  const combinations = [defaults, ...others];
  const names = distinctNames(combinations, ROLES);
  const varied = ROLES.filter((role) => isOpen || choices[role]?.length);
  const labels = distinctNames(combinations, varied);
  const accelerated = combinations.map((parts, index) => entrantOf('sca', parts, names[index], labels[index]));
  return isOpen ? [...accelerated, publishedEntrant()] : accelerated;
}

/** Tests each chosen part by itself, on problems whose answers are known. */
export function checkParts(choices: PartChoices): PartCheck[] {
  checkChoices(choices, 'checkParts');
  const checked = <Part extends { name: string }>(
    parts: readonly Part[] | undefined,
    check: (part: Part) => string[],
  ): PartCheck[] => [...new Set(parts)].map((part) => ({ name: part.name, faults: check(part) }));
  return [
    ...checked(choices.approximation, sca.checkApproximation),
    ...checked(choices.inner, decomp.checkInnerSolver),
    ...checked(choices.outer, decomp.checkOuterOptimizer),
  ];
}
