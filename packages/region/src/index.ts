/**
 * Questions that take many solves of any `Solver`: the departure region and the completion time. `startSeries` and
 * `findThreshold` are what they are made of, for questions of your own.
 *
 * @packageDocumentation
 */
export {
  completionTime,
  type Completion,
  type CompletionOptions,
  type CompletionProgress,
  type NetworkCompletion,
} from './completion.js';
export { lengthOf } from './cut.js';
export type { ExactFinish, NetworkExactFinish } from './moment.js';
export { departureRegion, type Region, type RegionOptions, type RegionProgress } from './region.js';
export { FINEST_GAP, GOAL_TOLERANCE, startSeries, type Checked, type NetworkChecked, type Series } from './series.js';
export { findThreshold, type Family, type NetworkFamily, type NetworkThreshold, type Threshold } from './threshold.js';
export type { Range } from './trials.js';
