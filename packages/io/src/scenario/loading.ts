// What goes into reading a scenario, and what comes out.
import type { Network, Scenario, TableOptions } from '@coopmac/model';
import type { NameOption, Notice } from '../messages.js';
import type { SeriesReading } from '../series/reading.js';

/** A checked scenario, and what the user should know about how its files were read. */
export interface LoadedScenario {
  /** Ready to solve. */
  readonly scenario: Scenario;
  /** Gaps, repeated time stamps, lines that were passed over and the like. */
  readonly warnings: string[];
}

/** A scenario with the account of how each of its series was read. */
export interface DescribedScenario extends LoadedScenario {
  /** One for each series that came from a file. */
  readonly readings: SeriesReading[];
  /** The warnings, each with the option that settles it. */
  readonly notices: Notice[];
}

/** As {@link DescribedScenario}, for any number of users. */
export interface DescribedNetwork extends Omit<DescribedScenario, 'scenario'> {
  /** Ready to solve. */
  readonly scenario: Network;
}

/** Gives the bytes of a file that a scenario names. It should throw `InputError` where there is no such file. */
export type OpenFile = (path: string) => Uint8Array | Promise<Uint8Array>;

/** Options of {@link resolveScenario}. */
export interface ResolveOptions {
  /** Top-level fields that replace the file's, such as `{ receiverNoise: '10 mW' }`. `undefined` replaces nothing. */
  readonly overrides?: Readonly<Record<string, unknown>> | undefined;
  /** Sees a scenario's JSON, with the overrides, and returns what is to be read in its place. A table has none. */
  readonly edit?: ((json: Record<string, unknown>) => Record<string, unknown>) | undefined;
  /** Opens the files that series refer to. Without it such a series is an error. */
  readonly openFile?: OpenFile | undefined;
  /** Words the options that messages name, for a form whose fields have labels of their own. */
  readonly nameOption?: NameOption | undefined;
}

/** Options of {@link readScenario}. */
export interface ReadOptions extends ResolveOptions {
  /** The file's name in messages. */
  readonly name: string;
  /** How to read a table that is the scenario. Messages name these as flags: `dateOrder` is `--date-order`. */
  readonly table?: TableOptions | undefined;
}
