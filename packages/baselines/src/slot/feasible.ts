import type { Scenario } from '@coopmac/model';
import { grant } from './cuts.js';
import type { Levels, SlotPlan } from './plan.js';
import { withoutSparePower } from './rates.js';

/**
 * One slot of a solver's schedule, fit to be asked for. That is feasible only to rounding of its totals, and may spend
 * energy that has no worth to it. So it is trimmed to what is there, and keeps the power that its bits do not need.
 */
export function feasiblePlan(scenario: Scenario, slot: number, held: Levels, plan: SlotPlan): SlotPlan {
  const { phases, passed } = grant(scenario, slot, held, plan);
  return { phases: phases.map((phase) => withoutSparePower(scenario, slot, phase)), passed };
}
