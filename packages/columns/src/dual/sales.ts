// The trades by which a store earns the most at given prices. They are the slope of its earnings in those prices.
import type { StoreRules } from '@coopmac/model';
import { floorAt } from '@coopmac/model/internal';

/** So much can be had in the store at this cost for each unit. */
interface Lot {
  amount: number;
  cost: number;
}

/** Removes so much from the cheapest lots, or from the dearest. */
function remove(lots: Lot[], amount: number, end: 0 | -1): void {
  for (let rest = amount, lot = lots.at(end); lot && rest > 0; lot = lots.at(end)) {
    const part = Math.min(lot.amount, rest);
    rest -= part;
    if ((lot.amount -= part) <= 0) lots.splice(end, 1);
  }
}

/**
 * Writes what the store sells in each slot, or less than 0 where it buys. Its capacity must be finite.
 *
 * The forward pass is that of the bound, and notes how much costs less than the price, and how much at most a purchase.
 * The backward pass holds the level that later slots need, kept between those two amounts.
 */
export function storeSales(rules: StoreRules, prices: Float64Array, sales: Float64Array): void {
  const { arrivals, capacities, efficiency, bypass, retention, retentions } = rules;
  const slots = prices.length;
  const [cheap, fair] = [new Float64Array(slots), new Float64Array(slots)];
  const stored = (slot: number): number => (bypass ? 0 : efficiency * arrivals[slot]);
  let lots: Lot[] = [{ amount: rules.initial, cost: 0 }];
  for (let slot = 0; slot < slots; slot++) {
    const [price, purchase] = [prices[slot], prices[slot] / efficiency];
    const capacity = capacities ? capacities[slot] : rules.capacity;
    lots.unshift({ amount: stored(slot), cost: 0 });
    for (const { amount, cost } of lots) {
      if (cost < price) cheap[slot] += amount;
      if (cost <= purchase) fair[slot] += amount;
    }
    lots = lots.filter(({ cost }) => cost >= price && cost <= purchase);
    lots.unshift({ amount: cheap[slot], cost: price });
    remove(lots, fair[slot] - capacity, -1);
    cheap[slot] = Math.min(cheap[slot], capacity);
    fair[slot] = Math.min(fair[slot], capacity);
    lots.push({ amount: capacity - fair[slot], cost: purchase });
    const floor = floorAt(rules, slot, slots);
    remove(lots, floor, 0);
    if (floor > 0) lots.unshift({ amount: floor, cost: 0 });
    const kept = retentions ? retentions[slot] : retention;
    if (kept < 1) lots = kept > 0 ? lots.map(({ amount, cost }) => ({ amount: amount * kept, cost: cost / kept })) : [];
  }
  for (let slot = slots - 1, carried = 0; slot >= 0; slot--) {
    const kept = retentions ? retentions[slot] : retention;
    const capacity = capacities ? capacities[slot] : rules.capacity;
    const needed = Math.max(
      floorAt(rules, slot, slots),
      carried > 0 && kept > 0 ? Math.min(carried / kept, capacity) : 0,
    );
    const held = Math.min(Math.max(needed, cheap[slot]), fair[slot]);
    sales[slot] = (held >= needed ? held - needed : (held - needed) / efficiency) + (bypass ? arrivals[slot] : 0);
    carried = held - stored(slot);
  }
}
