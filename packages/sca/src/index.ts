export type { Approximation, SlotConstraint, Term, UserPoint } from './approximation.js';
export { approximations, paperTangent } from './approximations.js';
export { checkApproximation } from './check.js';
export { MAX_SLOTS, type Obstacle } from './coverage.js';
export { innerTangent } from './inner-tangent.js';
export {
  publishedMethod,
  scaCovers,
  successiveApproximation,
  type PublishedParts,
  type ScaParts,
  type ScaSolver,
} from './successive-approximation.js';
