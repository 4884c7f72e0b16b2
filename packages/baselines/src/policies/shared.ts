import { presentUsers, type Network } from '@coopmac/model';
import { isPairwise } from '@coopmac/model/internal';
import type { NetworkPolicy, NetworkSituation, Policy } from '../policy.js';

/** The built-in policies run on any network, and have the type of one for two users, which `simulate` takes for any. */
export const forAnyNetwork = (policy: NetworkPolicy): Policy => policy as unknown as Policy;

/** The joules that a policy may draw. A `Situation` that a program made itself has no `spare`, and no sleep. */
export const spareOf = (now: NetworkSituation, keepBack: number | undefined): readonly number[] =>
  (now as Partial<NetworkSituation>).spare?.(keepBack) ?? now.battery;

/** A single link without its empty partner. */
export const firstAlone = (link: Network): Network => ({
  ...link,
  users: link.users.slice(0, 1),
  weights: link.weights.slice(0, 1),
});

/** The latest slots, as the channel sees them: a single link is shown with an empty partner, which only a pair's modes expect. */
export function presentOf(now: NetworkSituation, slots = 1): Network {
  const past = now.history(slots);
  return isPairwise(past) || presentUsers({ ...past, channel: undefined }).length > 1 ? past : firstAlone(past);
}

/** Joules that have bypassed a user's battery, and would not fit into it. */
export function surplus(now: NetworkSituation, user: number): number {
  const { fresh, level = now.battery } = now as Partial<NetworkSituation>;
  if (!fresh?.[user]) return 0;
  const { battery: capacity = Infinity, storageEfficiency = 1 } = now.history(1).users[user];
  return fresh[user] - (capacity - (level[user] - fresh[user])) / storageEfficiency;
}
