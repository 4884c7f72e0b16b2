import { isJsonFile, readScenario } from '@coopmac/io';
import { InputError, quote } from '@coopmac/model';
import type { FileChoice, Reading } from '../upload/reading.js';
import { bytesOf, errorsOf, readColumns } from './columns.js';
import { firstForm } from './first-form.js';

const START_BYTES = 4096;

const isScenarioFile = async (file: File): Promise<boolean> =>
  isJsonFile(new Uint8Array(await file.slice(0, START_BYTES).arrayBuffer()), file.name);

/** Its messages name fields as the file does, since that is where the reader must mend them. */
async function readScenarioFile(file: File, files: readonly File[]): Promise<Reading> {
  const { name } = file;
  // A page is told the names of the chosen files, but not their folders.
  const openFile = (path: string): Promise<Uint8Array> => {
    const named = files.find((other) => other.name === path.split(/[\\/]/).at(-1));
    if (named) return bytesOf(named);
    throw new InputError(`${quote(path)} was not chosen. Choose it together with ${quote(name)}.`);
  };
  try {
    const { scenario, readings, warnings } = await readScenario(await bytesOf(file), { name, openFile });
    return { file, scenario, series: readings, remarks: warnings.map((message) => ({ message, isError: false })) };
  } catch (error) {
    const remarks = errorsOf(error).map(({ message }) => ({
      message: message
        .replace('is not valid JSON', 'cannot be read as a scenario')
        .replace('JSON has no', 'A scenario file has no')
        .replace('JSON value', 'scenario'),
      isError: true,
    }));
    return { file, series: [], remarks };
  }
}

/** Reads a scenario file together with the files that it names, or else one table as it is most likely meant. */
export async function openFiles({ files, base }: FileChoice): Promise<Reading> {
  const kinds = await Promise.all(files.map(isScenarioFile));
  const scenarios = files.filter((_, i) => kinds[i]);
  if (scenarios.length > 1 || (scenarios.length === 0 && files.length > 1)) {
    throw new InputError('Choose one table, or one scenario file together with the files that it names.');
  }
  if (scenarios.length === 1) return readScenarioFile(scenarios[0], files);
  const [file] = files;
  return readColumns({ file, base, form: await firstForm(file, base) });
}
