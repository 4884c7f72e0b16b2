export {
  leastEnergy,
  type LeastEnergy,
  type LeastEnergyOptions,
  type LeastEnergyProgress,
} from './energy/least-energy.js';
export { fair, type Fairness, type FairOptions, type FairProgress } from './fair/fair.js';
export type { FairRule } from './fair/master.js';
export type { Delivery, Goal, GoalOptions } from './goal.js';
export { size, type SizeOptions, type SizeProgress, type Sizing } from './size/size.js';
export type { Contender, Outcome, PolicyMaker } from './sweep/contenders.js';
export { isSweepShard, mergeSweeps, type SweepShard } from './sweep/merge.js';
export { planSweep, type SweepAxes, type SweepPlan, type SweepSettings, type SweepValue } from './sweep/plan.js';
export { summarizeSweep, type DrawOutcomes, type Sweep, type SweepRow } from './sweep/summary.js';
export { sweep, type SweepOptions, type SweepProgress } from './sweep/sweep.js';
