import { parseJson, resolveNetwork, type DescribedNetwork } from '@coopmac/io';
import { fileOpener } from '@coopmac/io/node';
import { InputError, LIMITS } from '@coopmac/model';
import { messageOf } from '../errors.js';
import { readWithFlags, type Input, type ScenarioFlags } from '../flags/scenario.js';
import type { Line } from './split.js';

const ONE_EACH = 'Put one scenario on each line.';

/** A line that is no JSON is most often a piece of an indented file or of a list. */
function parseLine(bytes: Uint8Array | null): unknown {
  if (!bytes) throw new InputError(`The line is longer than ${LIMITS.fileBytes / 2 ** 20} MiB. ${ONE_EACH}`);
  try {
    return parseJson(bytes, 'The scenario');
  } catch (error) {
    throw new InputError(`${messageOf(error)} ${ONE_EACH}`, { cause: error });
  }
}

/** The scenario on a line, with the flags applied and its series files read from `folder`. Throws `InputError`. */
export async function scenarioOnLine(
  { bytes }: Line,
  flags: ScenarioFlags,
  folder: string,
): Promise<DescribedNetwork & Pick<Input, 'written'>> {
  const json = parseLine(bytes);
  return readWithFlags(flags, ({ overrides, edit }) =>
    resolveNetwork(json, { overrides, edit, openFile: fileOpener(folder) }),
  );
}
