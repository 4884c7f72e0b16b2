const PREFIXES = ['a', 'f', 'p', 'n', 'µ', 'm', '', 'k', 'M', 'G', 'T', 'P', 'E'];
const PLAIN = PREFIXES.indexOf('');

/**
 * A unit with a prefix.
 *
 * @internal
 */
export interface PrefixedUnit {
  /** Such as `mJ`. */
  readonly symbol: string;
  /** Its size in the bare unit, such as 0.001. */
  readonly size: number;
}

/**
 * The multiple of an SI unit in which a value, rounded to four digits, lies from 1 to below 1000. Bits get no prefix
 * below 1, and neither does 0 or a value that is not finite. `prefixedUnit(0.0123, 'J')` is `mJ`, of size 0.001.
 *
 * @internal
 */
export function prefixedUnit(value: number, unit: string): PrefixedUnit {
  const thousands = Math.floor(Math.log10(Math.abs(Number(value.toPrecision(4)))) / 3);
  const lowest = unit.includes('bit') ? 0 : -PLAIN;
  const power = Number.isFinite(thousands) ? Math.max(lowest, Math.min(PLAIN, thousands)) : 0;
  return { symbol: PREFIXES[PLAIN + power] + unit, size: 1000 ** power };
}
