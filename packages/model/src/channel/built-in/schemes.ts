// The four schemes, for any number of users.
import { InputError } from '../../errors.js';
import { hasDutyCycle } from '../../radio/modes.js';
import type { Network } from '../../scenario/scenario.js';
import { group } from './group.js';
import { numbered, type BuiltInMode } from './mode.js';
import { pair } from './pair.js';
import { superposition } from './superposition.js';

/** Each user that pays for being awake doubles the number of groups. */
const MOST_COSTLY = 8;

/** Every group of two or more that can be the best. A user that wakes for free is in all of them. */
function groups({ scheme }: Network, all: number[], costly: number[]): number[][] {
  if (costly.length > MOST_COSTLY) {
    const message =
      `The scheme "${scheme}" covers ${MOST_COSTLY} users with a circuitPower or a dutyCycle, and there are ` +
      `${costly.length}, since every group of them is a mode. Use the scheme "time-division" or "cooperative".`;
    throw new InputError([{ path: 'scheme', message }]);
  }
  return Array.from({ length: 2 ** costly.length }, (_, chosen) =>
    all.filter((user) => !costly.includes(user) || (chosen >> costly.indexOf(user)) & 1),
  ).filter((members) => members.length > 1);
}

export function schemeModes(network: Network): BuiltInMode[] {
  const { scheme, users } = network;
  const all = users.map((_, user) => user);
  // Up to two users keep the names of the paper's modes.
  const named = (forTwo: string, forMore: string): string => (users.length <= 2 ? forTwo : forMore);
  const modes: BuiltInMode[] = [];
  if (scheme === 'cooperative' || scheme === 'adaptive') {
    const pairs = users.length === 1 ? [[0]] : all.flatMap((one) => all.slice(one + 1).map((other) => [one, other]));
    modes.push(...pairs.map((two) => pair(network, named('cooperative', `pair ${numbered(two)}`), two)));
  }
  if (scheme === 'cooperative') return modes;

  const costly = all.filter((user) => (users[user].circuitPower ?? 0) > 0 || hasDutyCycle(users[user]));
  const together = scheme === 'time-division' ? [] : groups(network, all, costly);
  modes.push(...together.map((members) => group(network, named('independent', `users ${numbered(members)}`), members)));
  for (const user of all) {
    const alone = superposition(network, named(user === 0 ? 'first' : 'second', `user ${user + 1}`), user, [
      { from: user },
    ]);
    const hasFreeCompany = all.some((other) => other !== user && !costly.includes(other));
    modes.push({ ...alone, redundant: together.length > 0 && hasFreeCompany });
  }
  return modes;
}
