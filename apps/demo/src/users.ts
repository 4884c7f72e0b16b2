// The users of the page's scenario are a list, in which a single link is one user.
import { gainBetween, presentUsers, type Network, type User } from '@coopmac/model';
import { isInUse, namesOf, USER_FIELDS } from '@coopmac/model/internal';

/** Takes away the empty partner that makes a single link a pair, as in the links and files of a release. */
export function withoutAbsent(network: Network): Network {
  if (presentUsers(network).length === network.users.length) return network;
  return { ...network, weights: [network.weights[0] || 1], users: [network.users[0]] };
}

export const hasPackets = ({ users }: Network): boolean => users[0].packets !== undefined;

/** Whether the user forwards what another hands it, so that without data it has none, and is not backlogged. */
export const isRelay = ({ channel }: Network, user: number): boolean =>
  user > 0 && (channel === 'multi-hop' || channel === 'diamond');

/** Whether a field has a meaning for any user of this network. */
export function hasPlaceFor(network: Network, name: keyof User): boolean {
  const { needs, accounts } = USER_FIELDS[name];
  if (accounts?.includes('listening')) return network.users.length > 1 || isUsed(network, name);
  if (needs === 'partner') return network.users.length === 2;
  return needs !== 'shannon' || !hasPackets(network);
}

/** What a field needs and this user lacks, in a word or two. */
export function lackOf(network: Network, user: number, name: keyof User): string | undefined {
  const { needs } = USER_FIELDS[name];
  const { data, battery } = network.users[user];
  if (needs === 'battery' && battery === undefined) return 'needs a battery';
  return needs === 'data' && !data && !(name === 'buffer' && isRelay(network, user)) ? 'no queue' : undefined;
}

/** The fields of a user that hold one number or a switch, and that the paper's problem lacks or has no unit for. */
export const RADIO_SETTINGS = namesOf(USER_FIELDS).filter((name) => {
  const { shape = 'varying', group } = USER_FIELDS[name];
  return ['varying', 'switch'].includes(shape) && group !== 'Links' && name !== 'battery';
});

export const isUsed = ({ users }: Network, name: keyof User): boolean =>
  users.some((user) => isInUse(USER_FIELDS[name], user[name]));

export function withoutUser(network: Network, gone: number): Network {
  const others = <T>(list: readonly T[]): T[] => list.filter((_, k) => k !== gone);
  const weights = others(network.weights);
  const users = others(network.users).map((user) => ({
    ...user,
    partnerGains: user.partnerGains && others(user.partnerGains),
    ...(network.users.length === 2 && { transferEfficiency: undefined }),
  }));
  const scheme = users.length === 1 ? 'independent' : network.scheme;
  return { ...network, scheme, users, weights: weights.some(Boolean) ? weights : weights.map(() => 1) };
}

/** Its links to the others are those of the last user. */
export function withUser(network: Network, added: User, weight: number): Network {
  const last = network.users.length - 1;
  const hasMatrix = network.users.some((user) => user.partnerGains);
  const towardsLast = (from: number): User['partnerGain'] =>
    gainBetween(network, from === last ? Math.max(0, last - 1) : from, last);
  const users = network.users.map((user, k) =>
    user.partnerGains ? { ...user, partnerGains: [...user.partnerGains, towardsLast(k)] } : user,
  );
  const partnerGains = hasMatrix ? [...users.map((_, k) => towardsLast(k)), 0] : undefined;
  return { ...network, weights: [...network.weights, weight], users: [...users, { ...added, partnerGains }] };
}

/** Gives an element that user's colour. There are eight, as in the charts. */
export const userClass = (user: number): string => `user-${(user % 8) + 1}`;
