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

/** A packet's route where it is heard. A direct one has its sender for a relay, at no cost. */
class Route {
  readonly sender: number;
  readonly relay: number;
  readonly rate: number;
  readonly sendWatts: number;
  readonly sendShare: number;
  readonly relayWatts: number;
  readonly relayShare: number;

  constructor(
    readonly mode: PricedMode,
    slots: number,
  ) {
    let slot = 0;
    while (slot + 1 < slots && mode.at(slot, NO_SETTING).rates[0] === 0) slot++;
    const { rates, draws = NO_SETTING } = mode.at(slot, NO_SETTING);
    this.sender = mode.senders[0];
    this.relay = mode.senders[mode.senders.length - 1];
    this.rate = rates[0];
    this.sendWatts = draws[this.sender];
    this.sendShare = mode.airtime[this.sender];
    this.relayWatts = this.relay === this.sender ? 0 : draws[this.relay];
    this.relayShare = this.relay === this.sender ? 0 : mode.airtime[this.relay];
  }
}

/** The most `profitOf` of any route, or 0. There are hundreds, so only one that would be the best is asked if it is heard. */
function packetValue(
  routes: readonly Route[],
  slot: number,
  weights: readonly number[],
  { energy, data, airtime }: SlotPrices,
  energyCost: number,
): number {
  let value = 0;
  for (const { mode, sender, relay, rate, sendWatts, sendShare, relayWatts, relayShare } of routes) {
    const sending = (energy[sender] + energyCost) * sendWatts + airtime[sender] * sendShare;
    const relaying = (energy[relay] + energyCost) * relayWatts + airtime[relay] * relayShare;
    const profit = rate * (weights[sender] - data[sender]) - sending - relaying;
    if (!(profit <= value) && mode.at(slot, NO_SETTING).rates[0] > 0) value = Math.max(value, profit);
  }
  return value;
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
    .filter(({ redundant, packets }) => !redundant && !packets)
    .map((mode) => ({
      mode,
      woken: [...mode.waking.keys()].filter((user) => mode.waking[user] > 0),
      entries: mode.isBuiltIn ? [] : known.filter((phase) => phase.mode === mode.name),
    }));
  const routes: Route[] = [];
  for (const mode of physics.modes) if (mode.packets) routes.push(new Route(mode, network.slots));
  const isOurs = physics.modes.every(({ isBuiltIn }) => isBuiltIn);
  let sum = 0;
  for (let slot = 0; slot < network.slots; slot++) {
    for (let user = 0; user < count; user++) {
      now.energy[user] = isOurs && powered[user][slot] === 0 ? PROHIBITIVE : prices.energy[user][slot];
      now.data[user] = prices.data[user][slot];
      now.airtime[user] = prices.airtime[user]?.[slot] ?? 0;
    }
    const isDark = (user: number): boolean => powered[user][slot] === 0;
    let value = packetValue(routes, slot, network.weights, now, energyCost);
    for (const { mode, woken, entries } of modes) {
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
