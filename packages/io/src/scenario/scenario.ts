// A scenario from the bytes of a file, which may be JSON or a table.
import { InputError, parseScenario, parseSeriesFile, type TableOptions } from '@coopmac/model';
import { parseJson } from '../bytes/json.js';
import { isZip, peek } from '../bytes/text.js';
import { given, slotsOf } from './fields.js';
import { described, type DescribedScenario, type ReadOptions } from './loading.js';
import { asFlag, listed, reporter } from '../messages.js';
import { resolveScenario } from './resolve.js';
import { readTableFields } from './table-scenario.js';

async function readTableScenario(
  bytes: Uint8Array,
  { name, table, overrides, nameOption = asFlag }: ReadOptions,
): Promise<DescribedScenario> {
  const report = reporter(name, nameOption);
  const settings = given(overrides);
  const options = parseSeriesFile({ ...table, file: name }, '');
  const { fields, readings } = await readTableFields(
    bytes,
    name,
    options,
    slotsOf(settings) ?? { slotDuration: 1 },
    report,
  );
  if (settings.receiverNoise === undefined) {
    const message =
      'receiverNoise is missing, and a table has no place for it. Give it as in --receiver-noise "10 mW".';
    throw new InputError([{ path: 'receiverNoise', message }]);
  }
  return described(parseScenario({ ...settings, ...fields }), readings, report.notices);
}

/** Whether a file of this name is to be read as JSON, and not as a table. */
export const isJsonFile = (bytes: Uint8Array, name: string): boolean =>
  !isZip(bytes) &&
  (/\.json$/i.test(name) || /^\s*(?:(?:\/\/|```).*\s*)?(?:\{|\[\s*(?:[[{\]]|[\d.]+\s*,))/.test(peek(bytes)));

/**
 * Reads a scenario from the bytes of a JSON file, or of a table with the columns `energy1` and `energy2` and one row
 * for each slot. A table takes its other fields from `overrides`. Throws `InputError`.
 */
export async function readScenario(bytes: Uint8Array, options: ReadOptions): Promise<DescribedScenario> {
  const { name, table, nameOption = asFlag } = options;
  if (!isJsonFile(bytes, name)) return readTableScenario(bytes, options);
  const report = reporter(name, nameOption);
  const unused = Object.keys(given(table)).map((option) => report.option(option as keyof TableOptions));
  if (unused.length > 0) {
    throw report.error(
      `${listed(unused)} can only be used with a table as the scenario. In JSON, set the field beside "file".`,
    );
  }
  return resolveScenario(parseJson(bytes, name), options);
}
