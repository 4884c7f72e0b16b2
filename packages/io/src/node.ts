/**
 * Loads scenarios and results from files and standard input, and writes files whole or not at all.
 *
 * @example
 * ```ts
 * import { loadScenario, writeFileAtomic } from '@coopmac/io/node';
 *
 * await writeFileAtomic('arrivals.csv', 'Energy 1 (mJ),Energy 2 (mJ)\n5,5\n0,10\n');
 * const { scenario } = await loadScenario('arrivals.csv', { overrides: { receiverNoise: '10 mW' } });
 * ```
 *
 * @module
 */
import { createReadStream } from 'node:fs';
import { chmod, readFile, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError, LIMITS, parseSchedule, printable, type Schedule } from '@coopmac/model';
import { parseJson } from './bytes/json.js';
import { reporter, tooLarge } from './messages.js';
import type { DescribedNetwork, DescribedScenario, OpenFile, ReadOptions } from './scenario/loading.js';
import { readNetwork, readScenario } from './scenario/scenario.js';

const CAUSES: Partial<Record<string, string>> = {
  ENOTDIR: 'part of its path is not a folder',
  EISDIR: 'it is a folder. Name a file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'it would be larger than the system allows',
  EPIPE: 'the program that was reading it has ended',
  EROFS: 'the disk is read-only',
  ENAMETOOLONG: 'its name is too long',
  ERR_INVALID_ARG_VALUE: 'its name is not a valid path',
};

const nameOf = (path: string): string => (path === '-' ? 'standard input' : path);

/** The system's errors are the user's to mend. Any other is passed on as it is. */
function fileError(error: unknown, verb: 'read' | 'write', path: string): unknown {
  const { code = '', syscall } = error as NodeJS.ErrnoException;
  if (syscall === undefined && !(code in CAUSES)) return error;
  const absent =
    verb === 'read' ? 'there is no such file. Check its path' : 'its folder does not exist. Create it first';
  const cause = code === 'ENOENT' ? absent : (CAUSES[code] ?? code);
  return new InputError([{ path, message: `Cannot ${verb} ${printable(path)}: ${cause}.` }], { cause: error });
}

/** The bytes of a file, or of standard input for `-`. Throws `InputError`, also past `maxBytes`. */
export async function readBytes(path: string, maxBytes: number = LIMITS.fileBytes): Promise<Uint8Array> {
  const check = (size: number): void => {
    if (size > maxBytes) throw reporter(nameOf(path)).error(tooLarge(maxBytes));
  };
  try {
    const info = path === '-' ? undefined : await stat(path);
    if (info?.isFile()) {
      check(info.size);
      return await readFile(path);
    }
    // A pipe or a device has no size, and may never end.
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of (info ? createReadStream(path) : process.stdin) as AsyncIterable<Buffer>) {
      check((size += chunk.length));
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw fileError(error, 'read', nameOf(path));
  }
}

/** Opens the files that a scenario names, relative to a folder. A path written on Windows works everywhere. */
export function fileOpener(folder: string): OpenFile {
  return (path) => readBytes(resolve(folder, path.replaceAll('\\', '/')));
}

const placeOf = (path: string): ReadOptions => ({ name: nameOf(path), openFile: fileOpener(dirname(path)) });

/** Loads a JSON scenario with the files that it names, or a table as the scenario. `-` is standard input. */
export async function loadNetwork(
  path: string,
  options: Pick<ReadOptions, 'overrides' | 'table'> = {},
): Promise<DescribedNetwork> {
  return readNetwork(await readBytes(path), { ...options, ...placeOf(path) });
}

/** {@link loadNetwork} for the paper's two users, as `parseScenario` gives them. */
export async function loadScenario(
  path: string,
  options: Pick<ReadOptions, 'overrides' | 'table'> = {},
): Promise<DescribedScenario> {
  return readScenario(await readBytes(path), { ...options, ...placeOf(path) });
}

/** Loads the schedule and prices of a result file, for `verify`. `-` is standard input. */
export async function loadSchedule(path: string): Promise<Schedule> {
  return parseSchedule(parseJson(await readBytes(path, LIMITS.resultBytes), nameOf(path), LIMITS.resultBytes));
}

/** Writes beside the file and then renames, so that a failure leaves the old file, or none. Throws `InputError`. */
export async function writeFileAtomic(path: string, content: string | Uint8Array | Iterable<string>): Promise<void> {
  try {
    const existing = await stat(path).catch(() => undefined);
    // A pipe or a device cannot be replaced, and a link must go on pointing at the file.
    if (existing && !existing.isFile()) {
      await writeFile(path, content);
      return;
    }
    const target = existing ? await realpath(path) : path;
    const unique = Math.random().toString(36).slice(2);
    const draft = join(dirname(target), `.${basename(target).slice(0, 50)}.${unique}.tmp`);
    try {
      await writeFile(draft, content, { flag: 'wx' });
      if (existing) await chmod(draft, existing.mode);
      await rename(draft, target);
    } catch (error) {
      await rm(draft, { force: true });
      throw error;
    }
  } catch (error) {
    throw fileError(error, 'write', path);
  }
}
