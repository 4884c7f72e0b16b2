import {
  bitsPerNat,
  mapPair,
  ownSnrPerWatt,
  receiverSnrPerWatt,
  type Pair,
  type Scenario,
  type Schedule,
} from '@coopmac/model';
import type { UserPoint } from './approximation.js';

/** One user in nats and watts, with the larger weight scaled to 1. */
export interface Radio {
  readonly weight: number;
  readonly energy: Float64Array;
  readonly data: Float64Array | undefined;
  /** SNR for each watt at the receiver. */
  readonly h: Float64Array;
  /** SNR for each watt at the partner. */
  readonly g: Float64Array;
  /** The first slot in which it has energy, data and a reason to send it. The number of slots if there is none. */
  readonly sendsFrom: number;
  /** The first slot in which it has energy and either user can send. Before that it sits out. */
  readonly activeFrom: number;
}

/** What one user does in each slot. Its own power is what the rate needs. */
export interface Plan {
  readonly rate: Float64Array;
  readonly commonPower: Float64Array;
}

/** λ and γ of one user, in the units of its {@link Radio}. */
export interface RadioPrices {
  readonly energyPrice: ArrayLike<number>;
  readonly dataPrice: ArrayLike<number>;
}

/** The index of the first entry above 0, or else the length. */
export function firstArrival(series: ArrayLike<number>): number {
  let slot = 0;
  while (slot < series.length && series[slot] === 0) slot++;
  return slot;
}

/** Weighted bits in one weighted nat of the radios. */
export const bitsPerUnit = (scenario: Scenario): number => bitsPerNat(scenario) * Math.max(...scenario.weights);

/** The scenario in the units of the mathematics. */
export function toRadios(scenario: Scenario): Pair<Radio> {
  const { slots, slotDuration, weights, users } = scenario;
  const sendsFrom = mapPair(users, ({ energy, data }, k) =>
    weights[k] > 0 ? Math.max(firstArrival(energy), data ? firstArrival(data) : 0) : slots,
  );
  return mapPair(users, ({ energy, data }, k) => ({
    weight: weights[k] / Math.max(...weights),
    energy: Float64Array.from(energy, (joules) => joules / slotDuration),
    data: data && Float64Array.from(data, (bits) => bits / bitsPerNat(scenario)),
    h: Float64Array.from(energy, (_, slot) => receiverSnrPerWatt(scenario, k, slot)),
    g: Float64Array.from(energy, (_, slot) => ownSnrPerWatt(scenario, k, slot)),
    sendsFrom: sendsFrom[k],
    activeFrom: Math.max(firstArrival(energy), Math.min(...sendsFrom)),
  }));
}

/** One slot of two plans. */
export const pointAt = (radios: Pair<Radio>, plans: Pair<Plan>, slot: number): Pair<UserPoint> =>
  mapPair(radios, ({ h, g }, k) => ({
    rate: plans[k].rate[slot],
    commonPower: plans[k].commonPower[slot],
    receiverGain: h[slot],
    partnerGain: g[slot],
  }));

/** Weighted nats that two plans send. */
export const valueOf = (radios: Pair<Radio>, plans: Pair<Plan>): number =>
  radios.reduce((sum, { weight }, k) => sum + weight * plans[k].rate.reduce((nats, rate) => nats + rate, 0), 0);

/** Plans and prices in the scenario's own units. */
export function toSchedule(
  scenario: Scenario,
  radios: Pair<Radio>,
  plans: Pair<Plan>,
  prices: Pair<RadioPrices>,
): Schedule {
  const perJoule = bitsPerUnit(scenario) / scenario.slotDuration;
  const weight = Math.max(...scenario.weights);
  return {
    users: mapPair(plans, ({ rate, commonPower }, k) => ({
      bits: rate.map((nats) => nats * bitsPerNat(scenario)),
      ownPower: rate.map((nats, slot) => Math.expm1(nats) / radios[k].g[slot]),
      commonPower,
      energyPrice: Float64Array.from(prices[k].energyPrice, (price) => price * perJoule),
      dataPrice: Float64Array.from(prices[k].dataPrice, (price) => (radios[k].data ? price * weight : 0)),
    })),
  };
}
