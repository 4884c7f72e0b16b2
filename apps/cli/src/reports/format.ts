import { prefixedUnit, type PrefixedUnit } from '@coopmac/model';

/** Four digits with a prefix: `formatQuantity(0.0123, 'J')` is `12.30 mJ`. */
export function formatQuantity(value: number, unit: string): string {
  const { symbol, size } = prefixedUnit(value, unit);
  return `${value === 0 ? 0 : (value / size).toPrecision(4)} ${symbol}`;
}

/** Such as `6.023 Mbit`. */
export const formatBits = (bits: number): string => formatQuantity(bits, 'bit');

/** Such as `6,022,715`. Numbers below a million keep seven digits, so that small scenarios are as exact. */
export function formatNumber(value: number): string {
  const [whole, ...decimals] = String(Math.abs(value) < 1e6 ? Number(value.toPrecision(7)) : Math.round(value)).split(
    '.',
  );
  return [whole.replace(/\B(?=(\d{3})+$)/g, ','), ...decimals].join('.');
}

/** Such as `29.6%`. A duty cycle may be tiny, so what is near 0 or 100% keeps two digits of the difference. */
export function formatShare(share: number): string {
  const rest = 100 * Math.min(share, 1 - share);
  if (share > 0 && share < 1e-6) return `${(100 * share).toExponential(1)}%`;
  if (rest < 1e-4) return share < 0.5 ? '0%' : '100%';
  return `${(100 * share).toFixed(Math.max(1, 1 - Math.floor(Math.log10(rest))))}%`;
}

/** Such as `1 slot` and `8,760 slots`. */
export const formatCount = (count: number, noun: string): string =>
  `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;

/** Rounds a bound up, so that it stays true. By default to the digits that {@link formatNumber} shows. */
export function roundUp(bound: number, digits?: number): number {
  if (digits === undefined) return bound < 1e6 ? roundUp(bound, 7) : Math.ceil(bound);
  const nearest = Number(bound.toPrecision(digits));
  return nearest >= bound ? nearest : nearest + 10 ** (Math.floor(Math.log10(Math.abs(bound))) + 1 - digits);
}

/** Such as `3.2e-9`, rounded up. */
export const formatGap = (gap: number): string => (gap === 0 ? '0' : roundUp(gap, 2).toExponential(1));

/** Such as `12.5 ms`, `15 min` and `365 d`. */
export function formatSeconds(seconds: number): string {
  const units: PrefixedUnit[] = [
    { symbol: 'd', size: 86_400 },
    { symbol: 'h', size: 3600 },
    { symbol: 'min', size: 60 },
  ];
  const { symbol, size } =
    units.find(({ size }) => seconds === size || seconds >= 2 * size) ?? prefixedUnit(seconds, 's');
  return `${Number((seconds / size).toPrecision(3))} ${symbol}`;
}
