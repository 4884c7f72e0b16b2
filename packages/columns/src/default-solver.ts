import { interiorCovers, interiorPoint } from '@coopmac/interior';
import type { Network, NetworkResult, NetworkSolveOptions, NetworkSolver, Solver } from '@coopmac/model';
import { columnGeneration } from './solver.js';

function solve(network: Network, options?: NetworkSolveOptions): NetworkResult {
  return (interiorCovers(network) ? interiorPoint() : columnGeneration()).solve(network, options);
}

/**
 * The method that the command uses unless it is told another: `interior` where that covers the network, and else
 * `columns`. It chooses anew for each solve, and each result names the method that made it.
 */
export function defaultSolver(): Solver & NetworkSolver {
  return { name: 'default', solve } as Solver & NetworkSolver;
}
