import type { InnerSolver } from '@coopmac/waterfill';
import { dearestEnergy, strideIn } from './estimates.js';
import type { Evaluation } from './outer/types.js';
import { addTo } from './outer/vectors.js';
import { splitUser, type UserValue } from './split-user.js';
import type { Subproblem, SubproblemSolution, SubproblemUser } from './subproblem.js';

/** z(t) at one t. Its functions are valid until the next evaluation. */
export interface SplitValue extends Evaluation {
  /** Whether neither user borrows. */
  readonly feasible: boolean;
  readonly users: () => SubproblemSolution['users'];
  /** A step in t that gives each borrower about the share that it lacks. */
  readonly repayment: () => Float64Array;
}

/**
 * The function z of (22), extended to every t: a user may borrow energy at a price, and the best t borrows nothing
 * once that price is high enough. t has one coordinate for each slot in which both users have a term, and moves nats of
 * share from user 2 to user 1. At t = 0 each has half of the slack, so a feasible point of expansion is feasible there.
 */
export interface Split {
  /** For each coordinate, about the step over which the slope of z changes by its own size. */
  readonly stride: Float64Array;
  /** For each coordinate, the slots that it stands for. */
  readonly durations: Float64Array;
  /** @param interest - The price of a loan, as a multiple, at least 1, of what the user's energy is likely to be worth. */
  evaluate(t: ArrayLike<number>, interest: number): SplitValue;
}

const hasTerm = ({ from, rateSlope, powerSlope }: SubproblemUser, slot: number): boolean =>
  slot >= from && (rateSlope[slot] > 0 || powerSlope[slot] > 0);

/** Splits a subproblem between its users, as in (20) and (21). */
export function split(subproblem: Subproblem, inner: InnerSolver): Split {
  const { users, slack } = subproblem;
  const durations = Float64Array.from(slack, (_, slot) => subproblem.durations?.[slot] ?? 1);
  const shared = Array.from(slack, (_, slot) => slot).filter((slot) => users.every((user) => hasTerm(user, slot)));
  const heaviest = Math.max(users[0].weight, users[1].weight) || 1;
  const lowest = users.map((user) => ({ energy: dearestEnergy(user, users, durations), share: heaviest }));
  const [solveFirst, solveSecond] = users.map((user, k) => splitUser(user, durations, inner, lowest[k]));
  const shares = users.map(() => Float64Array.from(slack));
  const vector = (entry: (slot: number) => number): Float64Array => {
    const entries = new Float64Array(shared.length);
    for (let i = 0; i < shared.length; i++) entries[i] = entry(shared[i]);
    return entries;
  };

  /** b·δ more share lowers a common power by the share δ. The slots that draw on the loan have the highest price. */
  function repaymentOf(found: UserValue, { powerSlope }: SubproblemUser): Float64Array {
    const price = Float64Array.from(found.solution().energyPrice);
    const highest = price.reduce((most, each) => Math.max(most, each), Number.MIN_VALUE);
    return vector((slot) => (found.debt * powerSlope[slot] * price[slot]) / highest + found.lack[slot]);
  }

  return {
    stride: vector((slot) => strideIn(subproblem, slot)),
    durations: vector((slot) => durations[slot]),
    evaluate(t, interest) {
      for (let i = 0; i < shared.length; i++) {
        shares[0][shared[i]] = slack[shared[i]] / 2 + t[i];
        shares[1][shared[i]] = slack[shared[i]] / 2 - t[i];
      }
      const first = solveFirst(shares[0], interest);
      const second = solveSecond(shares[1], interest);
      return {
        value: first.value + second.value,
        supergradient: vector((slot) => first.sharePrice[slot] - second.sharePrice[slot]),
        feasible: first.feasible && second.feasible,
        users: () => [first.solution(), second.solution()],
        repayment: () => addTo(repaymentOf(first, users[0]), -1, repaymentOf(second, users[1])),
      };
    },
  };
}
