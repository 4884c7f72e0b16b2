import { prefixedUnit } from '@coopmac/model';
import { powerOfTen } from './text.js';

/**
 * A unit chosen to suit the numbers on an axis.
 *
 * @internal
 */
export interface DisplayUnit {
  /** Its symbol, such as `mJ`. */
  readonly name: string;
  /** Its size in the SI unit, such as 0.001. */
  readonly size: number;
}

const LONG_TIMES: readonly DisplayUnit[] = [
  { name: 'days', size: 86_400 },
  { name: 'h', size: 3600 },
  { name: 'min', size: 60 },
];

/**
 * The unit in which the charts show values up to `largest`, so that the text around them can match: the multiple of
 * the SI unit `base` that leaves one to three digits. Long times are in minutes, hours or days.
 *
 * @internal
 */
export function displayUnit(largest: number, base: string): DisplayUnit {
  if (base === 's' && largest > 1) return LONG_TIMES.find(({ size }) => largest >= 3 * size) ?? { name: 's', size: 1 };
  // A prefix before a bare rate would read as a unit of its own: m/s.
  if (base.startsWith('/')) return { name: `1${base}`, size: 1 };
  const { symbol, size } = prefixedUnit(largest, base);
  return { name: symbol, size };
}

const fourDigits = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 4 });

/** A number with at most four significant digits. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  return size > 0 && (size < 1e-3 || size >= 1e6) ? value.toExponential(1) : fourDigits.format(value);
}

const allDigits = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 10, useGrouping: false });

/** The label of a tick, with every digit that tells it from its neighbours. */
export function formatTick(value: number): string {
  const size = Math.abs(value);
  const exponent = size > 0 && (size < 1e-3 || size >= 1e5) ? Math.floor(Math.log10(size) + 1e-12) : 0;
  const digits = allDigits.format(value / 10 ** exponent + 0).replace('-', '−');
  return exponent === 0 ? digits : `${digits}×${powerOfTen(exponent)}`;
}

/** A share as a percentage. One that is nearly none or nearly all keeps the digits that say so. */
export function formatPercent(share: number): string {
  const distance = 100 * Math.min(Math.abs(share), Math.abs(1 - share));
  const decimals = distance < 5e-5 ? 1 : Math.max(1, -Math.floor(Math.log10(distance)));
  return `${Math.abs(100 * share).toFixed(decimals)}%`;
}

/** A value in SI units, written in the given unit with its name. */
export function formatIn(value: number, unit: DisplayUnit): string {
  return `${formatNumber(value / unit.size)} ${unit.name}`;
}

/** The largest entry, or 0. Spreading a long series into `Math.max` would overflow the stack. */
export function largestOf(values: Iterable<number>): number {
  let largest = 0;
  for (const value of values) if (value > largest) largest = value;
  return largest;
}
