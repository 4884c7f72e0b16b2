// The unit in which a column is read, from what its file and the options say.
import { parseQuantity, parseSeriesUnit, printable, quote, squareMetres, type Unit } from '@coopmac/model';
import { BARE, conversion, CURRENT, stated, warnOfBare, type Question } from './assumed.js';
import { columnLabel } from '../columns/find-column.js';
import { legendUnit, timeUnitOf } from '../columns/header-units.js';
import type { TableColumn } from '../columns/layout.js';
import type { Sheet } from '../columns/sheet.js';
import { electricUnit, isVagueUnit, knownUnit, splitArea, type WrittenUnit } from '../columns/written-units.js';
import type { Reporter } from '../messages.js';
import type { Request, SeriesReading } from './reading.js';

/** How the numbers of a column become the bare unit. */
export interface ColumnUnit extends Question {
  /** `undefined` is the bare unit. */
  readonly chosen: WrittenUnit | undefined;
  readonly factors: SeriesReading['factors'];
  /** Area, efficiency and sent power, which count after the unit. */
  readonly factor: number;
}

/** A column's electrical unit as written. In a name, `mA` and `mV` count as they are, and `A` or `ma` after "current". */
export function electricIn({ name, unit }: TableColumn): string {
  const isOne = (word: string): boolean =>
    /^(?:[munµμ][AV]|m?Ah)$/.test(word) || (CURRENT.test(name) && /^(?:[muµμ]?ah?|amps)$/i.test(word));
  return electricUnit(unit)
    ? unit
    : (name
        .replace(/(?<=current|charge|voltage)(?=m)/i, ' ')
        .split(/[\s_,.:/-]/)
        .findLast(isOne) ?? '');
}

/** Throws where a unit does not fit the series. `name` begins that message. */
function fitting({ kind, options }: Question, symbol: string, name: string): Unit {
  const own = kind === 'any' ? knownUnit(symbol)?.unit.kind : undefined;
  return parseSeriesUnit(
    symbol,
    own ?? (options.sentPower === undefined ? (kind === 'any' ? 'gain' : kind) : 'power'),
    name,
  );
}

/** The file's own unit, if it fits the kind and can mean only one thing. */
function fileUnit(question: Question, report: Reporter, line?: number): WrittenUnit {
  const { written, own, column, canName, kind } = question;
  const symbol = own?.symbol ?? written;
  const fail = (rest: string): Error => report.error(`${stated(question)}${rest}`, line);
  // In MJ/m² the small m shows that the letters have kept their case.
  if (/^[MP](?:J|W|Wh)(?:\/|$)/.test(symbol) && !(own?.perArea && /m/.test(written))) {
    const small = symbol[0].toLowerCase() + symbol.slice(1);
    const spelt = symbol === 'MJ' ? ', or "megajoule" if that is meant' : '';
    const remedy = canName
      ? `Set ${report.option('unit', small, symbol)}`
      : `Write ${quote(small)} in the header${spelt}`;
    throw fail(`, which is ambiguous: it may be an upper-cased ${quote(small)}. ${remedy}.`);
  }
  if (own?.isCurrent !== undefined) return own;
  const advice = kind === 'gain' && own?.unit.kind === 'power' ? conversion(question, own, report) : undefined;
  if (advice) throw fail(`. ${advice}`);
  return {
    symbol,
    perArea: own?.perArea,
    unit: fitting(question, symbol, report.error(columnLabel(column), line).message),
  };
}

function askedUnit(question: Question, asked: string, report: Reporter): WrittenUnit {
  const { own, kind, options } = question;
  const { symbol, perArea } = splitArea(asked);
  const current =
    /^(?:energy|power|any)$/.test(kind) && electricUnit(symbol)?.isCurrent ? electricUnit(symbol) : undefined;
  if (kind === 'gain' && options.sentPower === undefined && knownUnit(symbol)?.unit.kind === 'power')
    throw report.error(
      `${quote(asked)} is a power. To make it a gain, set ${report.option('sentPower', '14 dBm')} to what was sent.`,
    );
  const unit = current?.unit ?? fitting(question, symbol, report.error(report.option('unit')).message);
  if (perArea !== undefined && options.area === undefined)
    throw report.error(`${quote(asked)} is per area. Set ${report.option('area', '10 cm2')} to the panel's.`);
  const chosen = {
    ...current,
    symbol,
    unit,
    perArea: options.area === undefined ? undefined : (perArea ?? own?.perArea ?? 1),
  };
  const differs =
    own && own.unit.kind !== 'time' && (own.unit.kind !== unit.kind || own.unit.convert(1) !== unit.convert(1));
  const advice = conversion(question, chosen, report);
  if (advice ?? (differs && options.scale === undefined))
    report.warn(`${stated(question)}, but is read in ${printable(asked)}, as asked.${advice ? ` ${advice}` : ''}`);
  return chosen;
}

function chosenUnit(question: Question, sheet: Sheet, slotDuration: number, report: Reporter): WrittenUnit | undefined {
  const { written, own, options, canName, column, kind } = question;
  const { area, scale, sentPower, voltage } = options;
  const line = sheet.header?.line;
  if (options.unit !== undefined) return askedUnit(question, options.unit, report);
  if (area !== undefined && own?.perArea === undefined) {
    const remedy =
      conversion(question, own, report) ?? `If the column is in one, set ${report.option('unit', 'W/m2', 'Wh/m2')}.`;
    throw report.error(
      `${stated(question)}, but ${report.option('area')} multiplies a unit such as W/m² or Wh/m². ${remedy}`,
      line,
    );
  }
  if (sentPower !== undefined && (!own || own.symbol === 'dB')) {
    report.warn(
      `${stated(question)}, and is read in dBm. Say its unit, as with ${report.option('unit', 'dBm', 'mW')}.`,
    );
    return knownUnit('dBm');
  }
  if (own && (area ?? sentPower ?? voltage) !== undefined) return fileUnit(question, report, line);
  if (own?.perArea !== undefined && !canName)
    throw report.error(`${stated(question)}, which is per area. Set ${report.option('area', '10 cm2')}.`, line);
  const counts = own
    ? own.perArea === undefined || kind === 'any'
    : written !== '' && kind !== 'any' && (!canName || isVagueUnit(written) || written.includes(' or '));
  // A word of the name that measures something else, as in "db_writes", may be no unit at all.
  const isWord = canName && column.name.includes(written) && !/[([{<]/.test(column.name);
  const isForeign =
    isWord &&
    own &&
    kind !== 'any' &&
    !own.unit.kind.replace('power', kind === 'energy' ? kind : '$&').startsWith(kind);
  if (!counts || isForeign || scale !== undefined) return void warnOfBare(question, slotDuration, report);
  const chosen = fileUnit(question, report, line);
  const advice = conversion(question, chosen, report);
  if (advice) report.warn(`${stated(question)}, and is read as a gain. ${advice}`);
  return chosen;
}

/** What the file says of a column's unit. A weather file's format says it, unless `unit` has the word. */
function writtenUnit({ column, kind, options: { area, unit } }: Request, { weather, above }: Sheet): string {
  if (kind === 'time') return timeUnitOf(column.name, column.unit) ?? column.unit;
  // A lone letter that ends a name is no unit where it measures something else.
  const isLetter = column.unit.length === 1 && column.name.endsWith(column.unit);
  if (isLetter && (/b/i.test(column.unit) ? kind !== 'data' : kind === 'data' || kind === 'gain')) return '';
  if (area !== undefined && column.unit === '' && !weather) return legendUnit(column.name, above);
  if (weather?.format === 'PVGIS' && column.name === 'P') return 'W';
  if (!weather?.irradiance.test(column.name) || knownUnit(column.unit)?.perArea) return column.unit;
  return area === undefined && unit !== undefined ? '' : 'W/m²';
}

/** The options have the last word. The file's own unit counts unless `unit`, or a `scale` alone, sets it aside. */
export function chooseUnit(
  request: Request,
  read: { values: Float64Array; unit: string },
  sheet: Sheet,
  slotDuration: number,
  report: Reporter,
): ColumnUnit {
  const { kind, column, options } = request;
  const inFile = read.unit || writtenUnit(request, sheet);
  const symbol =
    knownUnit(inFile) || !/^(?:energy|power|any)$/.test(kind) ? '' : electricIn({ ...column, unit: inFile });
  const electric = kind === 'any' || electricUnit(symbol)?.isCurrent ? electricUnit(symbol) : undefined;
  const question = {
    ...request,
    values: read.values,
    written: electric ? symbol : inFile,
    own: electric ?? knownUnit(inFile),
  };
  const chosen = chosenUnit(question, sheet, slotDuration, report);
  const { scale, area, efficiency, sentPower, voltage = chosen?.isCurrent ? request.volts : undefined } = options;
  if (chosen?.isCurrent && kind !== 'any' && voltage === undefined)
    throw report.error(
      `${columnLabel(column)} is in ${chosen.symbol}, and needs a voltage. Set ${report.option('voltage', '3.3 V')}, or name the column of volts there.`,
    );
  if (voltage !== undefined && !chosen?.isCurrent)
    throw report.error(
      `${stated(question)}, but ${report.option('voltage')} multiplies a current or a charge. If it is one, set ${report.option('unit', 'mA', 'uA', 'mAh')}.`,
    );
  if (kind === 'power' && chosen?.unit.kind === 'energy')
    throw report.error(`${stated(question)}, a charge, but must be a power or a current.`);
  if (chosen?.unit.logarithmic && kind === 'energy' && scale !== undefined && Math.abs(scale) !== 1) {
    report.warn(
      `${report.option('scale')} multiplies the decibels of ${columnLabel(column)}, not its watts. ` +
        `For a share of the power, set ${report.option('efficiency', scale > 0 && scale < 1 ? scale : 0.5)} in its place.`,
    );
  }
  const factors = {
    ...(scale !== undefined && { scale }),
    ...(area !== undefined && { area: squareMetres(area) }),
    ...(efficiency !== undefined && { efficiency: parseQuantity(efficiency, 'share', 'efficiency') }),
    ...(sentPower !== undefined && { sentPower: parseQuantity(sentPower, 'power', 'sentPower') }),
    ...(voltage !== undefined && { voltage }),
  };
  const panel = factors.area === undefined ? 1 : factors.area / (chosen?.perArea ?? 1);
  return { ...question, chosen, factors, factor: (panel * (factors.efficiency ?? 1)) / (factors.sentPower ?? 1) };
}

/** A unit as a report shows it. */
export const symbolOf = ({ chosen, kind }: ColumnUnit): string =>
  chosen
    ? chosen.symbol + ({ 1: '/m²', 1e-4: '/cm²', 1e-6: '/mm²' }[chosen.perArea ?? 0] ?? '')
    : BARE[kind].slice(-1)[0];
