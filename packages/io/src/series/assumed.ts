// What the reader assumes of a column's unit, it says. A name only chooses the advice, and never changes a value.
import { parseQuantity, quote } from '@coopmac/model';
import { CURRENT, type WrittenUnit } from '../columns/written-units.js';
import type { Cells, Kind, Request } from '../job.js';
import { columnLabel } from '../messages.js';
import { isOwnName } from '../scenario/roles.js';

/** For each kind of series: its bare unit in words, the units to propose, and last among them the bare one. */
export const BARE: Record<Kind, [words: string, ...units: string[]]> = {
  energy: ['joules', 'W', 'mW', 'Wh', 'J'],
  data: ['bits', 'B', 'bit/s', 'bit'],
  gain: ['a ratio', 'dB', 'ratio'],
  time: ['seconds', 'ms', 'min', 's'],
  power: ['watts', 'mW', 'uA', 'W'],
  any: ['a plain number', ''],
};

/** A column's numbers, with NaN for those that are missing. `own` is what we make of the unit that is `written`. */
export interface Question extends Request, Cells {
  readonly values: Float64Array;
  readonly written: string;
  readonly own: WrittenUnit | undefined;
}

const RECEIVED = /rssi|rsrp|(?:rx|received).?(?:power|level)/i;
const LOSS = /loss|attenuat|(?<![a-z])(?:FS)?PL(?![a-z])/i;
const LIGHT = /(?<![a-z])k?lu?x(?![a-z])|illum/i;

/** The start of a sentence that says what the file gives. */
export const stated = ({ column, written }: Question): string =>
  `${columnLabel(column)} ${written ? `is in ${quote(written)}` : 'has no unit'}`;

/** The way to the series from a column that measures something else, unless the options or the `chosen` unit take it. */
export function conversion(job: Question, chosen?: WrittenUnit): string | undefined {
  const { own, kind, values, options } = job;
  const name = `${job.column.name} ${job.written}`;
  const isPower = own?.unit.kind === 'power';
  const unit = (...units: string[]): string => (job.canName && !isPower ? ` with ${job.option('unit', ...units)}` : '');
  if ((options.scale ?? options.sentPower) !== undefined || chosen?.isCurrent) return undefined;
  if (kind === 'gain' && (isPower || RECEIVED.test(name)))
    return `A received power is a gain only beside what was sent: set ${job.option('sentPower', '14 dBm')}${unit('dBm')}.`;
  // No link gains 50 dB.
  const least = LOSS.test(name) ? 0 : chosen?.unit.logarithmic && !isOwnName(job.column.name) ? 50 : Infinity;
  if (kind === 'gain' && !values.some((value) => value < least))
    return `It may be a loss. If so, set ${job.option('scale', -1)}${unit('dB')}, and if not, a scale of 1.`;
  if (kind !== 'energy' && kind !== 'power') return undefined;
  if (own ? own.isCurrent : CURRENT.test(name) && !/power|energy/i.test(name))
    return `A current or a charge needs its voltage: set ${job.option('voltage', '3.3 V')} or its column${unit(own?.symbol ?? 'mA')}.`;
  if (own || !LIGHT.test(name) || (chosen && !options.area)) return undefined;
  const perLux = `${job.option('scale', 0.008, 0.004)} (the W/m² of one lux, in daylight or under lamps)`;
  return `Light is no power: set ${perLux}${unit('W/m2')}${options.area ? '' : ` and ${job.option('area')}`}.`;
}

/** Whether `scale` alone turns each row of a column called "value" into the amount of a slot, on the user's word. */
export const isScaledAway = ({ column, options: { scale, unit, time, step } }: Request): boolean =>
  scale !== undefined && (unit ?? time ?? step) === undefined && /^_?values?$/i.test(column.name + column.unit);

/** Warns that a named column is read in the bare unit, unless its name is ours, or the scale is plainly the conversion. */
export function warnOfBare(job: Question): void {
  const { own, kind, column, written } = job;
  const { scale, time, step } = job.options;
  const [words, ...units] = BARE[kind];
  const isNameless = /^\d*$/.test(column.name) || isOwnName(column.name);
  if (kind === 'any' || (written === '' && isNameless) || isScaledAway(job)) return;
  const after = scale === undefined ? '' : ' after scaling';
  if (own && scale !== undefined && !own.unit.logarithmic && !own.isCurrent) {
    const seconds = own.unit.kind === kind ? 1 : parseQuantity(step ?? job.target.slotDuration, 'time', '');
    const isSize = Math.abs(scale / (own.unit.convert(1) * seconds) - 1) < 1e-9;
    // Row by row, a scale is how W/m² becomes joules. Where the rows have a length, it is more often an area.
    if (own.perArea ? scale === 1 || (time ?? step) === undefined : isSize) return;
    if (own.unit.kind === kind && own.unit.convert(1) === 1) return;
  }
  const choices = own && after ? [own.symbol, ...units.slice(-1)] : units;
  const area =
    own?.perArea && !after && `Set ${job.option('area', '10 cm2')} to the panel's, or ${job.option('unit')}.`;
  const remedy = conversion(job) ?? (area || `Say its unit${after}, as with ${job.option('unit', ...choices)}.`);
  job.warn(`${stated(job)}, and is read as ${words}${after}. ${remedy}`);
}
