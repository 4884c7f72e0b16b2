// The parts of a stamp in several columns, as one column.
import type { Cells } from '../job.js';
import { DAY, elapsedText, looksLikeStamp, splitStamp } from '../rows/stamps.js';

type Texts = readonly string[];

/** The names of a column that counts the days of a year. */
export const DAY_OF_YEAR = /^(?:doy|jday|yday|day.?of.?(?:the.)?year|julian)/i;

/** Programs that hold every number as a float write the year 2025.0. */
const whole = (cell: string): string => cell.replace(/^(\d+)\.0*$/, '$1');

/** A bare number is an hour, or hours and minutes (930) where any has more than two digits. */
export function clockTexts(cells: Texts, digits = cells.some((cell) => /^\d{3,4}$/.test(cell)) ? 4 : 2): string[] {
  return cells.map((cell) => {
    if (!/^\d+$/.test(cell) || cell.length > digits) return cell;
    return cell
      .padStart(digits, '0')
      .padEnd(4, '0')
      .replace(/\d\d(?=\d)/g, '$&:');
  });
}

function clocksOf([hours, minutes, seconds]: readonly (Texts | undefined)[]): string[] | undefined {
  if (!hours || !minutes) return hours && clockTexts(hours.map(whole));
  return hours.map((hour, row) => {
    const parts = [hour, minutes[row], seconds?.[row] ?? '0'].map((cell) =>
      /^[\d.]+$/.test(cell) ? Number(cell) : NaN,
    );
    return parts[1] <= 60 && parts[2] <= 60 ? elapsedText(3600 * parts[0] + 60 * parts[1] + parts[2]) : '';
  });
}

function dayOfYear(year: string, day: string): string {
  const time = Date.UTC(Number(year), 0, 1) + (Number(day) - 1) * DAY;
  return new Date(time).getUTCFullYear() === Number(year) ? new Date(time).toISOString().slice(0, 10) : '';
}

/** The dates, and the columns that are left for the time of day. */
function datesOf(sources: readonly Cells[]): [dates: Texts, rest: Texts[]] {
  const [first, second, third] = sources.map(({ cells }) => cells);
  const rest = (from: number): Texts[] => sources.slice(from).map(({ cells }) => cells);
  if (DAY_OF_YEAR.test(sources[1].column.name) && /^\d{4}$/.test(whole(first[0])))
    return [first.map((year, row) => dayOfYear(year, second[row])), rest(2)];
  if (sources.length > 2 && !looksLikeStamp(first[0])) {
    const fullYear = (year: string): string => (year.length > 2 ? year : String(+year + (+year < 70 ? 2000 : 1900)));
    const dateOf = (year: string, row: number): string =>
      [fullYear(whole(year)), second[row], third[row]].map(whole).join('-');
    return [first.map((year, row) => year && dateOf(year, row)), rest(3)];
  }
  // A date and a time may be named in either order.
  const isSwapped = sources.length === 2 && (splitStamp(first[0])?.date === '' || /^\d\d?:\d\d/.test(first[0]));
  const dates = (isSwapped ? second : first).map((cell) =>
    cell.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3').replace(/[ T]00:00(?::00)?$/, ''),
  );
  return [dates, isSwapped ? [first] : rest(1)];
}

/** Joins a date, or a year, a month and a day, or a year and its day, with a time or its hour, minute and second. */
export function joinColumns(sources: readonly Cells[]): Cells {
  if (sources.length === 1) return sources[0];
  const [dates, rest] = datesOf(sources);
  const clocks = clocksOf(rest);
  // An empty cell must not pass for midnight.
  const cells = clocks ? dates.map((date, row) => `${date || '?'} ${clocks[row] || '?'}`) : dates;
  return { ...(sources.find((source) => splitStamp(source.cells[0])?.date !== '') ?? sources[0]), cells };
}
