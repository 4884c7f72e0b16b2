// A workbook stores a date as a count of days, and only the cell's format says that it is one.
import { DAY } from '../stamps.js';
import { elementsOf, readXml } from './xml.js';

/** Day 0 of the two date systems (ECMA-376 part 1, 18.17.4). */
export const epochOf = (from1904: boolean): number => (from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30));

/** The formats that have a number but no code (18.8.30), with those of East Asia and Thailand. */
const builtInCode = (id: number): string =>
  /^(?:1[89]|2[01]|4[5-7])$/.test(`${id}`)
    ? 'h'
    : /^(?:1[4-7]|2[27-9]|3[0-6]|5[0-8]|7[1-9]|8[01])$/.test(`${id}`)
      ? 'y'
      : '';

/** Letters in quotes, in brackets or after an escape are no part of a date, but `[h]` is elapsed time (18.8.31). */
function firstDateOf(code: string): number {
  const letters = code.replace(/"[^"]*"|[\\_*].|\[(?!(?:h+|m+|s+)\])[^\]]*\]|standard/gi, '');
  return /y|mmm/i.test(letters) ? 400 : /[mdhs]/i.test(letters) ? 25_000 : 0;
}

/** For each style, the count of days from which on it shows a date, and below which elapsed time. 0 for a number. */
export function dateStyles(styles: readonly Uint8Array[] | undefined): number[] {
  // The formats of conditional styles come later and may reuse a number, so the first counts.
  const formats = elementsOf(styles, 'numFmt').toReversed();
  const codes = new Map(formats.map(({ numFmtId, formatCode = '' }) => [Number(numFmtId), formatCode]));
  const firstDates: number[] = [];
  let inCellStyles = false;
  readXml(styles, {
    open(name, attributes) {
      inCellStyles ||= name === 'cellXfs';
      if (!inCellStyles || name !== 'xf') return;
      const id = Number(attributes().numFmtId);
      firstDates.push(firstDateOf(codes.get(id) ?? builtInCode(id)));
    },
    close(name) {
      inCellStyles &&= name !== 'cellXfs';
    },
  });
  return firstDates;
}

/** A count of days as a stamp. Below `firstDate` it is a time of day or an elapsed time, whose hours run on. */
export function serialText(days: number, epoch: number, firstDate: number): string {
  // The count is a rounded fraction, so whole seconds come out a millisecond off.
  const [exact, second] = [Math.round(days * DAY), Math.round(days * 86_400) * 1000];
  const elapsed = Math.abs(second - exact) <= 2 ? second : exact;
  if (!(Math.abs(days) < 3e6)) return '#VALUE!';
  const stamp = new Date(epoch + elapsed).toISOString();
  if (days >= 0 && days < firstDate) return `${Math.floor(elapsed / 3_600_000)}${stamp.slice(13, -1)}`;
  return stamp.slice(0, elapsed % DAY === 0 ? 10 : elapsed % 1000 === 0 ? 19 : -1).replace('T', ' ');
}

/** A cell of type `d` holds ISO 8601. A sheet shows its clock as written, in no zone. */
export const isoText = (stamp: string): string => stamp.replace(/^T|Z$/g, '').replace(/(?<=\d)T/, ' ');
