import type { NetworkSchedule } from '@coopmac/model';
import type { Physics } from '@coopmac/model/internal';
import { layoutOf, type Layout, type Point } from './layout/layout.js';
import { pathOn } from './pricing/start.js';
import type { Columns } from './program/columns.js';
import type { Path } from './program/path.js';
import { planOf, scheduleFrom } from './schedule/plan.js';
import { TUNING } from './tuning.js';

export type { Point };

/** What {@link bestMix} aims at. */
export interface MixOptions {
  readonly energyCost: number;
  /** The share of the best mix's worth that may be missed. */
  readonly gap: number;
  outOfTime(): boolean;
}

/**
 * Solves the program on the path's present columns far past the gap, which leaves what does not pay as specks. Returns
 * its plan without those.
 */
export function tidyPlan(
  layout: Layout,
  path: Path,
  options: Omit<MixOptions, 'energyCost'>,
  steps = TUNING.polishSteps,
): Columns {
  const allowed = (): number => options.gap * path.columns.turnover();
  for (let step = 0; step < steps && !options.outOfTime(); step++) {
    const goal = TUNING.polish * allowed();
    if (path.gap <= goal || !path.step(goal / 2)) break;
  }
  return planOf(layout, path, {
    spare: TUNING.specks * allowed(),
    closeness: TUNING.closeness * Math.sqrt(options.gap),
  });
}

/**
 * The best schedule that mixes these points, the modes without a setting, and transfer, with no further pricing. It is
 * feasible whatever ends the work, and has no prices.
 */
export function bestMix(physics: Physics, points: Iterable<Point>, options: MixOptions): NetworkSchedule {
  const layout = layoutOf(physics, options.energyCost);
  const path = pathOn(layout, points);
  const tidy = tidyPlan(layout, path, options, TUNING.mixSteps);
  const isGood = tidy.objective() >= path.columns.objective() - options.gap * path.columns.turnover();
  const plain = isGood ? tidy : planOf(layout, path);
  return scheduleFrom(layout, plain.objective() > tidy.objective() ? plain : tidy);
}
