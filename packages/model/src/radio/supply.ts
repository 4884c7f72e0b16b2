import { durationAt, initialEnergyOf, type Network, type Pair, type Scenario } from '../scenario/scenario.js';

/**
 * δ: the share of a battery's level that is left after so many seconds.
 *
 * @internal
 */
export function retention(leakage: number, seconds: number): number {
  return leakage > 0 ? Math.exp(-leakage * seconds) : 1;
}

/**
 * For each user, 1 in the slots where some schedule leaves it any energy to draw, and otherwise 0. A mode that wakes a
 * user at a cost cannot be used in its other slots.
 */
export function poweredSlots(scenario: Scenario): Pair<Uint8Array> {
  const powered = [new Uint8Array(scenario.slots), new Uint8Array(scenario.slots)] as const;
  markPowered(scenario, powered);
  return powered;
}

/** Fills in {@link poweredSlots} for any users. What is marked already is energy from elsewhere, such as a beacon. */
export function markPowered(network: Network, powered: readonly Uint8Array[]): void {
  const { users, slots } = network;
  const holds = users.map((user) => initialEnergyOf(user) > 0);
  for (let slot = 0; slot < slots; slot++) {
    for (let k = 0; k < users.length; k++) {
      const { energy, bypass, battery } = users[k];
      if (!holds[k] && !powered[k][slot] && !(energy[slot] > 0 && (bypass || battery !== 0))) continue;
      powered[k][slot] = 1;
      if (users[k].transferEfficiency !== undefined) powered[1 - k][slot] = 1;
    }
    for (let k = 0; k < users.length; k++) {
      const { battery, leakage = 0 } = users[k];
      // The exponential is costly, and cannot underflow from so small an exponent.
      const seconds = durationAt(network, slot);
      holds[k] =
        powered[k][slot] === 1 && battery !== 0 && (leakage * seconds < 700 || retention(leakage, seconds) > 0);
    }
  }
}
