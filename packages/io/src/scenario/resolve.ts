// A scenario whose series refer to files.
import { InputError, parseScenario, parseSeriesFile, type Problem, type SeriesFile } from '@coopmac/model';
import { headerTest } from '../columns/find-column.js';
import { chooseSheet, openGrids } from '../columns/sheet.js';
import { given, isObject, slotsOf, type Fields } from './fields.js';
import { described, type DescribedScenario, type OpenFile, type ResolveOptions } from './loading.js';
import { asField, duration, reporter, type NameOption, type Notice } from '../messages.js';
import { SERIES_KINDS, SERIES_NAMES } from './roles.js';
import type { Grid } from '../rows/cells.js';
import type { SeriesKind, SeriesReading } from '../series/reading.js';
import { seriesOf } from '../series/series.js';
import { calendarFor } from '../time/times.js';

/** A series that names a file: `owner[name]`. */
interface Reference {
  readonly owner: Fields;
  readonly name: string;
  readonly kind: SeriesKind;
  readonly path: string;
}

/** The durations come first, since the other series are read into their slots. */
function referencesIn(fields: Fields, users: readonly unknown[]): Reference[] {
  const ofUsers = users.flatMap((owner, k) =>
    isObject(owner)
      ? SERIES_NAMES.map((name) => ({ owner, name, kind: SERIES_KINDS[name], path: `users[${k}].${name}` }))
      : [],
  );
  const all: Reference[] = [{ owner: fields, name: 'durations', kind: 'time', path: 'durations' }, ...ofUsers];
  return all.filter(({ owner, name }) => isObject(owner[name]) && 'file' in owner[name]);
}

function problemsIn(error: unknown): readonly Problem[] {
  if (error instanceof InputError) return error.problems;
  throw error;
}

/** Opens each file once, however many of its columns are used. */
function gridOpener(openFile: OpenFile, nameOption: NameOption): (source: SeriesFile) => Promise<Grid[]> {
  const opened = new Map<string, Promise<Grid[]>>();
  return (source) => {
    const { file, encoding, delimiter, decimal, comments, column = '' } = source;
    // The column matters where it may choose the code page, or settle whether "1,5" is one number.
    const hint = column === 1 || column === 2 || /[^ -~]/.test(String(column)) ? column : '';
    const key = JSON.stringify([file, encoding, delimiter, decimal, comments, hint]);
    const grids =
      opened.get(key) ?? (async () => openGrids(await openFile(file), source, reporter(file, nameOption)))();
    opened.set(key, grids);
    return grids;
  };
}

/** Traces are lined up by their first rows, which is worth a word where their clocks disagree. */
function alignmentNotices(origins: readonly { path: string; origin: number }[], nameOption: NameOption): Notice[] {
  const other = origins.find(({ origin }) => origin !== origins[0].origin);
  if (!other) return [];
  const apart = duration(Math.abs(other.origin - origins[0].origin) / 1000);
  const message =
    `${origins[0].path} and ${other.path} begin ${apart} apart, and each is read from its own beginning into slot 1. ` +
    `Give them the same ${nameOption('start', [])} to line them up by the clock.`;
  return [{ message, option: 'start', choices: [] }];
}

/** Like `parseScenario`, and also reads the series that refer to files. Throws `InputError` with every problem. */
export async function resolveScenario(
  json: unknown,
  { overrides, openFile, nameOption = asField }: ResolveOptions = {},
): Promise<DescribedScenario> {
  if (!isObject(json)) return described(parseScenario(json));
  const fields = { ...json, ...given(overrides) };
  if (!openFile || !Array.isArray(fields.users) || fields.users.length > 2) return described(parseScenario(fields));

  const users = fields.users.map((user: unknown) => (isObject(user) ? { ...user } : user));
  const references = referencesIn(fields, users);
  const open = gridOpener(openFile, nameOption);
  const problems: Problem[] = [];
  const notices = new Map<string, Notice>();
  const readings: SeriesReading[] = [];
  const origins: { path: string; origin: number }[] = [];
  for (const { owner, name, kind, path } of references) {
    try {
      const source = parseSeriesFile(owner[name], path);
      const target = slotsOf(kind === 'time' ? { ...fields, durations: undefined } : fields);
      if (!target) continue;
      const { file } = source;
      const report = reporter(file, nameOption);
      const sheet = chooseSheet(await open(source), source, headerTest(source.column), report);
      const table = { file, sheet, calendar: await calendarFor(source) };
      const { values, origin, reading } = seriesOf(table, source, { ...target, kind }, path, report);
      owner[name] = values;
      readings.push(reading);
      for (const notice of report.notices) notices.set(notice.message, notice);
      if (origin !== undefined) origins.push({ path, origin });
    } catch (error) {
      const placed = (problem: Problem): Problem =>
        problem.path.startsWith(`${path}.`) || problem.path === path
          ? problem
          : { ...problem, path, message: `${path}: ${problem.message}` };
      problems.push(...problemsIn(error).map(placed));
    }
  }
  try {
    const scenario = parseScenario({ ...fields, users });
    return described(scenario, readings, [...notices.values(), ...alignmentNotices(origins, nameOption)]);
  } catch (error) {
    // A series that could not be read is still a reference, and its own problem says more than parseScenario's.
    const unread = references
      .filter(({ owner, name }) => !(owner[name] instanceof Float64Array))
      .map(({ path }) => path);
    const others = problemsIn(error).filter(({ path }) => !unread.includes(path));
    // Lines that were passed over may be why a series is too short.
    const isExplained = references.some(({ path }) => others.some((problem) => problem.path === path));
    const notes = isExplained ? [...notices.keys()].map((warning) => ({ path: '', message: `Note: ${warning}` })) : [];
    const all = [...others, ...problems, ...notes];
    throw all.length > 0 ? new InputError(all) : error;
  }
}
