import { InputError, mapPair } from '@coopmac/model';
import type { Policy } from '../policy.js';
import { surplus } from './surplus.js';

/**
 * Spends in each slot all that the batteries hold, as far as the queues can use it.
 *
 * @example
 * ```ts
 * import { simulate, spendAtOnce } from '@coopmac/baselines';
 * import { paperExample } from '@coopmac/model';
 *
 * console.log(simulate(paperExample, spendAtOnce()).objective);
 * ```
 */
export function spendAtOnce(): Policy {
  return { name: 'spend-at-once', decide: ({ battery, spend }) => spend(battery) };
}

/**
 * Spends in each slot a fixed fraction of what each battery holds, as far as the queues can use it. It spends more where
 * a harvest that has bypassed the battery would otherwise spill.
 *
 * @param fraction - Above 0 and at most 1.
 * @example
 * ```ts
 * import { fixedFraction, simulate } from '@coopmac/baselines';
 * import { paperExample } from '@coopmac/model';
 *
 * console.log(simulate(paperExample, fixedFraction(0.3)).objective);
 * ```
 */
export function fixedFraction(fraction = 0.5): Policy {
  if (!(typeof fraction === 'number' && fraction > 0 && fraction <= 1)) {
    const message = `The fraction is ${String(fraction)}. Give a number above 0 and at most 1, such as 0.5.`;
    throw new InputError([{ path: 'fraction', message }]);
  }
  return {
    name: 'fixed-fraction',
    decide: (now) => now.spend(mapPair(now.battery, (held, user) => Math.max(fraction * held, surplus(now, user)))),
  };
}
