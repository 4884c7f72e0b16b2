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
  type NetworkCompareOptions,
  type NetworkComparison,
  type NetworkComparisonRow,
} from './compare.js';
export { policyAsC } from './learn/as-c.js';
export { learn, type LearnOptions } from './learn/learn.js';
export { tablePolicy, type PolicyTable } from './learn/table.js';
export { metrics, type Metrics, type UserMetrics } from './metrics.js';
export type { KeepBackOptions, Limits } from './options.js';
export { builtInPolicies, type BuiltInOptions } from './policies/built-in.js';
export { driftPlusPenalty, type DriftPlusPenaltyOptions } from './policies/drift-plus-penalty.js';
export { followSchedule } from './policies/follow.js';
export { meanForecast, perfectForecast, periodicForecast, type Forecast, type Outlook } from './policies/forecast.js';
export { recedingHorizon, type RecedingHorizonOptions } from './policies/receding-horizon.js';
export { fixedFraction, spendAtOnce } from './policies/simple.js';
export type {
  Action,
  Actions,
  BurstRequest,
  ChannelAction,
  NetworkPolicy,
  NetworkSituation,
  PhaseRequest,
  Policy,
  RadioSituation,
  Situation,
  SlotValues,
  Waiting,
} from './policy.js';
export type { Cuts } from './slot/cuts.js';
export { createEnvironment, type Environment, type NetworkSimulation, type Step } from './simulator/environment.js';
export type { Outage } from './simulator/outage.js';
export type { UserRecord } from './simulator/record.js';
export { simulate, type SimulateOptions, type Simulation } from './simulator/simulate.js';
export { timeDivision, type TimeDivision } from './time-division.js';
export { backloggedUsers, independentUsers } from './variants.js';
