import type { Chain } from '../problem/presolve.js';
import type { Point } from './point.js';
import { definiteStep } from './step.js';

/** Makes each level and its headroom add up to the room again. */
function fitLevels({ supply: { room } }: Chain, { level, headroom }: Point): void {
  for (let at = 0; at < headroom.length; at++) {
    if (headroom[at] === 0) continue;
    const toFit = room[at] / (level[at] + headroom[at]);
    level[at] *= toFit;
    headroom[at] *= toFit;
  }
}

/** Moves values by a step that stays inside the boundary. */
export function move(values: Float64Array, changes: Float64Array, step: number): void {
  for (let at = 0; at < values.length; at++) values[at] += step * changes[at];
}

function movePositive(values: Float64Array, changes: Float64Array, count: number, step: number): void {
  const kept = 1 - step;
  for (let at = 0; at < count; at++) {
    const moved = values[at] + step * changes[at];
    values[at] = 2 * moved < kept * values[at] ? kept * values[at] : moved;
  }
}

function moveDefinite(values: Float64Array, changes: Float64Array, step: number): void {
  const wanted = (2 * step) / (1 + step);
  for (let at = 0; at < values.length; at += 3) {
    const boundary = definiteStep(values, changes, at, wanted);
    const taken = boundary < wanted ? step * boundary : step;
    values[at] += taken * changes[at];
    values[at + 1] += taken * changes[at + 1];
    values[at + 2] += taken * changes[at + 2];
  }
}

/**
 * Moves the point by a step that may cross the boundary, and holds back the few variables that would get near. That leaves
 * residuals of the size of their products, which the next steps remove like any other. Otherwise the worst of many epochs
 * would set the step, and a longer horizon would need more iterations. A variable that is held back falls as the products
 * do on average. If it fell further, each short step would leave it nearer to the boundary and make the next one shorter.
 */
export function overshoot(chain: Chain, point: Point, change: Point, step: number): void {
  movePositive(point.all, change.all, 2 * point.pairs, step);
  moveDefinite(point.Q, change.Q, step);
  moveDefinite(point.Z, change.Z, step);
  move(point.price, change.price, step);
  fitLevels(chain, point);
}
