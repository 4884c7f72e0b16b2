/**
 * What the optimum is compared with: the paper's two baselines, time division, and online policies with a simulator.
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
export type { Cuts } from './cuts.js';
export { meanForecast, perfectForecast, periodicForecast, type Forecast, type Outlook } from './forecast.js';
export type { Action, Policy, Situation } from './policy.js';
export { recedingHorizon, type RecedingHorizonOptions } from './receding-horizon.js';
export { fixedFraction, spendAtOnce } from './simple-policies.js';
export { simulate, type SimulateOptions, type Simulation, type UserRecord } from './simulate.js';
export { timeDivision, type TimeDivision } from './time-division/time-division.js';
export { backloggedUsers, independentUsers } from './variants.js';
