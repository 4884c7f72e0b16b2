import type { Target } from './suite.js';

/** A cell without a value. */
export const NONE = '–';

const digits = (value: number): string => value.toLocaleString('en-US', { maximumSignificantDigits: 3 });

/** A measurement to three digits, in a unit that suits its size. */
export function formatAmount(value: number | null | undefined, unit: Target['unit']): string {
  if (value === null || value === undefined) return NONE;
  switch (unit) {
    case 'seconds':
      return value < 1 ? `${digits(value * 1e3)} ms` : `${digits(value)} s`;
    case 'bytes':
      return value < 1e9 ? `${digits(value / 1e6)} MB` : `${digits(value / 1e9)} GB`;
    case 'times':
      return `${digits(value)}×`;
    case 'solves':
    case 'iterations':
      return `${value} ${value === 1 ? unit.slice(0, -1) : unit}`;
    case 'steps/s':
      return `${digits(value)} steps/s`;
  }
}

/** A whole number, with its thousands set apart. */
export const formatCount = (count: number): string => count.toLocaleString('en-US');
