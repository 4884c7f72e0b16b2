import { interiorCovers, interiorPoint } from '@coopmac/interior';
import {
  DEFAULT_GAP,
  type Network,
  type NetworkResult,
  type NetworkSolveOptions,
  type NetworkSolver,
  type Solver,
} from '@coopmac/model';
import { columnGeneration } from './solver.js';

/** A stall at a smaller gap than this is a matter of rounding, where `columns` would only be slower. */
const FAR_OFF = 1e-6;

const gapOf = ({ relativeGap }: NetworkResult): number => relativeGap ?? Infinity;

function solve(network: Network, options: NetworkSolveOptions = {}): NetworkResult {
  if (!interiorCovers(network)) return columnGeneration().solve(network, options);
  const first = interiorPoint().solve(network, options);
  if (first.stop !== 'stalled' || gapOf(first) <= FAR_OFF) return first;
  const timeLimit = options.timeLimit && Math.max(options.timeLimit - first.seconds, 0);
  const second = columnGeneration().solve(network, { ...options, gap: options.gap ?? DEFAULT_GAP, timeLimit });
  return { ...(gapOf(second) < gapOf(first) ? second : first), seconds: first.seconds + second.seconds };
}

/**
 * The method that the command uses unless it is told another: `interior` where that covers the network, and `columns`
 * elsewhere or where `interior` stalls far from a proof. Each result names the method that made it.
 */
export function defaultSolver(): Solver & NetworkSolver {
  return { name: 'default', solve } as Solver & NetworkSolver;
}
