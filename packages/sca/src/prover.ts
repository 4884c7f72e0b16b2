// At a kink of z, the prices of one inner solve prove little. But the bound is convex in the prices, and these have few
// distinct values, so the search that maximises z can also minimise the bound. It starts from the round's prices.

import { bfgs, type Evaluation, type SubproblemLimits } from '@coopmac/decomp';
import type { Pair } from '@coopmac/model';
import { priceBound, type PriceBound, type PriceSeries } from './price-bound.js';
import type { Plan, Radio, RadioPrices } from './radios.js';

/** Keeps the prices with the lowest bound so far. Tolerances and the bound are in weighted nats. */
export interface Prover {
  bound(): number;
  prices(): Pair<RadioPrices>;
  /** What each slot would do at these prices. */
  response(): Pair<Plan>;
  /** Takes a round's prices if they are better, and lowers the bound until less than the tolerance is to be gained. */
  tighten(prices: Pair<RadioPrices>, tolerance: number): void;
  /** Searches again from dearer energy and cheaper data. The bound has a kink where both are at their limits. */
  restart(tolerance: number): void;
}

/** A slot after which a price drops, or should. */
interface Corner {
  readonly series: PriceSeries;
  readonly slot: number;
  /** A typical price there. */
  readonly unit: number;
}

/** A drop below this share of its unit is none, and its corner leaves the search. */
const CLOSED = 1e-15;
const MAX_PASSES = 6;
const EVALUATIONS_IN_A_PASS = 2000;

function setDrops({ series }: PriceBound, prices: Pair<RadioPrices>): void {
  const given = prices.flatMap(({ energyPrice, dataPrice }) => [energyPrice, dataPrice]);
  series.forEach(({ corners, drop }, index) => {
    const price = given[index];
    corners.forEach((slot, i) => {
      drop[slot] = Math.max(0, price[slot] - (i + 1 < corners.length ? price[corners[i + 1]] : 0));
    });
  });
}

/** The price at which all that arrives would be worth the whole objective. No nat is worth more than 1. */
const fullPrice = ({ kind, arrived }: PriceSeries, objective: number): number =>
  Math.min(objective / arrived[arrived.length - 1], kind === 'data' ? 1 : Infinity);

/** The corners with a drop, and between each two the one at which the response runs shortest. */
function openCorners(series: PriceSeries, objective: number): Corner[] {
  const { corners, drop, left, price } = series;
  const open: number[] = [];
  let shortest: number[] = [];
  for (const slot of corners) {
    if (drop[slot] > 0) {
      open.push(...shortest, slot);
      shortest = [];
    } else if (left[slot] < (shortest.length > 0 ? left[shortest[0]] : 0)) shortest = [slot];
  }
  const least = 0.01 * fullPrice(series, objective);
  return [...open, ...shortest].map((slot) => ({ series, slot, unit: Math.max(price[slot], least) }));
}

/** Minimises the bound over the drops at these corners. Each is the square of a free variable, so never negative. */
function minimize(bound: PriceBound, corners: readonly Corner[], objective: number, limits: SubproblemLimits): number {
  function evaluate(roots: ArrayLike<number>): Evaluation {
    corners.forEach(({ series, slot, unit }, i) => (series.drop[slot] = unit * roots[i] * roots[i]));
    const value = -bound.evaluate();
    const supergradient = new Float64Array(corners.length);
    // Without a slope, the search ends.
    if (limits.outOfTime()) return { value, supergradient };
    corners.forEach(({ series, slot, unit }, i) => (supergradient[i] = -2 * unit * roots[i] * series.left[slot]));
    return { value, supergradient };
  }
  // At 0 a square has no slope, so a drop that should grow starts a little above it.
  const start = Float64Array.from(corners, ({ series, slot, unit }) =>
    Math.max(Math.sqrt(series.drop[slot] / unit), series.left[slot] < 0 ? 1e-3 : 0),
  );
  const scale = Float64Array.from(corners, ({ series, slot, unit }) =>
    Math.min(0.1, 0.01 * Math.sqrt(objective / (unit * series.arrived[slot]))),
  );
  const { point } = bfgs.maximize({ start, scale, evaluate }, { ...limits, maxEvaluations: EVALUATIONS_IN_A_PASS });
  const { value } = evaluate(point);
  for (const { series, slot, unit } of corners) if (series.drop[slot] < CLOSED * unit) series.drop[slot] = 0;
  return -value;
}

/** @param objective - About the optimum, in weighted nats. */
export function createProver(radios: Pair<Radio>, objective: number, outOfTime: () => boolean): Prover {
  const bound = priceBound(radios, objective);
  const drops = (): Float64Array[] => bound.series.map(({ drop }) => drop.slice());
  let best = { value: Infinity, drops: drops() };

  /** Leaves the bound at the best prices. */
  function keepBest(value: number): void {
    if (value < best.value) best = { value, drops: drops() };
    for (const [index, { drop }] of bound.series.entries()) drop.set(best.drops[index]);
    bound.evaluate();
  }

  function descend(tolerance: number): number {
    let value = bound.evaluate();
    for (let pass = 0, before = Infinity; pass < MAX_PASSES && before - value > tolerance && !outOfTime(); pass++) {
      before = value;
      const corners = bound.series.flatMap((series) => openCorners(series, objective));
      if (corners.length > 0) value = minimize(bound, corners, objective, { tolerance, outOfTime });
    }
    return value;
  }

  return {
    bound: () => best.value,
    prices: () => bound.prices(),
    response: () => bound.response,
    tighten(prices, tolerance) {
      setDrops(bound, prices);
      keepBest(bound.evaluate());
      keepBest(descend(tolerance));
    },
    restart(tolerance) {
      for (const series of bound.series) {
        const { kind, drop, corners } = series;
        if (kind === 'data') drop.set(drop.map((each) => 0.7 * each));
        else if (corners.length > 0) drop[drop.length - 1] += 0.1 * fullPrice(series, objective);
      }
      keepBest(descend(tolerance));
    },
  };
}
