// A table with the columns energy1, energy2, data1 and so on, as the series of a scenario.
import type { TableOptions } from '@coopmac/model';
import { columnKey, findColumn } from '../columns/find-column.js';
import type { TableColumn } from '../columns/layout.js';
import { chooseSheet, openGrids, type Sheet } from '../columns/sheet.js';
import { knownUnit } from '../columns/written-units.js';
import type { Reporter } from '../messages.js';
import { checkUnused, isDurations, roleOf, SERIES_KINDS } from './roles.js';
import { isValue } from '../rows/cells.js';
import { readColumns, type OwnRequest } from '../series/read-columns.js';
import type { SeriesKind, SeriesReading } from '../series/reading.js';
import { timeColumns } from '../series/rows.js';
import { UNFIT } from '../series/series.js';
import type { Slots } from '../series/slots.js';
import { calendarFor } from '../time/times.js';

/** The fields of a scenario that a table gives, in bare units. */
interface TableFields {
  readonly users: Record<string, Float64Array>[];
  readonly durations?: Float64Array;
}

/** All columns share the options, and each takes those that mean something for it. */
function requestFor(column: TableColumn, kind: SeriesKind, field: string, shared: TableOptions): OwnRequest {
  const unfit = [...UNFIT[kind], ...(kind === 'time' ? ['cumulative'] : [])];
  if (knownUnit(column.unit)?.perArea === undefined) unfit.push('area');
  const options = Object.fromEntries(Object.entries(shared).filter(([name]) => !unfit.includes(name)));
  return { column, kind, field, canName: false, options };
}

function checkOptions(requests: readonly OwnRequest[], options: TableOptions, report: Reporter): void {
  const has = (wanted: SeriesKind): boolean => requests.some(({ kind }) => kind === wanted);
  if (options.area !== undefined && requests.every((request) => request.options.area === undefined))
    throw report.error(`${report.option('area')} needs a column that is per area, as in "energy1 (W/m2)".`);
  if (options.events && has('gain'))
    throw report.error(
      `${report.option('events')} is for amounts, and the table has gains. Name its columns in a scenario file.`,
    );
  if (has('time') && (options.time ?? options.step) !== undefined) {
    const option = report.option(options.step === undefined ? 'time' : 'step');
    throw report.error(`with the column "durations" each row is one slot. Remove it, or leave ${option} out.`);
  }
}

function warnOfStamps(sheet: Sheet, report: Reporter): void {
  const stamps = sheet.columns.find(
    ({ position, numeric }) => !numeric && isValue(sheet.sample[0].cells.at(position - 1) ?? ''),
  );
  if (!stamps) return;
  const resample = report.option('time', columnKey(stamps));
  report.warn(
    `each row is one slot of 1 s, whatever its time stamp. Set --slot-duration, and ${resample} to resample.`,
  );
}

/** Reads the series that a table's headers name. */
export async function readTableFields(
  bytes: Uint8Array,
  file: string,
  options: TableOptions,
  target: Slots,
  report: Reporter,
): Promise<{ fields: TableFields; readings: SeriesReading[] }> {
  const sheet = chooseSheet(
    await openGrids(bytes, options, report),
    options,
    (header) => roleOf(header) !== undefined,
    report,
  );
  const roles = sheet.columns.flatMap((column) => {
    const role = roleOf(column.name);
    return role ? [{ ...role, column }] : [];
  });
  const found = roles.map(({ name, user }) => `${name}${user + 1}`);
  const twice = found.find((header, i) => found.indexOf(header) < i);
  if (twice) throw report.error(`two columns are "${twice}". Keep one.`, sheet.header?.line);
  const lengths = sheet.columns.filter(({ name }) => isDurations(name)).slice(0, 1);
  const requests = [
    ...roles.map(({ name, user, column }) => requestFor(column, SERIES_KINDS[name], `users[${user}].${name}`, options)),
    ...lengths.map((column) => requestFor(column, 'time', 'durations', options)),
  ];
  const used = [
    ...requests.map(({ column }) => column),
    ...timeColumns(sheet, options, report),
    ...Object.keys(options.where ?? {}).map((column) => findColumn(sheet, column, report)),
  ];
  checkUnused(
    sheet,
    sheet.columns.filter((column) => !used.includes(column)),
    found,
    report,
  );
  checkOptions(requests, options, report);
  const isUntimed = (options.time ?? options.step ?? target.durations) === undefined && lengths.length === 0;
  if (isUntimed && target.slotDuration === 1) warnOfStamps(sheet, report);

  const series = readColumns({ file, sheet, calendar: await calendarFor(options) }, requests, options, target, report);
  const users = [0, 1].map((k) =>
    Object.fromEntries(roles.flatMap(({ name, user }, i) => (user === k ? [[name, series[i].values]] : []))),
  );
  const fields = { users, ...(lengths.length > 0 && { durations: series[roles.length].values }) };
  return { fields, readings: series.map(({ reading }) => reading) };
}
