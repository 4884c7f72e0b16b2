// A scenario from the bytes of a file, which may be JSON or a table.
import { InputError, LIMITS, parseNetwork, parseScenario, parseSeriesFile, type TableOptions } from '@coopmac/model';
import { parseJson } from '../bytes/json.js';
import { beginsAsJson, isZip } from '../bytes/text.js';
import { given } from './fields.js';
import {
  described,
  type Described,
  type DescribedNetwork,
  type DescribedScenario,
  type ReadOptions,
} from './loading.js';
import { asFlag, listed, reporter } from '../messages.js';
import { resolveWith } from './resolve.js';
import { readTableFields } from './table-scenario.js';

/** Whether a file of this name is to be read as JSON, and not as a table. */
export const isJsonFile = (bytes: Uint8Array, name: string): boolean =>
  !isZip(bytes) && (/\.json$/i.test(name) || beginsAsJson(bytes));

async function readWith<Parsed>(
  parse: (json: unknown) => Parsed,
  users: number,
  bytes: Uint8Array,
  options: ReadOptions,
): Promise<Described<Parsed>> {
  const { name, table, overrides, nameOption = asFlag } = options;
  const report = reporter(name, nameOption);
  if (isJsonFile(bytes, name)) {
    const unused = Object.keys(given(table)).map((option) => report.option(option as keyof TableOptions));
    if (unused.length === 0) return resolveWith(parse, parseJson(bytes, name), options);
    throw report.error(
      `${listed(unused)} can only be used with a table as the scenario. In JSON, set the field beside "file".`,
    );
  }
  const settings = given(overrides);
  const { fields, readings } = await readTableFields(
    bytes,
    parseSeriesFile({ ...table, file: name }, ''),
    settings,
    users,
    report,
  );
  if (settings.receiverNoise !== undefined)
    return described(parse({ ...settings, ...fields }), readings, report.notices);
  const message = 'receiverNoise is missing, and a table has no place for it. Give it as in --receiver-noise "10 mW".';
  throw new InputError([{ path: 'receiverNoise', message }]);
}

/**
 * Reads a scenario from the bytes of a JSON file, or of a table with the columns `energy1`, `energy2` and so on, and one
 * row for each slot. A table takes its other fields from `overrides`. Throws `InputError`.
 */
export function readNetwork(bytes: Uint8Array, options: ReadOptions): Promise<DescribedNetwork> {
  return readWith(parseNetwork, LIMITS.users, bytes, options);
}

/** {@link readNetwork} for the paper's two users, as `parseScenario` gives them. */
export function readScenario(bytes: Uint8Array, options: ReadOptions): Promise<DescribedScenario> {
  return readWith(parseScenario, 2, bytes, options);
}
