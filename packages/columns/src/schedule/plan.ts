// From an iterate to a schedule that a person can read.
import type { ChannelPhase, NetworkSchedule } from '@coopmac/model';
import { scheduleOf } from '@coopmac/model/internal';
import type { Layout } from '../layout/layout.js';
import { livesOnTrace } from '../layout/spread.js';
import { Writer } from '../layout/writer.js';
import { Columns, NO_SETTING, PASSED, SLACK, type Setting } from '../program/columns.js';
import type { Path } from '../program/path.js';
import { cutBack } from './cut-back.js';

/**
 * Whether a column gains something or adds to a store. One that lives on a trace does not count: it would be cut to
 * nothing, and with it all that it was merged with.
 */
function isOfUse(layout: Layout, columns: Columns, j: number): boolean {
  const { kind, gain, start, value } = columns;
  let isUseful = gain[j] > 0;
  for (let e = start[j]; !isUseful && e < start[j + 1]; e++) isUseful = value[e] < 0;
  return isUseful && kind[j] !== SLACK && !livesOnTrace(layout, columns, j);
}

/** Whether some column gains anything by more than a trace. */
export function hasGain(layout: Layout, columns: Columns): boolean {
  for (let j = 0; j < columns.count; j++) if (columns.gain[j] > 0 && isOfUse(layout, columns, j)) return true;
  return false;
}

/** Whether two settings differ by at most this share in each number. */
const areClose = (one: Setting, other: Setting, share: number): boolean =>
  one.length === other.length && one.every((value, at) => Math.abs(value - other[at]) <= share * (value + other[at]));

/** Where both users pass energy in a slot, one passing less leaves neither worse off. */
function passOneWay({ physics }: Layout, { first, kind, x }: Columns, slot: number): void {
  const kinds = kind.subarray(first[slot], first[slot + 1]);
  const [i, j] = [0, 1].map((user) => first[slot] + kinds.indexOf(PASSED - user));
  if (i < first[slot] || j < first[slot]) return;
  const [alpha1 = 0, alpha2 = 0] = physics.network.users.map(({ transferEfficiency }) => transferEfficiency);
  [x[i], x[j]] = [Math.max(x[i] - x[j] / alpha1, 0), Math.max(x[j] - x[i] / alpha2, 0)];
}

/**
 * The points and transfers of the iterate. The points of a built-in mode are merged, which loses nothing, and those of a
 * user's own where they differ by at most the share `closeness`.
 */
function mergedColumns(layout: Layout, path: Path, closeness: number): Columns {
  const { slots } = layout.program;
  const { modes } = layout.physics;
  const { columns } = path;
  const { first, kind, x, setting } = columns;
  const writer = new Writer(layout);
  const merged = new Columns(slots, 2 * slots, 8 * slots);
  const left: number[] = [];
  for (let slot = 0; slot < slots; slot++) {
    left.length = 0;
    for (let j = first[slot]; j < first[slot + 1]; j++) {
      if (isOfUse(layout, columns, j)) left.push(j);
    }
    if (left.length > 1) left.sort((a, b) => x[b] - x[a]);
    for (let at = 0; at < left.length; at++) {
      const j = left[at];
      if (j < 0) continue;
      let share = x[j];
      let mean: number[] | undefined;
      for (let later = at + 1; later < left.length; later++) {
        const i = left[later];
        if (i < 0 || kind[i] !== kind[j]) continue;
        if (!modes[kind[j]].isBuiltIn && !areClose(setting[j], setting[i], closeness)) continue;
        share += x[i];
        mean = (mean ?? setting[j]).map((value, place) => value + (x[i] / share) * (setting[i][place] - value));
        left[later] = -1;
      }
      const made =
        kind[j] >= 0
          ? writer.point(merged, slot, kind[j], mean ?? setting[j])
          : writer.transfer(merged, slot, PASSED - kind[j]);
      merged.x[made] = share;
    }
    merged.endSlot(slot);
    if (layout.places.passing >= 0) passOneWay(layout, merged, slot);
  }
  return merged;
}

/** Feasible points and transfers near the iterate. */
export function planOf(layout: Layout, path: Path, closeness = 0): Columns {
  const plan = mergedColumns(layout, path, closeness);
  if (layout.hasInflow) {
    const planned = new Float64Array(path.prices.length);
    layout.program.carries.row.forEach((n, i) => (planned[n] = path.levels.level[i]));
    if (cutBack(layout, plan, planned)) return plan;
  }
  cutBack(layout, plan);
  return plan;
}

/** A plan as a schedule without prices. A mode has as many phases as it has points in any one slot. */
export function scheduleFrom({ physics, places }: Layout, { first, kind, x, setting }: Columns): NetworkSchedule {
  const { slots, users } = physics.network;
  const passed = users.map(() => (places.passing < 0 ? {} : { passedEnergy: new Float64Array(slots) }));
  const byMode = new Map<number, { share: Float64Array; setting: Setting[] }[]>();
  for (let slot = 0; slot < slots; slot++) {
    for (let j = first[slot]; j < first[slot + 1]; j++) {
      const joules = kind[j] <= PASSED ? passed[PASSED - kind[j]].passedEnergy : undefined;
      if (joules) joules[slot] = x[j];
      if (joules || !(x[j] > 0)) continue;
      let entries = byMode.get(kind[j]);
      if (!entries) byMode.set(kind[j], (entries = []));
      let entry = entries.find(({ share }) => share[slot] === 0);
      if (!entry)
        entries.push((entry = { share: new Float64Array(slots), setting: new Array<Setting>(slots).fill(NO_SETTING) }));
      entry.share[slot] = x[j];
      entry.setting[slot] = setting[j];
    }
  }
  const phases = [...byMode]
    .sort(([one], [other]) => one - other)
    .flatMap(([mode, entries]) => entries.map((entry): ChannelPhase => ({ mode: physics.modes[mode].name, ...entry })));
  return scheduleOf(physics, phases, passed);
}
