import { accessSync, constants, fstatSync, readlinkSync, realpathSync, statSync, type BigIntStats } from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { quote } from '@coopmac/model';

/** A path, or an open file descriptor. */
export type Place = string | number;

export const [STANDARD_INPUT, STANDARD_OUTPUT, STANDARD_ERROR] = [0, 1, 2];

/** As many as Linux follows. */
const MOST_LINKS = 40;

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** What is at a place, through any links, or `undefined` where there is nothing. */
export const statOf = (place: Place): BigIntStats | undefined =>
  attempt(() => (typeof place === 'number' ? fstatSync(place, { bigint: true }) : statSync(place, { bigint: true })));

/** The same for every name of one regular file. A pipe or a device has none, since writing to it replaces nothing. */
export function identityOf(place: Place): string | undefined {
  const stats = statOf(place);
  return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
}

/**
 * Where writing to a path leads, also through a link to a file that does not exist yet. `-`, `/dev/stdout` and
 * `/dev/fd/3` are descriptors: opening those again would erase a file that the shell has opened to append to.
 */
export function placeOf(path: string): Place {
  if (path === '-') return STANDARD_OUTPUT;
  for (let links = 0; links < MOST_LINKS; links++) {
    const folder = attempt(() => realpathSync.native(dirname(path)));
    if (folder === undefined) break;
    const name = basename(path);
    if (/^\d+$/.test(name) && ['/dev/fd', `/proc/${process.pid}/fd`].includes(folder)) return Number(name);
    const target = attempt(() => readlinkSync(join(folder, name)));
    if (target === undefined) return join(folder, name);
    path = isAbsolute(target) ? target : folder + sep + target;
  }
  return path;
}

/** Why a path cannot be written, as the rest of a sentence that begins with it, or `undefined` where it can. */
export function obstacleTo(path: string, place: Place): string | undefined {
  const existing = statOf(place);
  if (path === '' || path.endsWith('/') || existing?.isDirectory()) return 'is not the name of a file. Give one';
  if (typeof place === 'number') return existing ? undefined : 'is not open. Give the name of a file';
  if (attempt(() => readlinkSync(place))) return 'is a link that leads to no file. Choose another name';
  const folder = dirname(place);
  if (!statOf(folder)?.isDirectory()) return `is in the folder ${quote(folder)}, which does not exist. Create it first`;
  try {
    if (existing) accessSync(place, constants.W_OK);
    // A file is written under another name, and then renamed.
    if (!existing || existing.isFile()) accessSync(folder, constants.W_OK);
    return undefined;
  } catch {
    return 'may not be written. Choose another place';
  }
}
