import type { Pair, Scenario } from '@coopmac/model';
import type { Action } from '../policy.js';
import { grant } from '../simulator/cuts.js';
import { toActions, type Levels, type SlotPlan } from '../slot/plan.js';
import { withoutSparePower } from '../slot/rates.js';

/**
 * The actions for one slot of a solver's schedule. That is feasible only to rounding of its totals, and may spend
 * energy that has no worth to it. So it is trimmed to what is there, and keeps the power that its bits do not need.
 */
export function carryOut(scenario: Scenario, slot: number, held: Levels, plan: SlotPlan): Pair<Action> {
  const { phases, passed } = grant(scenario, slot, held, plan);
  return toActions(scenario, { phases: phases.map((phase) => withoutSparePower(scenario, slot, phase)), passed });
}
