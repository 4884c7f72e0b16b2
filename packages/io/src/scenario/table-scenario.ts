// A table with the columns energy1, energy2, data1 and so on, as the series of a scenario.
import type { SeriesFile, TableOptions } from '@coopmac/model';
import { findColumn, matchingColumns } from '../columns/find-column.js';
import type { TableColumn } from '../columns/layout.js';
import { chooseSheet, openGrids } from '../columns/sheet.js';
import { electricUnit, knownUnit } from '../columns/written-units.js';
import type { Reporter } from '../messages.js';
import { slotsOf, type Fields } from './fields.js';
import { checkUnused, isDurations, roleOf } from './roles.js';
import { readColumns } from '../series/read-columns.js';
import type { Kind, Request, SeriesReading } from '../series/reading.js';
import { timeColumns } from '../series/rows.js';
import { UNFIT } from '../series/series.js';
import { electricIn } from '../series/unit.js';
import { calendarFor } from '../time/times.js';

/** The options that are for columns in some unit, with a test of that unit and an example. */
const FOR_UNITS: readonly ['area' | 'voltage' | 'sentPower', (column: TableColumn) => unknown, string][] = [
  ['area', ({ unit }) => knownUnit(unit)?.perArea, 'that is per area, as in "energy1 (W/m2)"'],
  ['voltage', (column) => electricUnit(electricIn(column))?.isCurrent, 'of a current, as in "energy1 (mA)"'],
  [
    'sentPower',
    ({ unit }) => knownUnit(unit)?.unit.kind === 'power',
    'of a received power, as in "receiverGain1 (dBm)"',
  ],
];

/** All columns share the options, and each takes those that mean something for it. */
function requestFor(column: TableColumn, kind: Kind, field: string, shared: TableOptions): Request {
  const unfit = [
    ...UNFIT[kind],
    ...(kind === 'time' ? ['cumulative'] : []),
    ...FOR_UNITS.flatMap(([name, fits]) => (fits(column) ? [] : name)),
  ];
  const options = Object.fromEntries(Object.entries(shared).filter(([name]) => !unfit.includes(name)));
  return { column, kind, field, canName: false, options };
}

function checkOptions(requests: readonly Request[], options: TableOptions, report: Reporter): void {
  const has = (wanted: Kind): boolean => requests.some(({ kind }) => kind === wanted);
  for (const [name, , example] of FOR_UNITS) {
    if (options[name] !== undefined && requests.every((request) => request.options[name] === undefined))
      throw report.error(`${report.option(name)} needs a column ${example}.`);
  }
  if (options.events && (has('gain') || has('power')))
    throw report.error(
      `${report.option('events')} is for amounts, and the table has gains. Name its columns in a scenario file.`,
    );
  if (has('time') && (options.time ?? options.step) !== undefined) {
    const option = report.option(options.step === undefined ? 'time' : 'step');
    throw report.error(`with the column "durations" each row is one slot. Remove it, or leave ${option} out.`);
  }
}

/** Reads the series that a table's headers name, for up to so many users. `settings` are the scenario's other fields. */
export async function readTableFields(
  bytes: Uint8Array,
  options: SeriesFile,
  settings: Fields,
  most: number,
  report: Reporter,
): Promise<{ fields: Fields; readings: SeriesReading[] }> {
  const sheet = chooseSheet(await openGrids(bytes, options, report), options, (name) => !!roleOf(name), report);
  const roles = sheet.columns.flatMap((column) => {
    const role = roleOf(column.name);
    return role && role.user < most ? [{ ...role, column }] : [];
  });
  const count = Math.max(2, ...roles.map(({ user }) => user + 1));
  const found = roles.map(({ name, user }) => `${name}${user + 1}`);
  const twice = found.find((header, i) => found.indexOf(header) < i);
  if (twice) throw report.error(`two columns are "${twice}". Keep one.`, sheet.header?.line);
  const lengths = sheet.columns.filter(({ name }) => isDurations(name)).slice(0, 1);
  const requests = [
    ...roles.map(({ name, kind, user, column }) => requestFor(column, kind, `users[${user}].${name}`, options)),
    ...lengths.map((column) => requestFor(column, 'time', 'durations', options)),
  ];
  const used = [
    ...requests.map(({ column }) => column),
    ...timeColumns(sheet, options, report),
    ...Object.keys(options.where ?? {}).map((column) => findColumn(sheet, column, report)),
    ...(typeof options.voltage === 'string' ? matchingColumns(sheet, options.voltage) : []),
  ];
  const unused = sheet.columns.filter((column) => !used.includes(column));
  checkUnused(sheet, unused, found, count, settings.channel !== undefined, report);
  checkOptions(requests, options, report);
  const source = { file: options.file, sheet, calendar: await calendarFor(options) };
  const series = readColumns(source, requests, options, slotsOf(settings) ?? { slotDuration: 1 }, report);
  const users = Array.from({ length: count }, (_, k) =>
    Object.fromEntries(roles.flatMap(({ name, user }, i) => (user === k ? [[name, series[i].values]] : []))),
  );
  const fields = { users, ...(lengths.length > 0 && { durations: series[roles.length].values }) };
  return { fields, readings: series.map(({ reading }) => reading) };
}
