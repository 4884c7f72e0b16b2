// The best mix of given points, as a schedule that a person can read.
import type { NetworkSchedule } from '@coopmac/model';
import type { Physics } from '@coopmac/model/internal';
import { layoutOf, type Layout, type Point } from './layout/layout.js';
import { pathOn } from './pricing/start.js';
import type { Columns } from './program/columns.js';
import type { Path } from './program/path.js';
import { planOf, scheduleFrom } from './schedule/plan.js';
import { chargeForTies, isCrowded, pointsOf } from './schedule/ties.js';
import { TUNING } from './tuning.js';

export type { Point };

/** How exact a mix must be, and when to give up. */
export interface Goal {
  /** The share of the best mix's worth that may be missed. */
  readonly gap: number;
  outOfTime(): boolean;
}

/** Steps on the path's present columns until its gap is this share of the objective, or for at most so many steps. */
function settle(path: Path, share: number, steps: number, goal: Goal): void {
  for (let step = 0; step < steps && !goal.outOfTime(); step++) {
    const gap = share * path.columns.turnover();
    if (path.gap <= gap || !path.step(gap / 2)) return;
  }
}

/**
 * Plans without specks that are worth at least `least`, the plainest first. It solves the path's program far past the
 * gap, which leaves what does not pay as specks.
 */
export function tidyPlans(layout: Layout, path: Path, goal: Goal, least: number): Columns[] {
  settle(path, TUNING.polish * goal.gap, TUNING.polishSteps, goal);
  const turnover = path.columns.turnover();
  const spare = Math.min(TUNING.specks * goal.gap * turnover, (path.columns.objective() - least) / 2);
  const tidyOf = (from: Path): Columns | undefined => {
    const closenesses = layout.physics.modes.every(({ isBuiltIn }) => isBuiltIn) ? [0] : TUNING.closenesses;
    for (const closeness of closenesses) {
      const plan = planOf(layout, from, { spare, closeness });
      if (plan.objective() >= least) return plan;
    }
    return undefined;
  };
  const tidy = tidyOf(path);
  if (!tidy || !isCrowded(layout, tidy) || goal.outOfTime()) return tidy ? [tidy] : [];

  const second = pathOn(
    layout,
    pointsOf(path.columns, () => true),
  );
  const gains = second.columns.gain.slice();
  const charge = TUNING.tieCharge * Math.sqrt(goal.gap);
  chargeForTies(layout, second.columns, tidy, charge * turnover);
  settle(second, TUNING.tiePolish * charge * goal.gap, TUNING.mixSteps, goal);
  second.columns.gain.set(gains);
  const plain = tidyOf(second);
  return plain ? [plain, tidy] : [tidy];
}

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
  settle(path, TUNING.polish * goal.gap, TUNING.mixSteps, goal);
  const plan = planOf(layout, path);
  const least = plan.objective() - 2 * TUNING.specks * goal.gap * plan.turnover();
  return scheduleFrom(layout, tidyPlans(layout, path, goal, least).at(0) ?? plan);
}
