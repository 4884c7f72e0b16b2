// Where many schedules are equally good, an interior point method returns a mix of them all: every mode that ties is in
// every slot, and energy that is free is wasted. A slight charge picks a plain one.
import type { Layout } from '../layout/layout.js';
import { SLACK, type Columns } from '../program/columns.js';
import { TUNING } from '../tuning.js';

/** Whether a plan has many more phases than one for each slot, or with packets than one for each user that sends in it. */
export function isCrowded({ physics, program }: Layout, { first, kind, x }: Columns): boolean {
  const lastSlot = new Int32Array(physics.network.users.length).fill(-1);
  let [needed, others] = [0, 0];
  for (let slot = 0; slot < program.slots; slot++) {
    for (let j = first[slot]; j < first[slot + 1]; j++) {
      if (!(x[j] > 0)) continue;
      const sender = kind[j] < 0 ? -1 : (physics.modes[kind[j]].packets?.[0].user ?? 0);
      if (sender < 0 || lastSlot[sender] === slot) others++;
      else [lastSlot[sender], needed] = [slot, needed + 1];
    }
  }
  return others > TUNING.crowded * needed;
}

/** The joules that column j draws or passes. */
function joulesOf({ places }: Layout, { start, row, value }: Columns, j: number): number {
  let joules = 0;
  for (let e = start[j]; e < start[j + 1]; e++) {
    const place = row[e] % places.width;
    if (value[e] > 0 && (places.battery.includes(place) || places.loss.includes(place))) joules += value[e];
  }
  return joules;
}

/**
 * Lowers the gains by a charge that comes to `total` for the `plan`. It is for energy, and unless the radios send packets,
 * which read best when spread evenly, for time: at a rate that differs by slot and mode, so that no two tie. Returns
 * what that adds to Σ x·z.
 */
export function chargeForTies(layout: Layout, columns: Columns, plan: Columns, total: number): number {
  const { first, kind, gain, x, z } = columns;
  let [joules, shares, raised] = [0, 0, 0];
  for (let j = 0; j < plan.count; j++) {
    joules += plan.x[j] * joulesOf(layout, plan, j);
    if (plan.kind[j] >= 0) shares += plan.x[j];
  }
  for (let slot = 0; slot < layout.program.slots; slot++) {
    for (let j = first[slot]; j < first[slot + 1]; j++) {
      if (kind[j] === SLACK) continue;
      const isTimed = kind[j] >= 0 && !layout.physics.modes[kind[j]].packets;
      const rate = isTimed ? ((slot + 1) * (kind[j] + 1) * Math.SQRT2 + slot * slot * Math.PI) % 1 : 0;
      const charge = total * (rate / shares + joulesOf(layout, columns, j) / (joules || 1));
      gain[j] -= charge;
      z[j] += charge;
      raised += charge * x[j];
    }
  }
  return raised;
}
