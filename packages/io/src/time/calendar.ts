// Patterns and time zones. This file and its library are loaded only where an option asks for them.
import { DateTime, Info } from 'luxon';
import { DAY } from '../rows/stamps.js';

/** The letters in which Luxon differs from Unicode, and those that other programs have taught people to write. */
function luxonToken(token: string, hasMonth: boolean): string {
  if (/^[uY]/.test(token)) return 'y'.repeat(token.length);
  if (token.startsWith('D')) return hasMonth ? token.toLowerCase() : 'o';
  if (token.startsWith('S')) return 'u';
  if (token.startsWith('E')) return token.length > 3 ? 'EEEE' : 'EEE';
  if (/^[XxZ]/.test(token)) return /^(?:[Xx]{3}|Z{5})$/.test(token) ? 'ZZ' : 'ZZZ';
  return token;
}

/** Returns a function that rewrites a stamp of this pattern in ISO 8601, or gives `undefined` where it does not fit. */
function patternReader(pattern: string): (cell: string) => string | undefined {
  const letters = pattern.replace(/'[^']*'/g, '');
  const [hasDate, hasYear, hasOffset] = [/[yuYMdD]/, /[yuY]/, /[XxZ]/].map((sign) => sign.test(letters));
  // Where there is a separator, a number need not be padded.
  const tokens = pattern.replace(/'[^']*'|([a-z])\1*/gi, (token, letter: string | undefined, at: number) => {
    if (letter === undefined) return token;
    const isApart = !/[a-z]/i.test(pattern.charAt(at - 1) + pattern.charAt(at + token.length));
    const own = luxonToken(token, letters.includes('M'));
    return isApart && /^(?:dd|MM|HH|hh|mm|ss)$/.test(own) ? own[0] : own;
  });
  const options = { zone: 'utc', locale: 'en-US', setZone: true };
  const parser = DateTime.buildFormatParser(hasYear ? tokens : `yyyy ${tokens}`, options);
  return (cell) => {
    const text = hasOffset ? cell.replace(/Z$/, tokens.includes('ZZZ') ? '+0000' : '+00:00') : cell;
    // A year without a 29 February stands in for none.
    const stamp = DateTime.fromFormatParser(hasYear ? text : `2001 ${text}`, parser, options);
    if (!stamp.isValid) return undefined;
    const iso = stamp.toISO({ includeOffset: hasOffset });
    return hasDate ? iso : `${stamp.day > 1 ? 24 : stamp.hour}${iso.slice(13)}`;
  };
}

/**
 * Returns a function that gives the moments at which a zone's clocks show a local time: one, two where they go back,
 * and none where they go forward. It is `undefined` for an unknown zone.
 */
function zoneReader(name: string): ((local: number) => number[]) | undefined {
  const zone = Info.normalizeZone(name);
  if (!zone.isValid || zone.type === 'system') return undefined;
  // Asking for an offset is slow, and it is the same for months.
  const known = new Map<number, number>();
  const offsetOn = (day: number): number => {
    if (!known.has(day)) known.set(day, 60_000 * zone.offset(day * DAY));
    return known.get(day) ?? NaN;
  };
  return (local) => {
    const day = Math.floor(local / DAY);
    const [before, after] = [offsetOn(day - 1), offsetOn(day + 2)];
    if (before === after) return [local - before];
    return [before, after]
      .filter((offset) => 60_000 * zone.offset(local - offset) === offset)
      .map((offset) => local - offset);
  };
}

/** What the options `timeFormat` and `timeZone` need. */
export const calendar = { patternReader, zoneReader };

/** The type of {@link calendar}, for the files that are loaded without it. */
export type Calendar = typeof calendar;
