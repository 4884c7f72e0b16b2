import type { Solver } from '@coopmac/model';

/** The same solver, which ignores `start`. */
export const withoutStart = (solver: Solver): Solver => ({
  ...solver,
  solve: (scenario, options) => solver.solve(scenario, { ...options, start: undefined }),
});
