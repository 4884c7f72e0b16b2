// Time division in nats and watts. A user that has the share θ of a slot, and spends the mean power p in it, sends at
// most θ·ln(1 + h·p/θ). That is concave in θ and p together, so choosing every share and power is a convex problem.
import { bitsPerNat, mapPair, receiverSnrPerWatt, type Pair, type Scenario } from '@coopmac/model';

/** One user's side of the problem, with one entry for each slot. */
export interface Sender {
  readonly weight: number;
  /** SNR for each watt, and 0 until the user has had both energy and data, or if it has no weight. */
  readonly h: readonly number[];
  /** Arrivals in watts, clipped to the battery. */
  readonly energy: readonly number[];
  /** The capacity in watts, or `Infinity`. */
  readonly battery: number;
  /** Arrivals in nats. Absent for a backlogged user. */
  readonly data: readonly number[] | undefined;
}

export function sendersOf(scenario: Scenario): Pair<Sender> {
  const { slotDuration, weights } = scenario;
  const perNat = bitsPerNat(scenario);
  return mapPair(scenario.users, ({ energy, data, battery = Infinity }, user) => {
    const stored = energy.map((joules) => Math.min(joules, battery) / slotDuration);
    const firsts = [stored, data ?? [1], [weights[user]]].map((series) => series.findIndex((value) => value > 0));
    const start = firsts.includes(-1) ? Infinity : Math.max(...firsts);
    return {
      weight: weights[user],
      h: energy.map((_, slot) => (slot >= start ? receiverSnrPerWatt(scenario, user, slot) : 0)),
      energy: stored,
      battery: battery / slotDuration,
      data: data?.map((bits) => bits / perNat),
    };
  });
}

/** Nats that a user sends in its share of a slot, where `snr` is h·p. */
export const sharedRate = (share: number, snr: number): number => (share > 0 ? share * Math.log1p(snr / share) : 0);
