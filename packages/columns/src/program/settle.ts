import { TUNING } from '../tuning.js';
import type { Path } from './path.js';

/** How exact a schedule must be, and when to give up. */
export interface Goal {
  /** The share of the best schedule's worth that may be missed. */
  readonly gap: number;
  outOfTime(): boolean;
}

/** Steps on the path's present columns until its gap is this share of the objective, and the rows hold. */
export function settle(path: Path, share: number, goal: Goal, steps: number = TUNING.settleSteps): void {
  for (let step = 0; step < steps && !goal.outOfTime(); step++) {
    const size = path.columns.turnover();
    if (path.gap <= share * size && path.unmet() <= TUNING.unmet * Math.max(share, goal.gap) * size) return;
    if (!path.step(TUNING.aim * share * size)) return;
  }
}
