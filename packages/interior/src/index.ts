/**
 * The fast general solver: a primal-dual interior point method in O(N).
 *
 * @example
 * ```ts
 * import { interiorPoint } from '@coopmac/interior';
 * import { paperExample } from '@coopmac/model';
 *
 * const result = interiorPoint().solve(paperExample);
 * console.log(result.status, Math.round(result.objective)); // optimal 6022715
 * ```
 *
 * @packageDocumentation
 */
export { interiorCovers } from './coverage.js';
export { interiorPoint } from './solver.js';
