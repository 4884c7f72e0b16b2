// The bound is convex in the prices, and the best prices change only where a store is empty or full. So the search that
// maximises z can also minimise the bound, over one price for each run of entries between such places.

import { bfgs, limitedMemoryBfgs, type Evaluation, type SubproblemLimits } from '@coopmac/decomp';
import { CHEAPEST, type PriceBound, type PricedStore } from './price-bound.js';
import { TUNING } from './tuning.js';

/** Entries `start` to `end − 1` of a store, at one price. */
interface Run {
  readonly store: PricedStore;
  readonly start: number;
  readonly end: number;
  /** The price is `unit·r²` for energy and `unit·cos²r` for data, so that every r is allowed. */
  readonly unit: number;
}

const { search } = TUNING;

/** The ends of a store's runs: where its price changes, and between each two where the response breaks its limits most. */
function runEnds({ from, arrivals, room, price, use, fillsFrom }: PricedStore): number[] {
  const same = price.length > search.manyRuns ? search.nearlySame : search.same;
  const ends: number[] = [];
  let [level, runPrice] = [0, price[from]];
  let [shortest, fullest] = [
    { breach: 0, end: 0 },
    { breach: 0, end: 0 },
  ];
  for (let i = from; i < price.length; i++) {
    level += arrivals[i] - use[i];
    const last = i + 1 === price.length;
    if (!last && arrivals[i + 1] === 0) continue;
    if (last || Math.abs(price[i + 1] - runPrice) > same * runPrice) {
      ends.push(...[shortest.end, fullest.end].filter((end) => end > 0).sort((a, b) => a - b), i + 1);
      shortest = fullest = { breach: 0, end: 0 };
      level = !last && price[i + 1] > runPrice ? room[i] : 0;
      runPrice = price[i + 1];
    } else {
      if (-level > shortest.breach) shortest = { breach: -level, end: i + 1 };
      if (i >= fillsFrom && level - room[i] > fullest.breach) fullest = { breach: level - room[i], end: i + 1 };
    }
  }
  return ends;
}

/** The slope of the bound in a run's price: what the store has for it, less what it takes. */
function surplus({ store, start, end }: Run): number {
  const { from, price, room, arrivals, use } = store;
  let sum = start > from && price[start] > price[start - 1] ? room[start - 1] : 0;
  if (end < price.length && price[end] > price[start]) sum -= room[end - 1];
  for (let i = start; i < end; i++) sum += arrivals[i] - use[i];
  return sum;
}

function startOf({ store, start, unit }: Run): number {
  const root = Math.sqrt(store.price[start] / unit);
  if (store.kind === 'energy') return Math.max(root, search.clear);
  return Math.min(Math.acos(Math.min(root, 1)), Math.PI / 2 - search.clear);
}

/** Lowers the bound over the runs that its last evaluation suggests, and leaves it at the best prices found. */
export function searchPrices(
  bound: PriceBound,
  durations: Float64Array,
  objective: number,
  limits: SubproblemLimits,
): void {
  const runs = bound.stores.flatMap((store) =>
    runEnds(store).map((end, index, ends): Run => {
      const start = index > 0 ? ends[index - 1] : store.from;
      const unit = store.kind === 'energy' ? Math.max(store.price[start], search.leastUnit * store.unit) : store.unit;
      return { store, start, end, unit };
    }),
  );
  if (runs.length === 0) return;

  function evaluate(point: ArrayLike<number>): Evaluation {
    runs.forEach(({ store, start, end, unit }, i) => {
      const price =
        store.kind === 'energy' ? unit * point[i] ** 2 + CHEAPEST * store.unit : unit * Math.cos(point[i]) ** 2;
      for (let entry = start; entry < end; entry++) store.price[entry] = price;
    });
    const value = -bound.evaluate();
    const supergradient = new Float64Array(runs.length);
    // Without a slope, the search ends.
    if (limits.outOfTime()) return { value, supergradient };
    runs.forEach((run, i) => {
      supergradient[i] =
        run.unit * surplus(run) * (run.store.kind === 'energy' ? -2 * point[i] : Math.sin(2 * point[i]));
    });
    return { value, supergradient };
  }

  // Each slot that sends adds about as much to the curvature in r.
  const lengths = Float64Array.from(runs, ({ start, end }) =>
    durations.subarray(start, end).reduce((sum, each) => sum + each),
  );
  const step = search.step * Math.min(1, Math.sqrt(objective / durations.reduce((sum, each) => sum + each)));
  const problem = {
    start: Float64Array.from(runs, startOf),
    scale: lengths.map((slots) => step / Math.sqrt(slots)),
    evaluate,
  };
  const optimizer = runs.length > search.manyRuns ? limitedMemoryBfgs : bfgs;
  evaluate(optimizer.maximize(problem, { tolerance: limits.tolerance, maxEvaluations: search.evaluations }).point);
}
