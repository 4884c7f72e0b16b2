// A scenario whose series refer to files.
import {
  InputError,
  LIMITS,
  parseNetwork,
  parseScenario,
  parseSeriesFile,
  type Problem,
  type SeriesFile,
} from '@coopmac/model';
import { headerTest } from '../columns/find-column.js';
import { chooseSheet, openGrids } from '../columns/sheet.js';
import { jobOf, type Kind } from '../job.js';
import { asField, reporter, type NameOption, type Notice } from '../messages.js';
import type { Grid } from '../rows/cells.js';
import type { ReadSeries } from '../series/read-columns.js';
import { seriesOf } from '../series/series.js';
import { calendarFor } from '../time/times.js';
import { alignmentNotices } from './alignment.js';
import { given, isObject, lengthOf, slotsOf, voltsOf, type Fields } from './fields.js';
import {
  described,
  type Described,
  type DescribedNetwork,
  type DescribedScenario,
  type OpenFile,
  type ResolveOptions,
} from './loading.js';
import { SERIES } from './roles.js';

/** Where a series may stand: `owner[name]`. */
interface Place {
  readonly owner: Fields;
  readonly name: string;
  readonly kind: Kind;
  readonly path: string;
  readonly volts?: number | undefined;
  readonly written?: unknown;
}

/** The durations come first, since the other series are read into their slots. What holds a place becomes a copy. */
function placesIn(fields: Fields): Place[] {
  const entries = (holder: Fields, key: string, kind: Kind, pathOf: (name: string) => string): Place[] => {
    const found = holder[key];
    const isList = key !== 'parameters' && Array.isArray(found) && found.length <= LIMITS.users;
    if (!isList && !(key === 'parameters' && isObject(found))) return [];
    const owner = (holder[key] = Object.assign(isList ? [] : {}, found) as Fields);
    return Object.keys(owner).map((name) => ({ owner, name, kind, path: pathOf(name) }));
  };
  const ofUsers = entries(fields, 'users', 'any', (k) => `users[${k}]`).flatMap(({ owner: users, name: k, path }) => {
    if (!isObject(users[k])) return [];
    const owner = (users[k] = { ...users[k] });
    const own = SERIES.map(({ name, kind }) => ({ owner, name, kind, path: `${path}.${name}`, volts: voltsOf(owner) }));
    return [...own, ...entries(owner, 'partnerGains', 'gain', (to) => `${path}.partnerGains[${to}]`)];
  });
  const parameters = entries(fields, 'parameters', 'any', (name) => `parameters.${name}`);
  return [{ owner: fields, name: 'durations', kind: 'time', path: 'durations' }, ...ofUsers, ...parameters];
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

/** Reads the series that refer to files, and gives the fields to `parse`. */
export async function resolveWith<T>(
  parse: (json: unknown) => T,
  json: unknown,
  asked: ResolveOptions,
): Promise<Described<T>> {
  const { overrides, edit = (same) => same, openFile, nameOption = asField } = asked;
  const fields = isObject(json) ? edit({ ...json, ...given(overrides) }) : undefined;
  if (!fields || !openFile) return described(parse(fields ?? json));
  const places = placesIn(fields).map((place) => ({ ...place, written: place.owner[place.name] }));
  const references = places.filter(({ written }) => isObject(written) && 'file' in written);
  const open = gridOpener(openFile, nameOption);
  const problems: Problem[] = [];
  const read = new Map<string, ReadSeries>();
  const readOne = async ({ owner, name, kind, path, volts, written }: Place, slots = fields.slots): Promise<void> => {
    try {
      const options = parseSeriesFile(written, path);
      const target = slotsOf({ ...fields, slots, ...(kind === 'time' && { durations: undefined }) });
      if (!target) return;
      const report = reporter(options.file, nameOption);
      const sheet = chooseSheet(await open(options), options, headerTest(options.column), report);
      const job = jobOf(report, { sheet, options, target, calendar: await calendarFor(options) });
      const series = seriesOf(job, { kind, field: path, volts });
      read.set(path, series);
      owner[name] = series.values;
    } catch (error) {
      const isPlaced = (problem: Problem): boolean => problem.path.startsWith(`${path}.`) || problem.path === path;
      for (const each of problemsIn(error))
        problems.push(isPlaced(each) ? each : { ...each, path, message: `${path}: ${each.message}` });
    }
  };
  for (const place of references) await readOne(place);
  // Without `slots`, the scenario's length is known only now.
  const longest = Number(fields.slots ?? Math.max(...places.map(({ owner, name }) => lengthOf(owner[name]))));
  for (const place of fields.slots ? [] : references)
    if (read.get(place.path)?.job.options.after) await readOne(place, longest);

  const noticesOf = ({ job, reading }: ReadSeries): Notice[] =>
    job.notices.map((each) => ({ ...each, path: reading.field }));
  const all = [...read.values()];
  try {
    const notices = [...new Map(all.flatMap(noticesOf).map((each) => [each.message, each])).values()];
    const readings = all.map(({ reading }) => reading);
    return described(parse(fields), readings, [...notices, ...alignmentNotices(all, nameOption)]);
  } catch (error) {
    // A series that could not be read is still a reference, and its own problem says more than the parser's.
    const unread = references.map(({ path }) => path).filter((path) => !read.has(path));
    problems.unshift(...problemsIn(error).filter(({ path }) => !unread.includes(path)));
    for (const [path, { values, job }] of read) {
      if (values.length >= longest || path === 'durations') continue;
      // Lines that were passed over may be why a series is too short.
      problems.push(...job.notices.map(({ message }) => ({ path: '', message: `Note: ${message}` })));
      const choices = ['zero', 'repeat'];
      const message = `${path} can be lengthened with ${nameOption('after', choices)}.`;
      problems.push({ path, message, option: 'after', choices });
    }
    throw problems.length > 0 ? new InputError(problems) : error;
  }
}

/** Like `parseNetwork`, and also reads the series that refer to files. Throws `InputError` with every problem. */
export function resolveNetwork(json: unknown, options: ResolveOptions = {}): Promise<DescribedNetwork> {
  return resolveWith(parseNetwork, json, options);
}

/** {@link resolveNetwork} for the paper's two users, as `parseScenario` gives them. */
export function resolveScenario(json: unknown, options: ResolveOptions = {}): Promise<DescribedScenario> {
  return resolveWith(parseScenario, json, options);
}
