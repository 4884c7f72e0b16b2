import { prefixedUnit, total } from '@coopmac/model';
import { formatShare } from './format.js';

/** A part below this share of its total is the solver's rounding. */
export const NEGLIGIBLE = 1e-6;

/** A part's label, and its amount for each user. */
export type Entry = readonly [label: string, amounts: readonly number[]];

/** A total with its parts. */
export interface Breakdown {
  readonly label: string;
  readonly parts: readonly Entry[];
}

/** Each user's amount, and then their sum where there are several. */
export const withSum = (amounts: readonly number[]): number[] =>
  amounts.length > 1 ? [...amounts, total(amounts)] : [...amounts];

/** Whole numbers near these values, whose sum is the whole number nearest to theirs. */
function roundTogether(values: readonly number[]): number[] {
  const rounded = values.map(Math.floor);
  const lacking = Math.round(total(values)) - total(rounded);
  const byRemainder = [...values.keys()].sort((a, b) => values[b] - rounded[b] - (values[a] - rounded[a]));
  for (const index of byRemainder.slice(0, lacking)) rounded[index]++;
  return rounded;
}

/** The step of the last digit: each user's total has at least four digits, and its main part three. */
function scaleOf(sums: readonly number[], mains: readonly number[], unit: string): [number, (steps: number) => string] {
  const all = total(sums);
  const { symbol, size } = prefixedUnit(Math.max(...sums), unit);
  const decimalsFor = (digits: number) => (amount: number) =>
    amount > NEGLIGIBLE * all ? digits - 1 - Math.floor(Math.log10(amount / size)) : 0;
  const decimals = Math.min(20, Math.max(0, ...sums.map(decimalsFor(4)), ...mains.map(decimalsFor(3))));
  const format = (steps: number): string => `${steps === 0 ? 0 : (steps / 10 ** decimals).toFixed(decimals)} ${symbol}`;
  return [size / 10 ** decimals, format];
}

/**
 * The rows of an account: each breakdown's total, and its parts below it if it has several. All have one unit, and the
 * printed figures add up, down and across. Each part ends with its share of the whole.
 *
 * @param breakdowns - Of the same total. The first part of the last one is what the account is for.
 */
export function ledgerRows(unit: string, breakdowns: readonly Breakdown[]): string[][] {
  const [, mains] = breakdowns[breakdowns.length - 1].parts[0];
  const sums = mains.map((_, user) => total(breakdowns[0].parts.map(([, amounts]) => amounts[user])));
  const all = total(sums);
  const [step, format] = scaleOf(sums, mains, unit);
  const share = (amount: number): string => (all > 0 ? formatShare(amount > NEGLIGIBLE * all ? amount / all : 0) : '');
  return breakdowns.flatMap(({ label, parts }) => {
    const columns = sums.map((sum, user) => {
      const amounts = parts.map(([, row]) => row[user]);
      // The allowance for rounding lets the uses exceed the sources by a billionth.
      const fit = sum / (total(amounts) || 1);
      return roundTogether(amounts.map((amount) => (amount * fit) / step));
    });
    const rows = parts.map(([name, amounts], row) => [
      `  ${name}`,
      ...withSum(columns.map((steps) => steps[row])).map(format),
      share(total(amounts)),
    ]);
    return [[label, ...withSum(columns.map(total)).map(format)], ...(parts.length > 1 ? rows : [])];
  });
}
