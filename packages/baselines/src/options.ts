import { InputError } from '@coopmac/model';

/** Throws `InputError` unless `slots` is a whole number from 1, or `Infinity`. */
export function checkCount(what: string, slots: number): void {
  if ((Number.isInteger(slots) && slots >= 1) || slots === Infinity) return;
  throw new InputError(`${what} is ${String(slots)}. Give a whole number of slots, 1 or more.`);
}
