// Names of columns, and the units that they carry.
import { findUnit, InputError, parseSeriesUnit, quote, type QuantityKind, type Unit } from '@coopmac/model';

/** A name without what does not matter in it: letter case, spaces and underscores. */
export const plainName = (name: string): string => name.normalize('NFKC').toLowerCase().replace(/[\s_]/g, '');

/** Splits "Energy 1 (mJ)" or "Energy 1 [mJ]" into the name and the unit, which may be empty. */
export function splitHeader(header: string): { name: string; unit: string } {
  const text = header.slice(0, 500).normalize('NFKC');
  const match = /[([]([^()[\]]*)[)\]]$/.exec(text);
  return { name: text.slice(0, match?.index).trim(), unit: match?.[1].trim() ?? '' };
}

const SYMBOLS = 'dBm dBW dB Wh J W bits bit bytes byte bps joules joule watts watt linear'.split(' ');

/** The proper spelling of a unit in a header, whose letter case may have been changed along with the name's. */
function properCase(written: string): string {
  const symbol = written.replace(/^in |(?:\/| per )slot$/gi, '').trim();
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

/** The unit that a header gives, if we know it. */
export const knownUnit = (written: string): Unit | undefined => findUnit(properCase(written));

/** The unit that a header gives to a series of this kind. `subject` names the file and the column in errors. */
export function headerUnit(written: string, kind: QuantityKind, subject: string): Unit {
  const symbol = properCase(written);
  if (/^[MP](?:J|W|Wh)(?:\/|$)/.test(symbol)) {
    const small = symbol[0].toLowerCase() + symbol.slice(1);
    const spelt = symbol === 'MJ' ? ', or "megajoule" if that is meant' : '';
    throw new InputError(
      `${subject} is in ${quote(written)}, which is ambiguous: it may be an upper-cased ${quote(small)}. ` +
        `Write ${quote(small)} in the header${spelt}.`,
    );
  }
  return parseSeriesUnit(symbol, kind, subject);
}

/** Whether a cell under a header could be a unit, known to us or not, or a logger's word for how it sampled. */
export function looksLikeUnit(cell: string): boolean {
  const unitLike =
    /^[([].*[)\]]$|^[^\s([]*[/^%°²][^\s([]*$|^[-=_:+ ]+$|^(?:units?|lu?x|deg ?[CF]|[mu]?[VA]|avg|smp|tot|ts|rn|utc)$/i;
  return cell.length <= 30 && (unitLike.test(cell) || knownUnit(cell) !== undefined);
}
