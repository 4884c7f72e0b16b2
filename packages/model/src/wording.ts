import leven from 'leven';

/**
 * Replaces control characters, line breaks and the marks that reorder text with `\uXXXX`, so that text from a file
 * cannot drive a terminal.
 *
 * @internal
 */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/**
 * Any value as it appears in a message: short, printable, and in quotes if it is text.
 *
 * @internal
 */
export function quote(value: unknown): string {
  if (typeof value === 'string') return `"${printable(value.length > 60 ? `${value.slice(0, 57)}...` : value)}"`;
  if (isList(value)) return `a list of ${value.length}`;
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** A computed number as it appears in a message: to six digits, without the noise of rounding. */
export function shown(value: number): string {
  return String(Number(value.toPrecision(6)));
}

/** A name without its letter case and spacing. */
export const plainName = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, '');

/**
 * The name that was probably meant, whatever the letter case and spacing, or `undefined` if none is close.
 *
 * @internal
 */
export function closestName(written: string, names: readonly string[]): string | undefined {
  const word = plainName(written.slice(0, 100));
  let closest: string | undefined;
  let least = Math.max(2, word.length / 3 + 1);
  for (const name of names) {
    const distance = leven(word, plainName(name));
    if (distance < least) [closest, least] = [name, distance];
  }
  if (closest !== undefined || word.length < 3) return closest;
  return names.find((name) => plainName(name).includes(word) || (name.length > 3 && word.includes(plainName(name))));
}

/** Whether this is an array or a typed array. */
export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}
