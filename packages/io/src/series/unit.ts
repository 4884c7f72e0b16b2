// The unit in which a column is read, from what its file and the options say.
import { findUnit, parseSeriesUnit, printable, quote, type Unit } from '@coopmac/model';
import { legendUnit, timeUnitOf } from '../columns/header-units.js';
import { electricIn, isVagueUnit, knownUnit, splitArea, type WrittenUnit } from '../columns/written-units.js';
import type { Kind, Request } from '../job.js';
import { columnLabel } from '../messages.js';
import { conversion, stated, warnOfBare, type Question } from './assumed.js';

const RATES: Partial<Record<Kind, string>> = { energy: 'power', data: 'dataRate' };

/** What the file says of a column's unit. A weather file's format says it, unless `unit` has the word. */
function writtenUnit({ column, kind, sheet: { weather, above }, options }: Request): string {
  if (kind === 'time') return timeUnitOf(column.name, column.unit) ?? column.unit;
  // A lone letter that ends a name is no unit where it measures something else.
  const isLetter = column.unit.length === 1 && column.name.endsWith(column.unit);
  if (isLetter && (/b/i.test(column.unit) ? kind !== 'data' : kind === 'data' || kind === 'gain')) return '';
  if (options.area !== undefined && column.unit === '' && !weather) return legendUnit(column.name, above);
  if (weather?.format === 'PVGIS' && column.name === 'P') return 'W';
  if (!weather?.irradiance.test(column.name) || knownUnit(column.unit)?.perArea) return column.unit;
  return options.area === undefined && options.unit !== undefined ? '' : 'W/m²';
}

/** The unit of a column's cells, or else of its header. */
export function ownUnit(request: Request, inCells: string): Pick<Question, 'written' | 'own'> {
  const written = inCells || writtenUnit(request);
  const own = knownUnit(written) ?? electricIn({ ...request.column, unit: written }, request.kind);
  return { written: written || (own?.symbol ?? ''), own };
}

/** Throws where a unit does not fit the series. `name` begins that message. */
function fitting(job: Question, symbol: string, name: string): Unit {
  const measures = findUnit(symbol)?.kind;
  if (job.options.sentPower === undefined && job.kind === 'gain' && measures === 'power')
    throw job.error(`${name} is a power. For a gain, set ${job.option('sentPower', '14 dBm')} to what was sent.`);
  const kind = job.kind === 'any' ? (measures ?? 'gain') : job.options.sentPower === undefined ? job.kind : 'power';
  return parseSeriesUnit(symbol, kind, job.error(name).message);
}

/** The file's own unit, if it fits the kind and can mean only one thing. */
function fileUnit(job: Question): WrittenUnit {
  const { written, own } = job;
  const symbol = own?.symbol ?? written;
  // In MJ/m² the small m shows that the letters have kept their case.
  if (/^[MP](?:J|W|Wh)(?:\/|$)/.test(symbol) && !(own?.perArea && /m/.test(written))) {
    const small = symbol[0].toLowerCase() + symbol.slice(1);
    const spelt = `Write ${quote(small)} in the header${symbol === 'MJ' ? ', or "megajoule" if that is meant' : ''}`;
    const remedy = job.canName ? `Set ${job.option('unit', small, symbol)}` : spelt;
    const cause = `${stated(job)}, which is ambiguous: it may be an upper-cased ${quote(small)}`;
    throw job.error(`${cause}. ${remedy}.`, job.sheet.header?.line);
  }
  if (own?.isCurrent !== undefined) return own;
  return { symbol, perArea: own?.perArea, unit: fitting(job, symbol, columnLabel(job.column)) };
}

function askedUnit(job: Question, asked: string): WrittenUnit {
  const { symbol, perArea } = splitArea(asked);
  const known = electricIn({ name: '', unit: symbol }, job.kind) ?? { unit: fitting(job, symbol, job.option('unit')) };
  if (job.options.area !== undefined) return { ...known, symbol, perArea: perArea ?? job.own?.perArea ?? 1 };
  if (perArea === undefined || job.kind === 'any') return { ...known, symbol, perArea };
  throw job.error(`${quote(asked)} is per area. Set ${job.option('area', '10 cm2')} to the panel's.`);
}

/** The unit that is asked for or that the file gives, or `undefined` for the bare one. */
function foundUnit(job: Question): WrittenUnit | undefined {
  const { written, own, canName, column, kind } = job;
  const { unit, area, scale, sentPower, voltage } = job.options;
  const fail = (rest: string): Error => job.error(`${stated(job)}, ${rest}`, job.sheet.header?.line);
  if (unit !== undefined) return askedUnit(job, unit);
  if (area !== undefined && own?.perArea === undefined) {
    const remedy = conversion(job, own) ?? `If the column is in one, set ${job.option('unit', 'W/m2', 'Wh/m2')}.`;
    throw fail(`but ${job.option('area')} multiplies a unit such as W/m² or Wh/m². ${remedy}`);
  }
  if (sentPower !== undefined && (!own || own.symbol === 'dB')) {
    job.warn(`${stated(job)}, and is read in dBm. Say its unit, as with ${job.option('unit', 'dBm', 'mW')}.`);
    return knownUnit('dBm');
  }
  if (own && (area ?? sentPower ?? voltage) !== undefined) return fileUnit(job);
  if (kind === 'any') return scale === undefined && own ? fileUnit(job) : undefined;
  if (own?.perArea && !canName) throw fail(`which is per area. Set ${job.option('area', '10 cm2')}.`);
  const counts = own ? !own.perArea : written && (!canName || isVagueUnit(written) || written.includes(' or '));
  // A word of the name that measures something else, as in "db_writes", may be no unit at all.
  const isWord = canName && column.name.includes(written) && !/[([{<]/.test(column.name);
  const isForeign = isWord && own && own.unit.kind !== kind && own.unit.kind !== RATES[kind];
  return counts && !isForeign && scale === undefined ? fileUnit(job) : undefined;
}

/** The options have the last word. The file's own unit counts unless `unit`, or a `scale` alone, sets it aside. */
export function chooseUnit(job: Question): WrittenUnit | undefined {
  const { own, kind, options } = job;
  const chosen = foundUnit(job);
  if (options.voltage !== undefined && !chosen?.isCurrent) {
    const remedy = `If it is one, set ${job.option('unit', 'mA', 'uA', 'mAh')}.`;
    throw job.error(`${stated(job)}, but ${job.option('voltage')} multiplies a current or a charge. ${remedy}`);
  }
  if (!chosen) {
    warnOfBare(job);
    return undefined;
  }
  const { unit } = chosen;
  const { scale = 1 } = options;
  const read = `${columnLabel(job.column)} is read in ${printable(options.unit ?? chosen.symbol)}`;
  if (chosen.isCurrent && kind !== 'any' && (options.voltage ?? job.volts) === undefined)
    throw job.error(`${read}, and needs its volts. Set ${job.option('voltage', '3.3 V')}, or name their column there.`);
  const differs = own && (own.unit.kind !== unit.kind || own.unit.convert(1) !== unit.convert(1));
  const advice = conversion(job, chosen);
  if (advice) job.warn(`${read}. ${advice}`);
  else if (differs && own.unit.kind !== 'time' && options.unit && options.scale === undefined)
    job.warn(`${stated(job)}, but is read in ${printable(options.unit)}, as asked.`);
  if (unit.logarithmic && kind === 'energy' && Math.abs(scale) !== 1) {
    const remedy = `For a share of the power, set ${job.option('efficiency', scale > 0 && scale < 1 ? scale : 0.5)} in its place.`;
    job.warn(`${job.option('scale')} multiplies the decibels of ${columnLabel(job.column)}, not its watts. ${remedy}`);
  }
  return chosen;
}
