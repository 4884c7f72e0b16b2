// A scenario whose series refer to files.
import { InputError, parseSeriesFile, type Problem, type SeriesFile } from '@coopmac/model';
import { headerTest } from '../columns/find-column.js';
import { openGrids } from '../columns/sheet.js';
import { openJob } from '../job.js';
import { asField, reporter, type NameOption, type Notice } from '../messages.js';
import type { Grid } from '../rows/cells.js';
import type { SeriesReading } from '../series/reading.js';
import { seriesOf, type ReadSeries } from '../series/read-columns.js';
import { alignmentNotices } from './alignment.js';
import { given, isObject, lengthOf, placesIn, slotsOf, type Fields, type Place } from './fields.js';
import type { DescribedScenario, OpenFile, ResolveOptions } from './loading.js';

/** `parseNetwork` or `parseScenario`. */
export type Parser<T> = (json: unknown) => T;

/** What it gives, with its account. */
export type Described<T> = Omit<DescribedScenario, 'scenario'> & { readonly scenario: T };

/** Puts the two together. */
export function described<T>(scenario: T, readings: SeriesReading[], notices: Notice[]): Described<T> {
  return { scenario, warnings: notices.map(({ message }) => message), readings, notices };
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
export async function resolveWith<T>(parse: Parser<T>, json: unknown, asked: ResolveOptions): Promise<Described<T>> {
  const { overrides, edit = (same: Fields) => same, openFile, nameOption = asField } = asked;
  const fields = isObject(json) ? edit({ ...json, ...given(overrides) }) : undefined;
  if (!fields || !openFile) return described(parse(fields ?? json), [], []);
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
      const report = { ...reporter(options.file, nameOption), options, target };
      const job = await openJob(await open(options), headerTest(options.column), report);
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
