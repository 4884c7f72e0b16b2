import type { Chain } from '../problem/presolve.js';
import type { Point } from './point.js';
import { definiteStep } from './step.js';

const LEAST_KEPT = 0.2;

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

function movePositive(values: Float64Array, changes: Float64Array, count: number, step: number, kept: number): void {
  const tooLittle = (1 - step) / 2;
  for (let at = 0; at < count; at++) {
    const moved = values[at] + step * changes[at];
    values[at] = moved < tooLittle * values[at] ? kept * values[at] : moved;
  }
}

function moveDefinite(values: Float64Array, changes: Float64Array, step: number, kept: number): void {
  const wanted = (2 * step) / (1 + step);
  for (let at = 0; at < values.length; at += 3) {
    const boundary = definiteStep(values, changes, at, wanted);
    const taken = boundary < wanted ? (1 - kept) * boundary : step;
    values[at] += taken * changes[at];
    values[at + 1] += taken * changes[at + 1];
    values[at + 2] += taken * changes[at + 2];
  }
}

/**
 * Moves the point by a step that may cross the boundary, and holds back the few variables that would. That leaves
 * residuals of the size of their products, which the next steps remove like any other. Otherwise the worst of many epochs
 * would set the step, and a longer horizon would need more iterations. A variable that is held back falls as the products
 * do on average. If it fell further, each short step would leave it nearer to the boundary and make the next one shorter.
 */
export function overshoot(chain: Chain, point: Point, change: Point, step: number): void {
  const kept = Math.max(1 - step, LEAST_KEPT);
  movePositive(point.all, change.all, 2 * point.pairs, step, kept);
  moveDefinite(point.Q, change.Q, step, kept);
  moveDefinite(point.Z, change.Z, step, kept);
  move(point.price, change.price, step);
  fitLevels(chain, point);
}

/**
 * A beam whose Q and Z are both nearly singular cannot turn: any step soon leaves the cone. Where their lesser product is
 * below `least`, this adds to Q as much of Z's inverse as makes that up.
 */
export function loosenBeams({ Q, Z, time }: Point, least: number): void {
  for (let j = 0, at = 0; j < time.length; j++, at += 3) {
    const q1 = Q[at];
    const q2 = Q[at + 1];
    const q12 = Q[at + 2];
    const z1 = Z[at];
    const z2 = Z[at + 1];
    const z12 = Z[at + 2];
    const detQ = q1 * q2 - q12 * q12;
    const detZ = z1 * z2 - z12 * z12;
    const wanted = least / time[j];
    if (!(detQ * detZ < wanted * (q1 * z1 + q2 * z2 + 2 * q12 * z12))) continue;
    Q[at] += (wanted * z2) / detZ;
    Q[at + 1] += (wanted * z1) / detZ;
    Q[at + 2] -= (wanted * z12) / detZ;
  }
}
