import {
  readScenario,
  readTable,
  resolveScenario,
  type LoadedScenario,
  type SeriesOptions,
  type TableColumn,
} from '@coopmac/io';
import { InputError, LIMITS, quote, type Pair, type Problem, type Scenario } from '@coopmac/model';

/** The fields of a scenario for which a table has no place. */
export type Radio = Omit<Scenario, 'users' | 'slots'>;

/** What came of reading a file: a scenario, or else the reasons. */
export interface Reading {
  readonly file: File;
  readonly loaded?: LoadedScenario;
  readonly problems: readonly Problem[];
  /** Absent for a JSON file. Empty for a table that cannot be opened as it is. */
  readonly columns?: readonly TableColumn[];
}

async function bytesOf(file: File): Promise<Uint8Array> {
  if (file.size > LIMITS.fileBytes) {
    throw new InputError(`${quote(file.name)} is larger than ${LIMITS.fileBytes / 2 ** 20} MiB. Use a part of it.`);
  }
  return new Uint8Array(await file.arrayBuffer());
}

function problemsOf(error: unknown): { problems: readonly Problem[] } {
  if (error instanceof InputError) return { problems: error.problems };
  throw error;
}

const outcomeOf = (reading: Promise<LoadedScenario>): Promise<Pick<Reading, 'loaded' | 'problems'>> =>
  reading.then((loaded) => ({ loaded, problems: [] }), problemsOf);

/** Lists a table's columns and then reads it. Where it has none to list, that is the problem to tell. */
async function readWithColumns(
  file: File,
  options: SeriesOptions,
  read: (bytes: Uint8Array) => Promise<LoadedScenario>,
): Promise<Reading> {
  const bytes = await bytesOf(file);
  const table = await readTable(bytes, file.name, options).catch(problemsOf);
  if ('problems' in table) return { file, columns: [], ...table };
  return { file, columns: table.columns, ...(await outcomeOf(read(bytes))) };
}

async function isJson(file: File): Promise<boolean> {
  return /\.json$/i.test(file.name) || /^\s*\{/.test(await file.slice(0, 256).text());
}

/** Reads a JSON scenario together with the files that it names, or else one table with the usual headers. */
export async function openFiles({ files, radio }: { files: readonly File[]; radio: Radio }): Promise<Reading> {
  const kinds = await Promise.all(files.map(isJson));
  const scenarios = files.filter((_, i) => kinds[i]);
  if (scenarios.length > 1 || (scenarios.length === 0 && files.length > 1)) {
    throw new InputError('Choose one table, or one JSON scenario together with the files that it names.');
  }
  const file = scenarios.at(0) ?? files[0];
  const { name } = file;
  if (scenarios.length === 0)
    return readWithColumns(file, {}, (bytes) => readScenario(bytes, { name, overrides: radio }));

  // A page is told the names of the chosen files, but not their folders.
  const openFile = (path: string): Promise<Uint8Array> => {
    const named = files.find((other) => other.name === path.split(/[\\/]/).at(-1));
    if (named) return bytesOf(named);
    throw new InputError(`${quote(path)} was not chosen. Choose it together with ${quote(name)}.`);
  };
  return { file, ...(await outcomeOf(readScenario(await bytesOf(file), { name, openFile }))) };
}

/** The reader's choice of columns. `fields` and the options are as typed: reading checks them. */
export interface ColumnChoice {
  readonly file: File;
  readonly fields: Readonly<Record<string, unknown>>;
  /** For all columns. */
  readonly options: SeriesOptions;
  readonly users: Pair<Partial<Record<'energy' | 'data', SeriesOptions>>>;
}

export function readColumns({ file, fields, options, users }: ColumnChoice): Promise<Reading> {
  const refer = (series?: SeriesOptions): unknown => series && { ...options, ...series, file: file.name };
  const json = { ...fields, users: users.map(({ energy, data }) => ({ energy: refer(energy), data: refer(data) })) };
  return readWithColumns(file, options, (bytes) => resolveScenario(json, { openFile: () => bytes }));
}
