import type { NetworkResult, UserResult } from '@coopmac/model';

/** A result as the command saves it: that of a single link has an empty second user, on any channel. */
export function asSaved(result: NetworkResult): NetworkResult {
  if (result.users.length > 1) return result;
  const [user] = result.users;
  const zeros = user.bits.map(() => 0);
  const partner = Object.fromEntries(Object.keys(user).map((series) => [series, zeros])) as unknown as UserResult;
  return { ...result, users: [user, partner] };
}
