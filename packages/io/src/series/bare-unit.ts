// A column that is read in the bare unit, although its file may mean another.
import { parseQuantity } from '@coopmac/model';
import { columnLabel } from '../columns/find-column.js';
import type { SeriesOptions } from '../columns/sheet.js';
import type { WrittenUnit } from '../columns/written-units.js';
import type { Reporter } from '../messages.js';
import type { Request } from './reading.js';

/** The bare unit of each kind of series. */
export const BARE = {
  energy: { symbol: 'J', words: 'joules' },
  data: { symbol: 'bit', words: 'bits' },
  gain: { symbol: 'ratio', words: 'a ratio' },
  time: { symbol: 's', words: 'seconds' },
};

const POWER_NAME = /power|irradiance|^[GD][HN]I$/i;
const RATE_NAME = /(?<![a-z])rate|bitrate|throughput/i;

/** A column whose unit is to be chosen. `own` is what we make of the unit that is `written`. */
export interface Question extends Request {
  readonly written: string;
  readonly own: WrittenUnit | undefined;
  readonly options: SeriesOptions;
  /** The start of a sentence that says what the file gives. */
  readonly stated: string;
  readonly fail: (rest: string) => Error;
}

/** A scale without a unit gives the bare unit. That needs a word unless the scale is plainly the conversion. */
export function warnOfBare({ own, kind, options, stated }: Question, slotDuration: number, report: Reporter): void {
  const { scale, time, step } = options;
  const { symbol, words } = BARE[kind];
  const read = `${stated}, and is read as ${words}`;
  if (own?.perArea !== undefined) {
    if (scale === undefined)
      report.warn(`${read}. Set ${report.option('area', '10 cm2')} to the panel's, or set ${report.option('unit')}.`);
    // Row by row, a scale is how W/m² becomes joules. Where the rows have a length, it is more often an area.
    else if (scale !== 1 && (time ?? step) !== undefined && (own.unit.kind !== kind || own.unit.convert(1) !== 1)) {
      const remedy = `If the scale is an area, set ${report.option('unit', own.symbol)}; if it gives ${words}, ${report.option('unit', symbol)}.`;
      report.warn(`${read} after scaling. ${remedy}`);
    }
  } else if (own && scale !== undefined && own.unit.kind !== 'time') {
    const isRate = own.unit.kind !== kind;
    const size =
      own.unit.convert(1) * (isRate ? (step === undefined ? slotDuration : parseQuantity(step, 'time', '')) : 1);
    if (!own.unit.logarithmic && ((size === 1 && !isRate) || Math.abs(scale / size - 1) < 1e-9)) return;
    report.warn(
      `${read} after scaling. Set ${report.option('unit', own.symbol)} to keep its unit, or ${report.option('unit', symbol)} if that is right.`,
    );
  } else if (scale === undefined) report.warn(`${read}. Set ${report.option('unit')} to say otherwise.`);
}

/** A column without a unit is read as amounts, which its name may belie. That matters once its rows have a length. */
export function warnOfRate({ column, kind, written, options }: Question, report: Reporter): void {
  const isRate =
    kind === 'energy'
      ? POWER_NAME.test(column.name) || /^(?:k?lu?x|[muμ]?A)$/.test(written)
      : kind === 'data' && RATE_NAME.test(column.name);
  const isSaid = written !== '' && options.scale === undefined;
  if (!isRate || isSaid || (options.time ?? options.step) === undefined) return;
  const option = report.option('unit', kind === 'energy' ? 'W' : 'bit/s', BARE[kind].symbol);
  report.warn(
    `${columnLabel(column)} sounds like a rate, but is read as ${BARE[kind].words} in each row. Say which, as with ${option}.`,
  );
}
