/** One number for all slots, or one for each. */
export type PerSlot = number | ArrayLike<number>;

/** The value in a slot. */
export const inSlot = (value: PerSlot, slot: number): number => (typeof value === 'number' ? value : value[slot]);

/** What a number must be, and the words for it. */
export type Rule = readonly [holds: (value: number) => boolean, wanted: string];

/** For an arrival or a gain. */
export const AMOUNT: Rule = [(value) => value >= 0 && value < Infinity, 'a finite number that is not negative'];
/** For a limit, which may be infinite. */
export const LIMIT: Rule = [(value) => value >= 0, 'a number that is not negative'];
/** For a duration or a bandwidth. */
export const POSITIVE: Rule = [(value) => value > 0 && value < Infinity, 'a number above 0'];

/** Whether this is an array or the like of one. */
export const isList = (value: unknown): value is ArrayLike<unknown> =>
  typeof value === 'object' && typeof (value as { length?: unknown } | null)?.length === 'number';

/** Throws a `RangeError` unless this is a number that keeps the rule. */
export function checkNumber(name: string, value: unknown, [holds, wanted]: Rule): void {
  if (typeof value === 'number' && holds(value)) return;
  throw new RangeError(`${name} is ${typeof value === 'string' ? `"${value}"` : String(value)}. Give ${wanted}.`);
}

/** Throws a `RangeError` unless this is a list of so many numbers that keep the rule. */
export function checkSeries(name: string, series: unknown, rule: Rule, slots: number): void {
  if (!isList(series) || series.length !== slots || slots === 0) {
    const found = isList(series) ? `has ${series.length} slots` : 'is not a list';
    throw new RangeError(`${name} ${found}. Give one number for each slot${slots > 0 ? `: ${slots} in all` : ''}.`);
  }
  for (let slot = 0; slot < slots; slot++) {
    const value = series[slot];
    if (typeof value !== 'number' || !rule[0](value)) checkNumber(`${name}[${slot}]`, value, rule);
  }
}

/** Whether two names differ only in case and separators, or by one letter that is added, changed or swapped. */
function isNearMiss(written: string, name: string): boolean {
  const [a, b] = [written, name].map((text) => text.toLowerCase().replace(/[\s_-]/g, ''));
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const rest = (fromA: number, fromB: number): boolean => a.slice(same + fromA) === b.slice(same + fromB);
  const swapped = a[same] === b[same + 1] && a[same + 1] === b[same] && rest(2, 2);
  return rest(1, 0) || rest(0, 1) || (b.length > 4 && rest(1, 1)) || swapped;
}

/**
 * A sentence about the first key of an object that would be ignored although it was surely meant to count: a near miss
 * of a known key, or one that belongs elsewhere. Nothing if there is none, since other extra keys are harmless.
 *
 * @param owner - What takes the object, for the message.
 * @param elsewhere - For each key that belongs elsewhere, a sentence that says where.
 * @internal
 */
export function strayKey(
  owner: string,
  given: object,
  known: readonly string[],
  elsewhere: Readonly<Record<string, string>> = {},
): string | undefined {
  for (const [key, value] of Object.entries(given)) {
    if (value === undefined || known.includes(key)) continue;
    const meant = Object.hasOwn(elsewhere, key)
      ? key
      : [...known, ...Object.keys(elsewhere)].find((name) => isNearMiss(key, name));
    if (meant === undefined) continue;
    return `${owner} has no "${key}". ${known.includes(meant) ? `Did you mean "${meant}"?` : elsewhere[meant]}`;
  }
  return undefined;
}
