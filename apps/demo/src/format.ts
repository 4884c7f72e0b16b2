import { displayUnit } from '@coopmac/plot';

const sevenDigits = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 7 });

/** Seven digits: enough to see a small edit move them, and no more than the proof vouches for. */
export function formatBits(bits: number): { digits: string; unit: string } {
  const { name, size } = bits < 1e7 ? { name: 'bits', size: 1 } : displayUnit(bits, 'bit');
  const value = bits / size;
  return {
    digits: value >= 1e7 || (value > 0 && value < 1e-3) ? value.toExponential(6) : sevenDigits.format(value),
    unit: name,
  };
}

/** A number as it would be typed: short, and without separators. */
export const typed = (value: number): string => String(Number(value.toPrecision(6)));

export function formatSeconds(seconds: number): string {
  return seconds < 1 ? `${(seconds * 1000).toFixed(seconds < 0.01 ? 1 : 0)}\u00a0ms` : `${seconds.toFixed(1)}\u00a0s`;
}

/** Three digits and a unit that suits them, such as `1.25 mJ` or `95 min`. */
export function formatAmount(value: number, base: string): string {
  const { name, size } = displayUnit(value, base);
  return `${Number((value / size).toPrecision(3))}\u00a0${name}`;
}
