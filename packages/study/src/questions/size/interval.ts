// A battery that can be too large. The optimum is concave in its capacity, and so is the bound that any prices give. So
// the values that meet a goal form an interval, and from one value inside it, each end is a threshold.
import { upperBound, type Network, type NetworkResult } from '@coopmac/model';
import {
  findThreshold,
  type NetworkChecked,
  type NetworkFamily,
  type NetworkThreshold,
  type Series,
} from '@coopmac/region';
import { findPeak, middleOf } from './peak.js';

/** The share of itself to which the upper end is placed. It is only a caution, and so is worth few solves. */
const UPPER_TOLERANCE = 1e-3;
/** Solves in search of a value that is enough: with bounds, without any, and for the best once none is. */
const TRIES = { guided: 60, blind: 15, closing: 4 };
/** The best of values that are all too little is sought to this share of its bits. */
const CLOSING_GAP = 1e-7;
/** A trial stays this share of the interval away from its ends, so that the interval shrinks. */
const INSET = 0.05;

/** On a logarithmic scale, this share of the greatest value stands for 0. */
const SMALLEST = 1e-6;

type Bound = (value: number) => number;

/** 1/2, 1/4, 3/4, 1/8, …: each fills the widest gap that those before it leave. */
const spread = (index: number): number => (index > 0 ? ((index % 2) + spread(Math.floor(index / 2))) / 2 : 0);

/** So far from `low` to `high`, on a logarithmic scale. */
function along(low: number, high: number, share: number): number {
  const from = low || SMALLEST * high;
  return from > 0 ? from * (high / from) ** share : 0;
}

/** Searches for any value that is enough. Without one, `ceiling` is what no value's optimum exceeds. */
function findInside(
  family: NetworkFamily,
  needed: number,
  series: Series,
  afterSolve: (sofar: NetworkThreshold) => void,
): NetworkThreshold {
  let { least: low, most: high } = family;
  /** The bounds of the solves at the two ends, and the most bits beyond those. */
  const ends: { low?: Bound; high?: Bound } = {};
  let outside = -Infinity;
  let found: NetworkThreshold | undefined;
  for (let [trial, tries, closing] = [family.first, 1, 0]; ; tries++) {
    const solved = { ...series.decide(family.at(trial), needed, found?.best.result), value: trial };
    if (solved.objective >= needed) return { value: trial, atLeast: family.least, ceiling: Infinity, best: solved };
    const best = found && found.best.objective > solved.objective ? found.best : solved;
    let ceiling = found?.ceiling ?? Infinity;

    if (solved.upperBound === null) trial = along(low, high, spread(tries));
    else {
      const latest: Bound = (value) => upperBound(family.at(value), solved.result.users) ?? Infinity;
      const bounds = [latest, ends.low, ends.high].filter((bound) => bound !== undefined);
      const peak = findPeak(
        (value) => Math.min(...bounds.map((bound) => bound(value))),
        low,
        high,
        ({ height, atMost }) =>
          (height >= needed || atMost < needed) &&
          atMost - height <= Math.max(height - solved.objective, CLOSING_GAP * height) / 10,
      );
      ceiling = Math.min(ceiling, Math.max(outside, peak.atMost));
      // The bound falls from its peak to the trial, and so goes on falling beyond it.
      if (peak.height > solved.upperBound) {
        outside = Math.max(outside, solved.upperBound);
        if (peak.at > trial) [low, ends.low] = [trial, latest];
        else [high, ends.high] = [trial, latest];
      }
      const inset = Math.min(Math.max(peak.at, along(low, high, INSET)), along(low, high, 1 - INSET));
      const isEnd = peak.at === family.least || peak.at === family.most;
      // One bound alone peaks at the far end, and says little of the way there.
      const next = isEnd && tries < 3 ? middleOf(low, high) : isEnd ? peak.at : inset;
      trial = next === trial ? NaN : next;
    }

    found = { value: null, atLeast: ceiling < needed ? family.most : family.least, ceiling, best };
    afterSolve(found);
    const isSettled =
      ceiling < needed && (best.objective >= (1 - CLOSING_GAP) * ceiling || closing++ === TRIES.closing);
    const isSpent = tries >= (solved.upperBound === null ? TRIES.blind : TRIES.guided);
    if (isSettled || isSpent || Number.isNaN(trial) || series.interruption()) return found;
  }
}

/** The lower end as a threshold, and the bracket of the upper one. */
export interface Interval extends NetworkThreshold {
  /** The greatest value that was found to be enough. */
  readonly largest?: number;
  /** More than this is proven too much. */
  readonly atMost?: number;
}

/** `findThreshold` for a family whose optimum is concave. The upper end is sought only where it is `wanted`. */
export function findInterval(
  family: NetworkFamily,
  goal: { readonly needed: number; readonly tolerance: number; readonly wantsUpperEnd: boolean },
  series: Series,
  afterSolve: (sofar: NetworkThreshold) => void,
): Interval {
  const { needed, tolerance, wantsUpperEnd } = goal;
  const found = findInside(family, needed, series, afterSolve);
  const inside = found.value;
  if (inside === null || series.interruption()) return found;
  /** Both searches begin at the value inside, which has been solved. */
  function fromInside(): Series {
    const known = [found.best];
    const decide = (network: Network, bits: number, start?: NetworkResult): NetworkChecked =>
      known.pop() ?? series.decide(network, bits, start);
    return { ...series, decide: decide as Series['decide'] };
  }
  const lower = findThreshold({ ...family, first: inside, most: inside }, needed, tolerance, fromInside(), afterSolve);
  if (!wantsUpperEnd) return lower;
  if (needed === 0) return { ...lower, largest: family.most, atMost: family.most };
  if (family.most === 0 || series.interruption()) return { ...lower, largest: inside, atMost: family.most };

  // The greatest value is the least of its inverse, for which 0 is moved a little.
  const shift = inside > 0 ? 0 : SMALLEST * family.most;
  const inverse = (value: number): number => Math.min(Math.max(1 / value - shift, inside), family.most);
  const range = {
    least: 1 / (family.most + shift),
    includesLeast: true,
    most: 1 / (inside + shift),
    first: 1 / (inside + shift),
  };
  const upper = findThreshold(
    { ...range, at: (value) => family.at(inverse(value)) },
    needed,
    UPPER_TOLERANCE,
    fromInside(),
  );
  return { ...lower, largest: inverse(upper.value ?? range.most), atMost: inverse(upper.atLeast) };
}
