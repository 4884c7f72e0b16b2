// What a second in a mode earns at the prices of one slot.
import { FEASIBILITY_TOLERANCE } from '../proof/violations.js';
import { shown } from '../wording.js';
import type { Response } from './built-in/mode.js';
import type { ModeOutcome } from './channel.js';
import { ChannelError, listed } from './guard.js';
import { marginOf, type Physics, type PricedMode } from './physics.js';

/** Each user's prices in one slot, in weighted bits: for a joule, for a bit in its queue, and for a second on air. */
export interface SlotPrices {
  readonly energy: ArrayLike<number>;
  readonly data: ArrayLike<number>;
  readonly airtime: ArrayLike<number>;
}

/** A mode at its best setting. Profits are weighted bits a second. */
export interface BestPoint {
  readonly setting: number[];
  readonly outcome: ModeOutcome;
  readonly profit: number;
  /** A profit that no setting exceeds, where the mode `proves`. */
  readonly atMost: number;
}

/** What a bit on each stream is worth: the weight, or the price in the queue that it joins, less that in its own. */
export function worthOf({ network }: Physics, { streams }: PricedMode, { data }: SlotPrices): number[] {
  return streams.map(({ from, to }) => (to === undefined ? network.weights[from] : data[to]) - data[from]);
}

/** What a radiated joule costs each user. */
export function priceOf({ network }: Physics, { energy }: SlotPrices, energyCost: number): number[] {
  return network.users.map(({ amplifierEfficiency = 1 }, user) => (energy[user] + energyCost) / amplifierEfficiency);
}

/** Watts that a user draws, less those that it receives. */
export function netDraw({ network }: Physics, mode: PricedMode, { powers, draws }: ModeOutcome, user: number): number {
  return powers[user] / (network.users[user].amplifierEfficiency ?? 1) + mode.waking[user] + (draws ? draws[user] : 0);
}

/** What a second costs whatever the setting. Power that is received earns its price, and no refund of `energyCost`. */
function fixedCost(
  { waking, airtime }: PricedMode,
  draws: ModeOutcome['draws'],
  prices: SlotPrices,
  energyCost: number,
): number {
  let cost = 0;
  for (let user = 0; user < waking.length; user++) {
    const extra = draws ? draws[user] : 0;
    cost += prices.energy[user] * (waking[user] + extra) + prices.airtime[user] * airtime[user];
    cost += energyCost * (waking[user] + Math.max(extra, 0));
  }
  return cost;
}

export function profitOf(
  physics: Physics,
  mode: PricedMode,
  outcome: ModeOutcome,
  prices: SlotPrices,
  energyCost = 0,
): number {
  const margin = marginOf(outcome, worthOf(physics, mode, prices), priceOf(physics, prices, energyCost));
  return margin - fixedCost(mode, outcome.draws, prices, energyCost);
}

/** The first user that radiates more than its peak, with this allowance as a share of it, or −1. */
export function overPeak({ network }: Physics, { powers }: ModeOutcome, allowed = FEASIBILITY_TOLERANCE): number {
  return network.users.findIndex(({ peakPower = Infinity }, user) => powers[user] > peakPower * (1 + allowed));
}

/** Asks a mode for its best. Every price of energy must be above 0. */
export function bestPoint(
  physics: Physics,
  mode: PricedMode,
  slot: number,
  prices: SlotPrices,
  energyCost = 0,
): BestPoint {
  const worth = worthOf(physics, mode, prices);
  const price = priceOf(physics, prices, energyCost);
  return pointAt(physics, mode, slot, prices, energyCost, worth, price, mode.best(slot, worth, price));
}

/**
 * The same, or nothing where a built-in mode knows that it earns at most `least`. That spares the physics of most modes
 * where there are many. `price` is from {@link priceOf}.
 */
export function bestPointAbove(
  physics: Physics,
  mode: PricedMode,
  slot: number,
  prices: SlotPrices,
  energyCost: number,
  least: number,
  price: number[],
): BestPoint | undefined {
  const worth = worthOf(physics, mode, prices);
  const response = mode.best(slot, worth, price);
  const { atMost = Infinity } = response;
  if (mode.isBuiltIn && atMost - fixedCost(mode, undefined, prices, energyCost) <= least) return undefined;
  return pointAt(physics, mode, slot, prices, energyCost, worth, price, response);
}

function pointAt(
  physics: Physics,
  mode: PricedMode,
  slot: number,
  prices: SlotPrices,
  energyCost: number,
  worth: number[],
  price: number[],
  { setting, atMost }: Response,
): BestPoint {
  const outcome = mode.at(slot, setting);
  const user = mode.isBuiltIn ? -1 : overPeak(physics, outcome);
  if (user >= 0) {
    const fault =
      `breaks a peak: in slot ${slot}, at worth ${listed(worth)} and price ${listed(price)}, its best setting ${listed(setting)} ` +
      `radiates ${shown(outcome.powers[user])} W from users[${user}], whose peakPower is ` +
      `${shown(physics.network.users[user].peakPower ?? 0)} W. Keep ${mode.range ? 'its range' : 'best'} within the peakPower.`;
    throw new ChannelError(physics.name, mode.name, fault);
  }
  const margin = marginOf(outcome, worth, price);
  const cost = fixedCost(mode, outcome.draws, prices, energyCost);
  return { setting, outcome, profit: margin - cost, atMost: Math.max(atMost ?? margin, margin) - cost };
}
