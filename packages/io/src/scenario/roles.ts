// What each column of a table is to the scenario, by its name.
import { closestName, type User } from '@coopmac/model';
import { plainName } from '../columns/find-column.js';
import { splitHeader } from '../columns/header-units.js';
import type { TableColumn } from '../columns/layout.js';
import type { Job, Kind } from '../job.js';
import { columnLabel, listed } from '../messages.js';
import { USER_FIELDS } from '@coopmac/model/internal';

/** The fields of a user that may be a series, and what each measures. */
export const SERIES = Object.entries(USER_FIELDS).flatMap(([name, { shape, kind }]) =>
  shape === 'series' || shape === 'varying' ? [{ name: name as keyof User, kind: kind as Kind }] : [],
);

/** The series that a header names, such as `Energy 1 (mJ)` or `user 2 data`, and its user counted from 0. */
export function roleOf(header: string): { name: keyof User; kind: Kind; user: number } | undefined {
  if (!/energy|data|gain|sleep/i.test(header.normalize('NFKC'))) return undefined;
  const bare = splitHeader(header).name.replace(/[\s_/,-]+(?:linear|ratio|[munµμ]A)$/i, '');
  const text = plainName(bare).replaceAll('-', '');
  const match = /^([a-z]+?)(?:user)?([1-9]\d?)$/.exec(text.replace(/^user(\d+)(.*)/, '$2$1'));
  const series = SERIES.find(({ name }) => name.toLowerCase() === match?.[1]);
  return series && { ...series, user: Number(match?.[2]) - 1 };
}

/** Whether a table's columns name the series of a scenario, as `energy1` does, so that it can be read as one. */
export const namesSeries = (columns: readonly TableColumn[]): boolean => columns.some(({ name }) => roleOf(name));

/** Whether a header names the length of each slot. */
export const isDurations = (header: string): boolean => /^durations(?:$|[\s_,([/])/i.test(header);

/** Whether a header is one of ours, whose bare unit the manual defines. */
export const isOwnName = (header: string): boolean => roleOf(header) !== undefined || isDurations(header);

/** A misspelt data1 would leave a user backlogged without a word, so a near miss is an error. */
export function checkUnused(used: readonly TableColumn[], found: readonly string[], users: number, job: Job): void {
  const unused = job.sheet.columns.filter((column) => !used.includes(column));
  const headers = SERIES.flatMap(({ name }) => Array.from({ length: users }, (_, k) => `${name}${k + 1}`));
  const lacking = headers.filter((header) => !found.includes(header));
  for (const column of unused) {
    const { name } = splitHeader(column.name);
    const meant = closestName(name, headers);
    const isAlike = /\d|^(?:data|energy)$|gain/i.test(name) && !/^date/i.test(name) && !roleOf(column.name);
    if (isAlike && meant && lacking.includes(meant)) {
      const remedy = `Did you mean "${meant}"? If not, give it a name less alike.`;
      throw job.error(`${columnLabel(column)} is not one that a scenario has. ${remedy}`, job.sheet.header?.line);
    }
  }
  const surprising = unused.filter(({ name, numeric }) => numeric && !/^(?:slot|index|time|date|[tin#]?$)/i.test(name));
  const hint = surprising.some(({ name }) => /duration/i.test(name)) ? ' Slot lengths go in "durations".' : '';
  if (surprising.length > 0) job.warn(`no use is made of ${listed(surprising.map(columnLabel))}.${hint}`);
}
