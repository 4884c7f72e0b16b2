import { allocate } from './allocate.js';
import type { Allocation, InnerLink, InnerSolver } from './types.js';

/** A link that takes energy even at rate 0, and may borrow it. */
export interface LoanLink extends InnerLink {
  /** The energy that each slot takes at rate 0. The link's cost is what comes on top. */
  readonly idle: ArrayLike<number>;
  /** The data that it costs to borrow one unit of energy in the first slot. */
  readonly loanPrice: number;
}

/** The answer to a {@link LoanLink}. `spent` leaves out the idle energy. */
export interface LoanAllocation extends Allocation {
  /** The energy that was borrowed. */
  readonly loan: number;
}

const MAX_STEPS = 60;
const PRECISION = 1e-13;

/**
 * The loan at which the first slot's energy price falls to the loan's price. The total is concave in the loan, and
 * most often has a kink there, so the next trial is where the tangents at the ends of the bracket meet.
 */
function bestLoan(
  solve: (loan: number, near: Allocation) => LoanAllocation,
  none: LoanAllocation,
  price: number,
): LoanAllocation {
  const value = (trial: LoanAllocation): number => trial.total - price * trial.loan;
  const slope = (trial: LoanAllocation): number => trial.energyPrice[0] - price;
  let low = none;
  let high = solve(1 / price, none);
  for (let step = 0; step < MAX_STEPS && slope(high) > 0; step++) [low, high] = [high, solve(4 * high.loan, high)];
  if (slope(high) > 0) return high;

  for (let step = 0; step < MAX_STEPS; step++) {
    const width = high.loan - low.loan;
    const ahead = (value(high) - value(low) - slope(high) * width) / (slope(low) - slope(high));
    const open = value(low) + slope(low) * ahead - Math.max(value(low), value(high));
    if (!(ahead > 0 && ahead < width && open > PRECISION * high.total)) break;
    const trial = solve(low.loan + ahead, low);
    if (slope(trial) > 0) low = trial;
    else high = trial;
  }

  // At the kink every mix of the two sides' prices is valid, and this one has the loan's price in the first slot.
  const share = slope(high) / (slope(high) - slope(low));
  const mix = (name: 'energyPrice' | 'dataPrice'): Float64Array =>
    high[name].map((other, slot) => other + share * (low[name][slot] - other));
  return { ...(value(low) > value(high) ? low : high), energyPrice: mix('energyPrice'), dataPrice: mix('dataPrice') };
}

/**
 * Water-filling for a caller that solves many links, feasible or not, and so checks nothing. It maximises
 * `total − loanPrice · loan`, which is finite and concave for any idle energy, and in which no price exceeds the loan's.
 *
 * @param previous - The answer to a similar link, which saves time.
 */
export function waterfillWithLoan(link: LoanLink, solver: InnerSolver, previous?: Allocation): LoanAllocation {
  const { idle, loanPrice, data, cost } = link;
  const slots = idle.length;

  // Walking back, an arrival first pays for the idle slots that no later arrival covers.
  const energy = new Float64Array(slots);
  let owed = 0;
  for (let slot = slots - 1; slot >= 0; slot--) {
    const spare = link.energy[slot] - idle[slot] - owed;
    energy[slot] = Math.max(0, spare);
    owed = Math.max(0, -spare);
  }

  const first = energy[0];
  function solve(loan: number, near: Allocation | undefined): LoanAllocation {
    energy[0] = first + loan;
    const net = { energy, data, cost };
    return { ...allocate(net, solver.solve(net, near)), loan };
  }
  const none = solve(0, previous);
  const best = none.energyPrice[0] > loanPrice ? bestLoan(solve, none, loanPrice) : none;

  // A slot with nothing to spare draws on the slot before it, or on the loan, and so shares its price.
  const { energyPrice } = best;
  if (owed > 0) energyPrice[0] = loanPrice;
  for (let slot = 1; slot < slots; slot++) if (energy[slot] === 0) energyPrice[slot] = energyPrice[slot - 1];
  return { ...best, loan: owed + best.loan };
}
