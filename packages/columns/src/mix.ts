import type { NetworkSchedule } from '@coopmac/model';
import type { Physics } from '@coopmac/model/internal';
import { layoutOf, type Point } from './layout/layout.js';
import { pathOn } from './pricing/start.js';
import { settle, type Goal } from './program/settle.js';
import { planOf, scheduleFrom } from './schedule/plan.js';
import { tidyPlan } from './schedule/tidy.js';
import { TUNING } from './tuning.js';

export type { Point };

/**
 * The best schedule that mixes these points, the modes without a setting, and transfer, with no further pricing. It is
 * feasible whatever ends the work, and has no prices.
 */
export function bestMix(
  physics: Physics,
  points: Iterable<Point>,
  goal: Goal & { energyCost: number },
): NetworkSchedule {
  const layout = layoutOf(physics, goal.energyCost);
  const path = pathOn(layout, points);
  settle(path, TUNING.finish * goal.gap, goal, TUNING.mixSteps);
  const plan = planOf(layout, path);
  const least = plan.objective() - (1 - TUNING.finish) * goal.gap * plan.turnover();
  return scheduleFrom(layout, tidyPlan(layout, path, goal, least) ?? plan);
}
