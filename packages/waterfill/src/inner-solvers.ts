import { minimumOfTwo } from './minimum-of-two.js';
import { oneLevel } from './one-level.js';
import type { InnerSolver } from './types.js';

/** The built-in inner solvers by name, the default first. */
export const innerSolvers: Readonly<Record<string, InnerSolver>> = {
  [oneLevel.name]: oneLevel,
  [minimumOfTwo.name]: minimumOfTwo,
};
