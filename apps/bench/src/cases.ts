import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { caseNamed, hasTraces, traceCases } from '@coopmac/fixtures';
import { loadScenario } from '@coopmac/io/node';
import { InputError, type Scenario } from '@coopmac/model';
import { isFolder } from './folders.js';

/** A scenario that is loaded only when its turn comes. */
export interface BenchCase {
  readonly name: string;
  /** `null` where it needs a trace that is absent. */
  readonly load: () => Promise<Scenario> | Scenario | null;
}

const read = async (path: string): Promise<Scenario> => (await loadScenario(path)).scenario;

/** One of the cases of `@coopmac/fixtures`. */
export function fixtureCase(name: string): BenchCase {
  const present = hasTraces || !traceCases.some((traced) => traced.name === name);
  return { name, load: () => (present ? read(caseNamed(name).path) : null) };
}

/** Every JSON file in a folder, named after its file. */
export function folderCases(folder: string): BenchCase[] {
  const files = isFolder(folder) ? readdirSync(folder).filter((file) => file.endsWith('.json')) : [];
  if (files.length === 0) {
    const cause = isFolder(folder) ? 'has no .json file' : 'is not a folder';
    throw new InputError(`${folder} ${cause}. Give --cases a folder of scenario files.`);
  }
  return files.sort().map((file) => ({ name: basename(file, '.json'), load: () => read(join(folder, file)) }));
}
