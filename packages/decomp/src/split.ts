import type { InnerSolver } from '@coopmac/waterfill';
import { dearestEnergy, strideIn } from './estimates.js';
import type { Evaluation } from './outer/types.js';
import { splitUser } from './split-user.js';
import type { Subproblem, SubproblemSolution } from './subproblem.js';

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
 * once that price is high enough. t has one coordinate for each slot in which both users take part, and moves nats of
 * share from user 2 to user 1. At t = 0 each has half of the slack, so a feasible point of expansion is feasible there.
 */
export interface Split {
  /** For each coordinate, about the step over which the slope of z changes by its own size. */
  readonly stride: Float64Array;
  /** @param interest - The price of a loan, as a multiple, at least 1, of what the user's energy is likely to be worth. */
  evaluate(t: ArrayLike<number>, interest: number): SplitValue;
}

/** Splits a subproblem between its users, as in (20) and (21). */
export function split({ users, slack }: Subproblem, inner: InnerSolver): Split {
  const from = Math.max(users[0].from, users[1].from);
  const dimension = slack.length - from;
  const worth = users.map((user) => dearestEnergy(user, users));
  const solvers = users.map((user, k) => splitUser(user, inner, worth[k]));
  const shares = users.map(() => Float64Array.from(slack));
  const vector = (entry: (slot: number) => number): Float64Array => {
    const entries = new Float64Array(dimension);
    for (let i = 0; i < dimension; i++) entries[i] = entry(from + i);
    return entries;
  };

  return {
    stride: vector((slot) => strideIn(users, slot)),
    evaluate(t, interest) {
      for (let slot = from; slot < slack.length; slot++) {
        shares[0][slot] = slack[slot] / 2 + t[slot - from];
        shares[1][slot] = slack[slot] / 2 - t[slot - from];
      }
      const loanPrices = worth.map((each) => interest * each);
      const [first, second] = solvers.map((solver, k) => solver(shares[k], loanPrices[k]));
      return {
        value: first.value + second.value,
        supergradient: vector((slot) => first.sharePrice[slot] - second.sharePrice[slot]),
        feasible: first.debt === 0 && second.debt === 0,
        users: () => [first.solution(), second.solution()],
        repayment() {
          // b·δ more share lowers a common power by the share δ. The slots that draw on the loan have its price.
          const [more, less] = [first, second].map((user, k) => {
            const { energyPrice } = user.solution();
            return vector((slot) => (user.debt * users[k].powerSlope[slot] * energyPrice[slot]) / loanPrices[k]);
          });
          return more.map((step, i) => step - less[i]);
        },
      };
    },
  };
}
