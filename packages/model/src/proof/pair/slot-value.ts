// The bound's sum over the slots for two users in the modes of a scheme. It is `channelValues` without the lists that a
// channel passes around, which makes the proof several times faster. A test holds the two together.
import { cooperativeValue, PairResponse, type SlotUser } from '../../channel/built-in/pair-response.js';
import { PeakSearch } from '../../channel/built-in/peak-search.js';
import { hasWakingCost, SCHEME_MODES } from '../../radio/modes.js';
import { mustSurvive, spareSlots } from '../../radio/spare.js';
import { poweredSlots } from '../../radio/supply.js';
import { gainAt, gainBetween, type Scenario, type User } from '../../scenario/scenario.js';
import type { AllowedPrices } from '../prices.js';
import { aloneValue, independentValue } from './ordinary-value.js';

/** Whether a user's gains may change by slot. Where none do, equal prices or powers need not be worked out again. */
export const hasFading = (user: User): boolean =>
  typeof user.receiverGain !== 'number' || typeof user.partnerGain !== 'number' || user.partnerGains !== undefined;

/** One user at the prices of one slot. */
class PricedUser implements SlotUser {
  w = NaN;
  lambda = NaN;
  h = NaN;
  g = NaN;
  peak = NaN;
  /** What being awake and on air costs, and what listening adds, in weighted nats. Infinite where there can be no energy for it. */
  waking = NaN;
  listening = NaN;

  constructor(
    private readonly scenario: Scenario,
    private readonly index: 0 | 1,
    private readonly prices: AllowedPrices,
    private readonly powered: Uint8Array | undefined,
    private readonly spare: Uint8Array | undefined,
  ) {}

  moveTo(slot: number): void {
    const { scenario, index, prices } = this;
    const user = scenario.users[index];
    const { peakPower = Infinity, circuitPower = 0, listenPower = 0, amplifierEfficiency = 1 } = user;
    const hasSpare = this.spare?.[slot] !== 0;
    const isPowered = hasSpare && this.powered?.[slot] !== 0;
    // From weighted bits per joule to weighted nats per watt.
    const perWatt = ((prices.energy[index][slot] + prices.energyCost) * Math.LN2) / scenario.bandwidth;
    this.w = scenario.weights[index] - prices.data[index][slot];
    this.lambda = perWatt / amplifierEfficiency;
    // A peak of 0 is a user that nobody hears, and such a user needs no limit. So is one with nothing to spare: a price
    // that kept it silent would be so vast that its sleep and its floor would cancel all the digits of the bound.
    const isHeard = peakPower > 0 && hasSpare;
    this.h = isHeard ? gainAt(user.receiverGain, slot) / scenario.receiverNoise : 0;
    this.g = isHeard ? gainAt(gainBetween(scenario, index, 1 - index), slot) / scenario.partnerNoise : 0;
    this.peak = this.h > 0 || this.g > 0 ? peakPower : Infinity;
    this.waking = circuitPower > 0 ? (isPowered ? perWatt * circuitPower : Infinity) : 0;
    const rent = prices.airtime[index];
    if (rent) this.waking += (rent[slot] * Math.LN2) / scenario.bandwidth;
    this.listening = listenPower > 0 ? (isPowered ? perWatt * listenPower : Infinity) : 0;
  }
}

/** The profit of the best mode without cooperation, or of sleep. A mode that is a case of another is left out. */
function ordinaryValue(first: PricedUser, second: PricedUser, together: boolean): number {
  const waking = first.waking + second.waking;
  if (together && waking === 0) return independentValue(first, second);
  const alone1 = first.waking < Infinity ? aloneValue(first) - first.waking : 0;
  const alone2 = second.waking < Infinity ? aloneValue(second) - second.waking : 0;
  const best = Math.max(alone1, alone2, 0);
  // Two users together gain at most what each gains alone.
  const mayGain = together && waking < Infinity && alone1 > 0 && alone2 > 0;
  return mayGain ? Math.max(best, independentValue(first, second) - waking) : best;
}

const staysAsItWas = (marks: readonly Uint8Array[] | undefined, slot: number): boolean =>
  !marks || (marks[0][slot] === marks[0][slot - 1] && marks[1][slot] === marks[1][slot - 1]);

/** Σ over the slots of the best mode's profit, or 0 for sleep, in weighted bits. */
export function pairValues(scenario: Scenario, prices: AllowedPrices): number {
  const { slots, durations, users } = scenario;
  const { 0: energy1, 1: energy2 } = prices.energy;
  const { 0: data1, 1: data2 } = prices.data;
  const modes = SCHEME_MODES[scenario.scheme];
  const cooperates = modes.includes('cooperative');
  const together = modes.includes('independent');
  const alone = modes.includes('first');
  const varies = users.some(hasFading) || prices.airtime.some(Boolean);
  const powered = hasWakingCost(scenario) ? poweredSlots(scenario) : undefined;
  const spare = users.some(mustSurvive) ? spareSlots(scenario) : undefined;
  const search = users.some(({ peakPower }) => peakPower !== undefined) ? new PeakSearch() : undefined;
  const response = new PairResponse();
  const first = new PricedUser(scenario, 0, prices, powered?.[0], spare?.[0]);
  const second = new PricedUser(scenario, 1, prices, powered?.[1], spare?.[1]);
  let value = 0;
  let sum = 0;
  for (let i = 0; i < slots; i++) {
    const repeats =
      !varies &&
      i > 0 &&
      energy1[i] === energy1[i - 1] &&
      energy2[i] === energy2[i - 1] &&
      data1[i] === data1[i - 1] &&
      data2[i] === data2[i - 1] &&
      staysAsItWas(powered, i) &&
      staysAsItWas(spare, i);
    if (!repeats) {
      first.moveTo(i);
      second.moveTo(i);
      value = alone ? ordinaryValue(first, second, together) : 0;
      const waking = first.waking + first.listening + second.waking + second.listening;
      if (cooperates && waking < Infinity) {
        const gross = search ? search.value(first, second, value + waking) : cooperativeValue(first, second, response);
        value = Math.max(value, gross - waking);
      }
    }
    sum += durations ? value * durations[i] : value;
  }
  return (sum * scenario.bandwidth * (durations ? 1 : scenario.slotDuration)) / Math.LN2;
}
