// What one slot does for the most profit at given prices, by the model's best response. That profit is the V of the
// bound (docs/proof.md), whose slopes in the prices are the rates and powers. Here it only steers the search for prices.

import type { Pair } from '@coopmac/model';
import {
  cooperativePowers,
  cooperativeValue,
  PairPowers,
  PairResponse,
  valueAtCosts,
  type SlotUser,
} from '@coopmac/model/internal';

/** Set `users`, call one of the two functions for the profit, and read what they do from `best` and `powers`. */
export interface SlotResponse {
  /** One that sits out has no gains. */
  readonly users: Pair<SlotUser>;
  readonly best: PairResponse;
  readonly powers: PairPowers;
}

export function emptyResponse(): SlotResponse {
  const user = (): SlotUser => ({ w: NaN, lambda: NaN, h: NaN, g: NaN, peak: Infinity });
  return { users: [user(), user()], best: new PairResponse(), powers: new PairPowers() };
}

export function respondTogether({ users: [first, second], best, powers }: SlotResponse): number {
  const value = cooperativeValue(first, second, best);
  cooperativePowers(first, second, best, powers);
  return value;
}

/** Independent users are a pair whose g is h, and who buy the SNR that they lack from the cheaper of them. */
export function respondApart({ users: [first, second], best, powers }: SlotResponse): number {
  const [reach1, reach2] = [first.h / first.lambda, second.h / second.lambda];
  const most = Math.max(reach1, reach2) || 1;
  best.K = 1 / most;
  best.A = reach1 > 0 ? (1 - reach1 / most) / reach1 : 0;
  best.B = reach2 > 0 ? (1 - reach2 / most) / reach2 : 0;
  const value = valueAtCosts(best, first.w, second.w);
  const { a, b, K } = best;
  const paid = a * b * K;
  powers.own1 = a > 0 ? a / first.h : 0;
  powers.own2 = b > 0 ? b / second.h : 0;
  powers.common1 = reach1 >= reach2 ? paid / first.lambda : 0;
  powers.common2 = reach1 >= reach2 ? 0 : paid / second.lambda;
  return value;
}
