// Settings outlast their place in the scenario: a backlogged user's deadline, or a removed user's gain.
import { presentUsers, type FieldValue, type Scenario, type Scheme, type User } from '@coopmac/model';

/** Each setting as it was when the scenario last had a place for it. */
export interface Spare {
  /** The scheme of several users. */
  readonly scheme?: Scheme | undefined;
  readonly weights: readonly number[];
  readonly users: readonly User[];
}

export const QUEUE_FIELDS = ['data', 'deadline', 'buffer'] as const;

export function withScenario(spare: Spare | undefined, scenario: Scenario): Spare {
  const users = presentUsers(scenario).map((k) => {
    const [user, earlier] = [scenario.users[k], spare?.users.at(k)];
    return user.data ? user : { ...user, ...Object.fromEntries(QUEUE_FIELDS.map((name) => [name, earlier?.[name]])) };
  });
  const isShared = users.length > 1;
  return {
    scheme: isShared ? scenario.scheme : spare?.scheme,
    weights: [...scenario.weights.slice(0, users.length), ...(spare?.weights.slice(users.length) ?? [])],
    users: [...users, ...(spare?.users.slice(users.length) ?? [])],
  };
}

/** What is set for every user is also set for those that have no place for it now. */
export function withChange(spare: Spare, ofAllUsers: readonly (readonly [string, FieldValue])[]): Spare {
  const change = Object.fromEntries(ofAllUsers.map(([name, value]) => [name, value ?? undefined]));
  return { ...spare, users: spare.users.map((user) => ({ ...user, ...change })) };
}
