// Settings outlast their place in the scenario: a backlogged user's deadline, or a removed user's gain.
import { type Network, type Scheme, type User } from '@coopmac/model';
import { namesOf, USER_FIELDS } from '@coopmac/model/internal';

/** Each setting as it was when the scenario last had a place for it. */
export interface Spare {
  /** The scheme of several users. */
  readonly scheme?: Scheme | undefined;
  readonly weights: readonly number[];
  readonly users: readonly User[];
}

export const QUEUE_FIELDS = namesOf(USER_FIELDS).filter(
  (name) => name === 'data' || USER_FIELDS[name].needs === 'data',
);

export function withScenario(spare: Spare | undefined, scenario: Network): Spare {
  const users = scenario.users.map((user, k) => {
    const earlier = spare?.users.at(k);
    return user.data
      ? user
      : { ...user, ...Object.fromEntries(QUEUE_FIELDS.map((name) => [name, user[name] ?? earlier?.[name]])) };
  });
  const isShared = users.length > 1;
  return {
    scheme: isShared ? scenario.scheme : spare?.scheme,
    weights: [...scenario.weights, ...(spare?.weights.slice(users.length) ?? [])],
    users: [...users, ...(spare?.users.slice(users.length) ?? [])],
  };
}

/** What is set for every user is also set for those that have no place for it now. */
export function withChange(spare: Spare, names: readonly string[], changed: Network): Spare {
  const valueOf = (name: keyof User): unknown => changed.users.find((user) => user[name] !== undefined)?.[name];
  const change = Object.fromEntries(names.map((name) => [name, valueOf(name as keyof User)]));
  return { ...spare, users: spare.users.map((user) => ({ ...user, ...change })) };
}
