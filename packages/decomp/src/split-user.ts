import { waterfillWithLoan, type InnerSolver, type LoanAllocation } from '@coopmac/waterfill';
import { shareCost } from './share-cost.js';
import type { SubproblemUser, UserSolution } from './subproblem.js';

/** z1 or z2 of (24) to (29), at one split. */
export interface UserValue {
  /** Weighted nats, less the price of any loan. */
  readonly value: number;
  /** What the user borrows, as a share of all its energy. 0 where the split is feasible for it. */
  readonly debt: number;
  /** The value's derivative by each slot's share. Valid until the next split. */
  readonly sharePrice: Float64Array;
  /** The schedule. Call it before the next split. */
  solution(): UserSolution;
}

/** One user's value at these shares, where it can borrow a watt in its first slot at this price. */
export type SplitUser = (share: Float64Array, loanPrice: number) => UserValue;

/** A loan below this share of the user's energy is rounding. */
const ROUNDING = 1e-12;

/** The arrivals from a slot on, where that slot also gets all that came before. */
function arrivalsFrom(series: ArrayLike<number>, from: number): Float64Array {
  const arrivals = Float64Array.from(series);
  for (let slot = 0; slot < from; slot++) arrivals[from] += arrivals[slot];
  return arrivals.slice(from);
}

function absentUser(slots: number): SplitUser {
  const zeros = new Float64Array(slots);
  const solution = (): UserSolution => ({ rate: zeros, commonPower: zeros, energyPrice: zeros, dataPrice: zeros });
  return () => ({ value: 0, debt: 0, sharePrice: zeros, solution });
}

/** Sets up the inner problem of one user, over the slots that it takes part in, for loans at no less than this price. */
export function splitUser(user: SubproblemUser, inner: InnerSolver, cheapestLoan: number): SplitUser {
  const { weight, from } = user;
  const slots = user.energy.length;
  if (from >= slots) return absentUser(slots);
  const energy = arrivalsFrom(user.energy, from);
  // A user whose data is worth nothing only helps.
  const data = weight > 0 ? user.data && arrivalsFrom(user.data, from) : new Float64Array(energy.length);
  const allEnergy = energy.reduce((sum, each) => sum + each);
  const cost = shareCost(user, allEnergy, cheapestLoan);
  const unit = weight || 1;
  const sharePrice = new Float64Array(slots);
  let previous: LoanAllocation | undefined;

  /** A series over all slots. */
  function padded(entry: (slot: number) => number, before: number): Float64Array {
    const series = new Float64Array(slots).fill(before);
    for (let slot = from; slot < slots; slot++) series[slot] = entry(slot - from);
    return series;
  }

  return (share, loanPrice) => {
    for (let slot = 0; slot < energy.length; slot++) cost.setShare(share[from + slot], slot);
    previous = waterfillWithLoan({ energy, data, cost, idle: cost.idle, loanPrice: loanPrice / unit }, inner, previous);
    const { total, loan, rate, energyPrice, dataPrice } = previous;
    for (let slot = 0; slot < energy.length; slot++) {
      sharePrice[from + slot] = unit * cost.sharePrice(rate[slot], energyPrice[slot], 1 - dataPrice[slot], slot);
    }
    return {
      value: weight * total - loanPrice * loan,
      debt: loan > ROUNDING * allEnergy ? loan / allEnergy : 0,
      sharePrice,
      solution: () => ({
        rate: padded((slot) => rate[slot], 0),
        commonPower: padded((slot) => cost.commonPower(rate[slot], slot), 0),
        energyPrice: padded((slot) => unit * energyPrice[slot], unit * energyPrice[0]),
        dataPrice: padded((slot) => weight * dataPrice[slot], weight * dataPrice[0]),
      }),
    };
  };
}
