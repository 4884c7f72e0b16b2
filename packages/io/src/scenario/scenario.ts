// A scenario from the bytes of a file, which may be JSON or a table.
import { InputError, LIMITS, parseNetwork, parseScenario, parseSeriesFile } from '@coopmac/model';
import { parseJson } from '../bytes/json.js';
import { beginsAsJson, isZip } from '../bytes/text.js';
import { chooseSheet, openGrids } from '../columns/sheet.js';
import { jobOf } from '../job.js';
import { asFlag, listed, reporter, type OptionName } from '../messages.js';
import { calendarFor } from '../time/times.js';
import { given, slotsOf } from './fields.js';
import {
  described,
  type Described,
  type DescribedNetwork,
  type DescribedScenario,
  type ReadOptions,
} from './loading.js';
import { resolveWith } from './resolve.js';
import { roleOf } from './roles.js';
import { readTableFields } from './table-scenario.js';

/** Whether a file of this name is to be read as JSON, and not as a table. */
export const isJsonFile = (bytes: Uint8Array, name: string): boolean =>
  !isZip(bytes) && (/\.json$/i.test(name) || beginsAsJson(bytes));

async function readWith<T>(parse: (json: unknown) => T, bytes: Uint8Array, asked: ReadOptions): Promise<Described<T>> {
  const { name, table, overrides, nameOption = asFlag } = asked;
  const report = reporter(name, nameOption);
  if (isJsonFile(bytes, name)) {
    const unused = listed(Object.keys(given(table)).map((option) => report.option(option as OptionName)));
    if (!unused) return resolveWith(parse, parseJson(bytes, name), asked);
    throw report.error(
      `${unused} can only be used with a table as the scenario. In JSON, set the field beside "file".`,
    );
  }
  const [settings, options] = [given(overrides), parseSeriesFile({ ...table, file: name }, '')];
  const sheet = chooseSheet(await openGrids(bytes, options, report), options, (header) => !!roleOf(header), report);
  const target = slotsOf(settings) ?? { slotDuration: 1 };
  const job = jobOf(report, { sheet, options, target, calendar: await calendarFor(options) });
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
