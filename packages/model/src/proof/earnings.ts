// The most that a store earns by selling its arrivals, and by buying when the price is low (docs/proof.md).
import { floorAt, hasFloor, type StoreRules } from '../radio/store.js';
import { isUnlimited } from './prices.js';

/** At allowed prices buying never pays, and each stored unit waits for the best price that is left after the leak. */
function unlimitedEarnings(slots: number, rules: StoreRules, prices: Float64Array): number {
  const { arrivals, efficiency, bypass, retention, retentions } = rules;
  let earned = 0;
  let stored = 0;
  const leaks = retention < 1 || retentions !== undefined;
  for (let slot = slots - 1; slot >= 0; slot--) {
    const price = prices[slot];
    if (leaks) stored *= retentions ? retentions[slot] : retention;
    if (price > stored) stored = price;
    earned += arrivals[slot] * (bypass ? price : efficiency * stored);
  }
  return earned + rules.initial * stored;
}

/** Where storing is free, each slot sells all, and buys all that the next can take wherever the price then rises. */
function losslessEarnings(slots: number, rules: StoreRules, prices: Float64Array): number {
  const { arrivals, capacities, bypass, retention, retentions } = rules;
  let capacity = capacities ? capacities[0] : rules.capacity;
  let earned = prices[0] * Math.min(rules.initial + arrivals[0], bypass ? Infinity : capacity);
  for (let slot = 1; slot < slots; slot++) {
    const before = capacity;
    if (capacities) capacity = capacities[slot];
    const arrival = bypass || arrivals[slot] < capacity ? arrivals[slot] : capacity;
    earned += prices[slot] * arrival;
    const kept = retentions ? retentions[slot - 1] : retention;
    const rise = kept * prices[slot] - prices[slot - 1];
    if (rise > 0) earned += rise * (bypass ? before : Math.min(before, (capacity - arrival) / kept));
  }
  return earned;
}

/** This share of what a bound subtracts is left in it, so that vast prices cannot round it below the optimum. */
export const CANCELLATION = 2e-14;

/** The leak's running factor is folded into the lots before it falls below this. */
const SMALLEST_FACTOR = 1e-30;

/**
 * A battery with a loss or a floor is always kept full of lots, in order of cost from `front` to before `back`. A lot is paid for only
 * when it is sold, so dropping one is free. The true amount is `amounts · factor`, and the true cost `costs / factor`.
 */
function lotEarnings(slots: number, rules: StoreRules, prices: Float64Array): number {
  const { arrivals, capacity, efficiency, bypass, retention, retentions } = rules;
  // A slot puts at most two lots in front, and one behind.
  const amounts = new Float64Array(3 * slots + 2);
  const costs = new Float64Array(3 * slots + 2);
  let front = 2 * slots + 1;
  let back = front + 1;
  amounts[front] = rules.initial;
  costs[front] = 0;
  let room = capacity - rules.initial;
  let factor = 1;
  let earned = 0;
  let floorCost = 0;
  for (let slot = 0; slot < slots; slot++) {
    const price = prices[slot] * factor;
    const full = capacity / factor;
    let sold = bypass ? 0 : Math.min((efficiency * arrivals[slot]) / factor, full);
    earned += bypass ? prices[slot] * arrivals[slot] : price * sold;

    // The arrival pushes out the dearest lots.
    if (sold === full) back = front;
    room -= sold;
    while (room < 0 && back > front) {
      if (amounts[back - 1] > -room) {
        amounts[back - 1] += room;
        room = 0;
      } else room += amounts[--back];
    }
    // What is cheaper than the price is sold, with the option to undo that: it stays as one lot at this price.
    for (; front < back && costs[front] <= price; front++) {
      earned += amounts[front] * (price - costs[front]);
      sold += amounts[front];
    }
    const purchase = price / efficiency;
    while (back > front && costs[back - 1] >= purchase) room += amounts[--back];
    // Rounding in the running count of room ends here, whenever one lot is all that is left.
    if (back === front) room = full - sold;
    if (sold > 0) {
      amounts[--front] = sold;
      costs[front] = price;
    }
    if (room > 0) {
      amounts[back] = room;
      costs[back++] = purchase;
    }
    // The cheapest lots fill the floor. They are paid for now, and so cost nothing more.
    const floor = floorAt(rules, slot, slots) / factor;
    if (floor > 0) {
      for (let lacking = floor; lacking > 0 && front < back;) {
        const part = Math.min(amounts[front], lacking);
        floorCost += part * costs[front];
        lacking -= part;
        if ((amounts[front] -= part) <= 0) front++;
      }
      amounts[--front] = floor;
      costs[front] = 0;
    }

    const kept = retentions ? retentions[slot] : retention;
    factor *= kept;
    if (factor < SMALLEST_FACTOR) {
      if (factor === 0) back = front;
      for (let lot = front; lot < back; lot++) {
        amounts[lot] *= factor;
        costs[lot] /= factor;
      }
      factor = 1;
    }
    room = (capacity * (1 - kept)) / factor;
  }
  return earned - floorCost * (1 - CANCELLATION);
}

/** What a store earns at most, in the unit of price times amount. The prices must be allowed ones. O(N). */
export function storeEarnings(slots: number, rules: StoreRules, prices: Float64Array): number {
  if (isUnlimited(rules)) return unlimitedEarnings(slots, rules, prices);
  return (rules.efficiency === 1 && !hasFloor(rules) ? losslessEarnings : lotEarnings)(slots, rules, prices);
}
