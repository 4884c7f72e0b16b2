import { describeField, InputError, parseFieldValue, quote } from '@coopmac/model';
import { resolveValue } from '@coopmac/model/internal';

/** More values than this are a slip in the step's unit, not a figure. */
export const MOST_VALUES = 10_000;

const AMOUNT = /^\s*([-+−]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*(.*?)\s*$/i;

/** A unit in which equal steps are not equal in SI: decibels, and a leak's share of a period. */
const isCurved = (unit: string): boolean => /^(dB|%\s*\/)/.test(unit);

/** The SI number of text that depends on a user's voltage, or is a steady rate. `undefined` where it is no one number. */
export function amountOf(field: string, text: string, volts: number): number | undefined {
  if (!AMOUNT.test(text) || /\bevery\b/.test(text)) return undefined;
  try {
    const [amount] = [resolveValue(field, describeField(field), text, volts, { slots: 1, slotDuration: 1 })].flat();
    return typeof amount === 'number' ? amount : undefined;
  } catch (error) {
    // Setting it will say what is missing.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/**
 * The values of `FROM:TO:STEP`, each as text. A number without a unit takes the unit of the others. Throws `InputError`.
 */
export function expandRange(field: string, range: string): string[] {
  const refuse = (cause: string, remedy = 'Write FROM:TO:STEP, such as 2mJ:10mJ:2mJ or -10dB:10dB:5dB.'): never => {
    throw new InputError([{ path: 'values', message: `The range ${quote(range)} ${cause}. ${remedy}` }]);
  };
  const parts = range.split(':').map((part) => AMOUNT.exec(part) ?? refuse(`has ${quote(part)}, which is no number`));
  if (parts.length !== 3) refuse(`has ${parts.length} parts`);
  const usual = parts.map((part) => part[2]).find((unit) => unit !== '') ?? '';
  const units = parts.map((part) => part[2] || usual);
  // A step between two levels in dBm is written in dB.
  if (units[2] === 'dB' && units[0].startsWith('dB')) units[2] = units[0];

  const isMixed = units.some((unit) => unit !== units[0]);
  if (isMixed && units.some((unit) => isCurved(unit) || unit === 'x')) {
    refuse(`mixes ${[...new Set(units)].join(' and ')}`, 'Give all three in one unit.');
  }
  /** The size of a unit, as a ratio to the first, which must not depend on a user's voltage. */
  const ratioOf = (unit: string): number => {
    const sizeAt = (each: string, volts: number): number => {
      const value = parseFieldValue(field, `1${each}`);
      return typeof value === 'string' ? (amountOf(field, value, volts) ?? NaN) : Number(value);
    };
    const [ratio, again] = [1, 2].map((volts) => sizeAt(unit, volts) / sizeAt(units[0], volts));
    return Math.abs(ratio - again) <= 1e-9 * ratio
      ? ratio
      : refuse(`mixes ${units[0]} and ${unit}`, 'Give all three in one unit.');
  };
  const [from, to, step] = parts.map(
    ([, digits], i) => Number(digits.replace('−', '-')) * (units[i] === units[0] ? 1 : ratioOf(units[i])),
  );

  if (![from, to, step].every(Number.isFinite)) refuse('has a number that is not finite');
  if (step === 0) refuse('has a step of 0');
  const steps = Math.floor((to - from) / step + 1e-9);
  if (steps < 0) {
    refuse(
      `is empty: a step that is ${step > 0 ? 'positive' : 'negative'} leads away from its end`,
      "Swap FROM and TO, or change the step's sign.",
    );
  }
  if (steps === 0 && from !== to) refuse('has a step that is longer than the range', 'The order is FROM:TO:STEP.');
  if (steps >= MOST_VALUES) {
    refuse(`has more than ${MOST_VALUES.toLocaleString('en-US')} values`, 'Take a longer step, or check its unit.');
  }
  return Array.from({ length: steps + 1 }, (_, i) => {
    // Rounded, so that 0.1 + 0.2 is 0.3 and −0.3 + 3 · 0.1 is 0.
    const value = from + i * step;
    return `${Math.abs(value) < 1e-12 * Math.abs(step) * i ? 0 : Number(value.toPrecision(14))}${units[0]}`;
  });
}
