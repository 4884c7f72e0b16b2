// From the cells of one column to numbers in the bare unit, with NaN for those that are missing.
import { quote } from '@coopmac/model';
import { columnLabel } from '../columns/find-column.js';
import { readNumbers, type Cells } from '../columns/numbers.js';
import type { Sheet } from '../columns/sheet.js';
import { missingFrom } from '../columns/weather.js';
import { conversion } from './assumed.js';
import { removeMarkers, suspectMarker } from './markers.js';
import type { Reporter } from '../messages.js';
import type { Request } from './reading.js';
import { checkMissing, clampNegative } from './repair.js';
import type { Measure } from './resample.js';
import { undoFalls, warnOfRunningTotal } from './totals.js';
import { chooseUnit, symbolOf, type ColumnUnit } from './unit.js';

/** One column's numbers, and what they are. */
export interface Values extends ColumnUnit {
  readonly source: Cells;
  readonly measure: Measure;
}

/** What negative values more likely mean than nothing: decibels, or a flow that is counted the other way. */
function negativeRemedy(read: ColumnUnit, isAll: boolean, report: Reporter): string | undefined {
  const { kind, canName, own, chosen: unit } = read;
  const advice = kind === 'gain' && conversion(read, unit, report);
  if (advice) return advice;
  const name = (symbol: string): string =>
    canName ? `set ${report.option('unit', symbol)}` : `write (${symbol}) in its header`;
  if (own?.unit.logarithmic) return `To read it in decibels, ${name(own.symbol)}.`;
  if (!isAll || own?.perArea !== undefined || kind === 'time') return undefined;
  const decibels = unit || kind === 'data' ? '' : `If it is in decibels, ${name(kind === 'gain' ? 'dB' : 'dBm')}. `;
  const turn = canName
    ? `set ${report.option('scale', -1)}${unit && own ? ` with ${report.option('unit', own.symbol)}` : ''}`
    : 'change its sign';
  return `No value is positive. ${decibels}If it counts the other way, ${turn}. ${report.option('negative', 'zero')} reads all of it as 0.`;
}

/** Reads one column. `options` are those that apply to it, and `isCut` says that the file has more rows. */
export function readValues(
  request: Request,
  source: Cells,
  sheet: Sheet,
  slotDuration: number,
  isCut: boolean,
  report: Reporter,
): Values {
  const { kind, options } = request;
  const { scale = 1, cumulative, events } = options;
  const read = chooseUnit(
    { ...request, column: source.column },
    readNumbers(sheet, source, options, report),
    sheet,
    slotDuration,
    report,
  );
  const { values, factor, own } = read;
  const unit = read.chosen?.unit;
  const measure = /^(?:gain|power|any)$/.test(kind) ? 'level' : (unit?.kind ?? kind) === kind ? 'amount' : 'rate';
  if (measure === 'rate' && (cumulative ?? false) !== (events ?? false)) {
    const option = report.option(cumulative ? 'cumulative' : 'events');
    throw report.error(
      `${columnLabel(source.column)} is a rate, in ${quote(symbolOf(read))}, but ${option} is for amounts. Leave it out.`,
    );
  }
  const isSigned = kind === 'any' || unit?.logarithmic;
  removeMarkers(values, options, missingFrom(sheet.weather, source.column));
  const marker = suspectMarker(values, source, options, report);
  if (marker && marker.value * scale < 0 && !options.negative && !isSigned)
    throw report.error(`${marker.sentence} Otherwise set ${report.option('negative', 'zero')}.`, marker.line);
  if (marker) report.warn(marker.sentence, marker.line);
  checkMissing(values, source, options, report);
  const isAmount = measure === 'amount' && kind !== 'time' && (own?.unit.kind ?? kind) === kind;
  if (isAmount && !sheet.weather && cumulative === undefined && !events)
    warnOfRunningTotal(values, source, isCut, report);

  if (scale !== 1) for (let row = 0; row < values.length; row++) values[row] *= scale;
  // The first rows of a day may all be negative, as a light sensor's are at night.
  const remedy = (isAll: boolean): string | undefined =>
    negativeRemedy(read, isAll && !(isCut && options.negative), report);
  if (!isSigned) clampNegative(values, source, options, remedy, report);
  if (unit) for (let row = 0; row < values.length; row++) values[row] = unit.convert(values[row]);
  if (factor !== 1) for (let row = 0; row < values.length; row++) values[row] *= factor;
  if (cumulative) undoFalls(values, source, report);
  const overflow = values.indexOf(Infinity);
  if (overflow >= 0)
    throw report.error(
      `the value in ${columnLabel(source.column)} is too large. Check its unit.`,
      source.lines[overflow],
    );
  return { ...read, source, measure };
}
