// What one more joule or bit gains by arriving in a slot. A price is the worth of one that is used in that slot.
import { batteryRules, durationAt, type BatteryHistory, type Network } from '@coopmac/model';
import { leastLevels, sleepEnergy } from '@coopmac/model/internal';
import { largestOf } from './units.js';

/** A store that holds less than this share of its most is empty but for the solver's rounding. */
const DUST = 1e-6;
/** The model's allowance for a deadline that ends with a slot. */
const LATENESS = 1e-9;

/** At an empty store any price that is high enough proves the optimum, so the price says nothing of the gain. */
function emptySlots(available: readonly number[], needed: (slot: number) => number = () => 0): boolean[] {
  const least = DUST * largestOf(available);
  return available.map((amount, slot) => amount - needed(slot) <= least);
}

/**
 * Bits for each joule, or NaN where the price is only a limit. A joule that must be stored first counts as far as it fits: it
 * gains the lower of the prices on its two sides, or nothing.
 */
export function jouleWorth(
  scenario: Network,
  user: number,
  price: ArrayLike<number>,
  { available, drawn }: BatteryHistory,
): number[] {
  const { arrivals, initial, capacity, efficiency, bypass, retention, retentions } = batteryRules(scenario, user);
  // What staying alive needs cannot be spent.
  const kept = leastLevels(scenario, user);
  const needed = (slot: number): number => kept[slot] + sleepEnergy(scenario, user, slot);
  return emptySlots(available, needed).map((isEmpty, slot) => {
    if (!bypass && efficiency * arrivals[slot] + (slot === 0 ? initial : 0) >= capacity) return 0;
    if (isEmpty) return NaN;
    // Where none arrives and none is drawn, any price between a joule going in and one coming out serves the proof.
    if (bypass) return arrivals[slot] > 0 || drawn[slot] > DUST * available[slot] ? price[slot] : NaN;
    const isFull = slot > 0 && available[slot] >= (1 - DUST) * capacity;
    const earlier = isFull ? price[slot - 1] / (retentions?.[slot - 1] ?? retention) : Infinity;
    return efficiency * (earlier < price[slot] ? earlier : price[slot]);
  });
}

/**
 * Weighted bits for each bit, or NaN where the queue is empty. A bit gains the lower of the prices on its two sides. It
 * is younger than those that wait, so it also gains each rise of the price before its deadline, unless the buffer is full.
 */
export function bitWorth(
  scenario: Network,
  user: number,
  price: ArrayLike<number>,
  available: readonly number[] | undefined,
): number[] {
  const { deadline = Infinity, buffer = Infinity, data } = scenario.users[user];
  if (!available) return Array.from(price, () => 0);
  const empty = emptySlots(available);
  // A price may exceed the weight, but no bit is worth more than that. On a channel, another user may deliver it.
  const weight =
    scenario.channel && scenario.channel !== 'broadcast' ? Math.max(...scenario.weights) : scenario.weights[user];
  const priceAt = (slot: number): number => (slot < 0 ? 0 : Math.min(price[slot], weight));
  const [risen, ends] = [[0], [0]];
  available.forEach((bits, slot) => {
    const counts = !empty[slot] && bits < (1 - DUST) * buffer;
    risen.push(risen[slot] + (counts ? Math.max(0, priceAt(slot) - priceAt(slot - 1)) : 0));
    ends.push(ends[slot] + durationAt(scenario, slot));
  });
  let end = 0;
  return empty.map((isEmpty, slot) => {
    while (end < scenario.slots && ends[end + 1] - ends[slot] <= (1 + LATENESS) * deadline) end++;
    if ((data?.[slot] ?? 0) >= buffer) return 0;
    if (isEmpty) return NaN;
    const rise = risen[deadline === Infinity ? slot + 1 : Math.max(slot, end)] - risen[slot];
    return Math.min(weight, Math.min(priceAt(slot), priceAt(slot - 1)) + rise);
  });
}
