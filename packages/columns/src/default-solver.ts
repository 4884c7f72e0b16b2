import { interiorPoint } from '@coopmac/interior';
import type { NetworkSolver, Solver } from '@coopmac/model';

/** The method that the command uses unless it is told another. Each result names the method that made it. */
export function defaultSolver(): Solver & NetworkSolver {
  return interiorPoint();
}
