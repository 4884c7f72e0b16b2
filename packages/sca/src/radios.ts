import {
  bitsPerNat,
  mapPair,
  ownSnrPerWatt,
  receiverSnrPerWatt,
  type Pair,
  type Scenario,
  type Schedule,
} from '@coopmac/model';
import { initialEnergyOf } from '@coopmac/model/internal';
import type { UserPoint } from './approximation.js';

/** One user in nats and watts, with the larger weight scaled to 1. Each entry of a series is a slot, or an epoch of them. */
export interface Radio {
  readonly weight: number;
  readonly independent: boolean;
  /** The slots in each entry. */
  readonly durations: Float64Array;
  /** What arrives in all of them, less what would not fit an empty battery. */
  readonly energy: Float64Array;
  readonly data: Float64Array | undefined;
  /** The most energy that it holds once an entry's arrivals are in. */
  readonly battery: Float64Array | undefined;
  /** SNR for each watt at the receiver. */
  readonly h: Float64Array;
  /** SNR for each watt where its own message is decoded, or 0 where nothing could carry it on to the receiver. */
  readonly g: Float64Array;
  /** The highest of its gains in the scenario. */
  readonly highestGain: number;
  /** The first entry in which it has energy, data, a link and a reason to send. The number of entries if there is none. */
  readonly sendsFrom: number;
  /** The first entry in which it has energy and either user can send. Before that it sits out. */
  readonly activeFrom: number;
}

/** What one user does in each entry. Its own power is what the rate needs. */
export interface Plan {
  readonly rate: Float64Array;
  readonly commonPower: Float64Array;
}

/** λ and γ of one user, in the units of its {@link Radio}. */
export interface RadioPrices {
  readonly energyPrice: Float64Array;
  readonly dataPrice: Float64Array;
}

/** The index of the first entry above 0, or else the length. */
export function firstArrival(series: ArrayLike<number>): number {
  let slot = 0;
  while (slot < series.length && series[slot] === 0) slot++;
  return slot;
}

/** A new series of so many entries. */
export function seriesOf(length: number, entry: (index: number) => number): Float64Array {
  const series = new Float64Array(length);
  for (let index = 0; index < length; index++) series[index] = entry(index);
  return series;
}

/** The watts that a rate takes at the SNR g for each watt. */
export const ownPower = (rate: number, g: number): number => (rate > 0 ? Math.expm1(rate) / g : 0);

/** Weighted bits in one weighted nat of the radios. */
export const bitsPerUnit = (scenario: Scenario): number => bitsPerNat(scenario) * Math.max(...scenario.weights);

/** The watts that a user radiates for one slot from each joule in its battery. */
const wattsPerJoule = ({ users, slotDuration }: Scenario, user: number): number =>
  (users[user].amplifierEfficiency ?? 1) / slotDuration;

/**
 * The scenario in the units of the mathematics, with one entry for each slot. Energy counts by what it can radiate, so
 * the amplifier, the loss in storing and the initial energy leave an ideal radio.
 */
export function toRadios(scenario: Scenario): Pair<Radio> {
  const { slots, weights, users } = scenario;
  const perNat = bitsPerNat(scenario);
  const energy = mapPair(users, (user, k) => {
    const { energy: joules, battery = Infinity, storageEfficiency = 1 } = user;
    const stored = (slot: number): number =>
      storageEfficiency * joules[slot] + (slot === 0 ? initialEnergyOf(user) : 0);
    return seriesOf(slots, (slot) => Math.min(stored(slot), battery) * wattsPerJoule(scenario, k));
  });
  const data = mapPair(users, ({ data: bits }) => bits && seriesOf(slots, (slot) => bits[slot] / perNat));
  const h = mapPair(users, (_, k) => seriesOf(slots, (slot) => receiverSnrPerWatt(scenario, k, slot)));
  const g = mapPair(users, (_, k) => seriesOf(slots, (slot) => ownSnrPerWatt(scenario, k, slot)));
  const powered = mapPair(energy, firstArrival);
  const heard = (k: number, slot: number): boolean => h[k][slot] > 0 || (h[1 - k][slot] > 0 && slot >= powered[1 - k]);
  const sendsFrom = mapPair(data, (nats, k) => {
    let slot = weights[k] > 0 ? Math.max(powered[k], nats ? firstArrival(nats) : 0) : slots;
    while (slot < slots && !(g[k][slot] > 0 && heard(k, slot))) slot++;
    return slot;
  });
  const activeFrom = mapPair(powered, (slot) => Math.max(slot, Math.min(...sendsFrom)));
  const durations = new Float64Array(slots).fill(1);
  return mapPair(users, ({ battery }, k) => ({
    weight: weights[k] / Math.max(...weights),
    independent: scenario.scheme === 'independent',
    durations,
    energy: energy[k],
    data: data[k],
    battery: battery === undefined ? undefined : new Float64Array(slots).fill(battery * wattsPerJoule(scenario, k)),
    h: h[k],
    g: g[k].map((gain, slot) => (h[k][slot] > 0 || (heard(k, slot) && slot >= activeFrom[k]) ? gain : 0)),
    highestGain: g[k].reduce((most, gain, slot) => Math.max(most, gain, h[k][slot]), Number.MIN_VALUE),
    sendsFrom: sendsFrom[k],
    activeFrom: activeFrom[k],
  }));
}

/** One entry of two plans. */
export const pointAt = (radios: Pair<Radio>, plans: Pair<Plan>, slot: number): Pair<UserPoint> =>
  mapPair(radios, ({ h, g, independent }, k) => ({
    rate: plans[k].rate[slot],
    commonPower: plans[k].commonPower[slot],
    receiverGain: h[slot],
    partnerGain: g[slot],
    independent,
  }));

/** Weighted nats that two plans send. */
export const valueOf = (radios: Pair<Radio>, plans: Pair<Plan>): number =>
  radios.reduce(
    (sum, { weight, durations }, k) =>
      sum + weight * plans[k].rate.reduce((nats, rate, i) => nats + rate * durations[i], 0),
    0,
  );

/** Plans and prices in the scenario's own units, with one entry for each slot. */
export function toSchedule(
  scenario: Scenario,
  radios: Pair<Radio>,
  plans: Pair<Plan>,
  prices: Pair<RadioPrices>,
): Schedule {
  const perNat = bitsPerNat(scenario);
  function bySlot(entry: (index: number) => number): Float64Array {
    const series = new Float64Array(scenario.slots);
    let slot = 0;
    radios[0].durations.forEach((duration, index) => series.fill(entry(index), slot, (slot += duration)));
    return series;
  }
  return {
    users: mapPair(plans, ({ rate, commonPower }, k) => {
      const { g, independent, data, weight } = radios[k];
      const perJoule = bitsPerUnit(scenario) * wattsPerJoule(scenario, k);
      return {
        bits: bySlot((i) => rate[i] * perNat),
        ownPower: bySlot((i) => ownPower(rate[i], g[i]) + (independent ? commonPower[i] : 0)),
        commonPower: bySlot((i) => (independent ? 0 : commonPower[i])),
        energyPrice: bySlot((i) => prices[k].energyPrice[i] * perJoule),
        // A price at the weight must stay exactly there, or free energy would earn without end on the rounding error.
        dataPrice: bySlot((i) => (data && weight > 0 ? (prices[k].dataPrice[i] / weight) * scenario.weights[k] : 0)),
      };
    }),
  };
}
