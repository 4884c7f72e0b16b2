/**
 * The solver for every network, and the choice of a method.
 *
 * @example
 * ```ts
 * import { columnGeneration } from '@coopmac/columns';
 * import { parseNetwork } from '@coopmac/model';
 *
 * const users = [{ energy: [2, 0] }, { energy: [0, 2] }, { energy: [2, 0] }];
 * const result = columnGeneration().solve(parseNetwork({ receiverNoise: 1, users }));
 * console.log(result.status, result.objective.toFixed(3)); // optimal 2.000
 * ```
 *
 * @packageDocumentation
 */
export { defaultSolver } from './default-solver.js';
export { columnGeneration } from './solver.js';
export { dualDecomposition, type DualParts } from './dual/solver.js';
export { earliest } from './earliest.js';
