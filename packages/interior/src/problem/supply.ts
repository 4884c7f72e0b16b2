import { hasTransfer, type Problem } from './problem.js';
import { keptOver, QUEUE, STORES, type Store } from './stores.js';
import { TUNING } from '../tuning.js';

const { DRAINED } = TUNING.problem;

/** The stores of each epoch. All but `carry` have one entry for each of the four. */
export interface Supply {
  /** What enters the store, and the fresh harvest beside it. */
  readonly arrival: Float64Array;
  readonly fresh: Float64Array;
  /** The highest level after the epoch. 0 removes that level from the problem. */
  readonly room: Float64Array;
  /** The most that could be used in the epoch. 0 marks a store that can only be empty. */
  readonly reach: Float64Array;
  /** δ: the share of each battery's level that the next epoch gets. */
  readonly carry: Float64Array;
  /** Whether any room is finite. */
  readonly bounded: boolean;
}

function sumEpochs(
  series: readonly number[],
  unit: number,
  starts: readonly number[],
  sums: Float64Array,
  store: number,
): void {
  if (series.length === 0) return;
  for (let i = 0; i < starts.length - 1; i++) {
    const end = starts[i + 1];
    let sum = 0;
    for (let slot = starts[i]; slot < end; slot++) sum += series[slot];
    sums[STORES * i + store] = sum / unit;
  }
}

/** Records an epoch's room and returns the most that the store can hold after it. A limit out of reach is dropped. */
function limitLevel({ room, unit }: Store, lastSlot: number, most: number, rooms: Float64Array, at: number): number {
  const limit = room.length > 0 ? room[lastSlot] / unit : Infinity;
  if (most > 0) rooms[at] = limit < most ? limit : Infinity;
  return limit < most ? limit : most;
}

function reachBatteries(
  problem: Problem,
  starts: readonly number[],
  ends: readonly number[],
  supply: Omit<Supply, 'bounded'>,
): void {
  const { scenario, stores, passGain } = problem;
  const { arrival, fresh, room, reach, carry } = supply;
  const pooled = hasTransfer(problem);
  const held = [0, 0];
  // Joules in both batteries together. Without this cap, energy that may go either way would count twice in each epoch.
  let pool = 0;
  for (let i = 0; i < starts.length - 1; i++) {
    const lastSlot = ends[i] - 1;
    const first = STORES * i;
    const own1 = Math.max(held[0] + arrival[first] + fresh[first], 0);
    const own2 = Math.max(held[1] + arrival[first + 1] + fresh[first + 1], 0);
    for (let k = 0; k < 2; k++) pool += (arrival[first + k] + fresh[first + k]) * stores[k].unit;
    for (let k = 0; k < 2; k++) {
      const at = first + k;
      const received = passGain[1 - k] * (k === 0 ? own2 : own1);
      const stored = held[k] + arrival[at];
      const cap = pooled ? pool / stores[k].unit : Infinity;
      const { efficiency } = stores[k];
      const net = fresh[at] + received;
      const most = Math.max(Math.min(stored + (net > 0 ? efficiency * net : net), cap), 0);
      const drain = Math.max(-arrival[at], -fresh[at], 0);
      reach[at] = Math.max(Math.min(stored + net, most / efficiency, cap), DRAINED * drain);
      const level = limitLevel(stores[k], lastSlot, most, room, at);
      const kept = keptOver(scenario, stores[k], lastSlot, starts[i + 1]);
      carry[2 * i + k] = kept < 1 && kept * level < problem.leakedAway ? 0 : kept;
      held[k] = carry[2 * i + k] * level;
    }
    pool = Math.min(
      pool * Math.max(carry[2 * i], carry[2 * i + 1]),
      held[0] * stores[0].unit + held[1] * stores[1].unit,
    );
  }
}

/** Sums the arrivals of the epochs that begin at `starts`, and finds which stores can hold anything, and how much. */
export function supplyOf(problem: Problem, starts: readonly number[], ends: readonly number[]): Supply {
  const { stores, workspace } = problem;
  const epochs = starts.length - 1;
  const arrival = workspace.numbers(STORES * epochs);
  const fresh = workspace.numbers(STORES * epochs);
  const room = workspace.numbers(STORES * epochs);
  const reach = workspace.numbers(STORES * epochs);
  const carry = workspace.numbers(2 * epochs);
  for (let store = 0; store < STORES; store++) {
    sumEpochs(stores[store].arrivals, stores[store].unit, starts, arrival, store);
    sumEpochs(stores[store].fresh, stores[store].unit, starts, fresh, store);
  }
  reachBatteries(problem, starts, ends, { arrival, fresh, room, reach, carry });
  for (let queue = QUEUE; queue < STORES; queue++) {
    let held = 0;
    for (let i = 0; i < epochs; i++) {
      const at = STORES * i + queue;
      reach[at] = held + arrival[at];
      held = limitLevel(stores[queue], starts[i + 1] - 1, reach[at], room, at);
    }
  }
  let bounded = false;
  for (let at = 0; at < room.length && !bounded; at++) bounded = room[at] > 0 && room[at] < Infinity;
  return { arrival, fresh, room, reach, carry, bounded };
}
