// The channels that a scenario names in place of a scheme.
import { InputError } from '../../errors.js';
import type { Network } from '../../scenario/scenario.js';
import type { ChannelName } from '../channel.js';
import { group } from './group.js';
import type { BuiltInMode } from './mode.js';
import { superposition } from './superposition.js';

/** User 1 alone sends, from every user's queue, and nobody counts as a listener. */
function broadcast(network: Network): BuiltInMode[] {
  const streams = network.users.map((_, from) => ({ from }));
  return [superposition(network, 'broadcast', 0, streams)];
}

/** One hop at a time: each user sends into the queue of the next, and the last to the receiver. */
function multiHop(network: Network): BuiltInMode[] {
  return network.users.map((_, from, { length }) =>
    superposition(network, `hop ${from + 1}`, from, [from + 1 < length ? { from, to: from + 1 } : { from }]),
  );
}

/** User 1 broadcasts into the queues of two relays, or those send to the receiver as a group. */
function diamond(network: Network): BuiltInMode[] {
  const { length } = network.users;
  if (length !== 3) {
    const message = `The channel "diamond" has three users, a source and two relays, but there ${length === 1 ? 'is' : 'are'} ${length}. Give three, or use "multi-hop".`;
    throw new InputError([{ path: 'users', message }]);
  }
  const toRelays = [1, 2].map((to) => ({ from: 0, to }));
  return [superposition(network, 'source', 0, toRelays), group(network, 'relays', [1, 2])];
}

export const TOPOLOGIES: Readonly<Record<ChannelName, (network: Network) => BuiltInMode[]>> = {
  broadcast,
  'multi-hop': multiHop,
  diamond,
};
