import { InputError, parseFieldValue, quote } from '@coopmac/model';

/** More values than this are a slip in the step's unit, not a figure. */
export const MOST_VALUES = 10_000;

const AMOUNT = /^\s*([-+−]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*(.*?)\s*$/i;

/** A unit in which equal steps are not equal in SI: decibels, and a leak's share of a period. */
const isCurved = (unit: string): boolean => /^(dB|%\s*\/)/.test(unit);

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
  const [from, to, step] = parts.map(([, digits], i) => {
    const amount = Number(digits.replace('−', '-'));
    return isMixed ? Math.sign(amount) * Number(parseFieldValue(field, `${Math.abs(amount)}${units[i]}`)) : amount;
  });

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
    return `${Math.abs(value) < 1e-12 * Math.abs(step) * i ? 0 : Number(value.toPrecision(14))}${isMixed ? '' : units[0]}`;
  });
}
