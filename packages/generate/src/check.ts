import { checkOptions, InputError, LIMITS, parseQuantity, quote, type QuantityKind } from '@coopmac/model';

const RULES = {
  integer: ['a whole number', (x: number) => Number.isSafeInteger(x)],
  count: ['a whole number from 1 up', (x: number) => Number.isSafeInteger(x) && x >= 1],
  slots: [
    `a whole number from 1 to ${LIMITS.slots}`,
    (x: number) => Number.isInteger(x) && x >= 1 && x <= LIMITS.slots,
  ],
  amount: ['0 or more', (x: number) => x >= 0 && x < Infinity],
  positive: ['above 0', (x: number) => x > 0 && x < Infinity],
  length: ['1 or more', (x: number) => x >= 1 && x < Infinity],
  share: ['above 0 and at most 1', (x: number) => x > 0 && x <= 1],
  correlation: ['from 0 to 1', (x: number) => x >= 0 && x <= 1],
  loss: ['at least 0 and below 1', (x: number) => x >= 0 && x < 1],
  day: ['above 0 and at most a day (86400 s)', (x: number) => x > 0 && x <= 86_400],
} as const;

/** Throws an `InputError` about one option. */
export function refuse(name: string, complaint: string): never {
  throw new InputError([{ path: name, message: `${name} ${complaint}.` }]);
}

/** Refuses an option that breaks its rule. */
export function check(name: string, value: number, rule: keyof typeof RULES): void {
  const [allowed, holds] = RULES[rule];
  checkNumber(name, value);
  if (!holds(value)) refuse(name, `must be ${allowed}, not ${value}`);
}

/** Refuses anything but a number. For text that is a quantity of this kind, it says which number that is. */
export function checkNumber(name: string, value: unknown, kind?: QuantityKind): void {
  if (typeof value === 'number') return;
  if (value === undefined) refuse(name, 'is missing. Give a number');
  if (typeof value !== 'string' || !kind) refuse(name, `must be a number, not ${quote(value)}`);
  const remedy = `Give ${parseQuantity(value, kind, name)}, or parseQuantity(${quote(value)}, "${kind}", "${name}")`;
  refuse(name, `must be a number in SI units, not the text ${quote(value)}. ${remedy}`);
}

/** Refuses the options of a series where they are missing or misspelt. `keys` are those beside `slots` and `seed`. */
export function checkSeriesOptions(options: unknown, owner: string, keys: readonly string[]): void {
  if (options === undefined) refuse(owner, 'needs options. Give at least "slots"');
  checkOptions(options, { owner, keys: ['slots', 'seed', ...keys] });
}

/** Refuses an option that is none of its choices. */
export function checkChoice<T extends string | number>(name: string, value: T, choices: readonly T[]): void {
  if (!choices.includes(value)) refuse(name, `must be ${choices.join(' or ')}, not ${quote(value)}`);
}
