import { bitsPerNat, ownSnrPerWatt, receiverSnrPerWatt } from '../radio/channel.js';
import type { UserSchedule } from '../run/result.js';
import type { Pair, Scenario, User } from '../scenario/scenario.js';
import { slotValue, type SlotUser } from './slot-value.js';

/** One user's prices. A series that is absent counts as zeros. */
export type Prices = Pick<UserSchedule, 'energyPrice' | 'dataPrice'>;

/** Whether a user's gains may change by slot. Where none do, equal prices or powers need not be worked out again. */
export const hasFading = (user: User): boolean =>
  typeof user.receiverGain !== 'number' || typeof user.partnerGain !== 'number';

/** Walks back through one user's slots, raising each price to the nearest that is allowed. */
class PriceWalk implements SlotUser {
  w = NaN;
  lambda = NaN;
  h = NaN;
  g = NaN;
  /** What the arrivals and the battery's room in the slots so far are worth, in weighted bits. */
  income = 0;
  private energyPrice = 0;
  private dataPrice = 0;
  private room = 0;
  private readonly user: User;
  private readonly fades: boolean;
  /** Turns weighted bits per joule into weighted nats per watt. */
  private readonly toLambda: number;

  constructor(
    private readonly scenario: Scenario,
    private readonly index: 0 | 1,
    private readonly prices: Prices,
  ) {
    this.user = scenario.users[index];
    this.fades = hasFading(this.user);
    this.toLambda = scenario.slotDuration / bitsPerNat(scenario);
  }

  /** Moves to this slot, and says whether its value may differ from the next one's. */
  moveTo(slot: number): boolean {
    const { scenario, index, user, prices } = this;
    const { battery, data } = user;
    const given = prices.energyPrice ? prices.energyPrice[slot] : 0;
    const energyPrice = Math.max(given, battery === undefined ? this.energyPrice : 0);
    const dataPrice = data && prices.dataPrice ? Math.max(prices.dataPrice[slot], this.dataPrice) : 0;

    if (battery === undefined) this.income += energyPrice * user.energy[slot];
    else {
      const stored = Math.min(user.energy[slot], battery);
      this.income += energyPrice * stored + Math.max(0, this.energyPrice - energyPrice) * this.room;
      this.room = battery - stored;
    }
    if (data) this.income += dataPrice * data[slot];

    const same = energyPrice === this.energyPrice && dataPrice === this.dataPrice;
    if (same && !this.fades && slot < scenario.slots - 1) return false;
    this.energyPrice = energyPrice;
    this.dataPrice = dataPrice;
    this.w = scenario.weights[index] - dataPrice;
    this.lambda = energyPrice * this.toLambda;
    this.h = receiverSnrPerWatt(scenario, index, slot);
    this.g = ownSnrPerWatt(scenario, index, slot);
    return true;
  }
}

/**
 * Weighted bits that no schedule exceeds, from any prices, in O(N). Prices that are negative, or rise where they may
 * not, are raised to the nearest that are allowed. Returns `null` where they prove nothing: they are absent, of the
 * wrong length or not finite, or let a user send for free.
 */
export function upperBound(scenario: Scenario, prices: Pair<Prices>): number | null {
  const series = [prices[0].energyPrice, prices[0].dataPrice, prices[1].energyPrice, prices[1].dataPrice];
  if (series.every((each) => !each) || series.some((each) => each && each.length !== scenario.slots)) return null;

  const first = new PriceWalk(scenario, 0, prices[0]);
  const second = new PriceWalk(scenario, 1, prices[1]);
  const cooperative = scenario.scheme === 'cooperative';
  let value = 0;
  let values = 0;
  for (let slot = scenario.slots - 1; slot >= 0; slot--) {
    const firstChanged = first.moveTo(slot);
    const secondChanged = second.moveTo(slot);
    if (firstChanged || secondChanged) value = slotValue(first, second, cooperative);
    values += value;
  }
  const bound = values * bitsPerNat(scenario) + first.income + second.income;
  return Number.isFinite(bound) ? bound : null;
}
