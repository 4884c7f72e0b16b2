/**
 * A remainder below this share of the most that a store has held is rounding. Were it kept, a policy would spend ever
 * smaller parts of it, down to numbers that have no digits left.
 */
const DUST = 1e-15;

/** A battery or a queue. */
export interface Store {
  /** Adds this slot's arrival, as far as it fits, and returns the level. */
  receive(slot: number): number;
  take(amount: number): void;
}

export function startStore(arrivals: readonly number[], capacity = Infinity): Store {
  let [level, peak] = [0, 0];
  return {
    receive(slot) {
      level = Math.min(level + arrivals[slot], capacity);
      peak = Math.max(peak, level);
      return level;
    },
    take(amount) {
      level = level - amount > DUST * peak ? level - amount : 0;
    },
  };
}
