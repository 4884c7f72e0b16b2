import { checkOptions, InputError } from '@coopmac/model';
import { checkKeepBack, type KeepBackOptions } from '../options.js';
import type { Policy } from '../policy.js';
import { forAnyNetwork, spareOf, withSurplus } from './shared.js';

function keepBackOf(options: KeepBackOptions, owner: string): number | undefined {
  // `fractions.map(fixedFraction)` passes an index here.
  if (typeof options !== 'object') return undefined;
  checkOptions(options, { owner, keys: ['keepBack'] });
  checkKeepBack(options.keepBack);
  return options.keepBack;
}

/**
 * Spends in each slot all that the batteries can spare, as far as the queues can use it.
 *
 * @example
 * ```ts
 * import { simulate, spendAtOnce } from '@coopmac/baselines';
 * import { paperExample } from '@coopmac/model';
 *
 * console.log(simulate(paperExample, spendAtOnce()).objective);
 * ```
 */
export function spendAtOnce(options: KeepBackOptions = {}): Policy {
  const keepBack = keepBackOf(options, 'spendAtOnce');
  return forAnyNetwork({ name: 'spend-at-once', decide: (now) => now.spend(spareOf(now, keepBack)) });
}

/**
 * Spends in each slot a fixed fraction of what each battery can spare, as far as the queues can use it. It spends more where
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
export function fixedFraction(fraction = 0.5, options: KeepBackOptions = {}): Policy {
  if (!(typeof fraction === 'number' && fraction > 0 && fraction <= 1)) {
    const message = `The fraction is ${String(fraction)}. Give a number above 0 and at most 1, such as 0.5.`;
    throw new InputError([{ path: 'fraction', message }]);
  }
  const keepBack = keepBackOf(options, 'fixedFraction');
  return forAnyNetwork({
    name: 'fixed-fraction',
    decide(now) {
      const spare = spareOf(now, keepBack);
      const wanted = spare.map((joules) => fraction * joules);
      return now.spend(withSurplus(now, wanted, spare));
    },
  });
}
