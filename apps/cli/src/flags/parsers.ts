import { InputError, parseQuantity, quote, type QuantityKind } from '@coopmac/model';
import { Option, type Command } from 'commander';

/** Turns the text of a flag into its value. `name` is the flag, for messages. */
export type FlagParser<T> = (text: string, name: string) => T;

/** A flag with a value, such as `flag('--gap <gap>', 'the gap to prove', fraction)`. */
export function flag(syntax: string, description: string, parse: FlagParser<unknown>): Option {
  const option = new Option(syntax, description);
  return option.argParser((text) => parse(text, option.long ?? syntax));
}

/** Throws the `InputError` for a flag's value. `wanted` is a phrase such as "a whole number". */
export function refuseFlag(text: string, name: string, wanted: string): never {
  throw new InputError([{ path: name, message: `${name} is ${quote(text)}. Give ${wanted}.` }]);
}

/** Commander would take `--csv --json` for a file named `--json`. Whoever means that writes `--csv=--json`. */
export function refuseFlagAsValue(command: Command, words: readonly string[]): void {
  const valued = command.options.filter(({ required }) => required).map(({ long }) => long);
  for (const [index, name] of words.entries()) {
    if (name === '--') return;
    const next = words.at(index + 1) ?? '';
    if (!valued.includes(name) || !/^(--[a-z]|--$|-h$)/i.test(next)) continue;
    const message = `${name} needs a value, but the flag ${quote(next)} follows it. Put the value between them.`;
    throw new InputError([{ path: name, message }]);
  }
}

/** A plain number for which `holds` is true. */
export const numberWhere =
  (holds: (value: number) => boolean, wanted: string): FlagParser<number> =>
  (text, name) => {
    const value = text.trim() === '' ? NaN : Number(text);
    return Number.isFinite(value) && holds(value) ? value : refuseFlag(text, name, wanted);
  };

/** A whole number from 1 up. */
export const count = numberWhere((value) => Number.isSafeInteger(value) && value >= 1, 'a whole number from 1 up');

/** A relative gap. */
export const fraction = numberWhere((value) => value >= 0 && value < 1, 'a number from 0 to below 1, such as 1e-6');

/** A number with an optional unit, not negative, in the bare unit of its kind. */
export const quantity =
  (kind: QuantityKind): FlagParser<number> =>
  (text, name) => {
    const value = parseQuantity(text, kind, name);
    return value >= 0 ? value : refuseFlag(text, name, 'a value that is not negative');
  };

/** A priority for each user, such as `1,0.3`. */
export const weights: FlagParser<number[]> = (text, name) => {
  const values = text.split(',').map((part) => (part.trim() === '' ? NaN : Number(part)));
  if (values.every((value) => value >= 0 && value < Infinity) && values.some((value) => value > 0)) return values;
  return refuseFlag(text, name, 'one number for each user, not negative and not all 0, such as 1,0.3');
};

/** Reads a flag that may be repeated, as the list of its values. */
export const repeated = (text: string, earlier: readonly string[] = []): string[] => [...earlier, text];
