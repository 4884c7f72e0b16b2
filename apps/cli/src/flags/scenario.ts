import { dirname } from 'node:path';
import { readNetwork, resolveNetwork, type DescribedNetwork, type ReadOptions, type SeriesReading } from '@coopmac/io';
import { fileOpener, readBytes } from '@coopmac/io/node';
import { paperExample, SCHEMES, type Network, type Scheme, type Setting } from '@coopmac/model';
import { withPartner } from '@coopmac/model/internal';
import { Option, type Command } from 'commander';
import { warn } from '../output/output.js';
import { reportReadings } from '../reports/reading.js';
import { channelFlag, checkOwnChannel, chooseChannel, type ChannelFlags } from './channel.js';
import { flag, weights } from './parsers.js';
import { readWithSettings, setFlag } from './set.js';
import { addSettingFlags, addTableFlags, tableSettings, type TableFlags } from './table.js';

/** The flags that replace a scenario's own settings. */
export interface ScenarioFlags extends TableFlags, ChannelFlags {
  readonly weights?: readonly number[];
  readonly scheme?: Scheme;
  readonly set?: readonly Setting[];
}

/** A scenario as the user gave it. */
export interface Input {
  readonly scenario: Network;
  /** What to call it in a heading. */
  readonly name: string;
  /** What reading it had to say, such as a gap in a trace. They have been printed. */
  readonly warnings: readonly string[];
  /** How each series was read from its file. */
  readonly readings: readonly SeriesReading[];
  /** The file's JSON, in which fields still have their units. A table has none. */
  readonly written?: unknown;
}

/** For `.argument('[file]', SCENARIO_FILE)`. */
export const SCENARIO_FILE = "a scenario, as JSON or a table; - for standard input (default: the paper's example)";

function warnOfIdleScheme(command: Command): void {
  const { scheme, channel } = command.opts<ScenarioFlags>();
  if (scheme && channel) warn(`--channel sets the scheme aside, so --scheme ${scheme} changes nothing.`);
}

/** Adds the flags of {@link ScenarioFlags}, but not the `weights` or `table` flags where they mean nothing. */
export function addScenarioFlags(command: Command, include: { weights?: boolean; table?: boolean } = {}): Command {
  command.optionsGroup('Scenario:').addOption(setFlag());
  if (include.weights !== false)
    command.addOption(flag('--weights <w1,w2,…>', "the users' priorities, such as 1,0.3", weights));
  command.addOption(new Option('--scheme <scheme>', 'how the users send').choices(SCHEMES)).addOption(channelFlag());
  addSettingFlags(command);
  if (include.table !== false) addTableFlags(command.optionsGroup('A table as the scenario:'));
  return command.optionsGroup('Options:').hook('preAction', warnOfIdleScheme);
}

/** Calls `read` with the options that the flags stand for, and applies `--set`. Every scenario comes this way. */
export async function readWithFlags(
  flags: ScenarioFlags,
  read: (options: Pick<ReadOptions, 'overrides' | 'table' | 'edit'>) => Promise<DescribedNetwork>,
): Promise<DescribedNetwork & Pick<Input, 'written'>> {
  const { overrides, table } = tableSettings(flags);
  const { weights, scheme, set = [] } = flags;
  const channel = await chooseChannel(flags);
  // As a setting, a scheme also sets the file's channel aside.
  const settings = channel
    ? set.filter(({ field }) => field !== 'scheme')
    : scheme
      ? [{ field: 'scheme', value: scheme }, ...set]
      : set;
  const mayGainChannel = set.some(({ field }) => field === 'channel');
  const loaded = await readWithSettings(async (early, edit) => {
    const found = await read({ table, edit, overrides: { ...overrides, weights, scheme, channel, ...early } });
    return mayGainChannel ? found : { ...found, scenario: withPartner(found.scenario) };
  }, settings);
  checkOwnChannel(loaded.scenario);
  return { ...loaded, scenario: withPartner(loaded.scenario) };
}

/** What to call a file in a heading. */
export const inputName = (file: string | undefined): string =>
  file === undefined ? "The paper's example" : file === '-' ? 'Standard input' : file;

/** The reading of a file, for {@link readWithFlags}. */
export async function readerOf(
  file: string | undefined,
  content?: Uint8Array,
): Promise<Parameters<typeof readWithFlags>[1]> {
  if (file === undefined) return (options) => resolveNetwork(paperExample, options);
  const bytes = content ?? (await readBytes(file));
  const name = file === '-' ? 'standard input' : file;
  return (options) => readNetwork(bytes, { ...options, name, openFile: fileOpener(dirname(file)) });
}

/**
 * Reads the file, standard input for `-`, or else the paper's example, and applies the flags.
 *
 * @param bytes - The file's content, where the caller has read it already. A pipe can be read only once.
 */
export async function readInput(file: string | undefined, flags: ScenarioFlags, bytes?: Uint8Array): Promise<Input> {
  const { scenario, warnings, readings, written } = await readWithFlags(flags, await readerOf(file, bytes));
  reportReadings(readings);
  warnings.forEach(warn);
  return { scenario, name: inputName(file), warnings, readings, written };
}
