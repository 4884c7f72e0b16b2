import { floorAt, hasFloor, Store, type StoreRules } from '../radio/store.js';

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
 * The most by which a store is ever below its floor, or 0. This is the rule of {@link Store} in local variables and without
 * its accounts, which is twice as fast, for the usual schedule that breaks nothing.
 */
export function deepestDebt(slots: number, rules: StoreRules, taken: ArrayLike<number>): number {
  const { arrivals, capacities, efficiency, bypass, retention, retentions, floor = 0, finalFloor = floor } = rules;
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
    const spare = level - (slot === slots - 1 ? finalFloor : floor);
    if (spare < lowest) lowest = spare;
    if (leaks && level > 0) level *= retentions ? retentions[slot] : retention;
  }
  return -lowest;
}

/** Reports each slot that leaves the store more than `allowed` below its floor, unless it only inherits a debt. */
export function listDebts(
  slots: number,
  rules: StoreRules,
  taken: ArrayLike<number>,
  allowed: number,
  report: (slot: number, debt: number, floor: number) => void,
): void {
  if (deepestDebt(slots, rules, taken) <= allowed) return;
  const store = new Store(rules);
  for (let slot = 0; slot < slots; slot++) {
    store.receive(slot);
    const floor = floorAt(rules, slot, slots);
    const debt = floor - (store.take(slot, taken[slot]) + store.leaked);
    if (debt > allowed && (taken[slot] > 0 || hasFloor(rules))) report(slot, debt, floor);
  }
}
