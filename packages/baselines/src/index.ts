/**
 * What the optimum is compared with: the paper's two baselines, time-division, and online policies with a simulator.
 *
 * @packageDocumentation
 */
export {
  compare,
  type CompareOptions,
  type Comparison,
  type ComparisonProgress,
  type ComparisonRow,
} from './compare.js';
export type { Limits } from './options.js';
export { builtInPolicies, type BuiltInOptions } from './policies/built-in.js';
export { driftPlusPenalty, type DriftPlusPenaltyOptions } from './policies/drift-plus-penalty.js';
export { followSchedule } from './policies/follow.js';
export { meanForecast, perfectForecast, periodicForecast, type Forecast, type Outlook } from './policies/forecast.js';
export { recedingHorizon, type RecedingHorizonOptions } from './policies/receding-horizon.js';
export { fixedFraction, spendAtOnce } from './policies/simple.js';
export type { Action, BurstRequest, Policy, RadioSituation, Situation, Waiting } from './policy.js';
export type { Cuts } from './slot/cuts.js';
export type { UserRecord } from './simulator/record.js';
export { simulate, type SimulateOptions, type Simulation } from './simulator/simulate.js';
export { timeDivision, type TimeDivision } from './time-division.js';
export { backloggedUsers, independentUsers } from './variants.js';
