import { gainAt, type Scenario } from '@coopmac/model';
import type { Point } from './point.js';
import type { Chain } from './presolve.js';
import { STORES, type Store } from './stores.js';

// While the gains hold, the optimum changes only where a store is empty or full. So slots are merged into epochs that
// keep only the constraints at their ends, and an epoch is split wherever an even use of a store would break one inside.

/** Up to this many slots, one solve of them all is quicker than several of a few. */
const FEWEST_SLOTS = 24;
/** Past this share of the slots, more rounds of splitting cost more than solving slot by slot. */
const MOST_EPOCHS = 1 / 3;
/** A smaller violation, as a share of the epoch's use of the store, is rounding. */
const NEGLIGIBLE = 1e-12;

const everySlot = (slots: number): number[] => Array.from({ length: slots + 1 }, (_, slot) => slot);

function worthMerging(starts: number[], slots: number): number[] {
  return slots <= FEWEST_SLOTS || starts.length > MOST_EPOCHS * slots ? everySlot(slots) : starts;
}

/** The first slot of each epoch, and then the number of slots, for the longest epochs that presolve allows. */
export function firstEpochs(scenario: Scenario, stores: readonly Store[]): number[] {
  const { slots, users } = scenario;
  const cuts = new Set([0, slots, ...stores.map((store) => store.opens)]);
  const gains = users.flatMap((user) =>
    scenario.scheme === 'cooperative' ? [user.receiverGain, user.partnerGain] : [user.receiverGain],
  );
  for (const gain of gains) {
    if (typeof gain === 'number') continue;
    for (let slot = 1; slot < slots && cuts.size <= MOST_EPOCHS * slots + 1; slot++) {
      if (gainAt(gain, slot) !== gainAt(gain, slot - 1)) cuts.add(slot);
    }
  }
  return worthMerging(
    [...cuts].sort((a, b) => a - b),
    slots,
  );
}

/** Adds the slots before which an even use of the store through epoch i leaves it emptiest and fullest, if too much so. */
function findCuts(chain: Chain, point: Point, store: Store, index: number, i: number, cuts: number[]): void {
  const { arrivals, capacity } = store;
  const start = chain.starts[i];
  const end = chain.starts[i + 1];
  if (arrivals.length === 0 || start < store.opens) return;
  const at = STORES * i + index;
  const before = i > 0 ? point.level[at - STORES] : 0;
  const used = before + chain.arrival[at] - point.level[at];
  const use = used / (end - start);
  let lowest = -NEGLIGIBLE * Math.abs(used);
  let highest = capacity - lowest;
  let emptiest = 0;
  let fullest = 0;
  let level = before;
  for (let slot = start + 1; slot < end; slot++) {
    level += arrivals[slot - 1] - use;
    if (level < lowest) {
      lowest = level;
      emptiest = slot;
    }
    if (level + arrivals[slot] > highest) {
      highest = level + arrivals[slot];
      fullest = slot;
    }
  }
  if (emptiest > 0) cuts.push(emptiest);
  if (fullest > 0) cuts.push(fullest);
}

/** Finer epochs, or `undefined` where the point breaks no constraint inside any epoch. */
export function splitEpochs(chain: Chain, point: Point, stores: readonly Store[]): number[] | undefined {
  const slots = chain.starts[chain.epochs];
  if (chain.epochs === slots) return undefined;
  const cuts: number[] = [];
  for (let index = 0; index < STORES; index++) {
    for (let i = 0; i < chain.epochs; i++) findCuts(chain, point, stores[index], index, i, cuts);
  }
  if (cuts.length === 0) return undefined;
  return worthMerging([...new Set(Int32Array.from([...chain.starts, ...cuts]).sort())], slots);
}
