import type { RadioSituation, Situation } from '../policy.js';

/** Joules that have bypassed a user's battery, and would not fit into it. */
export function surplus({ battery, fresh, history }: Situation & Partial<RadioSituation>, user: number): number {
  if (!fresh?.[user]) return 0;
  const { battery: capacity = Infinity, storageEfficiency = 1 } = history(1).users[user];
  return fresh[user] - (capacity - (battery[user] - fresh[user])) / storageEfficiency;
}
