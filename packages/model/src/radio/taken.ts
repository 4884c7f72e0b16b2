import type { NetworkSchedule } from '../run/result.js';
import { durationAt, gainAt, type Network } from '../scenario/scenario.js';

/** Joules that a user draws in a slot whatever it does. */
export function sleepEnergy(network: Network, user: number, slot: number): number {
  return gainAt(network.users[user].sleepPower ?? 0, slot) * durationAt(network, slot);
}

/** Only two users can pass energy, so each has one partner at most. */
export const partnerOf = ({ users }: Network, user: number): number | undefined =>
  users.length === 2 ? 1 - user : undefined;

/** α: the share of what its partner passes that reaches this user, or 0. */
export function transferTo(network: Network, user: number): number {
  const partner = partnerOf(network, user);
  return partner === undefined ? 0 : (network.users[partner].transferEfficiency ?? 0);
}

/** Turns what a user draws in each slot into what it takes from its battery, by adding its sleep and its transfers. */
export function addSleepAndTransfer(
  network: Network,
  { users }: NetworkSchedule,
  user: number,
  joules: Float64Array,
): void {
  const { slots } = network;
  if (network.users[user].sleepPower) {
    for (let slot = 0; slot < slots; slot++) joules[slot] += sleepEnergy(network, user, slot);
  }
  const passed = users[user].passedEnergy;
  const share = transferTo(network, user);
  const got = share > 0 ? users[1 - user].passedEnergy : undefined;
  if (!passed && !got) return;
  for (let slot = 0; slot < slots; slot++) joules[slot] += (passed ? passed[slot] : 0) - (got ? share * got[slot] : 0);
}
