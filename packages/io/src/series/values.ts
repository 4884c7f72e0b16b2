// From the cells of one column to numbers in the bare unit, and the volts that multiply a current.
import { parseQuantity, quote, squareMetres } from '@coopmac/model';
import { findColumn, matchingColumns, servingColumns } from '../columns/find-column.js';
import type { TableColumn } from '../columns/layout.js';
import { readNumbers } from '../columns/numbers.js';
import { missingFrom } from '../columns/weather.js';
import type { WrittenUnit } from '../columns/written-units.js';
import type { Cells, Job, Request } from '../job.js';
import { columnKey, columnLabel } from '../messages.js';
import { given } from '../scenario/fields.js';
import { conversion, stated, type Question } from './assumed.js';
import type { SeriesReading } from './reading.js';
import { checkMarker, checkMissing, clampNegative, removeMarkers } from './repair.js';
import type { Measure } from './slots.js';
import { undoFalls, warnOfRunningTotal } from './totals.js';
import { chooseUnit, ownUnit } from './unit.js';

/** One column's numbers, the unit that they were read in unless it is the bare one, and what they are. */
export interface Values extends Question, Pick<SeriesReading, 'factors'> {
  readonly chosen: WrittenUnit | undefined;
  readonly measure: Measure;
}

/** What negative values more likely mean than nothing: decibels, or a flow that is counted the other way. */
function negativeRemedy(job: Question, chosen: WrittenUnit | undefined, isAll: boolean): string | undefined {
  const { kind, canName, own } = job;
  const name = (symbol: string): string =>
    canName ? `set ${job.option('unit', symbol)}` : `write (${symbol}) in its header`;
  const advice = kind === 'gain' && conversion(job, chosen);
  if (advice || own?.unit.logarithmic) return advice || `To read it in decibels, ${name(own?.symbol ?? '')}.`;
  if (!isAll || own?.perArea !== undefined || kind === 'time') return undefined;
  const decibels = chosen || kind === 'data' ? '' : `If it is in decibels, ${name(kind === 'gain' ? 'dB' : 'dBm')}. `;
  const turn = `set ${job.option('scale', -1)}${chosen && own ? ` with ${job.option('unit', own.symbol)}` : ''}`;
  const zero = `${job.option('negative', 'zero')} reads all of it as 0`;
  return `No value is positive. ${decibels}If it counts the other way, ${canName ? turn : 'change its sign'}. ${zero}.`;
}

/** Reads one column. `isCut` says that the file has more rows. */
export function readValues(request: Request & Cells, isCut: boolean): Values {
  const { kind, column, sheet, options } = request;
  const { scale, area, efficiency, sentPower, cumulative, events } = options;
  const { values, unit: inCells } = readNumbers(request, request);
  const job = { ...request, values, ...ownUnit(request, inCells) };
  const chosen = chooseUnit(job);
  const unit = chosen?.unit;
  const measure = /^(?:gain|power|any)$/.test(kind) ? 'level' : (unit?.kind ?? kind) === kind ? 'amount' : 'rate';
  if (measure === 'rate' && (cumulative || events)) {
    const cause = `${columnLabel(column)} is a rate, in ${quote(chosen?.symbol)}`;
    throw job.error(`${cause}, but ${job.option(cumulative ? 'cumulative' : 'events')} is for amounts. Leave it out.`);
  }
  const isSigned = kind === 'any' || unit?.logarithmic === true;
  removeMarkers(values, options, missingFrom(sheet.weather, column));
  checkMarker(job, isSigned);
  checkMissing(job);
  const isAmount = measure === 'amount' && kind !== 'time' && (job.own?.unit.kind ?? kind) === kind;
  if (isAmount && !sheet.weather && cumulative === undefined && !events) warnOfRunningTotal(job, isCut);

  if (scale !== undefined) for (let row = 0; row < values.length; row++) values[row] *= scale;
  // The first rows of a day may all be negative, as a light sensor's are at night.
  if (!isSigned) clampNegative(job, (isAll) => negativeRemedy(job, chosen, isAll && !(isCut && options.negative)));
  const share = efficiency && parseQuantity(efficiency, 'share', '');
  const sent = sentPower && parseQuantity(sentPower, 'power', '');
  const asked = { scale, area: area && squareMetres(area), efficiency: share, sentPower: sent };
  const factors = given(asked) as Values['factors'];
  const panel = factors.area === undefined ? 1 : factors.area / (chosen?.perArea ?? 1);
  const factor = (panel * (factors.efficiency ?? 1)) / (factors.sentPower ?? 1);
  if (unit) for (let row = 0; row < values.length; row++) values[row] = unit.convert(values[row]);
  if (factor !== 1) for (let row = 0; row < values.length; row++) values[row] *= factor;
  if (cumulative) undoFalls(job);
  const overflow = values.indexOf(Infinity);
  if (overflow < 0) return { ...job, chosen, measure, factors };
  throw job.error(`the value in ${columnLabel(column)} is too large. Check its unit.`, job.lines[overflow]);
}

/** Volts, or their column. A whole number may be either, so it needs a word unless that column is named as a voltage. */
export function voltageOf(voltage: string | number, asked: readonly Request[], job: Job): number | TableColumn {
  const used = [...asked.map(({ column }) => column), ...servingColumns(job).time];
  const column = matchingColumns(job.sheet, voltage).find((each) => each.numeric && !used.includes(each));
  const isAmount = typeof voltage === 'number' || (!column && /^[-+\s]*\.?\d[\d.,e\s+-]*(?:\S?V)?\s*$/i.test(voltage));
  if (!isAmount) return findColumn(job.sheet, voltage, job);
  const volts = parseQuantity(voltage, 'voltage', job.option('voltage'));
  if (!(volts > 0)) throw job.error(`${job.option('voltage')} is ${quote(voltage)}, but must be above 0.`);
  if (!column || /volt|^[VU]|(?<![a-z])m?V(?![a-z])/i.test(`${column.name} ${column.unit}`)) return column ?? volts;
  const remedy = `Say which with ${job.option('voltage', `${volts} V`, columnKey(column))}.`;
  job.warn(`${volts} is read as ${column.name ? `${volts} V` : columnLabel(column)}. ${remedy}`);
  return column.name ? volts : column;
}

/** A column of volts is never negative, and no harvester has hundreds. `scale` is that of the current. */
export function checkVolts(job: Values, scale: number | undefined): void {
  clampNegative(job);
  if (job.chosen && job.chosen.isCurrent !== false) throw job.error(`${stated(job)}, but must be in volts.`);
  if (!job.chosen && scale === undefined && job.values.some((value) => value > 100))
    job.warn(`${stated(job)}, and is read as volts. If it is millivolts, set ${job.option('scale', 0.001, 1)}.`);
}
