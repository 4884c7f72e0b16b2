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
import { asField, reporter, type NameOption, type Notice } from '../messages.js';
import { SERIES } from './roles.js';
import type { Grid } from '../rows/cells.js';
import type { ReadSeries } from '../series/read-columns.js';
import type { Kind } from '../series/reading.js';
import { seriesOf } from '../series/series.js';
import { calendarFor } from '../time/times.js';

/** Where a series may stand: `owner[name]`. */
interface Place {
  readonly owner: Fields;
  readonly name: string;
  readonly kind: Kind;
  readonly path: string;
  readonly volts?: number | undefined;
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
export async function resolveWith<Parsed>(
  parse: (json: unknown) => Parsed,
  json: unknown,
  { overrides, edit = (same) => same, openFile, nameOption = asField }: ResolveOptions,
): Promise<Described<Parsed>> {
  const fields = isObject(json) ? edit({ ...json, ...given(overrides) }) : undefined;
  if (!fields || !openFile) return described(parse(fields ?? json));
  const places = placesIn(fields);
  const references = places.flatMap((place) => {
    const written = place.owner[place.name];
    return isObject(written) && 'file' in written ? [{ ...place, written }] : [];
  });
  const open = gridOpener(openFile, nameOption);
  const problems: Problem[] = [];
  const read = new Map<string, ReadSeries & { notices: Notice[] }>();
  const readOne = async (
    { owner, name, kind, path, volts, written }: (typeof references)[number],
    slots = fields.slots,
  ): Promise<void> => {
    try {
      const options = parseSeriesFile(written, path);
      const target = slotsOf({ ...fields, slots, ...(kind === 'time' && { durations: undefined }) });
      if (!target) return;
      const report = reporter(options.file, nameOption);
      const sheet = chooseSheet(await open(options), options, headerTest(options.column), report);
      const source = { file: options.file, sheet, calendar: await calendarFor(options) };
      const series = seriesOf(source, { kind, field: path, options, volts }, target, report);
      owner[name] = series.values;
      read.set(path, { ...series, notices: report.notices.map((notice) => ({ ...notice, path })) });
    } catch (error) {
      const placed = (problem: Problem): Problem =>
        problem.path.startsWith(`${path}.`) || problem.path === path
          ? problem
          : { ...problem, path, message: `${path}: ${problem.message}` };
      problems.push(...problemsIn(error).map(placed));
      owner[name] = written;
      read.delete(path);
    }
  };
  for (const reference of references) await readOne(reference);
  // Without `slots`, the scenario's length is known only now.
  const longest = Number(fields.slots ?? Math.max(...places.map(({ owner, name }) => lengthOf(owner[name]))));
  const toExtend = references.filter(
    ({ path, written }) => read.has(path) && written.after && fields.slots === undefined,
  );
  for (const reference of toExtend) await readOne(reference, longest);

  const all = [...read.values()];
  const notices = all
    .flatMap((each) => each.notices)
    .filter((notice, i, list) => list.findIndex(({ message }) => message === notice.message) === i);
  try {
    const alignment = alignmentNotices(
      [...read].map(([path, { begins }]) => ({ ...begins, path })),
      nameOption,
    );
    return described(
      parse(fields),
      all.map(({ reading }) => reading),
      [...notices, ...alignment],
    );
  } catch (error) {
    // A series that could not be read is still a reference, and its own problem says more than the parser's.
    const others = problemsIn(error).filter(
      ({ path }) => read.has(path) || !references.some((each) => each.path === path),
    );
    const short = [...read].filter(([path, { values }]) => values.length < longest && path !== 'durations');
    const choices = ['zero', 'repeat'];
    const remedies = short.map(([path]) => ({
      path,
      option: 'after',
      choices,
      message: `${path} can be lengthened with ${nameOption('after', choices)}.`,
    }));
    // Lines that were passed over may be why a series is too short.
    const notes = short.flatMap(([, each]) =>
      each.notices.map(({ message }) => ({ path: '', message: `Note: ${message}` })),
    );
    const found = [...others, ...problems, ...notes, ...remedies];
    throw found.length > 0 ? new InputError(found) : error;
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
