// From the cells of one column to numbers in the bare unit, with NaN for those that are missing.
import { quote } from '@coopmac/model';
import { columnLabel } from '../columns/find-column.js';
import { readNumbers, type Cells } from '../columns/numbers.js';
import type { SeriesOptions, Sheet } from '../columns/sheet.js';
import { missingFrom } from '../columns/weather.js';
import { removeMarkers, suspectMarker } from './markers.js';
import type { Reporter } from '../messages.js';
import type { Request } from './reading.js';
import { checkMissing, clampNegative } from './repair.js';
import type { Measure } from './resample.js';
import { undoResets, warnOfRunningTotal } from './totals.js';
import { chooseUnit, type ColumnUnit } from './unit.js';

/** One column's numbers, and what they are. */
export interface Values extends ColumnUnit {
  readonly values: Float64Array;
  readonly measure: Measure;
}

/** What negative values more likely mean than nothing: decibels, or a flow that is counted the other way. */
function negativeRemedy(
  { kind, canName }: Request,
  { own, unit }: ColumnUnit,
  isAll: boolean,
  report: Reporter,
): string | undefined {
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
  {
    sheet,
    options,
    slotDuration,
    isCut,
  }: { sheet: Sheet; options: SeriesOptions; slotDuration: number; isCut: boolean },
  report: Reporter,
): Values {
  const { kind } = request;
  const { scale = 1, cumulative, events } = options;
  const { values, unit: inCells } = readNumbers(sheet, source, options, report);
  const chosen = chooseUnit({ ...request, column: source.column }, inCells, sheet, options, slotDuration, report);
  const { unit, factor, own, symbol } = chosen;
  const measure = kind === 'gain' ? 'level' : (unit?.kind ?? kind) === kind ? 'amount' : 'rate';
  if (measure === 'rate' && (cumulative ?? false) !== (events ?? false)) {
    const option = report.option(cumulative ? 'cumulative' : 'events');
    throw report.error(
      `${columnLabel(source.column)} is a rate, in ${quote(symbol)}, but ${option} is for amounts. Leave it out.`,
    );
  }
  removeMarkers(values, options, missingFrom(sheet.weather, source.column));
  const marker = suspectMarker(values, source, options, report);
  if (marker && marker.value * scale < 0 && !options.negative && !unit?.logarithmic)
    throw report.error(`${marker.sentence} Otherwise set ${report.option('negative', 'zero')}.`, marker.line);
  if (marker) report.warn(marker.sentence, marker.line);
  checkMissing(values, source, options, report);
  const isAmount = measure === 'amount' && kind !== 'time' && (own?.unit.kind ?? kind) === kind;
  if (isAmount && !sheet.weather) warnOfRunningTotal(values, source, isCut, options, report);

  if (scale !== 1) for (let row = 0; row < values.length; row++) values[row] *= scale;
  // The first rows of a day may all be negative, as a light sensor's are at night.
  const remedy = (isAll: boolean): string | undefined =>
    negativeRemedy(request, chosen, isAll && !(isCut && options.negative), report);
  if (!unit?.logarithmic) clampNegative(values, source, options, remedy, report);
  if (unit) for (let row = 0; row < values.length; row++) values[row] = unit.convert(values[row]);
  if (factor !== 1) for (let row = 0; row < values.length; row++) values[row] *= factor;
  if (cumulative) undoResets(values, source, report);
  const overflow = values.indexOf(Infinity);
  if (overflow >= 0)
    throw report.error(
      `the value in ${columnLabel(source.column)} is too large. Check its unit.`,
      source.lines[overflow],
    );
  return { ...chosen, values, measure };
}
