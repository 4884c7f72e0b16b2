// A workbook stores a date as a count of days, and only the cell's format says that it is one.
import { DAY } from '../stamps.js';
import { elementsOf, readXml } from './xml.js';

/** Day 0 of the two date systems (ECMA-376 part 1, 18.17.4). */
export const epochOf = (from1904: boolean): number => (from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30));

/** The formats that have a number but no code (18.8.30), with those of East Asia and Thailand. */
const BUILT_IN_DATES = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
];

/** Letters in quotes, in brackets or after an escape are no part of a date, but `[h]` is elapsed time (18.8.31). */
const isDateCode = (code: string): boolean =>
  /[ymdhs]/i.test(code.replace(/"[^"]*"|[\\_*].|\[(?!(?:h+|m+|s+)\])[^\]]*\]|standard/gi, ''));

/** For each style that a cell can name, whether it shows a date or a time. */
export function dateStyles(styles: readonly Uint8Array[] | undefined): boolean[] {
  // The formats of conditional styles come later and may reuse a number, so the first counts.
  const formats = elementsOf(styles, 'numFmt').toReversed();
  const codes = new Map(formats.map(({ numFmtId, formatCode = '' }) => [Number(numFmtId), formatCode]));
  const isDate: boolean[] = [];
  let inCellStyles = false;
  readXml(styles, {
    open(name, attributes) {
      inCellStyles ||= name === 'cellXfs';
      if (!inCellStyles || name !== 'xf') return;
      const id = Number(attributes().numFmtId);
      const code = codes.get(id);
      isDate.push(code === undefined ? BUILT_IN_DATES.some(([from, to]) => id >= from && id <= to) : isDateCode(code));
    },
    close(name) {
      inCellStyles &&= name !== 'cellXfs';
    },
  });
  return isDate;
}

/** A count of days as a stamp. Up to 400 days it is a time of day or an elapsed time, whose hours run on. */
export function serialText(days: number, epoch: number): string {
  // The count is a rounded fraction, so whole seconds come out a millisecond off.
  const [exact, second] = [Math.round(days * DAY), Math.round(days * 86_400) * 1000];
  const elapsed = Math.abs(second - exact) <= 2 ? second : exact;
  if (!(Math.abs(days) < 3e6)) return '#VALUE!';
  const stamp = new Date(epoch + elapsed).toISOString();
  if (days >= 0 && days < 400) return `${Math.floor(elapsed / 3_600_000)}${stamp.slice(13, -1)}`;
  return stamp.slice(0, elapsed % DAY === 0 ? 10 : elapsed % 1000 === 0 ? 19 : -1).replace('T', ' ');
}

/** A cell of type `d` holds ISO 8601. A sheet shows its clock as written, in no zone. */
export const isoText = (stamp: string): string => stamp.replace(/^T|Z$/g, '').replace(/(?<=\d)T/, ' ');
