import { InputError } from '../errors.js';
import type { Network, Scenario, User } from './scenario.js';

/** Whether one or two users send in the four modes of a scheme, so that their phases list bits and powers. */
export function isPairwise({ users, channel }: Network): boolean {
  return users.length <= 2 && channel === undefined && users[0].packets === undefined;
}

/** The partner of a single link, who has nothing and is heard by nobody. */
function absentPartner(slots: number): User {
  const zeros = (): number[] => new Array<number>(slots).fill(0);
  return { energy: zeros(), data: zeros(), receiverGain: 0, partnerGain: 0 };
}

/** The network as two users: a single link gains an empty partner. `owner` is what needs two, for the refusal of more. */
export function asScenario(network: Network, owner = 'This'): Scenario {
  const { users, weights, slots } = network;
  if (users.length === 2) return network as Scenario;
  if (users.length > 2) {
    const message = `${owner} covers two users at most, and there are ${users.length}. Use the method "columns".`;
    throw new InputError([{ path: 'users', message }]);
  }
  return { ...network, weights: [weights[0], weights.at(1) ?? 1], users: [users[0], absentPartner(slots)] };
}

/** A single link in the modes of a scheme gains its empty partner, which solvers and policies for two users expect. */
export const withPartner = (network: Network): Network => (isPairwise(network) ? asScenario(network) : network);
