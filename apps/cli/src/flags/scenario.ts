import { dirname } from 'node:path';
import { readScenario, resolveScenario, type DescribedScenario, type ReadOptions } from '@coopmac/io';
import { fileOpener, readBytes } from '@coopmac/io/node';
import { paperExample, SCHEMES, type Pair, type Scenario, type Scheme, type Setting } from '@coopmac/model';
import { Option, type Command } from 'commander';
import { flag, weights } from './parsers.js';
import { warn } from '../output/output.js';
import { reportReadings } from '../reports/reading.js';
import { readWithSettings, setFlag } from './set.js';
import { addSettingFlags, addTableFlags, tableSettings, type TableFlags } from './table.js';

/** The flags that replace a scenario's own settings. */
export interface ScenarioFlags extends TableFlags {
  readonly weights?: Pair<number>;
  readonly scheme?: Scheme;
  readonly set?: readonly Setting[];
}

/** A scenario as the user gave it. */
export interface Input {
  readonly scenario: Scenario;
  /** What to call it in a heading. */
  readonly name: string;
  /** What reading it had to say, such as a gap in a trace. They have been printed. */
  readonly warnings: readonly string[];
}

/** For `.argument('[file]', SCENARIO_FILE)`. */
export const SCENARIO_FILE = "a scenario, as JSON or a table; - for standard input (default: the paper's example)";

/** Adds the flags of {@link ScenarioFlags}, but not the `weights` or `table` flags where they mean nothing. */
export function addScenarioFlags(command: Command, include: { weights?: boolean; table?: boolean } = {}): Command {
  command.optionsGroup('Scenario:').addOption(setFlag());
  if (include.weights !== false)
    command.addOption(flag('--weights <w1,w2>', "the users' priorities, such as 1,0.3", weights));
  command.addOption(new Option('--scheme <scheme>', 'how the users send').choices(SCHEMES));
  addSettingFlags(command);
  if (include.table !== false) addTableFlags(command.optionsGroup('A table as the scenario:'));
  return command.optionsGroup('Options:');
}

/** Calls `read` with the options that the flags stand for, and applies `--set`. Every scenario comes this way. */
export function readWithFlags(
  flags: ScenarioFlags,
  read: (options: Pick<ReadOptions, 'overrides' | 'table'>) => Promise<DescribedScenario>,
): Promise<DescribedScenario> {
  const { overrides, table } = tableSettings(flags);
  const { weights, scheme } = flags;
  return readWithSettings((set) => read({ table, overrides: { ...overrides, weights, scheme, ...set } }), flags.set);
}

/** What to call a file in a heading. */
export const inputName = (file: string | undefined): string =>
  file === undefined ? "The paper's example" : file === '-' ? 'Standard input' : file;

/** The reading of a file, for {@link readWithFlags}. */
export async function readerOf(
  file: string | undefined,
  content?: Uint8Array,
): Promise<Parameters<typeof readWithFlags>[1]> {
  if (file === undefined) return (options) => resolveScenario(paperExample, { overrides: options.overrides });
  const bytes = content ?? (await readBytes(file));
  const name = file === '-' ? 'standard input' : file;
  return (options) => readScenario(bytes, { ...options, name, openFile: fileOpener(dirname(file)) });
}

/**
 * Reads the file, standard input for `-`, or else the paper's example, and applies the flags.
 *
 * @param bytes - The file's content, where the caller has read it already. A pipe can be read only once.
 */
export async function readInput(file: string | undefined, flags: ScenarioFlags, bytes?: Uint8Array): Promise<Input> {
  const { scenario, warnings, readings } = await readWithFlags(flags, await readerOf(file, bytes));
  reportReadings(readings);
  warnings.forEach(warn);
  return { scenario, name: inputName(file), warnings };
}
