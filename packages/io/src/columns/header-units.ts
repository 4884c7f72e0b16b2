// The one rule by which a header gives its column a unit.
import { findUnit } from '@coopmac/model';
import { filled, isWords, type Row } from '../rows/cells.js';
import { isVagueUnit, knownUnit } from './written-units.js';

/** A header taken apart. The unit is as written, and empty where there is none. */
interface Header {
  readonly name: string;
  readonly unit: string;
}

const BRACKETS = /[([{<]([^()[\]{}<>]*)[)\]}>]/g;
/** How a logger sampled. */
const STATISTIC = /^(?:avg|average|mean|max|smp|sum|tot|total|raw|inst|rms)\.?$/i;
/** Words that spell a unit, but in a name are far more often something else: wind speed, beam irradiance. */
const FALSE_FRIENDS = /^(?:Ws|ratio|linear|[afpyzgt]w|[afpyzgtn]j|[PT]b)$/;
/** A unit after a prefix that stands apart, or after a power of ten, is not the whole unit. */
const MULTIPLIER = /(?:(?:^|[\s_])(?:[mkunµμ]|milli|micro|nano|kilo|mega)|(?:\^|\de|10)[-−+]?\d)[\s_.-]$/i;
/** A lone B is bytes only after such a word. */
const OF_DATA = /data|size|len|traffic|sent|received|[rt]x|volume|payload|packet|load/i;
/** A letter that is one of a set names a thing, as in node_A and node_B, or panel_E and panel_W. */
const SIBLINGS: Partial<Record<string, string[]>> = {
  b: ['a', 'c'],
  j: ['i', 'k'],
  w: ['e', 'n', 's'],
  nw: ['ne', 'se', 'sw'],
};

/** Without brackets, a time or a frequency is no unit: `Power_min` is the least power. */
function isLooseUnit(words: string): boolean {
  if (isVagueUnit(words)) return true;
  const kind = FALSE_FRIENDS.test(words) ? undefined : knownUnit(words)?.unit.kind;
  return kind !== undefined && kind !== 'time' && kind !== 'frequency';
}

/** The last run of words that is a unit, as in `energy1_mJ`, `Power, mW`, `P / W` and `tx_bytes_total`. */
function looseUnit(header: string): Header | undefined {
  const text = header.replace(/(?<=[a-z][^\P{Ll}kmnpu])(?=\p{Lu})/gu, ' ');
  const words = [...text.matchAll(/[^\s_,.:;/=|-]+/g)].slice(-12);
  let found: Header | undefined;
  for (let first = 0; first < words.length; first++) {
    for (let last = Math.min(first + 4, words.length - 1); last >= first; last--) {
      const [from, to] = [words[first].index, words[last].index + words[last][0].length];
      const unit = text.slice(from, to).replace(/[_.](?=(?:s|sec|c?m2)$)/, '/');
      const rest = text.slice(to).replace(/^[\s_,.:;=|-]+/, '');
      // A lone letter counts only at the end, and "bytes per packet" are no bytes.
      const isWhole = unit.length > 1 ? !/^(?:\/|per(?![a-z]))/i.test(rest) : rest === '' || STATISTIC.test(rest);
      if (!isWhole || !isLooseUnit(unit) || (first === 0 && /^(?:[jw]|Gb)$/.test(unit))) continue;
      // In "harvest at 10 dBm" and "50 mW panel" the unit belongs to a number. In "Energy 1 mJ" it does not.
      if (/(?:^|(?:^|[\s_])(?:at|for|of|@))[\s_]*[-\d.]+[\s_]$|\d\d[\s_]$/i.test(text.slice(0, from))) continue;
      if (MULTIPLIER.test(text.slice(0, from)) || (/^b$/i.test(unit) && !OF_DATA.test(text.slice(0, from)))) continue;
      found = { name: `${text.slice(0, from).replace(/(?:[\s_]in)?[\s_,.:;/=|-]*$/, '')} ${rest}`.trim(), unit };
      first = last;
      break;
    }
  }
  return found;
}

/** Splits "Energy 1 (mJ)" or "Energy 1 [mJ]" into the name and what the closing brackets hold. */
export function splitBrackets(header: string): Header {
  const text = header.slice(0, 500).normalize('NFKC');
  const match = /[([]([^()[\]]*)[)\]]$/.exec(text);
  return { name: text.slice(0, match?.index).trim(), unit: match?.[1].trim() ?? '' };
}

/** Splits a header into its name and its unit: one that we know in brackets, or else without, or else any in brackets. */
export function splitHeader(header: string): Header {
  const text = header.slice(0, 500).normalize('NFKC');
  const outside = text.replace(BRACKETS, ' ').trim();
  const units = [...text.matchAll(BRACKETS)].flatMap(([, inside]) =>
    knownUnit(inside) ? inside.trim() : (looseUnit(inside)?.unit.match(/.{2,}|^[WJ]$/)?.[0] ?? []),
  );
  const unit = units.findLast((each) => knownUnit(each)?.unit.kind !== 'time');
  if (unit !== undefined) return { name: outside, unit };
  const closing = splitBrackets(text);
  return looseUnit(outside) ?? { ...closing, unit: units.at(-1) ?? (STATISTIC.test(closing.unit) ? '' : closing.unit) };
}

/** The unit of a column from its name, the rows below the name, and the other names. */
export function statedUnit(name: string, below: readonly string[], names: readonly string[]): string {
  const { unit } = splitHeader(name);
  const stem = name.endsWith(unit) ? name.slice(0, name.length - unit.length).toLowerCase() : undefined;
  const siblings = stem === undefined ? [] : (SIBLINGS[unit.toLowerCase()] ?? []).map((letter) => stem + letter);
  const inName = siblings.length > 0 && names.some((other) => siblings.includes(other.toLowerCase())) ? '' : unit;
  const inRow = below.find(knownUnit) ?? below.find((cell) => cell !== '' && !STATISTIC.test(cell)) ?? '';
  const [first, second] = [inName, inRow].map((written) => knownUnit(written)?.unit);
  if (!first || !second) return second ? inRow : inName || inRow;
  // A row of units says more than a word of the name, as W/m² does under SlrW.
  if (second.kind !== 'time' && (!/[([{<]/.test(name) || knownUnit(inRow)?.perArea)) return inRow;
  // "(min)" is a statistic where the row gives another kind of unit, and so is "Min" in a logger's row.
  if ((first.kind === 'time') !== (second.kind === 'time')) return first.kind === 'time' ? inRow : inName;
  // Two units that disagree are both kept, which no one can take for a unit.
  return first.kind === second.kind && first.convert(1) === second.convert(1) ? inName : `${inName} or ${inRow}`;
}

/** The unit that a legend above the table gives a column, as in "2. GHI: global irradiation (Wh/m2)". */
export function legendUnit(name: string, above: readonly Row[]): string {
  const words = (text: string): string => ` ${text.replace(/[\s:.,]+/g, ' ').trim()} `;
  const lines = above.map(({ cells }) => cells.join(' '));
  const wordsBefore = (line: string): number => words(line).split(words(name))[0].split(' ').length - 1;
  // The line that begins with the name counts before one in which it is part of a longer name.
  const own = lines.filter((line) => words(line).includes(words(name)) && wordsBefore(line) < 3);
  own.sort((a, b) => wordsBefore(a) - wordsBefore(b));
  return own.map((line) => splitHeader(line).unit).find(knownUnit) ?? '';
}

/** The unit of a column of times, which may also end its name, as in `time_ms`, `timeMs` and `millis()`. */
export function timeUnitOf(name: string, written: string): string | undefined {
  const [last] = name.split(/[\s_/.-]|(?<=[a-z]{2})(?=[A-Z][a-zS])/).slice(-1);
  const spelt = (text: string): string =>
    text.replace(/^(milli|micro|nano)s(?:\(\))?$/i, '$1seconds').replace(/^([munµμ]s)ecs?$/i, '$1');
  const symbols = [written, last].map((text) => knownUnit(spelt(text))?.symbol ?? '');
  return symbols.find((symbol) => findUnit(symbol)?.kind === 'time');
}

/** The parts of a stamp in their order: the names of each one's column, and its letters in a pattern. */
export const PARTS: readonly [name: RegExp, letters: string][] = [
  [/^(?:years?|yr|yy+|jahr)$/i, 'yyyy'],
  [/^(?:months?|mo|mon|monat)$/i, 'MM'],
  [/^(?:days?|dy|dd|tag|doy)$/i, 'dd'],
  [/^(?:hours?|hr|hh|stunde)$/i, 'HH'],
  [/^(?:minutes?|min|mi)$/i, 'mm'],
  [/^(?:seconds?|sec|ss)$/i, 'ss'],
];

/** The index in {@link PARTS} of the part that a column is named for, or -1. */
export const partOf = ({ name }: { name: string }): number => PARTS.findIndex(([part]) => part.test(name));

/** Whether a cell under a header could be a unit, known to us or not, or a logger's word for how it sampled. */
export function looksLikeUnit(cell: string): boolean {
  const unitLike =
    /^[([].*[)\]]$|^[^\s([]*[/^%°²][^\s([]*$|^[-=_:+ ]+$|^(?:units?|lu?x|deg ?[CF]|[mu]?[VA]|volts?|amp(?:ere)?s?|avg|smp|tot|ts|rn|utc)$/i;
  return cell.length <= 30 && (unitLike.test(cell) || knownUnit(cell) !== undefined);
}

/** Whether a row is mostly units. */
export const isUnits = (row: Row): boolean =>
  isWords(row) && 2 * filled(row).filter(looksLikeUnit).length >= filled(row).length;
