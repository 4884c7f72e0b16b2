import { isJsonFile, parseJson, readNetwork } from '@coopmac/io';
import { InputError, quote } from '@coopmac/model';
import type { FileChoice, Reading } from '../upload/reading.js';
import { bytesOf, problemsOf, readColumns } from './columns.js';

const START_BYTES = 4096;

const isScenarioFile = async (file: File): Promise<boolean> =>
  isJsonFile(new Uint8Array(await file.slice(0, START_BYTES).arrayBuffer()), file.name);

/** Its messages name fields as the file does, since that is where the reader must mend them. */
async function readScenarioFile(file: File, files: readonly File[]): Promise<Reading> {
  const { name } = file;
  const paths = new Map<string, string>();
  // A page is told the names of the chosen files, but not their folders.
  const openFile = (path: string): Promise<Uint8Array> => {
    const steps = path.split(/[\\/]/).filter((step) => step !== '.');
    const [last, whole] = [steps[steps.length - 1], steps.join('/')];
    const named = files.filter((other) => other.name === last);
    const other = paths.get(last) ?? whole;
    paths.set(last, other);
    if (named.length > 1 || other !== whole) {
      throw new InputError(
        `Two files are called ${quote(last)}, and a browser does not tell their folders apart. Rename one.`,
      );
    }
    if (named.length === 1) return bytesOf(named[0]);
    throw new InputError(`${quote(path)} was not chosen. Choose it together with ${quote(name)}.`);
  };
  try {
    const bytes = await bytesOf(file);
    if ('objective' in Object(parseJson(bytes, name))) {
      throw new InputError(
        `${quote(name)} is a result, and not a scenario. Open the scenario that it was solved from.`,
      );
    }
    const { scenario, readings, warnings } = await readNetwork(bytes, { name, openFile });
    return { file, scenario, series: readings, remarks: warnings.map((message) => ({ message, isError: false })) };
  } catch (error) {
    const remarks = problemsOf(error).map(({ message }) => ({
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
export async function openFiles({ files, page }: FileChoice): Promise<Reading> {
  const kinds = await Promise.all(files.map(isScenarioFile));
  const scenarios = files.filter((_, i) => kinds[i]);
  if (scenarios.length > 1 || (scenarios.length === 0 && files.length > 1)) {
    throw new InputError('Choose one table, or one scenario file together with the files that it names.');
  }
  if (scenarios.length === 1) return readScenarioFile(scenarios[0], files);
  return readColumns({ file: files[0], page, form: {} });
}
