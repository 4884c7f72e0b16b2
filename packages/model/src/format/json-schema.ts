import * as z from 'zod/mini';
import { notes } from './fields.js';
import { scenarioFormat } from './scenario-format.js';
import { seriesFile } from './series-file.js';

/**
 * The JSON Schema (draft 7) of a scenario file, made from the validator, with which editors complete and check one.
 * The package also ships it as `@coopmac/model/scenario.schema.json`. It does not compare lengths or look up units.
 */
export function scenarioJsonSchema(): Record<string, unknown> {
  const options = { target: 'draft-07', io: 'input', metadata: notes } as const;
  const { $schema, ...file } = z.toJSONSchema(seriesFile, options);
  return {
    $schema,
    title: 'coopmac scenario',
    ...z.toJSONSchema(scenarioFormat, options),
    definitions: { seriesFile: file },
  };
}
