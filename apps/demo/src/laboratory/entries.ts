// Who can enter a race, as plain data that a worker can be sent, and why one cannot run.
import { innerSolvers, outerOptimizers, primalDecomposition, type OuterOptimizer } from '@coopmac/decomp';
import { interiorPoint } from '@coopmac/interior';
import type { Scenario, Solver } from '@coopmac/model';
import { approximations, publishedMethod, successiveApproximation, type Obstacle, type ScaSolver } from '@coopmac/sca';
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
export type Entry = Parts | 'Interior point' | 'As published';

export const USUAL: Parts = { approximation: PARTS.approximation[0], inner: PARTS.inner[0], outer: PARTS.outer[0] };

export const STANDING: readonly Entry[] = [
  ...[OWN, ...PARTS.outer].map((outer) => ({ ...USUAL, outer })),
  'As published',
  'Interior point',
];

/** The outer optimizer, and the other parts where they are not the usual ones. */
export function nameOf(entry: Entry): string {
  if (typeof entry === 'string') return entry;
  const others = (['approximation', 'inner'] as const).filter((role) => entry[role] !== USUAL[role]);
  return [entry.outer, ...others.map((role) => entry[role])].join(', ');
}

export const isOwn = (entry: Entry): boolean => typeof entry !== 'string' && entry.outer === OWN;

/** Until the reader's optimizer is loaded, the default stands in for it. */
export function solverOf(entry: Entry, own: OuterOptimizer = outerOptimizers[USUAL.outer]): Solver | ScaSolver {
  if (entry === 'Interior point') return interiorPoint();
  if (entry === 'As published') return publishedMethod();
  const outer = isOwn(entry) ? own : outerOptimizers[entry.outer];
  const subproblem = primalDecomposition({ inner: innerSolvers[entry.inner], outer });
  return successiveApproximation({
    name: nameOf(entry),
    approximation: approximations[entry.approximation],
    subproblem,
  });
}

export const obstaclesOf = (solver: Solver | ScaSolver, scenario: Scenario): Obstacle[] =>
  'obstacles' in solver ? solver.obstacles(scenario) : [];

const FEATURES: Partial<Record<Obstacle['feature'], string>> = {
  battery: 'a battery limit',
  'weak-partner': 'a partner that hears no better than the receiver',
  'zero-gain': 'a link with a gain of zero',
  independent: 'the independent scheme',
  'time-division': 'the time-division scheme',
  adaptive: 'the adaptive scheme',
  durations: 'slots of unequal length',
  length: 'this many slots',
  deadline: 'a deadline',
  buffer: 'a buffer limit',
};

export const featureList = (obstacles: readonly Obstacle[]): string =>
  listed(new Set(obstacles.map(({ feature }) => FEATURES[feature] ?? fieldWords(feature))));

/** Why an entrant cannot run, in the page's words. */
export function reasonOf(obstacles: readonly Obstacle[]): string {
  if (obstacles.some(({ part }) => !part)) return 'It is for the paper’s ideal radios.';
  const roles = new Set(obstacles.map(({ part }) => part?.role ?? ''));
  return `Its ${listed(roles)} cannot take ${featureList(obstacles)}.`;
}
