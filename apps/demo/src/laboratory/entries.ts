// Who can enter a race, as plain data that a worker can be sent, and why one cannot run.
import { columnGeneration, dualDecomposition } from '@coopmac/columns';
import { innerSolvers, outerOptimizers, primalDecomposition, type OuterOptimizer } from '@coopmac/decomp';
import { interiorCovers, interiorPoint } from '@coopmac/interior';
import type { Network, NetworkSolver } from '@coopmac/model';
import {
  approximations,
  publishedMethod,
  scaCovers,
  successiveApproximation,
  type Obstacle,
  type ScaSolver,
} from '@coopmac/sca';
import { fieldWords, listed } from '../words.js';

/** The built-in parts' names for each role, the default first. */
export const PARTS = {
  approximation: Object.keys(approximations),
  inner: Object.keys(innerSolvers),
  outer: Object.keys(outerOptimizers),
};

/** In place of an outer optimizer's name: the one in the editor. */
export const OWN = 'Your optimizer';

export type Parts = Readonly<Record<keyof typeof PARTS, string>>;
export type Entry = Parts | 'As published' | 'Interior point' | 'Column generation';

export const USUAL: Parts = { approximation: PARTS.approximation[0], inner: PARTS.inner[0], outer: PARTS.outer[0] };

export const STANDING: readonly Entry[] = [
  ...[OWN, ...PARTS.outer].map((outer) => ({ ...USUAL, outer })),
  'As published',
  'Interior point',
  'Column generation',
];

/** The outer optimizer, and the other parts where they are not the usual ones. */
export function nameOf(entry: Entry): string {
  if (typeof entry === 'string') return entry;
  const others = (['approximation', 'inner'] as const).filter((role) => entry[role] !== USUAL[role]);
  return [entry.outer, ...others.map((role) => entry[role])].join(', ');
}

export const isOwn = (entry: Entry): boolean => typeof entry !== 'string' && entry.outer === OWN;

/** Those without an outer optimizer make no evaluations. */
export const countsEvaluations = (entry: Entry): boolean => entry !== 'Interior point' && entry !== 'Column generation';

/**
 * As in the command, an outer optimizer by itself works inside the paper's method where that covers the network, and
 * else on the prices. Until the reader's is loaded, the default stands in for it.
 */
export function solverOf(
  entry: Entry,
  network: Network,
  own: OuterOptimizer = outerOptimizers[USUAL.outer],
): NetworkSolver | ScaSolver {
  if (entry === 'Interior point') return interiorPoint();
  if (entry === 'Column generation') return columnGeneration();
  if (entry === 'As published') return publishedMethod();
  const outer = isOwn(entry) ? own : outerOptimizers[entry.outer];
  if (nameOf(entry) === entry.outer && !scaCovers(network)) return dualDecomposition({ outer });
  const subproblem = primalDecomposition({ inner: innerSolvers[entry.inner], outer });
  return successiveApproximation({
    name: nameOf(entry),
    approximation: approximations[entry.approximation],
    subproblem,
  });
}

const FEATURES: Partial<Record<Obstacle['feature'], string>> = {
  battery: 'a battery limit',
  'weak-partner': 'a partner that hears no better than the receiver',
  'zero-gain': 'a link with a gain of zero',
  length: 'this many slots',
};

/** Why an entrant cannot run, in the page's words. */
export function refusalOf(entry: Entry, network: Network, own?: OuterOptimizer): string | undefined {
  if (entry === 'Interior point')
    return interiorCovers(network) ? undefined : 'It is for the schemes of one or two users.';
  const solver = solverOf(entry, network, own);
  const obstacles = 'obstacles' in solver ? solver.obstacles(network) : [];
  if (obstacles.length === 0) return undefined;
  if (obstacles.some(({ part }) => !part)) return 'It is for the paper’s ideal radios.';
  const roles = new Set(obstacles.map(({ part }) => part?.role ?? ''));
  const features = new Set(obstacles.map(({ feature }) => FEATURES[feature] ?? fieldWords(feature)));
  return `Its ${listed(roles)} cannot take ${listed(features)}.`;
}
