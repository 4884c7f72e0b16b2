// An interior point has a little of every column. This takes out those that the optimum has none of, and gives what they
// used to the others, so that next to nothing is lost.
import type { Layout } from '../layout/layout.js';
import { SLACK, type Columns } from '../program/columns.js';
import type { Path } from '../program/path.js';
import { settle, type Goal } from '../program/settle.js';
import { TUNING } from '../tuning.js';
import { planOf } from './plan.js';
import { chargeForTies, isCrowded } from './ties.js';

/** The path's gap, as a share of its objective. */
const gapOf = (path: Path): number => path.gap / path.columns.turnover();

/** The path's columns without the points and transfers that move little, and that are on their way to 0. */
function withoutSpecks(path: Path): Columns {
  const { columns, prices, program } = path;
  const { kind, gain, x, start, row, value } = columns;
  const outlook = path.outlook();
  const little = (TUNING.speck * columns.turnover()) / program.slots;
  return columns.filter((j) => {
    if (kind[j] === SLACK || !(outlook[j] < 1 / 2)) return true;
    let moved = Math.abs(gain[j]);
    for (let e = start[j]; e < start[j + 1]; e++) moved += Math.abs(value[e] * prices[row[e]]);
    return moved * x[j] >= little;
  });
}

/** Prunes the path. Returns its plan, with points merged as far as leaves it worth `least`. */
function prunedPlan(layout: Layout, path: Path, goal: Goal, least: number): Columns | undefined {
  path.columns = withoutSpecks(path);
  settle(path, 2 * gapOf(path), goal);
  for (const closeness of layout.physics.modes.every(({ isBuiltIn }) => isBuiltIn) ? [0] : TUNING.closenesses) {
    const plan = planOf(layout, path, closeness);
    if (plan.objective() >= least) return plan;
  }
  return undefined;
}

/** The same, and where that plan is crowded, again with its ties broken. */
function plainPlan(layout: Layout, path: Path, goal: Goal, least: number): Columns | undefined {
  const plan = prunedPlan(layout, path, goal, least);
  if (!plan || !isCrowded(layout, plan) || goal.outOfTime()) return plan;
  const gap = TUNING.tieGap * gapOf(path);
  path.gap += chargeForTies(layout, path.columns, plan, TUNING.tieCharge * Math.sqrt(goal.gap) * plan.turnover());
  settle(path, gap, goal, TUNING.mixSteps);
  return prunedPlan(layout, path, goal, least) ?? plan;
}

/** A plan without specks that is worth at least `least`, if one is found. The path keeps its columns. */
export function tidyPlan(layout: Layout, path: Path, goal: Goal, least: number): Columns | undefined {
  for (let tries = 1; ; tries++) {
    const plan = path.detour(() => plainPlan(layout, path, goal, least));
    if (plan || tries >= TUNING.tidyTries || goal.outOfTime()) return plan;
    settle(path, gapOf(path) / 10, goal);
  }
}
