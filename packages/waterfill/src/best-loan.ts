import type { Allocation } from './types.js';

/** A link solved with one size of loan. */
export interface Trial {
  readonly allocation: Allocation;
  /** What is borrowed beyond the least that silence needs. */
  readonly extra: number;
  /** What one more unit of loan would add to the total. */
  readonly worth: number;
}

const MAX_STEPS = 60;
const PRECISION = 1e-13;

/**
 * The loan whose worth falls to its price. The total is concave in the loan, and most often has a kink there, so the
 * next trial is where the tangents at the ends of the bracket meet. Where they meet near the middle the total looks
 * like a parabola, and its top is tried instead.
 */
export function bestLoan(solve: (extra: number, near: Allocation) => Trial, none: Trial, price: number): Trial {
  const value = (trial: Trial): number => trial.allocation.total - price * trial.extra;
  const slope = (trial: Trial): number => trial.worth - price;
  let low = none;
  let high = solve(Math.min(1, none.allocation.total || 1) / price, none.allocation);
  for (let step = 0; step < MAX_STEPS && slope(high) > 0; step++) {
    [low, high] = [high, solve(4 * high.extra, high.allocation)];
  }
  if (slope(high) > 0) return high;

  for (let step = 0, smooth = false; step < MAX_STEPS; step++) {
    const width = high.extra - low.extra;
    const steep = slope(low) > 1e12 * price;
    const ahead = steep ? 0 : (value(high) - value(low) - slope(high) * width) / (slope(low) - slope(high));
    const open = value(high) - slope(high) * (width - ahead) - Math.max(value(low), value(high));
    if (!((ahead > 0 || steep) && ahead < width && open > PRECISION * high.allocation.total)) break;
    smooth = Math.abs(ahead / width - 0.5) < (smooth ? 0.02 : 0.2);
    const move = steep ? width / 16 : smooth ? (width * slope(low)) / (slope(low) - slope(high)) : ahead;
    const trial = solve(low.extra + move, low.allocation);
    if (slope(trial) > 0) low = trial;
    else high = trial;
  }

  // At the kink every mix of the two sides' prices is valid, and at this one the loan is worth its price.
  const share = slope(high) / (slope(high) - slope(low));
  const { allocation, extra } = value(low) > value(high) ? low : high;
  if (!(share > 0)) return high;
  const mix = (name: 'energyPrice' | 'dataPrice'): Float64Array =>
    high.allocation[name].map((other, slot) => other + share * (low.allocation[name][slot] - other));
  return {
    allocation: { ...allocation, energyPrice: mix('energyPrice'), dataPrice: mix('dataPrice') },
    extra,
    worth: price,
  };
}
