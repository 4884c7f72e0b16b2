import { presentUsers, type Network } from '@coopmac/model';
import { isPairwise } from '@coopmac/model/internal';
import type { NetworkPolicy, NetworkSituation, Policy } from '../policy.js';

/** The built-in policies run on any network, and have the type of one for two users, which `simulate` takes for any. */
export const forAnyNetwork = (policy: NetworkPolicy): Policy => policy as unknown as Policy;

/** A program may give a built-in policy a `Situation` of its own making, which has none of the later members. */
type GivenSituation = Pick<NetworkSituation, 'battery' | 'history'> & Partial<NetworkSituation>;

/** The joules that a policy may draw. A program that passes on a smaller `battery` means it as a limit. */
export const spareOf = (now: GivenSituation, keepBack: number | undefined): readonly number[] =>
  now.spare?.(keepBack).map((joules, user) => Math.min(joules, now.battery[user])) ?? now.battery;

/** The joules that a user holds. */
export const levelOf = (now: GivenSituation, user: number): number => (now.level ?? now.battery)[user];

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
function surplus(now: GivenSituation, user: number): number {
  const fresh = now.fresh?.[user];
  if (!fresh) return 0;
  const { battery: capacity = Infinity, storageEfficiency = 1 } = now.history(1).users[user];
  return fresh - (capacity - (levelOf(now, user) - fresh)) / storageEfficiency;
}

/** What each user is to draw: the joules that it wants, or more where they would spill, but no more than it may. */
export const withSurplus = (now: GivenSituation, wanted: readonly number[], most: readonly number[]): number[] =>
  wanted.map((joules, user) => Math.min(Math.max(joules, surplus(now, user)), most[user]));
