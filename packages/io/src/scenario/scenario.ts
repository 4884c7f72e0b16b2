import {
  InputError,
  parseQuantity,
  parseScenario,
  parseSeriesFile,
  type Problem,
  type Scenario,
  type SeriesFile,
  type TableOptions,
} from '@coopmac/model';
import type { Grid } from '../rows/cells.js';
import type { Slots } from '../series/read-columns.js';
import { parseJson } from '../bytes/json.js';
import { duration, listed, reporter } from '../messages.js';
import { seriesOf } from '../series/series.js';
import { chooseSheet, headerTest, openGrids } from '../columns/sheet.js';
import { readUsers, SERIES_KINDS, SERIES_NAMES } from './table-scenario.js';
import { isZip, peek } from '../bytes/text.js';

/** A checked scenario, and what the user should know about how its files were read. */
export interface LoadedScenario {
  /** Ready to solve. */
  readonly scenario: Scenario;
  /** Gaps, repeated time stamps, lines that were passed over and the like. */
  readonly warnings: string[];
}

/** Gives the bytes of a file that a scenario names. It should throw `InputError` where there is no such file. */
export type OpenFile = (path: string) => Uint8Array | Promise<Uint8Array>;

/** Options of {@link resolveScenario}. */
export interface ResolveOptions {
  /** Top-level fields that replace the file's, such as `{ receiverNoise: '10 mW' }`. `undefined` replaces nothing. */
  readonly overrides?: Readonly<Record<string, unknown>> | undefined;
  /** Opens the files that series refer to. Without it such a series is an error. */
  readonly openFile?: OpenFile | undefined;
}

/** Options of {@link readScenario}. */
export interface ReadOptions extends ResolveOptions {
  /** The file's name in messages. */
  readonly name: string;
  /** How to read a table that is the scenario. Messages name these as flags: `dateOrder` is `--date-order`. */
  readonly table?: TableOptions | undefined;
}

type Fields = Record<string, unknown>;

const isObject = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const given = (fields: object = {}): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));

function problemsIn(error: unknown): readonly Problem[] {
  if (error instanceof InputError) return error.problems;
  throw error;
}

/** What the files need to know of the scenario, or `undefined` where those fields are bad: `parseScenario` says why. */
function slotsOf({ slotDuration = 1, slots, version = 1 }: Fields): Slots | undefined {
  if (version !== 1 || (slots !== undefined && !(Number.isInteger(slots) && Number(slots) > 0))) return undefined;
  try {
    const seconds = parseQuantity(slotDuration as string, 'time', 'slotDuration');
    return seconds > 0 ? { slotDuration: seconds, slots: slots as number | undefined } : undefined;
  } catch {
    return undefined;
  }
}

/** Opens each file once, however many of its columns are used. */
function gridOpener(openFile: OpenFile): (source: SeriesFile) => Promise<Grid[]> {
  const opened = new Map<string, Promise<Grid[]>>();
  return (source) => {
    const { file, encoding, delimiter, decimal, column = '' } = source;
    // The column matters where it may choose the code page, or settle whether "1,5" is one number.
    const hint = column === 1 || column === 2 || /[^ -~]/.test(String(column)) ? column : '';
    const key = JSON.stringify([file, encoding, delimiter, decimal, hint]);
    const grids = opened.get(key) ?? (async () => openGrids(await openFile(file), source, reporter(file)))();
    opened.set(key, grids);
    return grids;
  };
}

/** Traces are lined up by their first rows, which is worth a word where their clocks disagree. */
function alignmentWarnings(origins: readonly { path: string; origin: number }[]): string[] {
  const other = origins.find(({ origin }) => origin !== origins[0].origin);
  if (!other) return [];
  const apart = duration(Math.abs(other.origin - origins[0].origin) / 1000);
  return [
    `${origins[0].path} and ${other.path} begin ${apart} apart, and each is read from its own beginning into slot 1. ` +
      'Give them the same "start" to line them up by the clock.',
  ];
}

/** Like `parseScenario`, and also reads the series that refer to files. Throws `InputError` with every problem. */
export async function resolveScenario(
  json: unknown,
  { overrides, openFile }: ResolveOptions = {},
): Promise<LoadedScenario> {
  if (!isObject(json)) return { scenario: parseScenario(json), warnings: [] };
  const fields = { ...json, ...given(overrides) };
  if (!openFile || !Array.isArray(fields.users) || fields.users.length !== 2)
    return { scenario: parseScenario(fields), warnings: [] };

  const users = fields.users.map((user: unknown) => (isObject(user) ? { ...user } : user));
  const references = users.flatMap((user, k) =>
    SERIES_NAMES.flatMap((name) =>
      isObject(user) && isObject(user[name]) && 'file' in user[name]
        ? [{ user, name, path: `users[${k}].${name}` }]
        : [],
    ),
  );
  const target = references.length > 0 ? slotsOf(fields) : undefined;
  const open = gridOpener(openFile);
  const problems: Problem[] = [];
  const warnings = new Set<string>();
  const origins: { path: string; origin: number }[] = [];
  for (const { user, name, path } of references) {
    try {
      const source = parseSeriesFile(user[name], path);
      if (!target) continue;
      const report = reporter(source.file);
      const sheet = chooseSheet(await open(source), source.sheet, headerTest(source.column), report);
      const { values, origin } = seriesOf(sheet, source, { ...target, kind: SERIES_KINDS[name] }, report);
      user[name] = values;
      for (const warning of report.warnings) warnings.add(warning);
      if (origin !== undefined) origins.push({ path, origin });
    } catch (error) {
      const placed = (problem: Problem): Problem =>
        problem.path.startsWith(path) ? problem : { path, message: `${path}: ${problem.message}` };
      problems.push(...problemsIn(error).map(placed));
    }
  }
  try {
    return { scenario: parseScenario({ ...fields, users }), warnings: [...warnings, ...alignmentWarnings(origins)] };
  } catch (error) {
    // A series that could not be read is still a reference, and its own problem says more than parseScenario's.
    const unread = references.filter(({ user, name }) => !(user[name] instanceof Float64Array)).map(({ path }) => path);
    const others = problemsIn(error).filter(({ path }) => !unread.includes(path));
    // Lines that were passed over may be why a series is too short.
    const isExplained = references.some(({ path }) => others.some((problem) => problem.path === path));
    const notes = isExplained ? [...warnings].map((warning) => ({ path: '', message: `Note: ${warning}` })) : [];
    throw new InputError([...others, ...problems, ...notes]);
  }
}

async function readTableScenario(bytes: Uint8Array, { name, table, overrides }: ReadOptions): Promise<LoadedScenario> {
  const report = reporter(name, 'flag');
  const fields = given(overrides);
  const options = parseSeriesFile({ ...table, file: name }, '');
  const users = await readUsers(bytes, options, slotsOf(fields) ?? { slotDuration: 1 }, report);
  if (fields.receiverNoise === undefined) {
    const message =
      'receiverNoise is missing, and a table has no place for it. Give it as in --receiver-noise "10 mW".';
    throw new InputError([{ path: 'receiverNoise', message }]);
  }
  return { scenario: parseScenario({ ...fields, users }), warnings: report.warnings };
}

/**
 * Reads a scenario from the bytes of a JSON file, or of a table with the columns `energy1` and `energy2` and one row
 * for each slot. A table takes its other fields from `overrides`. Throws `InputError`.
 */
export async function readScenario(bytes: Uint8Array, options: ReadOptions): Promise<LoadedScenario> {
  const { name, table } = options;
  const isJson =
    !isZip(bytes) &&
    (/\.json$/i.test(name) || /^\s*(?:(?:\/\/|```).*\s*)?(?:\{|\[\s*(?:[[{\]]|[\d.]+\s*,))/.test(peek(bytes)));
  if (!isJson) return readTableScenario(bytes, options);
  const report = reporter(name, 'flag');
  const unused = Object.keys(given(table)).map((option) => report.option(option as keyof TableOptions));
  if (unused.length > 0) {
    throw report.error(
      `${listed(unused)} can only be used with a table as the scenario. In JSON, set the field beside "file".`,
    );
  }
  return resolveScenario(parseJson(bytes, name), options);
}
