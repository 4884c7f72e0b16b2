// A table with the columns energy1, energy2, data1 and so on, as the series of a scenario.
import { quote } from '@coopmac/model';
import { describeColumns, servingColumns } from '../columns/find-column.js';
import type { TableColumn } from '../columns/layout.js';
import { electricIn, knownUnit } from '../columns/written-units.js';
import type { Job, Kind, Request } from '../job.js';
import { listed } from '../messages.js';
import { readColumns, UNFIT } from '../series/read-columns.js';
import type { SeriesReading } from '../series/reading.js';
import type { Fields } from './fields.js';
import { checkUnused, isDurations, roleOf } from './roles.js';

/** The options that are for columns in some unit, with a test of that unit and an example. */
const FOR_UNITS: readonly ['area' | 'voltage' | 'sentPower', (column: TableColumn) => unknown, string][] = [
  ['area', ({ unit }) => knownUnit(unit)?.perArea, 'that is per area, as in "energy1 (W/m2)"'],
  ['voltage', (column) => electricIn(column, 'energy'), 'of a current, as in "energy1 (mA)"'],
  ['sentPower', ({ unit }) => knownUnit(unit)?.unit.kind === 'power', 'such as "receiverGain1 (dBm)"'],
];

/** All columns share the options, and each takes those that mean something for it. */
function requestFor(column: TableColumn, kind: Kind, field: string, job: Job): Request {
  const unfit: string[] = [...UNFIT[kind], ...FOR_UNITS.flatMap(([name, fits]) => (fits(column) ? [] : name))];
  if (kind === 'time') unfit.push('cumulative');
  const options = Object.fromEntries(Object.entries(job.options).filter(([name]) => !unfit.includes(name)));
  return { ...job, column, kind, field, canName: false, options };
}

function checkOptions(requests: readonly Request[], { options, ...job }: Job): void {
  const has = (wanted: Kind): boolean => requests.some(({ kind }) => kind === wanted);
  for (const [name, , example] of FOR_UNITS) {
    if (options[name] !== undefined && requests.every((request) => request.options[name] === undefined))
      throw job.error(`${job.option(name)} needs a column ${example}.`);
  }
  if (options.events && (has('gain') || has('power')))
    throw job.error(`${job.option('events')} is for amounts, and the table has gains. Use a scenario file.`);
  const timing = (['step', 'time', 'after'] as const).find((name) => options[name] !== undefined);
  if (has('time') && timing)
    throw job.error(`with the column "durations" each row is one slot. Remove it, or leave ${job.option(timing)} out.`);
}

/** Reads the series that a table's headers name, for up to so many users. With a channel, a user may lack energy. */
export function readTableFields(job: Job, most: number, hasChannel: boolean): [Fields, SeriesReading[]] {
  const { sheet } = job;
  const roles = sheet.columns.flatMap((column) => {
    const role = roleOf(column.name);
    return role && role.user < most ? [{ ...role, column }] : [];
  });
  const users = Array.from({ length: Math.max(2, ...roles.map(({ user }) => user + 1)) }, (): Fields => ({}));
  const found = roles.map(({ name, user }) => `${name}${user + 1}`);
  const twice = found.find((header, i) => found.indexOf(header) < i);
  if (twice) throw job.error(`two columns are "${twice}". Keep one.`, sheet.header?.line);
  const requests = roles.map(({ name, kind, user, column }) => requestFor(column, kind, `users[${user}].${name}`, job));
  const lengths = sheet.columns.find(({ name }) => isDurations(name));
  if (lengths) requests.push(requestFor(lengths, 'time', 'durations', job));
  checkUnused([...requests.map(({ column }) => column), ...servingColumns(job).all], found, users.length, job);
  const needed = users.map((_, k) => `energy${k + 1}`).filter((header) => !found.includes(header));
  if (needed.length > 0 && !(hasChannel && found.length > 0)) {
    const cause = `a table as the scenario needs the column${needed.length > 1 ? 's' : ''} ${listed(needed.map(quote))}`;
    throw job.error(`${cause}. ${describeColumns(sheet)} Rename them, or name the columns in a scenario file.`);
  }
  checkOptions(requests, job);
  const series = readColumns(requests, job);
  roles.forEach(({ name, user }, i) => (users[user][name] = series[i].values));
  return [{ users, ...(lengths && { durations: series[roles.length].values }) }, series.map(({ reading }) => reading)];
}
