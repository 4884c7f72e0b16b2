// The least value at which a family of scenarios delivers a goal. The prices of one solve bound every scenario of the
// family, and that bound touches the optimum where it was solved. So the value at which it reaches the goal is both a
// proof that less is too little and a step of Newton's method.
import {
  InputError,
  upperBound,
  verify,
  type Network,
  type NetworkResult,
  type Pair,
  type Prices,
  type Result,
  type Scenario,
} from '@coopmac/model';
import { findCrossing } from '@coopmac/waterfill';
import type { Checked, NetworkChecked, Series } from './series.js';
import { startTrials, type Range } from './trials.js';

/** Scenarios with one number to choose, whose optimum never falls as that number rises. */
export interface NetworkFamily extends Range {
  /** The scenario at a value. */
  at(value: number): Network;
  /** The value to solve at first. */
  readonly first: number;
  /** Further prices to try for the value `to`, made from those of a solve at `from`. Any prices give a true bound. */
  carry?(prices: readonly Prices[], from: number, to: number): (readonly Prices[])[];
  /** A lower value at which a schedule that was found at `value` can still be run. */
  tighten?(value: number, result: NetworkResult): number;
}

/** A family of scenarios of two users. */
export interface Family extends NetworkFamily {
  /** The scenario at a value. */
  at(value: number): Scenario;
  /** Further prices to try for the value `to`, made from those of a solve at `from`. */
  carry?(prices: Pair<Prices>, from: number, to: number): Pair<Prices>[];
  /** A lower value at which a schedule that was found at `value` can still be run. */
  tighten?(value: number, result: Result): number;
}

/** Where a family reaches a goal. */
export interface NetworkThreshold {
  /** The least value that was found to be enough, or `null` where none was. */
  readonly value: number | null;
  /** Less than this is proven too little. */
  readonly atLeast: number;
  /** Weighted bits that no value's optimum exceeds. `Infinity` where that was not needed, or is not known. */
  readonly ceiling: number;
  /** The solve that is enough at `value`, or else the one that delivered the most. */
  readonly best: NetworkChecked & {
    /** Where it was solved. */
    readonly value: number;
  };
}

/** Where a family of two users reaches a goal. */
export interface Threshold extends NetworkThreshold {
  /** The solve that is enough at `value`, or else the one that delivered the most. */
  readonly best: Checked & {
    /** Where it was solved. */
    readonly value: number;
  };
}

/** The bound's crossing is placed to this share of itself. */
const RESOLUTION = 1e-9;
/** There the bound is still this share below the goal, so that its own rounding decides nothing. */
const MARGIN = 1e-11;
/** Where no value is enough, the best is sought in steps of this factor, until it is within this share of its bound. */
const CLIMB = { factor: 1000, steps: 4, gap: 1e-7 };

/** Weighted bits that the scenario at each value cannot exceed, by the prices of one solve. */
function boundFrom(
  family: NetworkFamily,
  { value: from, result }: NetworkThreshold['best'],
): (value: number) => number {
  return (to) => {
    const scenario = family.at(to);
    const candidates = [result.users, ...(family.carry?.(result.users, from, to) ?? [])];
    return Math.min(...candidates.map((prices) => upperBound(scenario, prices) ?? Infinity));
  };
}

/** A value from `low` to `high` at which the bound is about to reach `needed`. `undefined` where it has at `low`. */
function lastTooLittle(
  bound: (value: number) => number,
  needed: number,
  low: number,
  high: number,
): number | undefined {
  const lack = needed - bound(low);
  if (!(lack > 0)) return undefined;
  const excess = (step: number): number => (low + step < high ? (bound(low + step) - needed) / lack : Infinity);
  const origin = (low * RESOLUTION) / (4 * Number.EPSILON);
  const [below] = findCrossing(excess, Math.min(low, (high - low) / 2), { origin, tolerance: 0 });
  return low + below;
}

/** The least value at which the family says, and `verify` agrees, that this schedule can still be run. */
function tightened(family: NetworkFamily, { value, result }: NetworkThreshold['best']): number {
  const lower = family.tighten?.(value, result) ?? value;
  // A step of the optimum, such as a deadline's, begins a rounding error before its exact place.
  const isOther = lower !== value && lower <= value * (1 + 2 * RESOLUTION);
  return isOther && verify(family.at(lower), result).feasible ? lower : value;
}

function checkSearch({ least, first, most }: NetworkFamily, needed: number, tolerance: number): void {
  if (!(least >= 0 && least <= first && first <= most && most < Infinity)) {
    throw new InputError(
      `The family has least ${least}, first ${first} and most ${most}. Give finite numbers from 0 up, in that order.`,
    );
  }
  if (!(needed >= 0 && needed < Infinity))
    throw new InputError(`The goal is ${needed}. Give a number of bits, 0 or more.`);
  if (!(tolerance >= 1e-12 && tolerance < 1))
    throw new InputError(`The tolerance is ${tolerance}. Give a share from 1e-12 to below 1, such as 1e-5.`);
}

/**
 * Searches a family for the least value whose optimum reaches `needed` weighted bits. It ends once `value` and
 * `atLeast` are within the share `tolerance` of each other, or no value is proven enough, or the bounds allow no more.
 *
 * @param afterSolve - Sees the bracket after each value that is tried.
 *
 * @example
 * How much a battery and its panel must grow together:
 * ```ts
 * import { interiorPoint } from '@coopmac/interior';
 * import { paperExample, setField } from '@coopmac/model';
 * import { findThreshold, startSeries } from '@coopmac/region';
 *
 * const at = (factor: number) => setField(setField(paperExample, 'energy', { factor }), 'battery', 0.005 * factor);
 * const family = { at, least: 0, includesLeast: true, most: 100, first: 1 };
 * const { value, atLeast } = findThreshold(family, 5.5e6, 1e-5, startSeries(interiorPoint()));
 * console.log(atLeast, value);
 * ```
 */
export function findThreshold(
  family: Family,
  needed: number,
  tolerance: number,
  series: Series,
  afterSolve?: (bracket: Threshold) => void,
): Threshold;
/** The same for any networks. */
export function findThreshold(
  family: NetworkFamily,
  needed: number,
  tolerance: number,
  series: Series,
  afterSolve?: (bracket: NetworkThreshold) => void,
): NetworkThreshold;
export function findThreshold(
  family: NetworkFamily,
  needed: number,
  tolerance: number,
  series: Series,
  afterSolve?: (bracket: Threshold) => void,
): NetworkThreshold {
  checkSearch(family, needed, tolerance);
  const { least, most } = family;
  const nextTrial = startTrials(family, tolerance);
  let found: NetworkThreshold | undefined;
  let [failed, climbs] = [-Infinity, 0];

  for (let trial: number | undefined = family.first; ;) {
    const solved: NetworkThreshold['best'] = {
      ...series.decide(family.at(trial), needed, found?.best.result),
      value: trial,
    };
    const bound = boundFrom(family, solved);
    let { value, atLeast, ceiling, best } = found ?? { value: null, atLeast: least, ceiling: Infinity, best: solved };
    if (solved.objective >= needed) {
      value = tightened(family, solved);
      best = { ...solved, value };
    } else {
      failed = trial;
      if ((solved.upperBound ?? Infinity) < needed) atLeast = Math.max(atLeast, trial);
      if (value === null && solved.objective >= best.objective) best = solved;
    }

    ceiling = value === null ? Math.min(ceiling, bound(most)) : Infinity;
    const high = value ?? most;
    const low = Math.max(atLeast, least + RESOLUTION * (Math.min(trial, high) - least));
    if (ceiling < needed) atLeast = most;
    else if (low > least && low < high) atLeast = lastTooLittle(bound, (1 - MARGIN) * needed, low, high) ?? atLeast;
    found = { value, atLeast: Math.min(atLeast, high), ceiling, best };
    afterSolve?.(found as Threshold);

    if (ceiling < needed) {
      const isSettled = failed >= most || best.objective >= (1 - CLIMB.gap) * ceiling || climbs++ === CLIMB.steps;
      trial = isSettled ? undefined : Math.min(failed * CLIMB.factor, most);
    } else {
      const tried = { value: solved.objective >= needed ? high : trial, lack: needed - solved.objective };
      trial = nextTrial(tried, { atLeast: found.atLeast, failed, enough: value });
    }
    if (trial === undefined || series.interruption()) return found;
  }
}
