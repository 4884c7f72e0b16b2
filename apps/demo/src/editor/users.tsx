import { LIMITS, parseNetwork, type User } from '@coopmac/model';
import { namesOf, USER_FIELDS } from '@coopmac/model/internal';
import type { JSX } from 'preact';
import { useAttempt } from '../components/attempt.js';
import { Icon } from '../components/icon.js';
import { Segments } from '../components/segments.js';
import { QUEUE_FIELDS } from '../session/spare.js';
import { replace, scenario, spare } from '../session/state.js';
import { hasPackets, withoutUser, withUser } from '../users.js';
import { selectedUser, selectUser, shownUsers } from './selection.js';

/** The user that was removed last comes back. Its series, where they no longer fit, are those of the last user. */
function addUser(): void {
  const network = scenario.value;
  const { users, slots } = network;
  const [last, removed] = [users[users.length - 1], spare.value.users.at(users.length)];
  const earlier = removed && (removed.packets !== undefined) === hasPackets(network) ? removed : last;
  const unfit = namesOf(USER_FIELDS).filter((name) => {
    const value = earlier[name];
    return name !== 'packets' && typeof value === 'object' && value.length !== slots;
  });
  const taken = unfit.includes('data') && !last.data ? [...unfit, ...QUEUE_FIELDS] : unfit;
  const added: User = { ...earlier, ...Object.fromEntries(taken.map((name) => [name, last[name]])) };
  const weight = spare.value.weights.at(users.length) ?? 1;
  const scheme = users.length > 1 ? network.scheme : spare.value.scheme;
  replace(
    parseNetwork({
      ...withUser(network, added, weight),
      scheme: scheme === 'cooperative' && hasPackets(network) ? 'adaptive' : scheme,
    }),
  );
  selectUser(users.length);
}

function removeUser(user: number): void {
  const toEnd = <T,>(list: readonly T[]): T[] =>
    list.toSpliced(user, 1).toSpliced(scenario.value.users.length - 1, 0, list[user]);
  const { scheme, users, weights } = spare.value;
  replace(parseNetwork(withoutUser(scenario.value, user)), { scheme, users: toEnd(users), weights: toEnd(weights) });
}

/** Of more than two users, one is edited at a time. */
export function UserChoice(): JSX.Element | null {
  const { users } = scenario.value;
  if (users.length <= 2) return null;
  return (
    <div class="user-choice">
      <Segments
        label="User"
        value={String(selectedUser.value)}
        choices={users.map((_, k) => [String(k), String(k + 1)])}
        onChoose={(chosen) => {
          selectUser(Number(chosen));
        }}
      />
    </div>
  );
}

export function AddAndRemove(): JSX.Element {
  const [attempt, refusal] = useAttempt();
  const count = scenario.value.users.length;
  const button = (icon: 'add' | 'remove', text: string, act: () => void, disabled = false): JSX.Element => (
    <button
      key={text}
      class="quiet"
      disabled={disabled}
      onClick={() => {
        attempt(act);
      }}
    >
      <Icon name={icon} /> {text}
    </button>
  );
  return (
    <>
      <div class="user-actions">
        {button('add', 'Add a user', addUser, count >= LIMITS.users)}
        {count > 1 &&
          shownUsers.value.map((user) =>
            button('remove', `Remove user ${user + 1}`, () => {
              removeUser(user);
            }),
          )}
      </div>
      {refusal}
    </>
  );
}
