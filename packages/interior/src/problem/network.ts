import type { Phases } from './phases.js';
import type { Problem } from './problem.js';
import { QUEUE, STORES } from './stores.js';
import type { Supply } from './supply.js';

// Each store in each epoch is a node with a price. Where storing loses energy, the radio draws from a second node, its
// bus, which the fresh harvest feeds and which charges or discharges the battery. The store at `at` is node `at`, and its
// bus is node `busOffset + at`. A flow takes one unit from a node and gives `gain` units to another.

/** The flows, in this order: passed to the partner, spilled, and then a charge and a discharge for each bus. */
export interface Network {
  readonly flows: number;
  readonly firstSpill: number;
  readonly firstCharge: number;
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly gain: Float64Array;
  /**
   * Energy could circle for ever between lossless flows. So each pays μ times this for a unit, which vanishes with μ and keeps
   * it within what it has reason to carry.
   */
  readonly toll: Float64Array;
  /** 0 where no battery has a bus, so that the radios draw from the stores' own nodes. */
  readonly busOffset: number;
}

/** Whether a radio can burn any amount for nothing, so that its battery needs no other way to spill. */
function canBurn({ peak, drawCost }: Problem, { firstPhase, draws }: Phases, i: number, k: number): boolean {
  if (k >= QUEUE || peak[k] < Infinity || drawCost[k] > 0) return false;
  for (let j = firstPhase[i]; j < firstPhase[i + 1]; j++) if (draws[2 * j + k] > 0) return true;
  return false;
}

export function networkOf(problem: Problem, { room, reach, arrival, fresh }: Supply, phases: Phases): Network {
  const { stores, passGain, workspace } = problem;
  const epochs = room.length / STORES;
  const passes: number[] = [];
  const spills: number[] = [];
  const buses: number[] = [];
  for (let i = 0; i < epochs; i++) {
    for (let store = 0; store < STORES; store++) {
      const at = STORES * i + store;
      if (reach[at] === 0) continue;
      if (room[at] < Infinity && !canBurn(problem, phases, i, store)) spills.push(at);
      if (store >= QUEUE) continue;
      // The partner's battery is at `at ^ 1`.
      if (passGain[store] > 0) passes.push(at);
      const receives = passGain[1 - store] > 0 && reach[at ^ 1] > 0;
      if (stores[store].efficiency < 1 && (fresh[at] !== 0 || receives)) buses.push(at);
    }
  }

  const firstSpill = passes.length;
  const firstCharge = firstSpill + spills.length;
  const flows = firstCharge + 2 * buses.length;
  const busOffset = buses.length > 0 ? room.length : 0;
  const from = workspace.indexes(flows);
  const to = workspace.indexes(flows);
  const gain = workspace.numbers(flows);
  const toll = workspace.numbers(flows);
  let count = 0;
  const connect = (source: number, target: number, share: number): void => {
    from[count] = source;
    to[count] = target;
    // Staying alive can force far more through a bus than is left to spare.
    const at = source < busOffset ? source : source - busOffset;
    const forced = count < firstCharge ? 0 : Math.max(-arrival[at] / stores[at & 1].efficiency, -fresh[at], 0);
    toll[count] = 1 / (reach[at] + forced);
    gain[count++] = share;
  };
  for (const at of passes) connect(busOffset + at, busOffset + (at ^ 1), passGain[at & 1]);
  for (const at of spills) connect(at, at, 0);
  for (const at of buses) {
    connect(busOffset + at, at, stores[at & 1].efficiency);
    connect(at, busOffset + at, 1);
  }
  return { flows, firstSpill, firstCharge, from, to, gain, toll, busOffset };
}
