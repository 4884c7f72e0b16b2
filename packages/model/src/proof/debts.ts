import { Store, type StoreRules } from '../radio/store.js';

/** The lowest level of a store without limit or loss, which only adds up, or 0. */
function lowestPlainLevel(slots: number, { arrivals, initial }: StoreRules, taken: ArrayLike<number>): number {
  let level = initial;
  let lowest = 0;
  for (let slot = 0; slot < slots; slot++) {
    level = level + arrivals[slot] - taken[slot];
    if (level < lowest) lowest = level;
  }
  return lowest;
}

/**
 * The most by which a store is ever overdrawn, or 0. This is the rule of {@link Store} in local variables and without
 * its accounts, which is twice as fast, for the usual schedule that breaks nothing.
 */
export function deepestDebt(slots: number, rules: StoreRules, taken: ArrayLike<number>): number {
  const { arrivals, capacities, efficiency, bypass, retention, retentions } = rules;
  const leaks = retention < 1 || retentions !== undefined;
  const onlyAdds = !leaks && !bypass && !capacities && rules.capacity === Infinity && efficiency === 1;
  if (onlyAdds) return -lowestPlainLevel(slots, rules, taken);
  let { capacity, initial: level } = rules;
  let lowest = 0;
  for (let slot = 0; slot < slots; slot++) {
    if (capacities) capacity = capacities[slot];
    let net = -taken[slot];
    if (bypass) net += arrivals[slot];
    else {
      level += efficiency * arrivals[slot];
      if (level > capacity) level = capacity;
    }
    if (net > 0) level = Math.min(level + efficiency * net, capacity);
    else level += net;
    if (level < lowest) lowest = level;
    if (leaks && level > 0) level *= retentions ? retentions[slot] : retention;
  }
  return -lowest;
}

/** Reports each slot that takes something and leaves the store more than `allowed` below zero. */
export function listDebts(
  slots: number,
  rules: StoreRules,
  taken: ArrayLike<number>,
  allowed: number,
  report: (slot: number, debt: number) => void,
): void {
  if (deepestDebt(slots, rules, taken) <= allowed) return;
  const store = new Store(rules);
  for (let slot = 0; slot < slots; slot++) {
    store.receive(slot);
    const level = store.take(slot, taken[slot]);
    if (level < -allowed && taken[slot] > 0) report(slot, -level);
  }
}
