import { columnGeneration, dualDecomposition } from '@coopmac/columns';
import { outerOptimizers } from '@coopmac/decomp';
import { interiorPoint } from '@coopmac/interior';
import { checkOptions, InputError, quote, type Network, type NetworkSolver } from '@coopmac/model';
import { scaCovers } from '@coopmac/sca';
import { entrants, numbered, publishedEntrant, type PartChoices, type Parts } from './entrants.js';

/** A solver in a race, with the name of its part in each role that it has. */
export interface Racer extends NetworkSolver, Readonly<Partial<Record<keyof Parts, string>>> {
  /** The method, or the name of a solver of your own. */
  readonly method: string;
  /** A short name, for a legend. */
  readonly label: string;
}

/** Who is to race. */
export interface RacerChoices extends PartChoices {
  /**
   * Methods by name, and solvers of your own. `sca` and `dual` race once with their default parts, and once for each
   * choice of parts. By default it is `sca`, or `dual` where `sca` covers none of the networks.
   */
  readonly methods?: readonly ('interior' | 'columns' | 'sca' | 'published' | 'dual' | NetworkSolver)[] | undefined;
}

const whole = (solver: NetworkSolver): Racer => ({
  name: solver.name,
  method: solver.name,
  label: solver.name,
  solve: (network, options) => solver.solve(network, options),
});

/** The default optimizer, and beside it the chosen ones or else all that are built in. */
function dualRacers(chosen: PartChoices['outer'] = []): Racer[] {
  const [first, ...others] = Object.values(outerOptimizers);
  const rivals = chosen.length > 0 ? [...new Set(chosen)] : others;
  return [first, ...rivals.filter((outer) => rivals.length === 1 || outer !== first)].map((outer) => ({
    ...dualDecomposition({ outer }),
    name: `dual, ${outer.name}`,
    method: 'dual',
    label: outer.name,
    outer: outer.name,
  }));
}

/** The solvers for a race on these networks: methods with the user's parts in them, and whole solvers. */
export function racers(networks: readonly Network[], choices: RacerChoices = {}): Racer[] {
  checkOptions(choices, { owner: 'racers', keys: ['methods', 'approximation', 'inner', 'outer'] });
  const { methods: given = [], ...parts } = choices;
  const ofSca = (['approximation', 'inner'] as const).find((role) => parts[role]?.length);
  const role = ofSca ?? (parts.outer?.length ? 'outer' : undefined);
  const isSca = ofSca !== undefined || networks.some((network) => scaCovers(network));
  const methods = [...new Set(given)];
  // A part that was chosen always runs, also beside methods that have no use for it.
  const hasHome = methods.includes('sca') || (!ofSca && methods.includes('dual'));
  if (methods.length === 0 || (role && !hasHome)) methods.unshift(isSca ? 'sca' : 'dual');
  const isOpen = !role && methods.length === 1;

  const all = methods.flatMap((method): Racer[] => {
    if (typeof method === 'object') return [whole(method)];
    if (method === 'sca') return entrants(parts).slice(0, role || isOpen ? undefined : 1);
    if (method === 'dual') return dualRacers(parts.outer).slice(0, parts.outer?.length || isOpen ? undefined : 1);
    if (method === 'published') return [publishedEntrant()];
    if (method === 'interior') return [whole(interiorPoint())];
    if ((method as string) === 'columns') return [whole(columnGeneration())];
    throw new InputError(`${quote(method)} is no method. Give interior, columns, sca, published, dual, or a solver.`);
  });
  const names = numbered(all.map(({ name }) => name));
  const labels = numbered(
    all.map(({ method, label }) => (methods.length > 1 && label !== method ? `${method}, ${label}` : label)),
  );
  return all.map((racer, place) => ({ ...racer, name: names[place], label: labels[place] }));
}
