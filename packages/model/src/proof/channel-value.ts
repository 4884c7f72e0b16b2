import { challenge } from '../channel/challenge.js';
import type { PricedMode } from '../channel/physics.js';
import { bestPoint, type SlotPrices } from '../channel/profit.js';
import type { ChannelPhase } from '../run/result.js';
import { durationAt } from '../scenario/scenario.js';
import type { Judge } from './judge.js';
import type { AllowedPrices } from './prices.js';

/**
 * A built-in mode is asked at this price for the energy of a user that can draw none. That changes nothing for a feasible
 * schedule, and spares the stores a price so vast that a floor would cancel all the digits of the bound.
 */
const PROHIBITIVE = 1e250;

/** A built-in mode draws nothing negative, so it earns nothing unless a stream is worth something. */
function mayPay({ streams }: PricedMode, weights: readonly number[], { data }: SlotPrices): boolean {
  for (const { from, to } of streams) if ((to === undefined ? weights[from] : data[to]) > data[from]) return true;
  return false;
}

const NO_SETTING: number[] = [];

/** `profitOf` for a packet's route, whose one or two senders are all that it involves. There are hundreds in a slot. */
function packetProfit(
  mode: PricedMode,
  slot: number,
  weights: readonly number[],
  prices: SlotPrices,
  energyCost: number,
): number {
  const { senders, airtime } = mode;
  const { rates, draws = NO_SETTING } = mode.at(slot, NO_SETTING);
  let profit = rates[0] * (weights[senders[0]] - prices.data[senders[0]]);
  for (let leg = 0; leg < senders.length; leg++) {
    const user = senders[leg];
    profit -= (prices.energy[user] + energyCost) * draws[user] + prices.airtime[user] * airtime[user];
  }
  return profit;
}

/**
 * Σ over the slots of the best mode's profit, or 0 for sleep, in weighted bits. Every price of energy must be above 0.
 * The `best` of a user's own channel must beat the `known` points.
 */
export function channelValues(judge: Judge, prices: AllowedPrices, known: readonly ChannelPhase[]): number {
  const { physics, network, powered } = judge;
  const { energyCost } = prices;
  const count = network.users.length;
  const now = { energy: new Float64Array(count), data: new Float64Array(count), airtime: new Float64Array(count) };
  const modes = physics.modes
    .filter(({ redundant }) => !redundant)
    .map((mode) => ({
      mode,
      woken: [...mode.waking.keys()].filter((user) => mode.waking[user] > 0),
      entries: mode.isBuiltIn ? [] : known.filter((phase) => phase.mode === mode.name),
    }));
  const isOurs = physics.modes.every(({ isBuiltIn }) => isBuiltIn);
  let sum = 0;
  for (let slot = 0; slot < network.slots; slot++) {
    for (let user = 0; user < count; user++) {
      now.energy[user] = isOurs && powered[user][slot] === 0 ? PROHIBITIVE : prices.energy[user][slot];
      now.data[user] = prices.data[user][slot];
      now.airtime[user] = prices.airtime[user]?.[slot] ?? 0;
    }
    const isDark = (user: number): boolean => powered[user][slot] === 0;
    let value = 0;
    for (const { mode, woken, entries } of modes) {
      if (mode.packets) {
        value = Math.max(value, packetProfit(mode, slot, network.weights, now, energyCost));
        continue;
      }
      if ((mode.isBuiltIn && !mayPay(mode, network.weights, now)) || woken.some(isDark)) continue;
      const best = bestPoint(physics, mode, slot, now, energyCost);
      value = Math.max(value, best.atMost);
      if (mode.isBuiltIn) continue;
      const used = entries.filter(({ share, setting }) => share[slot] > 0 && mode.accepts(setting[slot]));
      challenge(
        physics,
        mode,
        slot,
        now,
        energyCost,
        best,
        used.map(({ setting }) => setting[slot]),
      );
    }
    sum += value * durationAt(network, slot);
  }
  return sum;
}
