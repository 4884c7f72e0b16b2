import { InputError, LIMITS } from '@coopmac/model';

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
  if (typeof value !== 'number' || !holds(value)) refuse(name, `must be ${allowed}, not ${value}`);
}

/** Refuses an option that is none of its choices. */
export function checkChoice(name: string, value: string, choices: readonly string[]): void {
  if (!choices.includes(value)) refuse(name, `must be ${choices.join(' or ')}, not ${JSON.stringify(value)}`);
}
