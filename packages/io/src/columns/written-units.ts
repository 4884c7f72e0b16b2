// Units as files spell them: in any letter case, in words, and per area.
import { findUnit, squareMetres, type Unit } from '@coopmac/model';
import type { Kind } from '../job.js';

/** A unit that we know, as a file wrote it. */
export interface WrittenUnit {
  /** Its proper spelling, without the area. */
  readonly symbol: string;
  readonly unit: Unit;
  /** Square metres in the area that it is per, as in W/m² or mW/cm². */
  readonly perArea: number | undefined;
  /** A current or a charge has the `unit` of its power or its energy at 1 V. */
  readonly isCurrent?: boolean;
}

const SYMBOLS = 'dBm dBW dB Whr Wh J W bits bit bytes byte bps joules joule watts watt linear'.split(' ');

/** `/m²`, `/m^2`, `/sq m`, ` m-2`, `·m⁻²` and `m2`. The characters are in their compatible form by now. */
const PER_AREA = /(?:\s*\/\s*(?:sq\.? ?([cm]?m)|\(?([cm]?m)(?:\^|\*\*)?2\)?)|[\s·⋅*._]*(c?m)\^?[-−]?2)(?=$|[\s/·⋅*.])/i;

/** The proper spelling of a unit in a header, whose letter case may have been changed along with the name's. */
function properCase(symbol: string): string {
  if (findUnit(symbol)) return symbol;
  const [amount, ...per] = symbol.split('/');
  const base = SYMBOLS.find((known) => amount.toLowerCase().endsWith(known.toLowerCase()));
  if (base === undefined) return findUnit(symbol.toLowerCase())?.kind === 'time' ? symbol.toLowerCase() : symbol;
  const prefix = amount.slice(0, -base.length);
  const spellings = [prefix, prefix.toLowerCase(), prefix.toUpperCase()].map((cased) =>
    [cased + base, ...per.map((time) => time.toLowerCase())].join('/'),
  );
  return spellings.find(findUnit) ?? symbol;
}

/** Takes the area out of a unit such as `kWh/m²/day`. */
export function splitArea(written: string): { symbol: string; perArea: number | undefined } {
  const text = written.normalize('NFKC');
  const match = PER_AREA.exec(text);
  if (!match) return { symbol: written, perArea: undefined };
  const length = (match.at(1) ?? match.at(2) ?? match[3]).toLowerCase();
  const rest = text.slice(match.index + match[0].length).replace(/^[\s·⋅*.]+(?:(\p{L}+)\^?[-−]1|(\p{L}+))$/u, '/$1$2');
  return { symbol: text.slice(0, match.index) + rest, perArea: squareMetres(`1 ${length}2`) };
}

/** The unit that a file gives, if we know it. */
export function knownUnit(written: string): WrittenUnit | undefined {
  const spelt = written
    .trim()
    .replace(/^in /i, '')
    .replace(/[\s_]+per[\s_]+/gi, '/')
    .replace(/\/slot$/i, '')
    .replace(/(kilo|milli)?watt[-\s_]?hours?/i, (_, prefix = '') => `${String(prefix).charAt(0).toLowerCase()}Wh`)
    .replace(/W[-\s·⋅*.](h|hr|s)\b/, 'W$1');
  const { symbol: bare, perArea } = splitArea(spelt);
  const symbol = properCase(bare.trim());
  const unit = findUnit(symbol);
  return unit && { symbol, unit, perArea };
}

const ELECTRIC =
  /^(?:in )?(?:([mun]|µ|μ|)|(milli|micro|nano))(?:(V|volts?)|(?:A|amp(?:ere)?s?)[-·\s]?(?:(h|hr|hours?)|(s))?|((?<=.)C|coulombs?))$/i;

/** A current, a charge or a voltage. These stand apart, since their letters name much else in a header. */
export function electricUnit(written: string): WrittenUnit | undefined {
  const { symbol, perArea } = splitArea(written.trim());
  const match = ELECTRIC.exec(symbol) as (string | undefined)[] | null;
  if (!match) return undefined;
  const [, letter, word = '', volts, hours, seconds, coulombs] = match;
  const prefix = (letter ?? word.replace(/micro/i, 'µ')[0]).toLowerCase();
  const [own, like] = volts ? ['V', 'W'] : hours ? ['Ah', 'Wh'] : (seconds ?? coulombs) ? ['As', 'J'] : ['A', 'W'];
  const unit = findUnit(prefix + like);
  return unit && { symbol: prefix + own, unit, perArea, isCurrent: !volts };
}

/** The names of a current or a charge. */
export const CURRENT = /current|charge|strom|(?<![a-z])(?:amp(?:ere)?s?|I(?:sc|in|out|pv|bat|mp+)?)(?![a-z])/i;

/** An electrical unit that fits a kind of series. In a name `mA` counts as it is, and `A` or `ma` beside "current". */
export function electricIn({ name, unit }: { name: string; unit: string }, kind: Kind): WrittenUnit | undefined {
  const spelling = CURRENT.test(name) ? /^(?:[munµμ]?ah?|amps|mV)$/i : /^(?:[munµμ][AV]|m?Ah)$/;
  const words = name.split(/[\s_,.:/-]|(?<=current|charge|voltage)(?=m)/i);
  const found = electricUnit(unit) ?? electricUnit(words.findLast((word) => spelling.test(word)) ?? '');
  return kind === 'any' || (found?.isCurrent && (kind === 'energy' || found.unit.kind === kind)) ? found : undefined;
}

/** Whether a spelling is meant as a unit of data, but leaves its size open, as KB and mb do. */
export const isVagueUnit = (written: string): boolean => /^(?:KB|m[bB]|gb)(?:\/s|ps)?$/.test(written);
