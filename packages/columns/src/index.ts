/**
 * The solver for every network, and the choice of a method.
 *
 * @packageDocumentation
 */
export { defaultSolver } from './default-solver.js';
export { columnGeneration } from './solver.js';
