export { checkInnerSolver } from './check.js';
export { shannonCost, type ShannonOptions } from './cost.js';
export { waterfillWithLoan, type LoanAllocation, type LoanLink } from './loan.js';
export { findCrossing, type Precision } from './crossing.js';
export { innerSolvers } from './inner-solvers.js';
export { minimumOfTwo } from './minimum-of-two.js';
export { oneLevel } from './one-level.js';
export type * from './types.js';
export { waterfill } from './waterfill.js';
