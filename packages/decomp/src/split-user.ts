import { waterfillWithLoan, type InnerSolver, type LoanAllocation } from '@coopmac/waterfill';
import { shareCost } from './share-cost.js';
import { SlotCost } from './slot-cost.js';
import type { SubproblemUser, UserSolution } from './subproblem.js';

/** z1 or z2 of (24) to (29), at one split. Its series are valid until the next split. */
export interface UserValue {
  /** Weighted nats, less the price of what it borrows. */
  readonly value: number;
  /** The energy that the user borrows, as a share of all that it has. */
  readonly debt: number;
  /** The share that it borrows in each slot, where no power would buy any. */
  readonly lack: Float64Array;
  /** Whether it borrows neither. */
  readonly feasible: boolean;
  /** The value's derivative by each slot's share. */
  readonly sharePrice: Float64Array;
  /** The schedule. Call it before the next split. */
  solution(): UserSolution;
}

/** One user's value at these shares, where it borrows at this multiple of the lowest prices. */
export type SplitUser = (share: Float64Array, interest: number) => UserValue;

/** The lowest prices at which a user borrows, in weighted nats: for a watt in one slot, and for a nat of share. */
export interface LoanPrices {
  readonly energy: number;
  readonly share: number;
}

/** A loan below this share of what the user has is rounding. */
const ROUNDING = 1e-12;

/** The arrivals from a slot on, where that slot also gets all that came before and could be kept. */
function arrivalsFrom(series: ArrayLike<number>, from: number, capacity?: ArrayLike<number>): Float64Array {
  const arrivals = Float64Array.from(series, (arrival, slot) => Math.min(arrival, capacity?.[slot] ?? Infinity));
  for (let slot = 1; slot <= from; slot++) {
    arrivals[slot] = Math.min(arrivals[slot - 1] + arrivals[slot], capacity?.[slot] ?? Infinity);
  }
  return arrivals.slice(from);
}

function absentUser(slots: number): SplitUser {
  const zeros = new Float64Array(slots);
  const solution = (): UserSolution => ({ rate: zeros, commonPower: zeros, energyPrice: zeros, dataPrice: zeros });
  return () => ({ value: 0, debt: 0, lack: zeros, feasible: true, sharePrice: zeros, solution });
}

/** Sets up the inner problem of one user, over the slots that it takes part in. */
export function splitUser(
  user: SubproblemUser,
  allDurations: Float64Array,
  inner: InnerSolver,
  lowest: LoanPrices,
): SplitUser {
  const { weight, from } = user;
  const slots = user.energy.length;
  if (from >= slots) return absentUser(slots);
  const energy = arrivalsFrom(user.energy, from, user.battery);
  // A user whose data is worth nothing only helps.
  const data = weight > 0 ? user.data && arrivalsFrom(user.data, from) : new Float64Array(energy.length);
  const battery = user.battery && Float64Array.from(user.battery).slice(from);
  const durations = allDurations.slice(from);
  const allEnergy = energy.reduce((sum, each) => sum + each);
  const costs = Array.from(durations, (duration, i) => {
    const evenOnLoan = (weight * user.powerSlope[from + i]) / (lowest.energy * user.rateSlope[from + i]) || 0;
    return new SlotCost(user, from + i, (4 * allEnergy) / duration + evenOnLoan);
  });
  const cost = shareCost(costs, durations);
  const unit = weight || 1;
  const idle = new Float64Array(energy.length);
  const [sharePrice, lack] = [new Float64Array(slots), new Float64Array(slots)];
  let previous: LoanAllocation | undefined;

  /** A series over all slots. */
  function padded(entry: (i: number) => number, before: number): Float64Array {
    const series = new Float64Array(slots).fill(before);
    for (let slot = from; slot < slots; slot++) series[slot] = entry(slot - from);
    return series;
  }

  return (share, interest) => {
    for (let i = 0; i < costs.length; i++) {
      costs[i].setShare(share[from + i]);
      idle[i] = durations[i] * costs[i].idle;
    }
    const loanPrice = interest * lowest.energy;
    previous = waterfillWithLoan(
      { energy, data, battery, durations, cost, idle, loanPrice: loanPrice / unit },
      inner,
      previous,
    );
    const { total, loan, rate, energyPrice, dataPrice } = previous;
    const debt = loan > ROUNDING * allEnergy ? loan / allEnergy : 0;
    let value = weight * total - loanPrice * loan;
    let feasible = debt === 0;
    for (let i = 0; i < costs.length; i++) {
      const slot = costs[i];
      const duration = durations[i];
      lack[from + i] = slot.lack;
      if (slot.lack > 0) {
        sharePrice[from + i] = duration * interest * lowest.share * Math.max(1, 1 / slot.c);
        value -= sharePrice[from + i] * slot.lack;
        feasible &&= slot.lack <= ROUNDING * slot.x0;
      } else
        sharePrice[from + i] = duration * unit * slot.sharePrice(rate[i] / duration, energyPrice[i], 1 - dataPrice[i]);
    }
    const solution = (): UserSolution => ({
      rate: padded((i) => rate[i] / durations[i], 0),
      commonPower: padded((i) => costs[i].commonPower(rate[i] / durations[i]), 0),
      energyPrice: padded((i) => unit * energyPrice[i], unit * energyPrice[0]),
      dataPrice: padded((i) => weight * dataPrice[i], weight * dataPrice[0]),
    });
    return { value, debt, lack, feasible, sharePrice, solution };
  };
}
