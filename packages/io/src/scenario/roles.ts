// What each column of a table is to the scenario, by its name.
import { closestName, quote } from '@coopmac/model';
import { columnLabel, describeColumns } from '../columns/find-column.js';
import { splitHeader } from '../columns/header-units.js';
import type { TableColumn } from '../columns/layout.js';
import type { Sheet } from '../columns/sheet.js';
import { listed, type Reporter } from '../messages.js';

/** The series of a user, and what each measures. */
export const SERIES_KINDS = { energy: 'energy', data: 'data', receiverGain: 'gain', partnerGain: 'gain' } as const;

/** The name of one of a user's series. */
export type SeriesName = keyof typeof SERIES_KINDS;

/** The names of a user's series. */
export const SERIES_NAMES = Object.keys(SERIES_KINDS) as SeriesName[];

const HEADERS = SERIES_NAMES.flatMap((name) => [`${name}1`, `${name}2`]);

/** The series that a header names, and its user counted from 0. */
export function roleOf(header: string): { name: SeriesName; user: number } | undefined {
  if (!/energy|data|gain/i.test(header.normalize('NFKC'))) return undefined;
  const text = splitHeader(header)
    .name.replace(/[\s_-]+/g, ' ')
    .replace(/^user ?([12]) ?(energy|data|receiver ?gain|partner ?gain)/i, '$2$1');
  const match = /^(energy|data|receiver ?gain|partner ?gain) ?(?:user ?)?([12])(?:[ /,]+(?:linear|ratio))?$/i.exec(
    text,
  );
  const name = SERIES_NAMES.find((known) => known.toLowerCase() === match?.[1].toLowerCase().replace(' ', ''));
  return name && { name, user: Number(match?.[2]) - 1 };
}

/** Whether a table's columns name the series of a scenario, as `energy1` does, so that it can be read as one. */
export const namesSeries = (columns: readonly TableColumn[]): boolean => columns.some(({ name }) => roleOf(name));

/** Whether a header names the length of each slot. */
export const isDurations = (header: string): boolean => /^durations(?:$|[\s_,([/])/i.test(header);

/** A misspelt data1 would leave a user backlogged without a word, so a near miss is an error. */
export function checkUnused(
  sheet: Sheet,
  unused: readonly TableColumn[],
  found: readonly string[],
  report: Reporter,
): void {
  const lacking = HEADERS.filter((header) => !found.includes(header));
  for (const column of unused) {
    const { name } = splitHeader(column.name);
    const meant = closestName(name, HEADERS);
    if (meant && lacking.includes(meant) && /[12]|^(?:data|energy)$|gain/i.test(name) && !/^date/i.test(name)) {
      const remedy = `Did you mean "${meant}"? If not, give it a name less alike.`;
      throw report.error(`${columnLabel(column)} is not one that a scenario has. ${remedy}`, sheet.header?.line);
    }
  }
  const needed = lacking.filter((header) => header.startsWith('energy'));
  if (needed.length > 0) {
    throw report.error(
      `a table as the scenario needs the ${needed.length > 1 ? 'columns' : 'column'} ${listed(needed.map(quote))}. ` +
        `${describeColumns(sheet)} Rename them, or name the columns in a scenario file.`,
    );
  }
  const surprising = unused.filter(({ name, numeric }) => numeric && !/^(?:slot|index|time|date|[tin#]?$)/i.test(name));
  const hint = surprising.some(({ name }) => /duration/i.test(name))
    ? ' Name it "durations" to give each slot its length.'
    : '';
  if (surprising.length > 0) report.warn(`no use is made of ${listed(surprising.map(columnLabel))}.${hint}`);
}
