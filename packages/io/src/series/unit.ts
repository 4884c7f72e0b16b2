// The unit in which a column is read, from what its file and the options say.
import { parseQuantity, parseSeriesUnit, printable, quote, squareMetres, type Unit } from '@coopmac/model';
import { BARE, warnOfBare, warnOfRate, type Question } from './bare-unit.js';
import { columnLabel } from '../columns/find-column.js';
import { legendUnit, timeUnitOf } from '../columns/header-units.js';
import type { SeriesOptions, Sheet } from '../columns/sheet.js';
import { isVagueUnit, knownUnit, splitArea, type WrittenUnit } from '../columns/written-units.js';
import type { Reporter } from '../messages.js';
import type { Request } from './reading.js';

/** How the numbers of a column become the bare unit. */
export interface ColumnUnit {
  /** As a report shows it. */
  readonly symbol: string;
  /** `undefined` is the bare unit. */
  readonly unit: Unit | undefined;
  /** Area and efficiency, which multiply after the unit. */
  readonly factor: number;
  /** The unit that the file gives, whether it counts or not. */
  readonly own: WrittenUnit | undefined;
}

const MEASURES = { energy: ['energy', 'power'], data: ['data', 'dataRate'], gain: ['gain'], time: ['time'] };

/** The file's own unit, if it fits the kind and can mean only one thing. */
function fileUnit({ written, own, kind, column, canName, fail }: Question, report: Reporter, line?: number): Unit {
  const symbol = own?.symbol ?? written;
  // In MJ/m² the small m shows that the letters have kept their case.
  if (/^[MP](?:J|W|Wh)(?:\/|$)/.test(symbol) && !(own?.perArea && /m/.test(written))) {
    const small = symbol[0].toLowerCase() + symbol.slice(1);
    const spelt = symbol === 'MJ' ? ', or "megajoule" if that is meant' : '';
    const remedy = canName
      ? `Set ${report.option('unit', small, symbol)}`
      : `Write ${quote(small)} in the header${spelt}`;
    throw fail(`which is ambiguous: it may be an upper-cased ${quote(small)}. ${remedy}.`);
  }
  return parseSeriesUnit(symbol, kind, report.error(columnLabel(column), line).message);
}

function askedUnit({ own, kind, options, stated }: Question, asked: string, report: Reporter): WrittenUnit {
  const { symbol, perArea } = splitArea(asked);
  const unit = parseSeriesUnit(symbol, kind, report.error(report.option('unit')).message);
  if (perArea !== undefined && options.area === undefined)
    throw report.error(`${quote(asked)} is per area. Set ${report.option('area', '10 cm2')} to the panel's.`);
  const differs =
    own && own.unit.kind !== 'time' && (own.unit.kind !== unit.kind || own.unit.convert(1) !== unit.convert(1));
  if (differs && options.scale === undefined) report.warn(`${stated}, but is read in ${printable(asked)}, as asked.`);
  return { symbol, unit, perArea: options.area === undefined ? undefined : (perArea ?? own?.perArea ?? 1) };
}

function chosenUnit(question: Question, sheet: Sheet, slotDuration: number, report: Reporter): WrittenUnit | undefined {
  const { written, own, options, canName, column, fail } = question;
  const fromFile = (): WrittenUnit => ({
    symbol: own?.symbol ?? written,
    perArea: own?.perArea,
    unit: fileUnit(question, report, sheet.header?.line),
  });
  if (options.unit !== undefined) return askedUnit(question, options.unit, report);
  if (options.area !== undefined) {
    if (own?.perArea !== undefined) return fromFile();
    const remedy = `${report.option('area')} multiplies a unit such as W/m² or Wh/m². If the column is in one, set ${report.option('unit', 'W/m2', 'Wh/m2')}.`;
    throw written ? fail(`but ${remedy}`) : report.error(`${columnLabel(column)} has no unit, and ${remedy}`);
  }
  if (!own && canName) warnOfRate(question, report);
  if (written === '') return undefined;
  if (own?.perArea !== undefined && !canName) throw fail(`which is per area. Set ${report.option('area', '10 cm2')}.`);
  const counts = own ? own.perArea === undefined : !canName || isVagueUnit(written) || written.includes(' or ');
  // A word of the name that measures something else, as in "db_writes", may be no unit at all.
  const isWord = canName && column.name.includes(written) && !/[([{<]/.test(column.name);
  const isForeign = isWord && own !== undefined && !MEASURES[question.kind].includes(own.unit.kind);
  if (counts && !isForeign && options.scale === undefined) return fromFile();
  warnOfBare(question, slotDuration, report);
  return undefined;
}

/** What the file says of a column's unit. A weather file's format says it, unless `unit` has the word. */
function writtenUnit(
  { column, kind }: Request,
  inCells: string,
  { weather, above }: Sheet,
  { area, unit }: SeriesOptions,
): string {
  if (inCells !== '') return inCells;
  if (kind === 'time') return timeUnitOf(column.name, column.unit) ?? column.unit;
  // A lone letter that ends a name is no unit where it measures something else.
  const isLetter = column.unit.length === 1 && column.name.endsWith(column.unit);
  if (isLetter && kind !== (/b/i.test(column.unit) ? 'data' : 'energy')) return '';
  if (area !== undefined && column.unit === '' && !weather) return legendUnit(column.name, above);
  if (!weather?.irradiance.test(column.name) || knownUnit(column.unit)?.perArea) return column.unit;
  return area === undefined && unit !== undefined ? '' : 'W/m²';
}

/** The options have the last word. The file's own unit counts where they give an area, or neither a unit nor a scale. */
export function chooseUnit(
  request: Request,
  inCells: string,
  sheet: Sheet,
  options: SeriesOptions,
  slotDuration: number,
  report: Reporter,
): ColumnUnit {
  const written = writtenUnit(request, inCells, sheet, options);
  const own = knownUnit(written);
  const stated = `${columnLabel(request.column)} is in ${quote(written)}`;
  const fail = (rest: string): Error => report.error(`${stated}, ${rest}`, sheet.header?.line);
  const chosen = chosenUnit({ ...request, written, own, options, stated, fail }, sheet, slotDuration, report);
  const { area, efficiency = 1, scale = 1 } = options;
  if (chosen?.unit.logarithmic && request.kind === 'energy' && Math.abs(scale) !== 1) {
    report.warn(
      `${report.option('scale')} multiplies the decibels of ${columnLabel(request.column)}, not its watts. ` +
        `For a share of the power, set ${report.option('efficiency', scale > 0 && scale < 1 ? scale : 0.5)} in its place.`,
    );
  }
  const panel = chosen?.perArea === undefined ? 1 : squareMetres(area) / chosen.perArea;
  const per = { 1: '/m²', 1e-4: '/cm²', 1e-6: '/mm²' }[chosen?.perArea ?? 0] ?? '';
  const symbol = chosen ? chosen.symbol + per : BARE[request.kind].symbol;
  return { symbol, unit: chosen?.unit, factor: panel * parseQuantity(efficiency, 'share', 'efficiency'), own };
}
