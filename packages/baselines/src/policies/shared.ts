import { presentUsers, type Network } from '@coopmac/model';
import type { NetworkPolicy, NetworkSituation, Policy } from '../policy.js';

/** The built-in policies run on any network, and have the type of one for two users, which `simulate` takes for any. */
export const forAnyNetwork = (policy: NetworkPolicy): Policy => policy as unknown as Policy;

/** The joules that a policy may draw. A `Situation` that a program made itself has no `spare`, and no sleep. */
export const spareOf = (now: NetworkSituation, keepBack: number | undefined): readonly number[] =>
  (now as Partial<NetworkSituation>).spare?.(keepBack) ?? now.battery;

/** The latest slots, as the channel sees them: a single link is shown with an empty partner, which a channel must not get. */
export function presentOf(now: NetworkSituation, slots = 1): Network {
  const past = now.history(slots);
  const { channel, ...plain } = past;
  if (channel === undefined || presentUsers(plain).length > 1) return past;
  return { ...past, users: past.users.slice(0, 1), weights: past.weights.slice(0, 1) };
}

/** Joules that have bypassed a user's battery, and would not fit into it. */
export function surplus(now: NetworkSituation, user: number): number {
  const { fresh, level = now.battery } = now as Partial<NetworkSituation>;
  if (!fresh?.[user]) return 0;
  const { battery: capacity = Infinity, storageEfficiency = 1 } = now.history(1).users[user];
  return fresh[user] - (capacity - (level[user] - fresh[user])) / storageEfficiency;
}
