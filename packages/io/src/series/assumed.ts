// What the reader assumes of a column's unit, it says. A name only chooses the advice, and never changes a value.
import { parseQuantity, quote } from '@coopmac/model';
import { columnLabel } from '../columns/find-column.js';
import type { WrittenUnit } from '../columns/written-units.js';
import type { Reporter } from '../messages.js';
import { isOwnName } from '../scenario/roles.js';
import type { Kind, Request } from './reading.js';

/** For each kind of series: its bare unit in words, the units to propose, and last among them the bare one. */
export const BARE: Record<Kind, [words: string, ...units: string[]]> = {
  energy: ['joules', 'W', 'mW', 'Wh', 'J'],
  data: ['bits', 'B', 'bit/s', 'bit'],
  gain: ['a ratio', 'dB', 'ratio'],
  time: ['seconds', 'ms', 'min', 's'],
  power: ['watts', 'mW', 'uA', 'W'],
  any: ['a plain number', ''],
};

/** A column whose unit is to be chosen. `own` is what we make of the unit that is `written`. */
export interface Question extends Request {
  readonly written: string;
  readonly own: WrittenUnit | undefined;
  readonly values: Float64Array;
}

/** The names of a current or a charge. */
export const CURRENT = /current|charge|strom|(?<![a-z])(?:amp(?:ere)?s?|I(?:sc|in|out|pv|bat|mp+)?)(?![a-z])/i;

/** The start of a sentence that says what the file gives. */
export const stated = ({ column, written }: Question): string =>
  `${columnLabel(column)} ${written ? `is in ${quote(written)}` : 'has no unit'}`;

/** The way to the series from a column that measures something else, unless the options or the `chosen` unit take it. */
export function conversion(question: Question, chosen: WrittenUnit | undefined, report: Reporter): string | undefined {
  const { column, written, own, kind, values, canName, options } = question;
  const name = `${column.name} ${written}`;
  const withUnit = (...units: string[]): string => (canName && !own ? ` with ${report.option('unit', ...units)}` : '');
  if ((options.scale ?? options.sentPower) !== undefined || chosen?.isCurrent) return undefined;
  if (kind === 'gain') {
    if (own?.unit.kind === 'power' || /rssi|rsrp|(?:rx|received).?(?:power|level)/i.test(name)) {
      const unit = canName && own?.unit.kind !== 'power' ? ` with ${report.option('unit', 'dBm')}` : '';
      return `A received power gives a gain only beside what was sent: set ${report.option('sentPower', '14 dBm')}${unit}.`;
    }
    const isLarge = chosen?.unit.logarithmic && !isOwnName(column.name) && !values.some((value) => value < 50);
    if (!(isLarge || /loss|attenuat|(?<![a-z])(?:FS)?PL(?![a-z])/i.test(name)) || values.some((value) => value < 0))
      return undefined;
    return `If it is a loss, set ${report.option('scale', -1)} with ${report.option('unit', 'dB')}. If it is a gain, set ${report.option('scale', 1)} with its unit.`;
  }
  if (kind !== 'energy' && kind !== 'power') return undefined;
  if (own ? own.isCurrent : CURRENT.test(name))
    return `A current or a charge needs its voltage: set ${report.option('voltage', '3.3 V')} or the column of volts${withUnit('mA', 'uA', 'mAh')}.`;
  if (own || !/(?<![a-z])k?lu?x(?![a-z])|illum/i.test(name)) return undefined;
  const perLux = `${report.option('scale', 0.008, 0.004)}, the W/m² of one lux in daylight and under lamps`;
  return `Light is no power: set ${perLux},${withUnit('W/m2')}${options.area === undefined ? ` and ${report.option('area')}` : ''}.`;
}

/**
 * Whether `scale` alone turns each row into the amount of its slot, and the file has no unit or name to say otherwise.
 * What a row then stands for is the user's word.
 */
export const isScaledAway = ({ column, options: { scale, unit, time, step } }: Request): boolean =>
  scale !== undefined &&
  (unit ?? time ?? step) === undefined &&
  column.unit === '' &&
  /^_?(?:val(?:ue)?)?$/i.test(column.name);

/** Warns that a named column is read in the bare unit, unless its name is ours, or the scale is plainly the conversion. */
export function warnOfBare(question: Question, slotDuration: number, report: Reporter): void {
  const { own, kind, column, written, options } = question;
  const { scale, time, step } = options;
  const [words, ...units] = BARE[kind];
  if (
    kind === 'any' ||
    (written === '' && (/^\d*$/.test(column.name) || isOwnName(column.name))) ||
    isScaledAway(question)
  )
    return;
  if (own && scale !== undefined && !own.unit.logarithmic && !own.isCurrent) {
    const isRate = own.unit.kind !== kind;
    const size =
      own.unit.convert(1) * (isRate ? (step === undefined ? slotDuration : parseQuantity(step, 'time', '')) : 1);
    // Row by row, a scale is how W/m² becomes joules. Where the rows have a length, it is more often an area.
    const isConversion =
      own.perArea === undefined ? Math.abs(scale / size - 1) < 1e-9 : scale === 1 || (time ?? step) === undefined;
    if (isConversion || (size === 1 && !isRate)) return;
  }
  const choices = own && scale !== undefined ? [own.symbol, ...units.slice(-1)] : units;
  const remedy =
    conversion(question, undefined, report) ??
    (own?.perArea !== undefined && scale === undefined
      ? `Set ${report.option('area', '10 cm2')} to the panel's, or set ${report.option('unit')}.`
      : `Say its unit${scale === undefined ? '' : ' after scaling'}, as with ${report.option('unit', ...choices)}.`);
  report.warn(`${stated(question)}, and is read as ${words}${scale === undefined ? '' : ' after scaling'}. ${remedy}`);
}
