import { gainBetween, InputError, mapPair, type Network, type Problem, type Scenario, type User } from '@coopmac/model';
import { asScenario } from '@coopmac/model/internal';

/** The fields of a user that the method does not cover, each with the test for a value that counts. */
const UNCOVERED: readonly (readonly [keyof User, (user: User) => boolean])[] = [
  ['packets', ({ packets }) => packets !== undefined],
  ['dutyCycle', ({ dutyCycle = 1 }) => dutyCycle < 1],
];

function obstaclesOf({ users, channel }: Network): Problem[] {
  const obstacles: Problem[] = [];
  const add = (path: string, what: string): void => {
    obstacles.push({ path, message: `The method "interior" does not cover ${what}. Use the method "columns".` });
  };
  if (users.length > 2) add('users', `more than two users, and there are ${users.length}`);
  if (channel !== undefined) add('channel', 'a channel');
  for (const [field, isSet] of UNCOVERED) {
    const user = users.findIndex(isSet);
    if (user >= 0) add(`users[${user}].${field}`, `${field}, and users[${user}].${field} sets it`);
  }
  return obstacles;
}

/**
 * Whether {@link interiorPoint} can solve this network: one or two users in any scheme, without a `channel`, `packets` or
 * a `dutyCycle` below 1. The method "columns" takes all others.
 */
export function interiorCovers(network: Network): boolean {
  return obstaclesOf(network).length === 0;
}

/** The network as two users, each with the one gain to its partner. Throws an `InputError` if it is not covered. */
export function coveredPair(network: Network): Scenario {
  const obstacles = obstaclesOf(network);
  if (obstacles.length > 0) throw new InputError(obstacles);
  const scenario = asScenario(network);
  if (!network.users.some((user) => user.partnerGains)) return scenario;
  const users = mapPair(scenario.users, (user, k) => ({ ...user, partnerGain: gainBetween(scenario, k, 1 - k) }));
  return { ...scenario, users };
}
