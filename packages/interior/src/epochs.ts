import type { Scenario } from '@coopmac/model';
import type { Point } from './point.js';
import type { Chain } from './presolve.js';
import { clip, STORES, type Store } from './stores.js';
import { findBends } from './taut-string.js';

// While the gains hold, the optimum changes only where a store is empty or full. So slots are merged into epochs that
// keep only the constraints at their ends, and an epoch is split wherever an even use of a store would break one inside.
// Epochs are given by `starts`: the first slot of each, and then the number of slots.

/** Up to this many slots, one solve of them all is quicker than several of a few. */
const FEWEST_SLOTS = 24;
/** Past this many epochs for each slot, too. */
const MOST_EPOCHS = 0.2;
/** A smaller violation, as a share of the epoch's use of the store, is rounding. */
const ROUNDING = 1e-12;
/** A store this near to empty or full, in slots of its use, is likely to get there in the next round. */
const NEAR = 0.1;

function fadingGains({ users, scheme }: Scenario): (readonly number[])[] {
  const gains = users.flatMap((user) => [user.receiverGain, scheme === 'cooperative' ? user.partnerGain : 0]);
  return gains.filter((gain) => typeof gain !== 'number');
}

const changesAt = (gains: (readonly number[])[], slot: number): boolean =>
  gains.some((gain) => gain[slot] !== gain[slot - 1]);

function startsWhere(slots: number, isStart: (slot: number) => boolean): number[] {
  const starts = [0];
  for (let slot = 1; slot < slots; slot++) if (isStart(slot)) starts.push(slot);
  starts.push(slots);
  return starts;
}

/** Epochs that never need splitting: nothing arrives and no gain changes inside one. */
export function exactEpochs(scenario: Scenario, stores: readonly Store[]): number[] {
  const gains = fadingGains(scenario);
  const series = stores.map((store) => store.arrivals).filter((arrivals) => arrivals.length > 0);
  return startsWhere(scenario.slots, (slot) => changesAt(gains, slot) || series.some((arrivals) => arrivals[slot] > 0));
}

/** The epochs that begin at these slots, unless they are so many that the exact ones are quicker. */
export function epochsAt(scenario: Scenario, stores: readonly Store[], cuts: readonly number[]): number[] {
  const starts = [...new Set(Int32Array.from(cuts).sort())];
  return starts.length > MOST_EPOCHS * scenario.slots ? exactEpochs(scenario, stores) : starts;
}

/** The longest epochs that presolve allows. */
export function firstEpochs(scenario: Scenario, stores: readonly Store[]): number[] {
  if (scenario.slots <= FEWEST_SLOTS) return exactEpochs(scenario, stores);
  const gains = fadingGains(scenario);
  const starts = gains.length > 0 ? startsWhere(scenario.slots, (slot) => changesAt(gains, slot)) : [0, scenario.slots];
  return epochsAt(scenario, stores, [...starts, ...stores.map((store) => store.opens)]);
}

/** Looks at an even use of one store through epoch i, and adds the slots where it should be cut to `broken` or `near`. */
function inspect(
  chain: Chain,
  point: Point,
  store: Store,
  index: number,
  i: number,
  broken: number[],
  near: number[],
): void {
  const { arrivals, capacity, unit } = store;
  const start = chain.starts[i];
  const end = chain.starts[i + 1];
  const at = STORES * i + index;
  const before = i > 0 ? point.level[at - STORES] * unit : 0;
  const used = Math.max(before + (chain.arrival[at] - point.level[at]) * unit, 0);
  const use = used / (end - start);
  let lowest = NEAR * use;
  let highest = capacity - lowest;
  let emptiest = 0;
  let fullest = 0;
  let level = before + clip(arrivals[start], capacity);
  for (let slot = start + 1; slot < end; slot++) {
    level -= use;
    if (level < lowest && arrivals[slot] > 0) {
      lowest = level;
      emptiest = slot;
    }
    level += clip(arrivals[slot], capacity);
    if (level > highest && arrivals[slot] > 0) {
      highest = level;
      fullest = slot;
    }
  }
  const runsOut = lowest < -ROUNDING * used;
  const spills = highest > capacity + ROUNDING * used;
  if (emptiest > 0) (runsOut ? broken : near).push(emptiest);
  if (fullest > 0) (spills ? broken : near).push(fullest);
  // The store's own best use shows the cuts that would otherwise take a round each to find.
  if (runsOut || spills) findBends(store, start, end, before, used, near);
}

/** The slots at which to begin finer epochs, or `undefined` where the point breaks no constraint inside an epoch. */
export function findCuts(chain: Chain, point: Point, stores: readonly Store[]): number[] | undefined {
  const broken: number[] = [];
  const near: number[] = [];
  stores.forEach((store, index) => {
    if (store.arrivals.length === 0) return;
    for (let i = 0; i < chain.epochs; i++) {
      if (chain.length[i] > 1 && chain.starts[i] >= store.opens) inspect(chain, point, store, index, i, broken, near);
    }
  });
  return broken.length > 0 ? [...chain.starts, ...broken, ...near] : undefined;
}
