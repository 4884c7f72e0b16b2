import type { Point } from '../path/point.js';
import type { Chain } from './presolve.js';
import { hasTransfer, type Problem } from './problem.js';
import { STORES, type Store } from './stores.js';
import { findBends } from './taut-string.js';
import { TUNING } from '../tuning.js';

// While the gains hold, the optimum changes only where a store is empty or full. So slots are merged into epochs that
// keep only the constraints at their ends, and an epoch is split wherever an even use of a store would break one inside.

const { FEWEST_SLOTS, MOST_EPOCHS, ROUNDING, NEAR } = TUNING.problem;

function fadingGains({ scenario: { users, scheme } }: Problem): (readonly number[])[] {
  const overhears = scheme === 'cooperative' || scheme === 'adaptive';
  const gains = [users[0].receiverGain, users[1].receiverGain];
  if (overhears) gains.push(users[0].partnerGain, users[1].partnerGain);
  return gains.filter((gain) => typeof gain !== 'number');
}

function changesAt(gains: readonly (readonly number[])[], slot: number): boolean {
  for (const gain of gains) if (gain[slot] !== gain[slot - 1]) return true;
  return false;
}

/** Whether an epoch that began at `start` must end before this slot for the store's constraints to hold inside it. */
function interrupts({ arrivals, fresh, room, leakage }: Store, start: number, slot: number): boolean {
  if (arrivals.length === 0) return false;
  if (leakage > 0 || arrivals[slot] !== 0 || (fresh.length > 0 && (fresh[slot - 1] !== 0 || fresh[slot] !== 0)))
    return true;
  return room.length > 0 && room[slot - 1] * (1 + ROUNDING) < (start > 0 ? room[start - 1] : 0) + arrivals[start];
}

/** The first slot of each epoch and then the number of slots, and whether no constraint is left out. */
export interface Epochs {
  readonly starts: readonly number[];
  readonly exact: boolean;
}

/** Epochs that never need splitting: inside one, nothing arrives, leaks or changes. */
export function exactEpochs(problem: Problem): Epochs {
  const { slots } = problem.scenario;
  const gains = fadingGains(problem);
  const starts = [0];
  for (let slot = 1, start = 0; slot < slots; slot++) {
    let ends = changesAt(gains, slot);
    for (let store = 0; store < STORES && !ends; store++) ends = interrupts(problem.stores[store], start, slot);
    if (ends) starts.push((start = slot));
  }
  starts.push(slots);
  return { starts, exact: true };
}

/** The epochs that begin at these slots, unless they are so many that the exact ones are quicker. */
export function epochsAt(problem: Problem, cuts: readonly number[]): Epochs {
  const starts: number[] = [];
  for (const slot of Int32Array.from(cuts).sort()) if (slot !== starts.at(-1)) starts.push(slot);
  return starts.length > MOST_EPOCHS * problem.scenario.slots ? exactEpochs(problem) : { starts, exact: false };
}

/** Whether each store only adds up what enters and leaves it, so that an epoch may span arrivals. */
const addsUp = (problem: Problem): boolean =>
  !hasTransfer(problem) && problem.stores.every(({ leakage, fresh }) => leakage === 0 && fresh.length === 0);

/** The slots at which the most even use of each store changes, if all that arrives is used. */
function evenUseBends({ scenario: { durations, slots }, stores }: Problem): number[] {
  const bends: number[] = [];
  for (const store of stores) {
    if (store.opens >= store.arrivals.length) continue;
    findBends({ store, durations, start: store.opens, end: slots, before: 0, used: undefined }, bends);
  }
  return bends;
}

/** The epochs of the first round. They begin where they must, and at the slots of `guess`, or else where use may change. */
export function firstEpochs(problem: Problem, guess = evenUseBends): Epochs {
  const { slots } = problem.scenario;
  if (slots <= FEWEST_SLOTS || !addsUp(problem)) return exactEpochs(problem);
  const gains = fadingGains(problem);
  const cuts = [0, slots, ...problem.stores.map((store) => store.opens)];
  if (gains.length > 0) for (let slot = 1; slot < slots; slot++) if (changesAt(gains, slot)) cuts.push(slot);
  return cuts.length > MOST_EPOCHS * slots ? exactEpochs(problem) : epochsAt(problem, cuts.concat(guess(problem)));
}

/** Looks at an even use of one store through epoch i, and adds the slots where it should be cut to `broken` or `near`. */
function inspect(chain: Chain, point: Point, index: number, i: number, broken: number[], near: number[]): void {
  const { scenario, stores } = chain.problem;
  const { durations } = scenario;
  const store = stores[index];
  const { arrivals, room, unit } = store;
  const limited = room.length > 0;
  const start = chain.starts[i];
  const end = chain.starts[i + 1];
  const at = STORES * i + index;
  const before = i > 0 ? point.level[at - STORES] * unit : 0;
  const used = Math.max(before + (chain.supply.arrival[at] - point.level[at]) * unit, 0);
  const use = used / chain.length[i];
  const perSecond = use / scenario.slotDuration;
  let lowest = NEAR * use;
  let tightest = lowest;
  let emptiest = 0;
  let fullest = 0;
  let level = before + arrivals[start];
  for (let slot = start + 1; slot < end; slot++) {
    level -= durations ? perSecond * durations[slot - 1] : use;
    if (level < lowest && arrivals[slot] > 0) {
      lowest = level;
      emptiest = slot;
    }
    if (limited && room[slot - 1] - level < tightest) {
      tightest = room[slot - 1] - level;
      fullest = slot;
    }
    level += arrivals[slot];
  }
  const runsOut = lowest < -ROUNDING * used;
  const spills = tightest < -ROUNDING * used;
  if (emptiest > 0) (runsOut ? broken : near).push(emptiest);
  if (fullest > 0) (spills ? broken : near).push(fullest);
  // The store's own best use shows the cuts that would otherwise take a round each to find.
  if (runsOut || spills) findBends({ store, durations, start, end, before, used }, near);
}

/** The slots at which to begin finer epochs, or `undefined` where the point breaks no constraint inside an epoch. */
export function findCuts(chain: Chain, point: Point): number[] | undefined {
  const { problem, starts } = chain;
  if (chain.exact) return undefined;
  const broken: number[] = [];
  const near: number[] = [];
  problem.stores.forEach((store, index) => {
    if (store.arrivals.length === 0) return;
    for (let i = 0; i < chain.epochs; i++) {
      if (starts[i + 1] - starts[i] > 1 && starts[i] >= store.opens) inspect(chain, point, index, i, broken, near);
    }
  });
  return broken.length > 0 ? starts.concat(broken, near) : undefined;
}
