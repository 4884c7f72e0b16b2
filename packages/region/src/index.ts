/**
 * Questions that take many solves of any `Solver`: the departure region and the completion time.
 *
 * @packageDocumentation
 */
export { completionTime, type Completion, type CompletionOptions, type CompletionProgress } from './completion.js';
export { departureRegion, type Region, type RegionOptions, type RegionProgress } from './region.js';
