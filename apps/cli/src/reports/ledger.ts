import { total } from '@coopmac/model';
import { formatShare, unitFor } from './format.js';

/** A part below this share of its total is the solver's rounding. */
export const NEGLIGIBLE = 1e-6;

/** A row's label, and its amount in each column. */
export type Entry = readonly [label: string, amounts: readonly number[]];

/** Whole numbers near these values, whose sum is the whole number nearest to theirs. */
export function roundTogether(values: readonly number[]): number[] {
  const rounded = values.map(Math.floor);
  const lacking = Math.round(total(values)) - total(rounded);
  const byRemainder = [...values.keys()].sort((a, b) => values[b] - rounded[b] - (values[a] - rounded[a]));
  for (const index of byRemainder.slice(0, lacking)) rounded[index]++;
  return rounded;
}

/** Writes amounts in steps that give the total four digits, and more where the main part would have fewer than three. */
function scaleOf(sum: number, main: number, unit: string): { step: number; format: (steps: number) => string } {
  const { symbol, size } = unitFor(sum, unit);
  const decimalsFor = (amount: number, digits: number): number => digits - 1 - Math.floor(Math.log10(amount / size));
  const wanted = sum > 0 ? Math.max(decimalsFor(sum, 4), main > NEGLIGIBLE * sum ? decimalsFor(main, 3) : 0) : 0;
  const decimals = Math.min(20, wanted);
  const format = (steps: number): string => `${steps === 0 ? 0 : (steps / 10 ** decimals).toFixed(decimals)} ${symbol}`;
  return { step: size / 10 ** decimals, format };
}

/** A total with its parts. */
export interface Breakdown {
  readonly label: string;
  readonly parts: readonly Entry[];
}

/**
 * The rows of an account: each breakdown's total, and its parts below it if it has several. In each column all have one
 * unit, and the printed parts add up to the printed total. Each part ends with its share in the last column.
 *
 * @param breakdowns - Of the same total. The first part of the last one is what the account is for.
 */
export function ledgerRows(unit: string, breakdowns: readonly Breakdown[]): string[][] {
  const [{ parts: sources }, { parts: uses }] = [breakdowns[0], breakdowns[breakdowns.length - 1]];
  const sums = uses[0][1].map((_, column) => total(sources.map(([, amounts]) => amounts[column])));
  const last = sums.length - 1;
  return breakdowns.flatMap(({ label, parts }) => {
    const columns = sums.map((sum, column) => {
      const { step, format } = scaleOf(sum, uses[0][1][column], unit);
      const amounts = parts.map(([, row]) => row[column]);
      // The allowance for rounding lets the uses exceed the sources by a billionth.
      const fit = sum / (total(amounts) || 1);
      const steps = roundTogether(amounts.map((amount) => (amount * fit) / step));
      return [total(steps), ...steps].map(format);
    });
    const share = (amount: number): string =>
      sums[last] > 0 ? formatShare(amount > NEGLIGIBLE * sums[last] ? amount / sums[last] : 0) : '';
    const rows = parts.map(([name, amounts], row) => [
      `  ${name}`,
      ...columns.map((cells) => cells[row + 1]),
      share(amounts[last]),
    ]);
    return [[label, ...columns.map(([sum]) => sum)], ...(parts.length > 1 ? rows : [])];
  });
}
