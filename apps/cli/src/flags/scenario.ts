import { resolveScenario } from '@coopmac/io';
import { loadScenario } from '@coopmac/io/node';
import { paperExample, printable, SCHEME_MODES, type Pair, type Scenario, type Scheme } from '@coopmac/model';
import { Option, type Command } from 'commander';
import { flag, weights } from './parsers.js';
import { warn } from '../output/output.js';
import { addSettingFlags, addTableFlags, tableSettings, type TableFlags } from './table.js';

/** The flags that replace a scenario's own settings. */
export interface ScenarioFlags extends TableFlags {
  readonly weights?: Pair<number>;
  readonly scheme?: Scheme;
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
  command.optionsGroup('Scenario:');
  if (include.weights !== false)
    command.addOption(flag('--weights <w1,w2>', "the users' priorities, such as 1,0.3", weights));
  command.addOption(new Option('--scheme <scheme>', 'how the users send').choices(Object.keys(SCHEME_MODES)));
  addSettingFlags(command);
  if (include.table !== false) addTableFlags(command.optionsGroup('A table as the scenario:'));
  return command.optionsGroup('Options:');
}

/** The flags as options of `loadScenario` and `resolveScenario`. */
export function readingOptions(flags: ScenarioFlags): ReturnType<typeof tableSettings> {
  const settings = tableSettings(flags);
  return { ...settings, overrides: { ...settings.overrides, weights: flags.weights, scheme: flags.scheme } };
}

/** Reads the file, standard input for `-`, or else the paper's example, and applies the flags. */
export async function readInput(file: string | undefined, flags: ScenarioFlags): Promise<Input> {
  const options = readingOptions(flags);
  const { scenario, warnings } = await (file === undefined
    ? resolveScenario(paperExample, options)
    : loadScenario(file, options));
  warnings.forEach(warn);
  const name = file === undefined ? "The paper's example" : file === '-' ? 'Standard input' : printable(file);
  return { scenario, name, warnings };
}
