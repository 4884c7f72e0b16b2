/** A unit chosen to suit the numbers on an axis. */
export interface Unit {
  readonly name: string;
  /** In SI units. */
  readonly size: number;
}

const PREFIXES = ['a', 'f', 'p', 'n', 'µ', 'm', '', 'k', 'M', 'G', 'T', 'P', 'E'];
const NO_PREFIX = PREFIXES.indexOf('');

/** The multiple of an SI unit in which `largest` lies between 1 and 1,000. Nobody speaks of millibits. */
export function unitFor(largest: number, base: string): Unit {
  const lowest = base.includes('bit') ? 0 : -NO_PREFIX;
  const thousands = largest > 0 ? Math.floor(Math.log10(largest) / 3 + 1e-6) : 0;
  const power = Math.max(lowest, Math.min(NO_PREFIX, thousands));
  return { name: PREFIXES[NO_PREFIX + power] + base, size: 1000 ** power };
}

const LONG_TIMES: readonly Unit[] = [
  { name: 'days', size: 86_400 },
  { name: 'h', size: 3600 },
  { name: 'min', size: 60 },
];

/** The longest unit of time that fits three times into so many seconds. */
export function timeUnitFor(seconds: number): Unit {
  return LONG_TIMES.find((unit) => seconds >= 3 * unit.size) ?? unitFor(Math.min(seconds, 1), 's');
}

const fourDigits = new Intl.NumberFormat('en-US', { maximumSignificantDigits: 4 });

/** A number with at most four significant digits. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  return size > 0 && (size < 1e-3 || size >= 1e6) ? value.toExponential(1) : fourDigits.format(value);
}

/** A value in SI units, written in the given unit with its name. */
export function formatIn(value: number, unit: Unit): string {
  return `${formatNumber(value / unit.size)} ${unit.name}`;
}

/** The largest entry, or 0. Spreading a long series into `Math.max` would overflow the stack. */
export function largestOf(values: Iterable<number>): number {
  let largest = 0;
  for (const value of values) if (value > largest) largest = value;
  return largest;
}
