// The wording that the questions share: finish, size and least-energy.
import { prefixedUnit } from '@coopmac/model';
import type { AskedUnit } from '@coopmac/model/internal';
import type { Completion } from '@coopmac/region';
import type { NetworkSizing } from '@coopmac/study';
import { formatCount, formatSeconds, roundUp } from './format.js';
import { styled } from './text.js';

/** One more than a proof to 1e-6 can tell apart. */
const DIGITS = 7;

/** An SI unit, which gets a prefix, or the unit that was asked in. */
export type ShownUnit = string | AskedUnit;

function inUnit(value: number, unit: ShownUnit, round: (amount: number) => number): string {
  if (typeof unit !== 'string') {
    const amount = Number(unit.of(value).toPrecision(14));
    const rounded = Number.isFinite(amount) && amount !== 0 ? Number(round(amount).toPrecision(DIGITS)) : amount;
    return `${rounded}${unit.symbol === '%' ? '' : ' '}${unit.symbol}`;
  }
  const isPlain = unit === '' || unit === '×' || (unit === 's' && value >= 1);
  const { symbol, size } = isPlain ? { symbol: unit, size: 1 } : prefixedUnit(value, unit);
  // Dividing by the prefix must not push 7 mJ up to 7.000001.
  const amount = value === 0 ? 0 : Number(round(Number((value / size).toPrecision(14))).toPrecision(DIGITS));
  return unit === '×' || unit === '' ? `${amount}${unit && 'x'}` : `${amount} ${symbol}`;
}

/** Such as `31.13062 mJ`. */
export const formatNearest = (value: number, unit: string): string => inUnit(value, unit, (amount) => amount);

/** A value that is enough, rounded up so that it still is: `7.669312 mJ`, or `1.151825x` for a factor. */
export const formatCeiling = (value: number, unit: ShownUnit, digits = DIGITS): string =>
  inUnit(value, unit, (amount) => roundUp(amount, digits));

/** A proven floor, rounded down so that it stays true. */
export const formatFloor = (value: number, unit: ShownUnit, digits = DIGITS): string =>
  inUnit(value, unit, (amount) => -roundUp(-amount, digits));

/** How the search for an answer went. */
type Search = Pick<Completion, 'status' | 'stop' | 'solves' | 'seconds'> & Pick<NetworkSizing, 'policy'>;

/** The answer in the first sentence, what is proven of it in the others, and the work that it took. */
export function answerParagraph(search: Search, isMet: boolean, [answer, ...proof]: readonly string[]): string {
  const { status, stop, solves, seconds, policy } = search;
  // What a policy needs is an answer, though no bound proves it.
  const isAnswered = status === 'optimal' || (policy !== undefined && stop === 'converged');
  const runs = policy ? ` and ${formatCount(policy.runs, 'run')}` : '';
  return [
    styled(['bold', isAnswered && isMet ? 'green' : 'yellow'], answer),
    ...proof,
    ...(stop === 'time-limit' ? ['It stopped at the time limit. --time-limit raises that.'] : []),
    styled('dim', `${formatCount(solves, 'solve')}${runs} in ${formatSeconds(seconds)}.`),
  ].join('\n');
}
