// The ways to load a scenario: from parsed JSON, or from the bytes of a file, which may be JSON or a table.
import { InputError, LIMITS, parseNetwork, parseScenario, parseSeriesFile } from '@coopmac/model';
import { parseJson } from '../bytes/json.js';
import { beginsAsJson, isZip } from '../bytes/text.js';
import { openGrids } from '../columns/sheet.js';
import { openJob } from '../job.js';
import { asFlag, listed, reporter, type OptionName } from '../messages.js';
import { given, slotsOf } from './fields.js';
import type { DescribedNetwork, DescribedScenario, ReadOptions, ResolveOptions } from './loading.js';
import { described, resolveWith, type Described, type Parser } from './resolve.js';
import { roleOf } from './roles.js';
import { readTableFields } from './table-scenario.js';

/** Whether a file of this name is to be read as JSON, and not as a table. */
export const isJsonFile = (bytes: Uint8Array, name: string): boolean =>
  !isZip(bytes) && (/\.json$/i.test(name) || beginsAsJson(bytes));

async function readWith<T>(parse: Parser<T>, bytes: Uint8Array, asked: ReadOptions): Promise<Described<T>> {
  const { name, table, overrides, nameOption = asFlag } = asked;
  const report = reporter(name, nameOption);
  if (isJsonFile(bytes, name)) {
    const unused = listed(Object.keys(given(table)).map((option) => report.option(option as OptionName)));
    if (!unused) return resolveWith(parse, parseJson(bytes, name), asked);
    throw report.error(`${unused} can only be used with a table as the scenario. In JSON, set it beside "file".`);
  }
  const [settings, options] = [given(overrides), parseSeriesFile({ ...table, file: name }, '')];
  const target = slotsOf(settings) ?? { slotDuration: 1 };
  const grids = await openGrids(bytes, options, report);
  const job = await openJob(grids, (header) => !!roleOf(header), { ...report, options, target });
  const [fields, readings] = readTableFields(job, parse === parseScenario ? 2 : LIMITS.users, 'channel' in settings);
  if ('receiverNoise' in settings) return described(parse({ ...settings, ...fields }), readings, report.notices);
  const message = 'receiverNoise is missing, and a table has no place for it. Give it as in --receiver-noise "10 mW".';
  throw new InputError([{ path: 'receiverNoise', message }]);
}

/**
 * Reads a scenario from the bytes of a JSON file, or of a table with the columns `energy1`, `energy2` and so on, and one
 * row for each slot. A table takes its other fields from `overrides`. Throws `InputError`.
 */
export function readNetwork(bytes: Uint8Array, options: ReadOptions): Promise<DescribedNetwork> {
  return readWith(parseNetwork, bytes, options);
}

/** {@link readNetwork} for the paper's two users, as `parseScenario` gives them. */
export function readScenario(bytes: Uint8Array, options: ReadOptions): Promise<DescribedScenario> {
  return readWith(parseScenario, bytes, options);
}

/** Like `parseNetwork`, and also reads the series that refer to files. Throws `InputError` with every problem. */
export function resolveNetwork(json: unknown, options: ResolveOptions = {}): Promise<DescribedNetwork> {
  return resolveWith(parseNetwork, json, options);
}

/** {@link resolveNetwork} for the paper's two users, as `parseScenario` gives them. */
export function resolveScenario(json: unknown, options: ResolveOptions = {}): Promise<DescribedScenario> {
  return resolveWith(parseScenario, json, options);
}
