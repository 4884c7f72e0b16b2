export {
  leastEnergy,
  type LeastEnergy,
  type LeastEnergyOptions,
  type LeastEnergyProgress,
  type NetworkLeastEnergy,
} from './energy/least-energy.js';
export { fair, type Fairness, type FairOptions, type FairProgress } from './fair/fair.js';
export type { FairRule } from './fair/master.js';
export type { Delivery, Goal, GoalOptions, NetworkDelivery } from './goal.js';
export type { Contender, NetworkContender, NetworkPolicyMaker, PolicyMaker } from './policy.js';
export { size, type SizeOptions, type SizeProgress } from './size/size.js';
export type { NetworkSizing, Sizing } from './size/sizing.js';
export type { SweepAxes, SweepAxis, SweepValue } from './sweep/axes.js';
export type { Outcome } from './sweep/contenders.js';
export { isSweepShard, mergeSweeps, type SweepShard } from './sweep/merge.js';
export { planSweep, type NetworkSweepSettings, type SweepPlan, type SweepSettings } from './sweep/plan.js';
export { summarizeSweep, type DrawOutcomes, type Sweep, type SweepRow } from './sweep/summary.js';
export { sweep, type NetworkSweepOptions, type SweepOptions, type SweepProgress } from './sweep/sweep.js';
