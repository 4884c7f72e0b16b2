const whole = new Intl.NumberFormat('en-US', { maximumFractionDigits: 0 });
const sevenDigits = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 7 });

/** Bits in full where that is short, and otherwise to seven digits: enough to see a small edit move them. */
export function formatBits(bits: number): string {
  if (bits >= 1e15 || (bits > 0 && bits < 1e-3)) return bits.toExponential(6);
  return (bits >= 1e6 ? whole : sevenDigits).format(bits);
}

/** A number as it would be typed: short, and without separators. */
export const typed = (value: number): string => String(Number(value.toPrecision(6)));

/** Such as 3.2 × 10⁻⁹. */
export function formatGap(gap: number | null): string {
  if (gap === null) return 'none';
  if (gap <= 0) return '0';
  const [digits, power] = gap.toExponential(1).replace('+', '').split('e');
  return `${digits} × 10${power.replace(/./g, (sign) => (sign === '-' ? '⁻' : '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(sign)]))}`;
}

export function formatSeconds(seconds: number): string {
  return seconds < 1 ? `${(seconds * 1000).toFixed(seconds < 0.01 ? 1 : 0)} ms` : `${seconds.toFixed(1)} s`;
}
