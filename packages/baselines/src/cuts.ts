import { FEASIBILITY_TOLERANCE, mapPair, rateLimits, type Pair, type Scenario } from '@coopmac/model';
import type { Action } from './policy.js';

/** In how many slots a policy asked for more than there was. Rounding, up to 1e-9 of the request, is not counted. */
export interface Cuts {
  /** Slots in which a user's power was cut to what its battery held. */
  readonly battery: number;
  /** Slots in which a user's bits were cut to its queue. */
  readonly queue: number;
  /** Slots in which bits were cut to what the channel carried. */
  readonly channel: number;
}

/** An {@link Action} with nothing left to default. */
export type FullAction = { readonly [Field in keyof Action]-?: number };

/** The joules and bits that each user holds. */
export interface Levels {
  readonly battery: Pair<number>;
  readonly queue: Pair<number>;
}

/**
 * What can be done of a request. A user's two powers shrink by one factor to fit its battery. Its bits are cut to its
 * queue and to its own rate, and then both users' bits shrink by one factor to fit the sum rate.
 */
export function grant(
  scenario: Scenario,
  slot: number,
  { battery, queue }: Levels,
  request: Pair<FullAction>,
): { actions: Pair<FullAction>; cut: Set<keyof Cuts> } {
  const cut = new Set<keyof Cuts>();
  const limit = (asked: number, most: number, reason: keyof Cuts): number => {
    if (asked * (1 - FEASIBILITY_TOLERANCE) > most) cut.add(reason);
    return Math.min(asked, most);
  };
  const shrink = (first: number, second: number, most: number, reason: keyof Cuts): Pair<number> => {
    if (limit(first + second, most, reason) === first + second) return [first, second];
    // By ratios, since the sum of two huge requests may overflow.
    return [most / (1 + second / first), most / (1 + first / second)];
  };

  const powers = mapPair(request, ({ ownPower, commonPower }, user) => {
    const [own, common] = shrink(ownPower, commonPower, battery[user] / scenario.slotDuration, 'battery');
    return scenario.scheme === 'cooperative' ? [own, common] : [own + common, 0];
  });
  const { each, sum } = rateLimits(scenario, slot, [powers[0][0], powers[1][0]], [powers[0][1], powers[1][1]]);
  const own = mapPair(request, ({ bits }, user) => limit(limit(bits, queue[user], 'queue'), each[user], 'channel'));
  const bits = shrink(...own, sum, 'channel');
  return {
    actions: mapPair(powers, ([ownPower, commonPower], user) => ({ bits: bits[user], ownPower, commonPower })),
    cut,
  };
}
