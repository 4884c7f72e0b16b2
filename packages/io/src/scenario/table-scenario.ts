// A table with the columns energy1, energy2, data1 and so on, as the users of a scenario.
import { closestName, quote, type TableOptions } from '@coopmac/model';
import { isValue } from '../rows/cells.js';
import { readColumns, timeColumns, type Request, type Slots } from '../series/read-columns.js';
import { headerUnit, knownUnit, splitHeader } from '../columns/headers.js';
import type { TableColumn } from '../columns/layout.js';
import { listed, type Reporter } from '../messages.js';
import { chooseSheet, columnLabel, describeColumns, openGrids, type Sheet } from '../columns/sheet.js';

/** The series of a user, and what each measures. */
export const SERIES_KINDS = { energy: 'energy', data: 'data', receiverGain: 'gain', partnerGain: 'gain' } as const;

/** The name of one of a user's series. */
export type SeriesName = keyof typeof SERIES_KINDS;

/** The names of a user's series. */
export const SERIES_NAMES = Object.keys(SERIES_KINDS) as SeriesName[];

const HEADERS = SERIES_NAMES.flatMap((name) => [`${name}1`, `${name}2`]);

interface Role {
  readonly name: SeriesName;
  readonly user: number;
  /** A unit that follows without brackets, as in energy1_mJ. */
  readonly unit: string;
}

function roleOf(header: string): Role | undefined {
  const text = splitHeader(header).name.replace(/[\s_-]+/g, ' ');
  const [, series, user, rest] =
    /^(energy|data|receiver ?gain|partner ?gain) ?(?:user ?)?([12])(?:[ /,]+(.*))?$/i.exec(
      text.replace(/^user ?([12]) ?(energy|data|receiver ?gain|partner ?gain)/i, '$2$1'),
    ) ?? [];
  const name = SERIES_NAMES.find(
    (known) => known.toLowerCase() === (series as string | undefined)?.toLowerCase().replace(' ', ''),
  );
  const unit = (rest as string | undefined) ?? '';
  return name && (unit === '' || knownUnit(unit)) ? { name, user: Number(user) - 1, unit } : undefined;
}

/** A misspelt data1 would leave a user backlogged without a word, so a near miss is an error. */
function checkUnused(sheet: Sheet, unused: readonly TableColumn[], found: readonly string[], report: Reporter): void {
  const lacking = HEADERS.filter((header) => !found.includes(header));
  for (const column of unused) {
    const { name } = splitHeader(column.name);
    const meant = closestName(name, HEADERS);
    if (meant && lacking.includes(meant) && /[12]|^(?:data|energy)$|gain/i.test(name) && !/^date/i.test(name)) {
      const remedy = `Did you mean "${meant}"? If not, give it a name less alike.`;
      throw report.error(`${columnLabel(column)} is not one that a scenario has. ${remedy}`, sheet.headerLine);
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
  if (surprising.length > 0) report.warn(`no use is made of ${listed(surprising.map(columnLabel))}.`);
}

/** The series of both users, in bare units. */
export async function readUsers(
  bytes: Uint8Array,
  options: TableOptions,
  target: Slots,
  report: Reporter,
): Promise<Partial<Record<SeriesName, Float64Array>>[]> {
  const grids = await openGrids(bytes, options, report);
  const sheet = chooseSheet(grids, options.sheet, (header) => roleOf(header) !== undefined, report);
  const roles = sheet.columns.flatMap((column) => {
    const role = roleOf(column.name);
    return role ? [{ ...role, column }] : [];
  });
  const found = roles.map(({ name, user }) => `${name}${user + 1}`);
  const twice = found.find((header, i) => found.indexOf(header) < i);
  if (twice) throw report.error(`two columns are "${twice}". Keep one.`, sheet.headerLine);
  const used = [...roles.map(({ column }) => column), ...timeColumns(sheet, options, report)];
  checkUnused(
    sheet,
    sheet.columns.filter((column) => !used.includes(column)),
    found,
    report,
  );

  const stamps = sheet.columns.find(
    ({ position, numeric }) => !numeric && isValue(sheet.sample[0].cells.at(position - 1) ?? ''),
  );
  if (stamps && (options.time ?? options.step) === undefined && target.slotDuration === 1) {
    const resample = report.option('time', stamps.name || String(stamps.position));
    report.warn(
      `each row is one slot of 1 s, whatever its time stamp. Set --slot-duration, and ${resample} to resample.`,
    );
  }

  const requests = roles.map(({ name, column, unit }): Request => {
    const kind = SERIES_KINDS[name];
    const subject = report.error(columnLabel(column), sheet.headerLine).message;
    return {
      column,
      kind,
      scale: 1,
      unit: (written) => (written || unit ? headerUnit(written || unit, kind, subject) : undefined),
    };
  });
  const { series } = readColumns(sheet, requests, options, target, report);
  return [0, 1].map((k) =>
    Object.fromEntries(roles.flatMap(({ name, user }, i) => (user === k ? [[name, series[i]]] : []))),
  );
}
