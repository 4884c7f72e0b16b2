import { bitsPerNat, gainAt, mapPair, upperBound, type Pair, type Scenario } from '@coopmac/model';
import type { Iterate } from './newton.js';
import type { Sender } from './problem.js';

/** The profit of a whole slot to one user, at the best power: the maximum of w·ln(1 + h·p) − λ·p. */
function profit(w: number, lambda: number, h: number): number {
  const snr = (w * h) / lambda - 1;
  if (!(snr > 0)) return 0;
  return snr < Infinity ? w * (Math.log1p(snr) - snr / (1 + snr)) : Infinity;
}

/**
 * Weighted bits that no time-division schedule exceeds. At given prices a slot's profit is linear in the shares, so it
 * is greatest when the more profitable user has all of it. The bound is therefore the model's own, on the independent
 * scenario in which the other user's gain is zero.
 */
export function timeDivisionBound(scenario: Scenario, senders: Pair<Sender>, iterate: Iterate): number | null {
  const natsPerBitSecond = scenario.slotDuration / bitsPerNat(scenario);
  const priced = mapPair(senders, ({ weight, h }, user) => {
    const [energyPrice, dataPrice, profits] = [0, 1, 2].map(() => new Float64Array(scenario.slots));
    let [lambda, gamma] = [0, 0];
    for (let slot = scenario.slots - 1; slot >= 0; slot--) {
      const { energy, data } = iterate.multipliers(user, slot);
      lambda += energy;
      gamma += data;
      energyPrice[slot] = Math.max(lambda, 0) / natsPerBitSecond;
      dataPrice[slot] = gamma;
      profits[slot] = profit(weight - gamma, Math.max(lambda, 0), h[slot]);
    }
    return { energyPrice, dataPrice, profits };
  });
  const winner = (slot: number): number => (priced[1].profits[slot] > priced[0].profits[slot] ? 1 : 0);
  const users = mapPair(scenario.users, (given, user) => ({
    ...given,
    receiverGain: senders[user].h.map((h, slot) =>
      h > 0 && winner(slot) === user ? gainAt(given.receiverGain, slot) : 0,
    ),
  }));
  return upperBound({ ...scenario, users }, priced);
}
